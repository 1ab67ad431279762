#include "core/check/job_check.h"
#include "core/check/plan_check.h"
#include "core/linear/engine.h"
#include "core/model/rules.h"
#include "core/model/totals.h"
#include "core/search/grid.h"
#include "core/search/random.h"
#include "tests/support/jobs.h"
#include "tests/support/registry.h"

namespace kerfplan {
namespace {

void addRandomMachines(Job& job, Random& random)
{
    for (int index = 0, count = random.below(3); index < count; ++index) {
        Machine machine{.id = "m" + std::to_string(index),
                        .setupCost = 2.5 * random.below(3),
                        .setupMinutes = 4.0 * random.below(2),
                        .minutesPerRun = 1.0 * random.below(4)};
        if (random.chance(0.2))
            machine.stock = std::vector{job.stock[random.below(job.stock.size())].id};
        if (random.chance(0.25))
            machine.availableMinutes = 3 + random.below(12);
        if (random.chance(0.2))
            machine.minPieces = 2;
        if (random.chance(0.3))
            machine.maxPieces = 2 + random.below(2);
        if (random.chance(0.25))
            machine.maxTrim = 1_mm * random.between(5, 50);
        job.machines.push_back(machine);
    }
    if (job.machines.size() > 1 && random.chance(0.5))
        job.maxLoadDifference = random.below(6);
    if (job.machines.size() > 1 && random.chance(0.3))
        job.parts.front().machines = std::vector{job.machines.back().id};
}

/// At most seven pieces, under any goal and any mix of rules.
Job randomTinyJob(Random& random)
{
    Job job{.kind = Kind::Linear, .goal = random.chance(0.4) ? Goal::Cost : static_cast<Goal>(random.below(4))};
    job.kerf = 1_mm * random.below(3);
    for (int index = 0, count = 1 + random.below(2); index < count; ++index) {
        Stock stock{
            .id = "s" + std::to_string(index), .size = test::mm(60 + random.below(50)), .cost = 0.7 * random.below(12)};
        stock.edgeTrim[0].low = 1_mm * random.below(3);
        if (job.goal == Goal::Fill || random.chance(0.3))
            stock.quantity = random.between(1, 3);
        job.stock.push_back(stock);
    }
    const bool valued = random.chance(0.5);
    for (Count left = 7; left > 1 && job.parts.size() < 3;) {
        Part part{.id = "p" + std::to_string(job.parts.size()),
                  .size = test::mm(20 + 0.5 * random.below(70)),
                  .quantity = random.between(1, std::min<Count>(3, left - 1))};
        part.maxQuantity = part.quantity + random.below(2);
        if (random.chance(0.3))
            part.minQuantity = random.between(0, part.quantity);
        part.shortageCost = random.chance(0.3) ? 1.5 * random.below(4) : 0;
        part.value = valued ? std::optional<double>(1 + random.below(9)) : std::nullopt;
        left -= *part.maxQuantity;
        job.parts.push_back(part);
    }
    addRandomMachines(job, random);
    if (random.chance(0.3))
        job.trimCost = {{.upTo = 10_mm, .perUnit = 0.3, .fixed = -1.0 * random.below(3)},
                        {.perUnit = 0.05 * random.below(3)}};
    if (job.goal == Goal::Deviation || random.chance(0.2))
        job.maxSetups = random.between(1, 3);
    job.maxDeviation = job.goal == Goal::Setups ? random.below(4) : 0;
    return job;
}

/// Multiplies every price and value.
void scaleMoney(Job& job, double factor)
{
    for (Stock& stock : job.stock)
        *stock.cost *= factor;
    for (Part& part : job.parts) {
        part.shortageCost *= factor;
        if (part.value)
            *part.value *= factor;
    }
    for (Machine& machine : job.machines)
        machine.setupCost *= factor;
    for (TrimBand& band : job.trimCost) {
        band.perUnit *= factor;
        band.fixed *= factor;
    }
}

/// Tries every plan. It shares only the checker and the score with the product.
class EveryPlan {
public:
    explicit EveryPlan(const Job& job)
        : m_job(job)
    {
        for (const Part& part : job.parts)
            m_left.push_back(mostOf(job, part));
        listLayouts({}, 0);
        extend(0);
    }

