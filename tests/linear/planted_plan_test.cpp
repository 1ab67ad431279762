#include "core/check/job_check.h"
#include "core/check/plan_check.h"
#include "core/linear/engine.h"
#include "core/model/rules.h"
#include "core/model/totals.h"
#include "core/rules/rulebook.h"
#include "core/search/grid.h"
#include "core/search/random.h"
#include "tests/support/registry.h"
#include <numeric>

namespace kerfplan {
namespace {

/// A good plan comes first, and then a job whose limits it only just keeps.
class PlantedPlan {
public:
    explicit PlantedPlan(std::uint64_t seed)
        : m_random(seed)
        , m_price(pick({1.0, 1.0, 0.01, 1e-7, 1 / 3.0, 1e12}))
    {
        job.goal = m_random.chance(0.6) ? Goal::Cost : static_cast<Goal>(m_random.below(4));
        job.kerf = m_step * m_random.below(3);
        addStockAndMachines();
        const Count mostRuns = pick<Count>({1, 3, 40, 5000, 10'000'000});
        for (int left = 1 + m_random.below(pick({3, 6, 30})); left > 0; --left)
            addLayout(m_random.between(1, mostRuns));
        addQuantityRanges();
        if (m_random.chance(0.6))
            addShopRules();
        addSharedLimits();
    }

    Job job{.kind = Kind::Linear};
    std::vector<Layout> layouts;

private:
    template <typename Value>
    Value pick(std::initializer_list<Value> values)
    {
        return values.begin()[m_random.below(values.size())];
    }

    void addStockAndMachines()
    {
        for (int index = 0, count = 1 + m_random.below(3); index < count; ++index) {
            const Count centimetres = 10 * m_random.between(5, 12);
            job.stock.push_back({.id = "s" + std::to_string(index),
                                 .size = {10_mm * centimetres},
                                 .cost = m_price * static_cast<double>(centimetres + m_random.below(3))});
            job.stock.back().edgeTrim[0].low = 1_mm * m_random.below(2);
        }
        for (int index = 0, count = m_random.below(3); index < count; ++index) {
            job.machines.push_back({.id = "m" + std::to_string(index),
                                    .setupCost = m_price * pick({0, 5, 300}),
                                    .setupMinutes = 7.5 * m_random.below(2),
                                    .minutesPerRun = 0.1 * m_random.below(20)});
        }
        if (m_random.chance(0.2))
            job.trimCost = {{.upTo = 10_mm, .perUnit = m_price, .fixed = -m_price * m_random.below(4)},
                            {.perUnit = m_price / 4}};
    }

    Length anyLength()
    {
        const std::int64_t stepsPerDecimetre = 100'000'000 / m_step.nm;
        return m_step * m_random.between(stepsPerDecimetre, 5 * stepsPerDecimetre);
    }

    /// Fills a stock but for a little, with parts old and new.
    void addLayout(Count runs)
    {
        const int stock = m_random.below(job.stock.size());
        Length left = job.stock[stock].size[0] - job.stock[stock].edgeTrim[0].low - m_step * pick({0, 0, 1, 7});
        std::vector<PartCount> contents;
        for (bool last = false; !last;) {
            int part = m_random.below(2 * job.parts.size() + 1);
            const bool known = part < std::ssize(job.parts);
            const Length length = known ? job.parts[part].size[0] : anyLength();
            last = length + 100_mm > left;
            if (last || !known) {
                part = static_cast<int>(job.parts.size());
                job.parts.push_back({.id = "p" + std::to_string(part), .size = {last ? left : length}, .quantity = 0});
            }
            job.parts[part].quantity += runs;
            contents.push_back({part, 1});
            left -= length + job.kerf;
        }
        layouts.push_back(barLayout(job, stock, m_random.below(job.machines.size()), runs, contents));
    }

    void addQuantityRanges()
    {
        const double chance = pick({0.0, 0.0, 0.4});
        for (Part& part : job.parts) {
            if (!m_random.chance(chance))
                continue;
            const Count made = part.quantity;
            part.quantity = std::max<Count>(1, made + m_random.between(-2, 2));
            part.minQuantity = m_random.between(1, std::min(made, part.quantity));
            part.maxQuantity = std::max(made, part.quantity) + m_random.below(3);
            part.shortageCost = m_price * pick({0, 20, 90, 500});
        }
    }

