#include "core/json/job_json.h"
#include "core/json/plan_json.h"
#include "core/store/project_file.h"
#include "core/store/rack.h"
#include "tests/store/every_feature.h"
#include "tests/support/jobs.h"
#include "tests/support/registry.h"

namespace kerfplan {

/// The files in version1/ stand for those that users hold. Never write them again: a new version gets a new folder.
class Version1Test : public QObject {
    Q_OBJECT

    QTemporaryDir m_folder;

    static QString frozen(const QString& name) { return KERFPLAN_SOURCE_DIR "/tests/store/version1/" + name; }
    static QByteArray bytesOf(const QString& name) { return readWholeFile(frozen(name)).value.value(); }

private slots:
    void theProjectOpensWhole()
    {
        const Result<Project> loaded = loadProject(frozen("project.kerfplan"));
        QCOMPARE(loaded.errors, QStringList());
        QCOMPARE(test::differenceBetween(*loaded.value, test::everyFeature()), "");
    }

    void jobAndPlanFilesReadAsBefore_data()
    {
        QTest::addColumn<int>("index");
        QTest::newRow("mill") << 0;
        QTest::newRow("kitchen") << 1;
        QTest::newRow("foam") << 2;
    }

    void jobAndPlanFilesReadAsBefore()
    {
        QFETCH(int, index);
        const QString name = QTest::currentDataTag();
        const Run expected = test::everyFeature().runs[index];
        const Result<Job> job = readJob(bytesOf(name + "-job.json"));
        QCOMPARE(job.errors, QStringList());
        QVERIFY(*job.value == *expected.job);
        QVERIFY(readPlan(bytesOf(name + "-plan.json"), *job.value).value == expected.plan);

        const QString project = m_folder.filePath("job.kerfplan");
        QCOMPARE(saveProject(project, {.job = *job.value}), std::nullopt);
        QVERIFY(readJob(writeJob(loadProject(project).value.value().job)).value == job.value);
    }

    void theRackKeepsItsOffcutsReservationsAndCuts()
    {
        const Rack rack(m_folder.filePath("rack.sqlite"));
        QCOMPARE(writeWholeFile(rack.path(), bytesOf("rack.sqlite")), std::nullopt);
        const RackContents contents = rack.contents().value.value();
        const std::vector<RackOffcut> byHand{
            {"R1", Kind::Linear, test::mm(1500), "Steel", Grain::None, "Yard", "Rusty", "2026-11-01", {}, "gate-uid"},
            {"R2", Kind::Block, test::mm(500, 400, 300), "Foam", Grain::None, "", "", "2026-11-02", {}, {}}};
        QCOMPARE(contents.offcuts.size(), 4);
        QVERIFY(std::ranges::equal(std::span(contents.offcuts).first(2), byHand));
        QCOMPARE(contents.reservers.at("gate-uid"), "Gate");
        QCOMPARE(contents.offcuts[3].id, "D4Y82Z7-1-1-R2");
        QVERIFY(contents.offcuts[3].grain == Grain::Length);

        QCOMPARE(rack.unmarkAsCut("kitchen-uid"), std::nullopt);
        std::vector<RackChange> added{{.after = RackOffcut{.size = test::mm(400, 300)}}};
        QCOMPARE(rack.change(added), std::nullopt);
        QCOMPARE(added[0].after->id, "R4"); // R3 was scrapped
        QCOMPARE(rack.markAsCut(test::kitchenRun(), "Kitchen"), std::nullopt);
        const std::vector<RackOffcut> again = rack.contents().value.value().offcuts;
        QCOMPARE(std::ranges::count(again, contents.offcuts[3].id, &RackOffcut::id), 1);
    }
};

KERFPLAN_TEST(Version1Test)

} // namespace kerfplan

#include "version1_test.moc"
