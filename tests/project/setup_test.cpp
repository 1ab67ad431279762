#include "tests/support/registry.h"

#include <QProcess>

namespace kerfplan {

/// What `dev` and CMake do on a system unlike this one.
class SetupTest : public QObject {
    Q_OBJECT

    /// The exit status, and all that was printed.
    static std::pair<int, QString> run(const QString& program, const QStringList& arguments)
    {
        QProcess process;
        process.setProcessChannelMode(QProcess::MergedChannels);
        process.start(program, arguments);
        const bool ended = process.waitForFinished(-1) && process.exitStatus() == QProcess::NormalExit;
        return {ended ? process.exitCode() : -1, QString::fromUtf8(process.readAll()).simplified()};
    }

private slots:
#ifdef Q_OS_LINUX
    void eachDebianGetsOnlyThePackagesThatItHas_data()
    {
        QTest::addColumn<QString>("heldFile");
        QTest::addColumn<QString>("installed");
        QTest::newRow("12") << "/usr/include/qt6/QtOpenGL/qtopenglexports.h /usr/lib/qt6/plugins/libqsvgicon.so"
                            << "libqt6opengl6-dev";
        QTest::newRow("13") << "/usr/lib/cmake/Qt6OpenGL/Qt6OpenGLConfig.cmake"
                            << "qt6-svg-plugins";
    }

    void eachDebianGetsOnlyThePackagesThatItHas()
    {
        QFETCH(const QString, heldFile);
        QFETCH(const QString, installed);
        // Shell functions stand in for every program that would change something.
        const QString script = "held=$1; "
                               "dpkg-query() { case $* in -L*) echo $held;; *opengl6-dev|*svg-plugins) ;; "
                               "*) echo installed;; esac; }; "
                               "apt-get() { :; }; env() { :; }; sudo() { :; }; cmake() { :; }; "
                               "source \"$0\" build";
        const auto [status, output] = run("bash", {"-c", script, KERFPLAN_SOURCE_DIR "/dev", heldFile});
        QCOMPARE(output, "Installing: " + installed);
        QCOMPARE(status, 0);
    }
#endif

    void aStandardLibraryWithoutJthreadIsRefusedByName()
    {
        const QTemporaryDir folder;
        QFile emptyHeader(folder.filePath("thread"));
        QVERIFY(emptyHeader.open(QIODevice::WriteOnly));
        emptyHeader.close();
        const auto [status, output] = run(KERFPLAN_CMAKE,
                                          {"-G", KERFPLAN_GENERATOR, "-S", KERFPLAN_SOURCE_DIR, "-B",
                                           folder.filePath("build"), "-DCMAKE_CXX_FLAGS=-I" + folder.path()});
        QVERIFY2(output.contains("lacks std::jthread"), qPrintable(output));
        QCOMPARE(status, 1);
    }
};

KERFPLAN_TEST(SetupTest)

} // namespace kerfplan

#include "setup_test.moc"