    /// Each is set so that the plan only just keeps it.
    void addShopRules()
    {
        for (int index = 0; index < std::ssize(job.machines); ++index) {
            Machine& machine = job.machines[index];
            if (m_random.chance(0.5)) {
                machine.costPerHour = m_price * pick({0, 60, 6000});
                machine.minutesPerCycle = m_random.below(3);
                machine.minutesPerCut = 0.25 * m_random.below(3);
                machine.stack = pick({1, 2, 6, 40});
            }
            Count fewest = unlimited;
            Count multiple = 0;
            Count different = 1;
            for (const Layout& layout : layouts) {
                fewest = std::min(fewest, layout.count);
                multiple = std::gcd(multiple, layout.count);
                different = std::max(different, contentsOf(job, layout).different);
            }
            machine.minRuns = m_random.chance(0.3) ? std::min<Count>(fewest, 1000) : 1;
            machine.runMultiple = m_random.chance(0.3) && multiple <= 1000 ? multiple : 1;
            if (m_random.chance(0.4))
                machine.maxDifferent = different;
        }
        for (Part& part : job.parts)
            part.holdingCost = m_random.chance(0.1) ? m_price : 0;
        if (m_random.chance(0.3))
            keepPartsFromEdges();
        if (m_random.chance(0.3)) {
            job.minOffcut = Size{1_mm * pick({5, 200})};
            job.offcutCredit = 0.5;
        }
        Rulebook(job).realise(layouts);
    }

    void keepPartsFromEdges()
    {
        for (Part& part : job.parts)
            part.keepFromEdge = m_random.chance(0.3) ? 150_mm : Length();
        for (const Layout& layout : layouts) {
            for (const Piece& piece : layout.pieces) {
                Length& margin = job.parts[piece.part].keepFromEdge;
                margin = std::min({margin, piece.at[0], job.stock[layout.stock].size[0] - piece.at[0] - piece.size[0]});
            }
        }
    }

    void addSharedLimits()
    {
        const Totals totals = totalsOf(job, layouts);
        for (std::size_t stock = 0; stock < job.stock.size(); ++stock) {
            if (job.goal == Goal::Fill || m_random.chance(0.4))
                job.stock[stock].quantity = totals.used[stock];
        }
        for (std::size_t index = 0; index < job.machines.size(); ++index) {
            Machine& machine = job.machines[index];
            if (m_random.chance(0.3))
                machine.availableMinutes = totals.load[index];
            if (m_random.chance(0.3))
                machine.maxPieces = std::ssize(std::ranges::max(layouts, {}, piecesIn).pieces);
            if (m_random.chance(0.2))
                machine.minPieces = std::ssize(std::ranges::min(layouts, {}, piecesIn).pieces);
            if (m_random.chance(0.2))
                machine.maxTrim = trimOf(
                    job, std::ranges::max(layouts, {}, [&](const Layout& layout) { return trimOf(job, layout); }));
        }
        if (job.machines.size() > 1 && m_random.chance(0.4))
            job.maxLoadDifference = std::abs(totals.load[0] - totals.load[1]);
        if (job.goal == Goal::Deviation || m_random.chance(0.2))
            job.maxSetups = totals.setups;
        job.maxDeviation = job.goal == Goal::Setups ? totals.deviation : 0;
    }

    static std::size_t piecesIn(const Layout& layout) { return layout.pieces.size(); }

    Random m_random;
    double m_price;
    Length m_step{pick<std::int64_t>({1000, 1'000'000, 10'000'000})};
};

} // namespace

/// Jobs too big for brute force: up to a hundred parts, tens of millions of pieces, and prices from tiny to huge.
class PlantedPlanTest : public QObject {
    Q_OBJECT

private slots:
    void nothingProvenContradictsAKnownPlan()
    {
        const int trials = qMax(40, qEnvironmentVariableIntValue("KERFPLAN_TRIALS"));
        for (int seed = qEnvironmentVariableIntValue("KERFPLAN_FIRST_TRIAL"); seed < trials; ++seed) {
            const PlantedPlan planted(seed);
            const Job& job = planted.job;
            const QByteArray which = "seed " + QByteArray::number(seed);
            QVERIFY2(blockingProblems(job).empty(), which);
            QVERIFY2(checkLayouts(job, planted.layouts).empty(), which);

            std::atomic<bool> allValid = true;
            const auto vet = [&](const std::vector<Layout>& layouts) {
                const bool valid = checkLayouts(job, layouts).empty();
                allValid = allValid && valid;
                return valid ? std::nullopt : std::optional<std::string>("invalid");
            };
            Search search(job, {.seconds = 1e6, .iterations = 1500, .threads = 1 + seed % 2}, {}, {.vet = vet});
            linear::solve(search);
            QVERIFY2(allValid, which);
            QVERIFY2(!search.obstacle() || !search.obstacle()->proven, which);

            Score best = scoreOf(job, planted.layouts);
            if (const auto found = search.bestScore(); found && found->betterThan(best))
                best = *found;
            QVERIFY2(nearlyEqual(search.bound(), best.objective) || (search.bound() < best.objective) != best.maximise,
                     which);
        }
    }
};

KERFPLAN_TEST(PlantedPlanTest)

} // namespace kerfplan

#include "planted_plan_test.moc"
