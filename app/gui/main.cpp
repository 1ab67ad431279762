#include "core/files/qt_text.h"
#include "core/files/whole_file.h"
#include "ui/window/main_window.h"

#include <QApplication>
#include <QCommandLineParser>

int main(int argc, char** argv)
{
    const QApplication application(argc, argv);
    QApplication::setOrganizationName("Kerfplan");
    QApplication::setApplicationName("Kerfplan");
    QApplication::setApplicationVersion(KERFPLAN_VERSION);
    QApplication::setDesktopFileName("kerfplan");
    QApplication::setWindowIcon(QIcon(":/icons/kerfplan.svg"));
    kerfplan::installLanguage();
    kerfplan::surviveFileSizeLimit();

    QCommandLineParser parser;
    parser.setApplicationDescription(kerfplan::MainWindow::tr("Cutting plans for bars, rolls, sheets and blocks."));
    parser.addHelpOption();
    parser.addVersionOption();
    parser.addPositionalArgument("FILE", kerfplan::MainWindow::tr("A project, a job file or a part list."), "[FILE]");
    parser.process(application);

    kerfplan::MainWindow window;
    window.show();
    window.start(parser.positionalArguments().value(0));
    return QApplication::exec();
}
