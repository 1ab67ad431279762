#include "core/check/job_check.h"
#include "core/model/label_id.h"
#include "core/model/rules.h"
#include "core/store/project_file.h"
#include "core/store/rack.h"
#include "core/store/rack_stock.h"
#include "core/store/sqlite/database.h"
#include "tests/store/every_feature.h"
#include "tests/support/jobs.h"
#include "tests/support/registry.h"

#include <future>

namespace kerfplan {

using test::mm;

class RackTest : public QObject {
    Q_OBJECT

    std::optional<QTemporaryDir> m_folder;
    Rack m_rack{QString()};

    std::vector<RackOffcut> onHand() const { return m_rack.contents().value.value().offcuts; }

    std::optional<QString> change(std::optional<RackOffcut> before, std::optional<RackOffcut> after) const
    {
        std::vector<RackChange> changes{{std::move(before), std::move(after)}};
        return m_rack.change(changes);
    }

    /// It cuts the offcut R7, and leaves two.
    static Run plan(const std::string& uid)
    {
        Run run = test::kitchenRun();
        run.uid = uid;
        return run;
    }

    static bool says(const std::optional<QString>& message, const QString& part)
    {
        return message && message->contains(part);
    }

private slots:
    void init()
    {
        m_rack = Rack(m_folder.emplace().filePath("new folder/rack.sqlite"));
        QCOMPARE(
            change({}, RackOffcut{.id = "R7", .size = mm(600, 900), .material = "Birch 18", .grain = Grain::Width}),
            std::nullopt);
    }

    void newIdsPassOverThoseInUseAndAreNeverReused()
    {
        std::vector<RackChange> changes(8, {.after = RackOffcut{.size = mm(400, 300)}});
        changes[7].after->id = "R1";
        QCOMPARE(m_rack.change(changes), std::nullopt);
        QCOMPARE(changes.back().after->id, "R9");
        QCOMPARE(change(changes.back().after, {}), std::nullopt);
        QCOMPARE(change({}, RackOffcut{.size = mm(400, 300)}), std::nullopt);
        QCOMPARE(onHand().back().id, "R10");
    }

    void oneBadChangeStopsThemAll_data()
    {
        QTest::addColumn<QString>("id");
        QTest::addColumn<double>("width");
        QTest::newRow("repeated id") << "R7" << 300.0;
        QTest::newRow("a sheet without width") << "" << 0.0;
        QTest::newRow("negative") << "" << -1.0;
    }

    void oneBadChangeStopsThemAll()
    {
        QFETCH(QString, id);
        QFETCH(double, width);
        std::vector<RackChange> changes{{.after = RackOffcut{.id = "good", .size = mm(400, 300)}},
                                        {.after = RackOffcut{.id = id.toStdString(), .size = mm(400, width)}}};
        QVERIFY(m_rack.change(changes));
        QCOMPARE(onHand().size(), 1);
    }

    void anEditOfWhatAnotherWindowChangedIsRefused()
    {
        const RackOffcut seen = onHand()[0];
        QCOMPARE(m_rack.reserve(plan("a"), "Kitchen"), std::nullopt);
        QVERIFY(says(change(seen, {}), "has changed"));
        const RackOffcut reserved = onHand()[0];
        QCOMPARE(m_rack.markAsCut(plan("a"), "Kitchen"), std::nullopt);
        QVERIFY(says(change(reserved, seen), "has been cut"));
    }

    void aReservedOffcutIsKeptFromOtherPlans()
    {
        QCOMPARE(m_rack.reserve(plan("a"), "Kitchen"), std::nullopt);
        QCOMPARE(m_rack.reserve(plan("a"), "Kitchen"), std::nullopt);
        QVERIFY(says(m_rack.reserve(plan("b"), "Hall"), "reserved for \"Kitchen\""));
        QVERIFY(says(m_rack.markAsCut(plan("b"), "Hall"), "reserved for \"Kitchen\""));
        QCOMPARE(m_rack.reserve(plan("b"), "Hall", std::vector<std::string>{"a"}), std::nullopt);
        QCOMPARE(m_rack.contents().value->reservers.at("b"), "Hall");
        QCOMPARE(m_rack.release("b"), std::nullopt);
        QVERIFY(!onHand()[0].takenBy);
    }

    void cuttingSwapsUsedOffcutsForNewOnesOnceAndCanBeReversed()
    {
        QCOMPARE(m_rack.reserve(plan("a"), "Kitchen"), std::nullopt);
        const std::vector<RackOffcut> before = onHand();
        QCOMPARE(m_rack.markAsCut(plan("a"), "Kitchen", "Bay 2"), std::nullopt);
        QVERIFY(says(m_rack.markAsCut(plan("a"), "Kitchen"), "already"));
        QCOMPARE(m_rack.release("a"), std::nullopt);
        const std::vector<RackOffcut> after = onHand();
        QCOMPARE(after.size(), 2);
        QCOMPARE(after[1].id, offcutLabelId(planKeyOf("a"), 0, 0, 1));
        QVERIFY(after[1].size == mm(1706.8, 560));
        QCOMPARE(after[1].material, "Birch 18");
        QCOMPARE(after[1].place, "Bay 2");
        QVERIFY(after[1].grain == Grain::Length);

        QCOMPARE(m_rack.unmarkAsCut("a"), std::nullopt);
        QVERIFY(onHand() == before);
        QVERIFY(says(m_rack.unmarkAsCut("a"), "not marked"));
    }

