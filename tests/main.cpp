#include "tests/support/registry.h"

#include <QCoreApplication>
#if defined(QT_WIDGETS_LIB)
#include <QApplication>
#elif defined(QT_GUI_LIB)
#include <QGuiApplication>
#endif

int main(int argc, char** argv)
{
    const kerfplan::test::Sandbox sandbox;
    const KERFPLAN_APPLICATION application(argc, argv);
    return kerfplan::test::run(QCoreApplication::arguments());
}
