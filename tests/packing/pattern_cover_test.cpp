#include "core/packing/plan/pattern_cover.h"
#include "core/packing/plan/plan_exchange.h"
#include "tests/support/jobs.h"
#include "tests/support/registry.h"

namespace kerfplan {
using test::mm;

class PatternCoverTest : public QObject {
    Q_OBJECT

    /// Four parts, on a big sheet at 10 or a small one at 7.
    static Job fourParts()
    {
        Job job = test::makeJob(mm(100, 10), {{mm(60, 10)}, {mm(40, 10)}, {mm(50, 10)}, {mm(30, 10)}});
        job.stock[0].cost = 10;
        job.stock.push_back({.id = "small", .size = mm(80, 10), .cost = 7});
        return job;
    }

    /// The layouts of two plans at 24 and one at 20. The best, at 17, takes one layout from each of the first two.
    static std::vector<packing::Pattern> diveOn(const packing::Instance& instance, double limit)
    {
        const std::vector<std::pair<int, std::vector<int>>> layouts{{0, {0, 1}}, {1, {2}}, {1, {3}},    {1, {0}},
                                                                    {1, {2, 3}}, {1, {1}}, {0, {0, 3}}, {0, {1, 2}}};
        packing::PatternCover cover(instance);
        for (const auto& [type, items] : layouts) {
            std::vector<packing::Placement> pieces(items.size());
            std::ranges::transform(items, pieces.begin(), [](int item) { return packing::Placement{item}; });
            cover.collect(type, pieces);
        }
        Random random(1);
        return cover.dive(limit, random, [] { return false; });
    }

private slots:
    void layoutsOfDifferentPlansAreJoined()
    {
        const Job job = fourParts();
        const packing::Instance instance(job);
        const std::vector<packing::Pattern> plan = diveOn(instance, 19);
        QCOMPARE(packing::stockCostOf(instance, plan), 17.0);
        QCOMPARE(packing::madeBy(instance, plan), instance.wanted());
    }

    void theStockOnHandIsKept()
    {
        Job job = fourParts();
        job.stock[1].quantity = 1;
        job.stock[0].cost = 30;
        const packing::Instance instance(job);
        const std::vector<packing::Pattern> plan = diveOn(instance, 100);
        QCOMPARE(packing::stockCostOf(instance, plan), 37.0);
        QCOMPARE(packing::madeBy(instance, plan), instance.wanted());
    }

    void piecesStayOutWhereTheLimitIsTooLow()
    {
        const Job job = fourParts();
        const packing::Instance instance(job);
        QCOMPARE(diveOn(instance, 16).size(), 1U);
    }
};

KERFPLAN_TEST(PatternCoverTest)

} // namespace kerfplan

#include "pattern_cover_test.moc"