    void goingBackToACutPlanFreesWhatLaterOnesReserved()
    {
        QCOMPARE(m_rack.markAsCut(plan("a"), "Kitchen"), std::nullopt);
        Run next = plan("b");
        next.job = std::make_shared<const Job>(withOffcuts(*next.job, onHand()));
        const std::vector<RackOffcut> free = onHand();
        QCOMPARE(m_rack.reserve(next, "Hall"), std::nullopt);
        QVERIFY(onHand() != free);
        QCOMPARE(m_rack.reserve(plan("a"), "Kitchen", std::vector<std::string>{"a", "b"}), std::nullopt);
        QVERIFY(onHand() == free);
    }

    void aCutIsNotReversedOnceItsOffcutsAreTaken()
    {
        QCOMPARE(m_rack.markAsCut(plan("a"), "Kitchen"), std::nullopt);
        Run next = plan("b");
        next.job = std::make_shared<const Job>(withOffcuts(*next.job, onHand()));
        QCOMPARE(m_rack.reserve(next, "Hall"), std::nullopt);
        QVERIFY(says(m_rack.unmarkAsCut("a"), "reserved for \"Hall\""));
        QVERIFY(m_rack.isCut("a"));
    }

    void aCutThatFailsHalfWayLeavesTheRackAsItWas()
    {
        QCOMPARE(change({}, RackOffcut{.id = offcutLabelId(planKeyOf("a"), 0, 0, 1), .size = mm(1, 1)}), std::nullopt);
        const std::vector<RackOffcut> before = onHand();
        QVERIFY(says(m_rack.markAsCut(plan("a"), "Kitchen"), "is taken"));
        QVERIFY(onHand() == before);
        QVERIFY(!m_rack.isCut("a"));
    }

    void aPlanMustAgreeWithTheRack()
    {
        QVERIFY(says(m_rack.markAsCut(test::foamRun(), "Foam"), "overlap"));
        Run twice = plan("a");
        twice.plan.layouts.push_back(twice.plan.layouts[1]);
        QVERIFY(says(m_rack.reserve(twice, "Kitchen"), "more than once"));
        RackOffcut smaller = onHand()[0];
        smaller.size = mm(600, 800);
        QCOMPARE(change(onHand()[0], smaller), std::nullopt);
        QVERIFY(says(m_rack.reserve(plan("a"), "Kitchen"), "has changed"));
        QCOMPARE(change(smaller, {}), std::nullopt);
        QVERIFY(says(m_rack.reserve(plan("a"), "Kitchen"), "no longer"));
    }

    void ofManyAtOnceExactlyOneGetsTheOffcut()
    {
        std::vector<std::future<bool>> attempts(6);
        int number = 0;
        for (auto& attempt : attempts) {
            attempt = std::async(std::launch::async, [rack = m_rack, run = plan(std::to_string(++number))] {
                return !rack.markAsCut(run, "Rival");
            });
        }
        QCOMPARE(std::ranges::count_if(attempts, [](auto& attempt) { return attempt.get(); }), 1);
        QCOMPARE(onHand().size(), 2);
    }

    void otherFilesAreLeftAlone()
    {
        const QString project = m_folder->filePath("job.kerfplan");
        QCOMPARE(saveProject(project, {}), std::nullopt);
        const auto before = readWholeFile(project).value;
        QVERIFY(Rack(project).contents().errors.value(0).contains("not a Kerfplan offcut rack"));
        QCOMPARE(readWholeFile(project).value, before);
        store::Database(m_rack.path(), store::Database::Access::ReadWrite).run("PRAGMA user_version = 99");
        QVERIFY(m_rack.contents().errors.value(0).contains("newer"));
    }

    void onlyOffcutsThatAPartFitsAreOfferedAndTheyAreFree()
    {
        Job job = test::makeJob(mm(2440, 1220), {{mm(800, 500)}});
        job.parts[0].rotate = false;
        job.machines = {{.id = "saw", .stock = {{"s1"}}}, {.id = "idle", .stock = std::vector<std::string>()}};
        const std::vector<RackOffcut> offcuts{{.id = "s1", .size = mm(600, 900), .grain = Grain::Width},
                                              {.id = "across", .size = mm(900, 600), .grain = Grain::Width},
                                              {.id = "oak", .size = mm(900, 600), .material = "Oak"},
                                              {.id = "block", .kind = Kind::Block, .size = mm(900, 600, 20)}};
        for (const std::optional<double> cost : {std::optional(50.0), std::optional<double>()}) {
            job.stock[0].cost = cost;
            const Job offered = withOffcuts(job, offcuts);
            QVERIFY(checkJob(offered).empty());
            QCOMPARE(offered.stock.size(), 2);
            QVERIFY(offered.stock[1].size == mm(900, 600));
            QCOMPARE(offered.stock[1].rackId, "s1");
            QCOMPARE(costOf(offered, offered.stock[1]), 0.0);
            QVERIFY(takes(offered.machines[0], offered.stock[1]) && !takes(offered.machines[1], offered.stock[1]));
            QVERIFY(withOffcuts(offered, offcuts) == offered);
            QVERIFY(withOffcuts(offered, {}) == job);
        }
    }
};

KERFPLAN_TEST(RackTest)

} // namespace kerfplan

#include "rack_test.moc"
