#include "core/packing/fill/beam.h"
#include "core/search/random.h"
#include "tests/packing/engine_run.h"
#include "tests/support/jobs.h"
#include "tests/support/registry.h"

#include <numeric>
#include <set>

namespace kerfplan {
using test::mm;

class BeamTest : public QObject {
    Q_OBJECT

    static Job containerOf(Random& random, int parts)
    {
        const auto side = [&] { return static_cast<double>(random.between(20, 110)); };
        std::vector<test::Wanted> boxes(parts);
        for (test::Wanted& box : boxes)
            box = {mm(side(), side(), side()), random.between(1, 6)};
        Job job = test::makeJob(mm(390, 233, 220), boxes);
        job.goal = Goal::Fill;
        job.cuts = Cuts::Free;
        job.stock[0].quantity = 1;
        return job;
    }

    /// Of one box in the corner of a space that is 100 cells each way.
    static float snugnessOf(const packing::Vec& size, const packing::Box& space,
                            const std::vector<packing::Box>& placed)
    {
        packing::Surroundings surroundings(3, 4);
        surroundings.survey(space, {{}, {100, 100, 100}}, placed);
        packing::Surroundings::Sizes sizes{};
        for (int axis = 0; axis < 3; ++axis)
            sizes[axis].fill(static_cast<float>(size[axis]));
        return surroundings.snugness(sizes).back();
    }

private slots:
    void theIndexOffersEveryClusterThatFitsAndCanStillBeMade()
    {
        Random random(1);
        const Job job = containerOf(random, 25);
        const packing::Instance instance(job);
        const std::vector<double> values = instance.values();
        const std::vector<Count> wanted = instance.wanted();
        const packing::GridRules& type = instance.types[0];
        const packing::Clusters clusters = packing::makeClusters(instance, type, {values, wanted}, 0.9, 900);
        std::vector<int> order(clusters.all.size());
        std::iota(order.begin(), order.end(), 0);
        std::vector<int> left(wanted.begin(), wanted.end());
        const packing::ClusterIndex index(clusters, order, type.room, left);
        const auto canBeMade = [&](int cluster) {
            return std::ranges::all_of(clusters.contents(clusters.all[cluster]),
                                       [&](const packing::Clusters::Use& use) { return use.pieces <= left[use.item]; });
        };
        packing::ClusterIndex::Supply supply = index.start();
        int fitting = 0;
        for (int step = 0; step < 100; ++step) {
            packing::Vec space{};
            for (int axis = 0; axis < 3; ++axis)
                space[axis] = random.between(1, type.room[axis]);
            std::set<int> offered;
            index.forEachFitting(supply, space, [&](int cluster) { return offered.insert(cluster).second; });
            QVERIFY(std::ranges::all_of(offered, canBeMade));
            for (const int cluster : order) {
                if (canBeMade(cluster) && packing::fits(clusters.all[cluster].size, space)) {
                    QVERIFY(offered.contains(cluster) && index.mayFit(supply, space));
                    ++fitting;
                }
            }
            if (const int item = random.below(25); left[item] > 0) {
                index.take(supply, {item, 1});
                --left[item];
            }
        }
        QVERIFY(fitting > 500);
    }

    void snugnessIsTheShareOfTheSurfaceThatTouches()
    {
        const packing::Box whole{{}, {100, 100, 100}};
        QCOMPARE(snugnessOf({10, 10, 10}, whole, {}), 0.5F);
        QCOMPARE(snugnessOf({100, 100, 100}, whole, {}), 1.0F);
        // Two cells short of the far wall, where contact fades over four: half of that face counts.
        QCOMPARE(snugnessOf({98, 100, 100}, whole, {}), 1 - 5000.0F / 59'200);
    }

    void aBoxAsHighAsItsNeighbourLiesSnuggest()
    {
        const std::vector<packing::Box> neighbour{{{}, {20, 100, 40}}};
        const packing::Box beside{{20, 0, 0}, {70, 100, 100}};
        const auto ofHeight = [&](std::int64_t height) { return snugnessOf({20, 50, height}, beside, neighbour); };
        QVERIFY(ofHeight(40) > ofHeight(35));
        QVERIFY(ofHeight(35) > ofHeight(60));
    }

    void aContainerOfMixedBoxesIsLoadedTightly()
    {
        Random random(2);
        const Job job = containerOf(random, 45);
        for (const int threads : {1, 2}) {
            const test::EngineRun run = test::runEngine(job, {.seconds = 1e6, .iterations = 2000, .threads = threads});
            QCOMPARE(run.faults, std::string());
            QCOMPARE_GT(run.score.objective / (390 * 233 * 220), 0.9);
        }
    }
};

KERFPLAN_TEST(BeamTest)

} // namespace kerfplan

#include "beam_test.moc"
