#include "tests/support/registry.h"

#include "core/model/own_fault.h"

#include <QFileInfo>

#include <atomic>
#include <map>

namespace kerfplan::test {
namespace {

auto& enrolledTests()
{
    static std::map<QString, std::function<std::unique_ptr<QObject>()>> tests;
    return tests;
}

} // namespace

Sandbox::Sandbox()
{
    if (qEnvironmentVariableIsEmpty("QT_QPA_PLATFORM"))
        qputenv("QT_QPA_PLATFORM", "offscreen");
    for (const char* name : {"XDG_CONFIG_HOME", "XDG_DATA_HOME", "XDG_CACHE_HOME", "XDG_RUNTIME_DIR"})
        qputenv(name, m_home.path().toLocal8Bit());
    qputenv("LC_ALL", "C.UTF-8");
    qunsetenv("LANGUAGE");
}

bool enrol(const char* file, std::function<std::unique_ptr<QObject>()> make)
{
    return enrolledTests().emplace(QFileInfo(QString::fromUtf8(file)).baseName(), std::move(make)).second;
}

int run(QStringList arguments)
try {
    const QString wanted = arguments.size() > 1 ? arguments.takeAt(1) : QString();
    if (!wanted.isEmpty() && !enrolledTests().contains(wanted)) {
        qCritical("No test file is called %s", qPrintable(wanted));
        return 1;
    }
    // A plan that the checker turns down, or a bound that a plan beats, fails whichever test meets it.
    static std::atomic<bool> faulted = false;
    setOwnFaultHandler([](const std::string& message) {
        faulted = true;
        qCritical("FAIL: a fault of our own: %s", message.c_str());
    });
    bool failed = false;
    for (const auto& [name, make] : enrolledTests()) {
        if (wanted.isEmpty() || wanted == name)
            failed |= QTest::qExec(make().get(), arguments) != 0;
    }
    return failed || faulted ? 1 : 0;
} catch (const std::exception& failure) {
    // Left uncaught, this would reach Qt Test's abort handler, which can loop for ever.
    qCritical("A test threw: %s", failure.what());
    return 1;
}

} // namespace kerfplan::test
