#include "core/linear/first_plan.h"
#include "core/linear/relax/bounds.h"
#include "core/linear/setups/setup_bound.h"
#include "tests/support/jobs.h"
#include "tests/support/registry.h"

namespace kerfplan {
namespace {

using Triple = std::array<Count, 3>;

/// The least cost of three parts on bars of 100 that cost 1, by trying every layout with every count of runs.
class CheapestPlan {
public:
    CheapestPlan(const Triple& widths, double setupCost, bool overRun)
        : m_setupCost(setupCost)
        , m_overRun(overRun)
    {
        for (Count first = 0; first * widths[0] <= 100; ++first) {
            for (Count second = 0; first * widths[0] + second * widths[1] <= 100; ++second) {
                for (Count third = 0; first * widths[0] + second * widths[1] + third * widths[2] <= 100; ++third)
                    m_patterns.push_back({first, second, third});
            }
        }
    }

    double of(const Triple& needed)
    {
        const auto [place, isNew] = m_costs.try_emplace(needed, needed == Triple{} ? 0 : 1e9);
        for (auto pattern = m_patterns.begin(); isNew && pattern != m_patterns.end(); ++pattern) {
            for (Count runs = 1; runs <= std::ranges::max(needed); ++runs) {
                Triple left{};
                bool tooMany = false;
                for (std::size_t part = 0; part < 3; ++part) {
                    tooMany = tooMany || runs * (*pattern)[part] > needed[part];
                    left[part] = std::max<Count>(0, needed[part] - runs * (*pattern)[part]);
                }
                if (left != needed && (m_overRun || !tooMany))
                    place->second = std::min(place->second, m_setupCost + static_cast<double>(runs) + of(left));
            }
        }
        return place->second;
    }

private:
    double m_setupCost;
    bool m_overRun;
    std::vector<Triple> m_patterns;
    std::map<Triple, double> m_costs;
};

} // namespace

class SetupBoundTest : public QObject {
    Q_OBJECT

private slots:
    void onItsOwnItFindsAndProvesTheOptimumOfThreeParts()
    {
        for (int seed = 0; seed < 30; ++seed) {
            Random random(seed);
            const bool overRun = seed % 2 == 0;
            const double setupCost = 0.5 * static_cast<double>(random.between(1, 8));
            Triple widths{};
            Triple quantities{};
            std::vector<test::Wanted> parts;
            for (std::size_t part = 0; part < 3; ++part) {
                widths[part] = random.between(15, 60);
                quantities[part] = random.between(1, 13);
                parts.push_back({test::mm(static_cast<double>(widths[part])), quantities[part]});
            }
            Job job = test::makeJob(test::mm(100), parts);
            for (Part& part : job.parts)
                part.maxQuantity = overRun ? 1000 : part.quantity;
            job.machines = {{.id = "winder", .setupCost = setupCost}};

            Search search(job, {.seconds = 1e6, .threads = 1});
            const linear::Problem problem(search.rules());
            linear::Blackboard board(problem, search);
            linear::Effort effort(search, 0);
            board.offer(linear::firstPlan(problem, effort));
            board.setPrices({});
            linear::proveByWidths(board);
            linear::SetupBound tactic(board, effort);
            for (int turn = 0; turn < 2000 && tactic.share() > 0; ++turn)
                tactic.advance();

            const double optimum = CheapestPlan(widths, setupCost, overRun).of(quantities);
            QCOMPARE(search.bound(), optimum);
            QCOMPARE(search.bestScore()->objective, optimum);
        }
    }
};

KERFPLAN_TEST(SetupBoundTest)

} // namespace kerfplan

#include "setup_bound_test.moc"
