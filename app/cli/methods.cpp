#include "core/planner/methods.h"
#include "app/cli/commands.h"
#include "core/files/qt_text.h"

namespace kerfplan::cli {
namespace {

Exit listMethods(const Arguments&)
{
    // As --set takes them, whatever the locale.
    const auto plain = [](double number) { return QString::number(number, 'g', 12); };
    for (const Method& method : allMethods()) {
        if (&method != allMethods().data())
            print();
        printColumns({{toQt(method.name), toQt(method.title)}});
        print("  " + toQt(method.summary));
        std::vector<QStringList> rows;
        rows.reserve(method.parameters.size());
        for (const Parameter& parameter : method.parameters) {
            rows.push_back({toQt(parameter.key) + '=' + plain(parameter.standard),
                            plain(parameter.least) + " … " + plain(parameter.most), toQt(parameter.label)});
        }
        printColumns(rows, 4);
    }
    return Exit::Done;
}

} // namespace

Command methodsCommand()
{
    return {"methods", {}, Arguments::tr("List the methods, with their parameters and defaults."), {}, listMethods};
}

} // namespace kerfplan::cli
