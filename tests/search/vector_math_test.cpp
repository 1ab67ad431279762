#include "core/search/random.h"
#include "core/search/vector_math.h"
#include "tests/support/registry.h"

namespace kerfplan {

class VectorMathTest : public QObject {
    Q_OBJECT

private slots:
    void everyLengthGivesWhatAPlainLoopDoes()
    {
        constexpr std::size_t longest = 40;
        Random random(1);
        const auto numbers = [&] {
            std::vector<double> drawn(longest);
            std::ranges::generate(drawn, [&] { return static_cast<double>(random.between(-50, 50)); });
            return drawn;
        };
        for (std::size_t count = 0; count <= longest; ++count) {
            const std::vector<double> start = numbers();
            const std::vector<double> first = numbers();
            const std::vector<double> second = numbers();
            std::vector<double> raised = start;
            std::vector<double> kept = start;
            std::vector<double> added = start;
            raiseToSum(raised.data(), first.data(), second.data(), count);
            keepBetter(kept.data(), first.data(), second.data(), 3, count);
            addMultiple(added.data(), first.data(), 2, count);
            for (std::size_t at = 0; at < longest; ++at) {
                QCOMPARE(raised[at], at < count ? std::max(start[at], first[at] + second[at]) : start[at]);
                QCOMPARE(kept[at], at < count ? std::max(first[at], second[at] + 3) : start[at]);
                QCOMPARE(added[at], at < count ? start[at] + 2 * first[at] : start[at]);
            }
        }
    }
};

KERFPLAN_TEST(VectorMathTest)

} // namespace kerfplan

#include "vector_math_test.moc"
