#include "app/cli/commands.h"
#include "app/cli/inputs.h"
#include "app/cli/outputs.h"

namespace kerfplan::cli {
namespace {

Exit runConvert(const Arguments& arguments)
{
    const QString target = arguments.operand(1);
    requireWritable(arguments, target, {"json", "kerfplan"});
    writeJobOrProject(target, openInput(arguments.operand(0)));
    return Exit::Done;
}

} // namespace

Command convertCommand()
{
    return {"convert", {"FROM", "TO"}, Arguments::tr("Turn a job file into a project, or back."), {}, runConvert};
}

} // namespace kerfplan::cli
