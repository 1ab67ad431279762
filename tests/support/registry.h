#pragma once

#include <version>

#include <QObject>
#include <QTemporaryDir>
#include <QTest>

#include <functional>
#include <memory>

namespace kerfplan::test {

/// Keeps a test program off the screen and away from the user's settings and data.
class Sandbox {
public:
    Sandbox();

private:
    QTemporaryDir m_home;
};

bool enrol(const char* file, std::function<std::unique_ptr<QObject>()> make);

/// Runs the test file named by the first argument, passing the rest to Qt Test. With no argument, runs every file.
int run(QStringList arguments);

} // namespace kerfplan::test

/// Ends each *_test.cpp, inside its namespace. The file's own .moc is included after that.
#define KERFPLAN_TEST(Class)                                                                                           \
    [[maybe_unused]] static const bool enrolled##Class =                                                               \
        kerfplan::test::enrol(__FILE__, [] { return std::unique_ptr<QObject>(std::make_unique<Class>()); });
