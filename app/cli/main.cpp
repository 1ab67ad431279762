#include "app/cli/commands.h"
#include "app/cli/outputs.h"
#include "core/files/qt_text.h"

#include <QGuiApplication>

#include <memory>

namespace kerfplan::cli {
namespace {

/// Fonts need a QGuiApplication, which is slow to start, so there is one only where an output is painted.
std::unique_ptr<QCoreApplication> makeApplication(int& argc, char** argv)
{
    if (std::none_of(argv + 1, argv + argc, [](const char* word) { return isPainted(QString::fromUtf8(word)); }))
        return std::make_unique<QCoreApplication>(argc, argv);
#ifdef Q_OS_LINUX
    qputenv("QT_QPA_PLATFORM", "offscreen");
    qunsetenv("QT_QPA_PLATFORMTHEME");
    // Qt would complain of a missing desktop session, which a server never has.
    static const QtMessageHandler usual =
        qInstallMessageHandler([](QtMsgType type, const QMessageLogContext& context, const QString& text) {
            if (!text.startsWith("QStandardPaths:"))
                usual(type, context, text);
        });
#endif
    return std::make_unique<QGuiApplication>(argc, argv);
}

void printOverview(const std::vector<Command>& commands)
{
    print(Arguments::tr("Usage: %1").arg("kerfplan-cli COMMAND [OPTION]..."));
    print(Arguments::tr("Cutting plans for bars, rolls, sheets and blocks."));
    print();
    std::vector<QStringList> rows;
    rows.reserve(commands.size());
    for (const Command& command : commands)
        rows.push_back({command.name + ' ' + command.operands.join(' '), command.summary});
    printColumns(rows, 2);
    print();
    print(Arguments::tr("Exit status: 0 done, 1 bad input, 2 wrong usage, 3 partial plan, 4 no plan."));
    print(Arguments::tr("For help, run: %1").arg("kerfplan-cli COMMAND --help"));
}

Exit dispatch(QStringList words)
{
    const std::vector<Command> commands{solveCommand(),  checkCommand(),   tradeoffCommand(), importCommand(),
                                        exportCommand(), convertCommand(), libraryCommand(),  methodsCommand()};
    if (words.size() == 2 && words[0] == "help")
        words = {words[1], "--help"};
    const QString name = words.value(0);
    if (name == "--version" || name == "-v") {
        print("kerfplan-cli " KERFPLAN_VERSION);
        return Exit::Done;
    }
    if (name == "--help" || name == "-h" || name == "help") {
        printOverview(commands);
        return Exit::Done;
    }
    const auto command = std::ranges::find(commands, name, &Command::name);
    if (command == commands.end()) {
        throw Failure{Exit::WrongUsage,
                      {words.isEmpty() ? Arguments::tr("%1 is missing.").arg("COMMAND")
                                       : Arguments::tr("There is no command \"%1\".").arg(name),
                       Arguments::tr("For help, run: %1").arg("kerfplan-cli --help")}};
    }
    const Arguments arguments(*command, words);
    if (!arguments.has("help"))
        return command->run(arguments);
    printHelp(*command);
    return Exit::Done;
}

Exit runProgram()
{
    try {
        return dispatch(QCoreApplication::arguments().mid(1));
    } catch (const Failure& failure) {
        std::ranges::for_each(failure.lines, warn);
        return failure.exit;
    } catch (const std::bad_alloc&) {
        warn(Arguments::tr("There is not enough memory."));
        return Exit::BadInput;
    }
}

} // namespace
} // namespace kerfplan::cli

int main(int argc, char** argv)
{
    const auto application = kerfplan::cli::makeApplication(argc, argv);
    QCoreApplication::setOrganizationName("Kerfplan");
    QCoreApplication::setApplicationName("Kerfplan");
    QCoreApplication::setApplicationVersion(KERFPLAN_VERSION);
    kerfplan::installLanguage();
    kerfplan::surviveFileSizeLimit();
    return static_cast<int>(kerfplan::cli::runProgram());
}