    std::optional<Score> best;

private:
    void listLayouts(const std::vector<PartCount>& contents, int part)
    {
        for (Count pieces = 0; part < std::ssize(m_left) && pieces <= m_left[part]; ++pieces) {
            std::vector<PartCount> more = contents;
            more.push_back({part, pieces});
            listLayouts(more, part + 1);
        }
        for (int stock = 0; part == std::ssize(m_left) && stock < std::ssize(m_job.stock); ++stock) {
            for (int machine = 0; machine < std::ssize(machinesOf(m_job)); ++machine) {
                const Layout layout = barLayout(m_job, stock, machine, 1, contents);
                if (!layout.pieces.empty() && checkLayout(m_job, layout, 0).empty())
                    m_layouts.push_back(layout);
            }
        }
    }

    bool take(const Layout& layout, Count runs)
    {
        for (const Piece& piece : layout.pieces)
            m_left[piece.part] -= runs;
        return std::ranges::min(m_left) >= 0;
    }

    void extend(std::size_t from)
    {
        if (const Score score = scoreOf(m_job, m_plan);
            (!best || score.betterThan(*best)) && checkLayouts(m_job, m_plan).empty())
            best = score;
        for (std::size_t index = from; index < m_layouts.size(); ++index) {
            Count runs = 1;
            for (; take(m_layouts[index], 1); ++runs) {
                m_plan.push_back(m_layouts[index]);
                m_plan.back().count = runs;
                // Setting a layout up twice can balance the loads.
                extend(m_job.maxLoadDifference ? index : index + 1);
                m_plan.pop_back();
            }
            take(m_layouts[index], -runs);
        }
    }

    const Job& m_job;
    std::vector<Count> m_left;
    std::vector<Layout> m_layouts;
    std::vector<Layout> m_plan;
};

std::string textOf(const Score& score)
{
    std::string text = std::to_string(score.missingValue) + ' ' + std::to_string(score.objective);
    for (const double tie : std::span(score.ties).first(4))
        text += ' ' + std::to_string(std::round(tie * 1e6) / 1e6 + 0.0);
    return text;
}

} // namespace

class BruteForceTest : public QObject {
    Q_OBJECT
private slots:
    void tinyJobsAreSolvedExactlyAndProven()
    {
        const int trials = qMax(100, qEnvironmentVariableIntValue("KERFPLAN_TRIALS"));
        for (int seed = qEnvironmentVariableIntValue("KERFPLAN_FIRST_TRIAL"); seed < trials; ++seed) {
            Random random(seed);
            const Job job = randomTinyJob(random);
            const QByteArray which = "seed " + QByteArray::number(seed);
            QVERIFY2(blockingProblems(job).empty(), which);
            const std::optional<Score> best = EveryPlan(job).best;

            bool allValid = true;
            const auto vet = [&](const std::vector<Layout>& layouts) {
                return allValid &= checkLayouts(job, layouts).empty();
            };
            Search search(job, {.seconds = 1e6, .iterations = 300'000, .threads = 1}, {}, {.vet = vet});
            linear::solve(search);
            QVERIFY2(allValid, which);
            QVERIFY2(search.bestScore().has_value() == best.has_value(), which);
            if (best)
                QVERIFY2(textOf(*search.bestScore()) == textOf(*best),
                         which + ": " + (textOf(*search.bestScore()) + " for " + textOf(*best)).c_str());
            if (best && best->complete())
                QVERIFY2(nearlyEqual(search.bound(), best->objective), which);
            else
                QVERIFY2(search.obstacle() && search.obstacle()->proven, which);
        }
    }

    void noBoundPassesTheOptimumAtAnyScaleOfPrices()
    {
        constexpr std::array factors{1e-7, 1e-4 / 3, 1 / 7.0, 1e6 / 3, 1e13};
        const int trials = qMax(50, qEnvironmentVariableIntValue("KERFPLAN_TRIALS"));
        for (int seed = qEnvironmentVariableIntValue("KERFPLAN_FIRST_TRIAL"); seed < trials; ++seed) {
            Random random(seed, 1);
            Job job = randomTinyJob(random);
            scaleMoney(job, factors[seed % factors.size()]);
            const std::optional<Score> best = EveryPlan(job).best;
            if (!best || !best->complete())
                continue;
            Search search(job, {.seconds = 1e6, .iterations = 5000, .threads = 1, .polish = false});
            linear::solve(search);
            const QByteArray which = "seed " + QByteArray::number(seed);
            QVERIFY2(nearlyEqual(search.bound(), best->objective)
                         || (search.bound() < best->objective) != best->maximise,
                     which);
            QVERIFY2(!search.obstacle() || !search.obstacle()->proven, which);
        }
    }
};

KERFPLAN_TEST(BruteForceTest)

} // namespace kerfplan

#include "brute_force_test.moc"
