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

#include <QFileInfo>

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
    static Solution plan(const std::string& uid)
    {
        Solution solution = test::kitchenSolution();
        solution.uid = uid;
        return solution;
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
        Solution next = plan("b");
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
        Solution next = plan("b");
        next.job = std::make_shared<const Job>(withOffcuts(*next.job, onHand()));
        QCOMPARE(m_rack.reserve(next, "Hall"), std::nullopt);
        QVERIFY(says(m_rack.unmarkAsCut("a"), "reserved for \"Hall\""));
        QCOMPARE(m_rack.cutMark("a").value, true);
    }

    void aCutThatFailsHalfWayLeavesTheRackAsItWas()
    {
        QCOMPARE(change({}, RackOffcut{.id = offcutLabelId(planKeyOf("a"), 0, 0, 1), .size = mm(1, 1)}), std::nullopt);
        const std::vector<RackOffcut> before = onHand();
        QVERIFY(says(m_rack.markAsCut(plan("a"), "Kitchen"), "is taken"));
        QVERIFY(onHand() == before);
        QCOMPARE(m_rack.cutMark("a").value, false);
    }

    void aPlanMustAgreeWithTheRack()
    {
        QVERIFY(says(m_rack.markAsCut(test::foamSolution(), "Foam"), "overlap"));
        Solution twice = plan("a");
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
            attempt = std::async(std::launch::async, [rack = m_rack, solution = plan(std::to_string(++number))] {
                return !rack.markAsCut(solution, "Rival");
            });
        }
        QCOMPARE(std::ranges::count_if(attempts, [](auto& attempt) { return attempt.get(); }), 1);
        QCOMPARE(onHand().size(), 2);
    }

    void aRackOutOfReachIsNeverTakenForAnEmptyOne_data()
    {
        QTest::addColumn<QString>("name");
        QTest::newRow("the share is gone") << "share/rack.sqlite";
        QTest::newRow("its mount point is empty") << "rack.sqlite";
    }

    void aRackOutOfReachIsNeverTakenForAnEmptyOne()
    {
        QFETCH(QString, name);
        const Rack rack(m_folder->filePath(name), WhenMissing::Fail);
        QVERIFY(rack.contents().errors.value(0).contains("cannot be reached"));
        QVERIFY(!rack.cutMark("a").value);
        QVERIFY(says(rack.markAsCut(plan("a"), "Kitchen"), "cannot be reached"));
        QVERIFY(!QFileInfo::exists(rack.path()));
    }

    void readingDoesNotWaitForAnotherWindowsChange()
    {
        QCOMPARE(m_rack.markAsCut(plan("a"), "Kitchen"), std::nullopt);
        const store::Database other(m_rack.path(), store::Database::Access::ReadWrite);
        const store::Transaction writing(other);
        QCOMPARE(m_rack.cutMark("a").value, true);
        QCOMPARE(onHand().size(), 2);
    }

    void offcutsEnterUnderTheIdsThatWerePrintedHoweverThePlanChangedSince()
    {
        Solution solution = plan("afternoon");
        solution.plan.key = "MORNING";
        solution.plan.layouts[0].number = 5;
        solution.plan.layouts[0].offcuts[0].number = 4;
        solution.plan.layouts[0].offcuts[1].number = 2;
        std::ranges::reverse(solution.plan.layouts);
        const std::vector<RackOffcut> left = offcutsLeftBy(solution);
        QCOMPARE(left.at(0).id, "MORNING-5-1-R4");
        QCOMPARE(left.at(1).id, "MORNING-5-1-R2");
    }

    void anOffcutThatThePlanItselfCutUpNeverEntersTheRack()
    {
        Solution solution = plan("a");
        Job job = *solution.job;
        const std::vector<RackOffcut> left = offcutsLeftBy(solution);
        job.stock[1].size = left[0].size;
        job.stock[1].rackId = left[0].id;
        job.stock[1].leftBy = 1;
        solution.job = std::make_shared<const Job>(job);
        solution.plan.layouts[0].done = 1;
        QVERIFY(rackIdsUsedBy(solution).empty());
        QCOMPARE(countOffcutsLeftBy(solution), 1.0);
        QCOMPARE(m_rack.markAsCut(solution, "Kitchen"), std::nullopt);
        QCOMPARE(onHand().size(), 2);
        QCOMPARE(onHand()[0].id, "R7");
        QCOMPARE(onHand()[1].id, left[1].id);
    }

    void aRemnantIsClampedLikeANewBarAndSaysWhereItLies()
    {
        Job job = test::makeJob(mm(6000), {{mm(900)}});
        job.stock[0].edgeTrim[0] = {10_mm, 80_mm};
        job.stock.push_back({.id = "flat", .size = mm(6000), .material = "Flat", .edgeTrim = {{{0_mm, 200_mm}}}});
        const std::vector<RackOffcut> offcuts{{.id = "short", .kind = Kind::Linear, .size = mm(989)},
                                              {.id = "long", .kind = Kind::Linear, .size = mm(990), .place = "Yard"}};
        const Job offered = withOffcuts(job, offcuts);
        QCOMPARE(offered.stock.size(), 3);
        QCOMPARE(offered.stock[2].place, "Yard");
        QVERIFY(offered.stock[2].edgeTrim == job.stock[0].edgeTrim);
    }

    void defectsStayWithTheirOffcutAndTurnWithItsGrain()
    {
        RackOffcut flawed = onHand()[0];
        flawed.defects = {{mm(570, 800), mm(20, 40)}};
        QCOMPARE(change(onHand()[0], flawed).value_or(""), "");
        QVERIFY(onHand()[0] == flawed);
        QVERIFY(says(m_rack.reserve(plan("a"), "Kitchen"), "has changed"));

        Solution solution = plan("a");
        Job job = withOffcuts(*solution.job, onHand());
        QVERIFY(job.stock.at(1).defects == (std::vector<Defect>{{mm(800, 570), mm(40, 20)}}));
        job.stock[1].defects.push_back({mm(850, 10), mm(30, 5)});
        solution.job = std::make_shared<const Job>(job);
        QCOMPARE(m_rack.reserve(solution, "Kitchen"), std::nullopt);
        QVERIFY(onHand()[0].defects.at(1) == (Defect{mm(10, 850), mm(5, 30)}));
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
