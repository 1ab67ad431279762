#include "tests/support/registry.h"

#include <QProcess>

namespace kerfplan {

class InstallTest : public QObject {
    Q_OBJECT

    QTemporaryDir m_prefix;

    /// The exit status of a program that is run inside the prefix.
    int run(const QString& program, const QStringList& arguments) const
    {
        QProcess process;
        process.setWorkingDirectory(m_prefix.path());
        process.setProcessChannelMode(QProcess::ForwardedErrorChannel);
        process.start(program, arguments);
        return process.waitForFinished(-1) && process.exitStatus() == QProcess::NormalExit ? process.exitCode() : -1;
    }

private slots:
    void initTestCase()
    {
        QCOMPARE(run(KERFPLAN_CMAKE, {"--install", KERFPLAN_BIN_DIR "/..", "--prefix", m_prefix.path()}), 0);
    }

    void theDesktopFindsWhatItNeeds_data()
    {
        QTest::addColumn<QString>("file");
        for (const char* file :
             {"bin/kerfplan", "share/applications/kerfplan.desktop", "share/icons/hicolor/scalable/apps/kerfplan.svg",
              "share/metainfo/local.kerfplan.kerfplan.metainfo.xml", "share/mime/packages/kerfplan.xml",
              "share/man/man1/kerfplan.1.gz", "share/man/man1/kerfplan-cli.1.gz", "share/doc/kerfplan/guide.md",
              "share/doc/kerfplan/images/window.png", "share/doc/kerfplan/changelog.gz", "share/doc/kerfplan/copyright",
              "share/kerfplan/schema/job.schema.json"})
            QTest::newRow(file) << file;
    }

    void theDesktopFindsWhatItNeeds()
    {
        QFETCH(const QString, file);
        QVERIFY(QFileInfo(m_prefix.filePath(file)).size() > 0);
    }

    void theInstalledProgramPlansAnInstalledExample()
    {
        const QString program = m_prefix.filePath("bin/kerfplan-cli");
        const QString job = "share/kerfplan/examples/kitchen.json";
        QCOMPARE(run(program, {"solve", job, "--iterations", "200", "-o", "plan.json", "-o", "list.pdf"}), 0);
        QCOMPARE(run(program, {"check", job, "plan.json"}), 0);
        QFile pdf(m_prefix.filePath("list.pdf"));
        QVERIFY(pdf.open(QIODevice::ReadOnly));
        QCOMPARE(pdf.read(5), "%PDF-");
    }
};

KERFPLAN_TEST(InstallTest)

} // namespace kerfplan

#include "install_test.moc"
