#include "core/search/knapsack.h"
#include "core/search/random.h"
#include "tests/support/registry.h"

namespace kerfplan {

class KnapsackTest : public QObject {
    Q_OBJECT

    static double mostValue(std::span<const KnapsackItem> items, std::int64_t room)
    {
        double best = 0;
        for (int copies = 0; !items.empty() && copies <= items[0].most && copies * items[0].weight <= room; ++copies)
            best =
                std::max(best, copies * items[0].value + mostValue(items.subspan(1), room - copies * items[0].weight));
        return best;
    }

private slots:
    void tableAndSearchMatchBruteForce()
    {
        Random random(1);
        for (int trial = 0; trial < 400; ++trial) {
            std::vector<KnapsackItem> items(random.below(7));
            for (KnapsackItem& item : items)
                item = {random.between(0, 40), static_cast<double>(random.between(-5, 40)), random.between(0, 5)};
            const std::int64_t room = random.between(0, 90);
            for (const KnapsackFilling& filling : {solveKnapsack(items, room), searchKnapsack(items, room)}) {
                std::int64_t weight = 0;
                double value = 0;
                for (std::size_t item = 0; item < items.size(); ++item) {
                    QVERIFY(filling.counts[item] <= items[item].most);
                    weight += filling.counts[item] * items[item].weight;
                    value += static_cast<double>(filling.counts[item]) * items[item].value;
                }
                QVERIFY(weight <= room);
                QCOMPARE(value, mostValue(items, room));
                QCOMPARE(filling.value, value);
                QCOMPARE(filling.bound, value);
            }
        }
    }

    void aSearchCutShortStillBoundsTheBest()
    {
        const std::vector<KnapsackItem> items{{6, 7, 1}, {5, 5, 2}};
        const KnapsackFilling filling = searchKnapsack(items, 10, 0);
        QCOMPARE(filling.value, 7);
        QVERIFY(filling.bound >= 10);
    }

    void aVeryFineRoomNeedsNoTable()
    {
        const std::vector<KnapsackItem> items{{6'000'000'001, 7, 9}, {5'000'000'000, 5, 9}};
        QCOMPARE(solveKnapsack(items, 10'000'000'000).value, 10);
    }
};

KERFPLAN_TEST(KnapsackTest)

} // namespace kerfplan

#include "knapsack_test.moc"
