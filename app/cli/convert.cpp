#include "app/cli/commands.h"
#include "app/cli/inputs.h"
#include "app/cli/library_options.h"
#include "app/cli/outputs.h"

namespace kerfplan::cli {
namespace {

Exit runConvert(const Arguments& arguments)
{
    const QString target = arguments.operand(1);
    requireWritable(arguments, target, {"json", "kerfplan"});
    const std::optional<Library> library = libraryOf(arguments);
    Input input = openInput(arguments.operand(0));
    if (library)
        completeFrom(*library, input.project.job);
    writeJobOrProject(target, input);
    return Exit::Done;
}

} // namespace

Command convertCommand()
{
    return {"convert",
            {"FROM", "TO"},
            Arguments::tr("Turn a job file into a project, or back."),
            libraryOptions(),
            runConvert};
}

} // namespace kerfplan::cli
