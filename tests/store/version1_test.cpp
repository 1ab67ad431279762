#include "core/check/plan_check.h"
#include "core/json/job_json.h"
#include "core/json/plan_json.h"
#include "core/store/project_file.h"
#include "core/store/rack.h"
#include "core/store/rack_stock.h"
#include "core/store/sqlite/database.h"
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

    static QList<int> keysOf(const Job& job)
    {
        QList<int> keys;
        for (const Part& part : job.parts)
            keys << part.key;
        return keys;
    }

    /// Less what opening adds.
    static Project withoutNamesAndSteps(Project project)
    {
        const auto unlettered = [](Job job) {
            for (Part& part : job.parts)
                part.key = 0;
            return job;
        };
        for (Solution& solution : project.solutions) {
            solution.job = std::make_shared<const Job>(unlettered(*solution.job));
            solution.plan.key.clear();
            solution.plan.lastLayout = 0;
            for (Layout& layout : solution.plan.layouts) {
                layout.steps.clear();
                layout.number = layout.lastPiece = layout.lastOffcut = 0;
                for (Piece& piece : layout.pieces)
                    piece.number = 0;
                for (Offcut& offcut : layout.offcuts)
                    offcut.number = 0;
            }
        }
        return {unlettered(project.job), project.solutions, project.chosen};
    }

private slots:
    void theProjectOpensWhole()
    {
        const Result<Project> loaded = loadProject(frozen("project.kerfplan"));
        QCOMPARE(loaded.errors, QStringList());
        QCOMPARE(test::differenceBetween(withoutNamesAndSteps(*loaded.value), test::everyFeature()), "");
    }

    void theLettersNumbersAndLabelIdsAreThoseThatWerePrinted()
    {
        const Project project = loadProject(frozen("project.kerfplan")).value.value();
        const Solution& kitchen = project.solutions[1];
        QCOMPARE(keysOf(*kitchen.job), (QList{1, 2}));
        QCOMPARE(keysOf(project.job), (QList{1, 2, 3, 4}));
        QCOMPARE(kitchen.plan.layouts[1].number, 2);
        QCOMPARE(offcutsLeftBy(kitchen).at(1).id, "D4Y82Z7-1-1-R2");
        QCOMPARE(project.lastLayout, 2);
    }

    void aRowAddedAboveSinceThePrintoutTakesNoPrintedLetter()
    {
        const QString path = m_folder.filePath("edited.kerfplan");
        QCOMPARE(writeWholeFile(path, bytesOf("project.kerfplan")), std::nullopt);
        store::Database(path, store::Database::Access::ReadWrite)
            .run("UPDATE part SET id = CASE position WHEN 0 THEN 'new' WHEN 1 THEN 'top' WHEN 2 THEN 'side' ELSE id "
                 "END WHERE job = 0");
        QCOMPARE(keysOf(loadProject(path).value.value().job), (QList{3, 2, 1, 4}));
    }

    void itsPlansGetStepsThatFreeThePrintedOffcuts_data()
    {
        QTest::addColumn<QString>("sql");
        QTest::newRow("ripped first") << "SELECT 1";
        QTest::newRow("cross-cut first") << "UPDATE offcut SET length_nm = iif(position = 0, 720000000, length_nm), "
                                            "width_nm = iif(position = 1, 1209000000, width_nm) WHERE run = 1";
    }

    void itsPlansGetStepsThatFreeThePrintedOffcuts()
    {
        QFETCH(QString, sql);
        const QString path = m_folder.filePath("steps.kerfplan");
        QCOMPARE(writeWholeFile(path, bytesOf("project.kerfplan")), std::nullopt);
        store::Database(path, store::Database::Access::ReadWrite).run(sql);
        const Solution kitchen = loadProject(path).value.value().solutions.at(1);
        QCOMPARE(kitchen.plan.layouts.at(0).offcuts.size(), 2);
        Job credited = *kitchen.job; // so that the checker wants each offcut to be a panel of the steps
        credited.offcutCredit = 0.5;
        QVERIFY(checkLayouts(credited, kitchen.plan.layouts).empty());
    }

    void theFirstSaveKeepsTheOriginalAndAllThatOpeningAdded()
    {
        const QString path = m_folder.filePath("shop.kerfplan");
        QCOMPARE(writeWholeFile(path, bytesOf("project.kerfplan")), std::nullopt);
        const Project opened = loadProject(path).value.value();
        QCOMPARE(saveProject(path, opened), std::nullopt);
        QCOMPARE(test::differenceBetween(loadProject(path).value.value(), opened), "");
        QCOMPARE(readWholeFile(m_folder.filePath("shop.v1.kerfplan")).value, bytesOf("project.kerfplan"));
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
        const Solution expected = test::everyFeature().solutions[index];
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
        QCOMPARE(rack.markAsCut(test::kitchenSolution(), "Kitchen"), std::nullopt);
        const std::vector<RackOffcut> again = rack.contents().value.value().offcuts;
        QCOMPARE(std::ranges::count(again, contents.offcuts[3].id, &RackOffcut::id), 1);
    }
};

KERFPLAN_TEST(Version1Test)

} // namespace kerfplan

#include "version1_test.moc"
