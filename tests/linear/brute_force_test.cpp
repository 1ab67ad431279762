#include "core/check/job_check.h"
#include "core/check/plan_check.h"
#include "core/linear/engine.h"
#include "core/linear/parent_widths.h"
#include "core/model/parents.h"
#include "core/model/rules.h"
#include "core/model/totals.h"
#include "core/rules/rulebook.h"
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

void addRandomMachineRules(Machine& machine, Random& random)
{
    if (random.chance(0.4)) {
        machine.costPerHour = 30.0 * random.below(3);
        machine.minutesPerCycle = random.below(4);
        machine.minutesPerCut = 0.5 * random.below(3);
        machine.stack = random.between(1, 3);
    }
    if (random.chance(0.2))
        machine.maxDifferent = random.between(1, 2);
    machine.minRuns = random.chance(0.15) ? 2 : 1;
    machine.runMultiple = random.chance(0.1) ? 2 : 1;
    machine.gradeChangeMinutes = random.chance(0.3) ? 3 : 0;
}

/// The same, with the costs and rules of real shops mixed in.
Job randomShopJob(Random& random)
{
    Job job = randomTinyJob(random);
    if (job.machines.empty())
        job.machines.push_back({.id = "saw"});
    for (Machine& machine : job.machines)
        addRandomMachineRules(machine, random);
    job.machines.back().outOfService = job.machines.size() > 1 && !job.parts.front().machines && random.chance(0.1);
    const bool mitred = random.chance(0.25);
    job.materials = {{.id = "", .thickness = 8_mm}};
    for (Part& part : job.parts) {
        constexpr std::array angles{0.0, 45.0, -45.0, 30.0};
        if (mitred)
            part.ends = {angles[random.below(4)], angles[random.below(4)]};
        part.rotate = random.chance(0.7);
        part.family = random.chance(0.1) ? "large core" : "";
        part.keepFromEdge = random.chance(0.1) ? 1_mm * random.between(1, 12) : Length();
        part.holdingCost = random.chance(0.2) ? 0.75 : 0;
        part.due = random.chance(0.2) ? "2030-01-0" + std::to_string(1 + random.below(3)) : "";
    }
    for (Stock& stock : job.stock) {
        for (int left = random.chance(0.2) ? 1 + random.below(2) : 0; left > 0; --left)
            stock.defects.push_back({.at = test::mm(random.below(55)), .size = test::mm(1 + random.below(5))});
    }
    if (job.stock.size() > 1 && job.parts.size() > 1 && random.chance(0.25)) {
        job.stock.back().material = job.parts.back().material = "other";
        job.materials.push_back(
            {.id = "other", .thickness = 4_mm, .minOffcut = test::mm(12), .trimCost = {{.perUnit = 0.02}}});
    }
    if (random.chance(0.3)) {
        job.minOffcut = test::mm(10 + random.below(20));
        job.offcutCredit = 0.25 * random.below(4);
    }
    return job;
}

/// A winder that cannot make the narrowest parts, and a slitter for parents of 40 to 55 mm.
Job randomTwoPassJob(Random& random)
{
    Job job{.kind = Kind::Linear, .stock = {{.id = "reel", .size = test::mm(80 + 5 * random.below(8)), .cost = 10}}};
    for (int index = 0; index < 2; ++index)
        job.parts.push_back({.id = "p" + std::to_string(index),
                             .size = test::mm(15 + 20 * index + 5 * random.below(3)),
                             .quantity = random.between(1, 3 - index)});
    job.machines = {{.id = "winder", .setupCost = 1.0 * random.below(3), .minSize = 30_mm},
                    {.id = "slitter",
                     .setupCost = 1.0 * random.below(3),
                     .minutesPerRun = 1,
                     .costPerHour = 60,
                     .parents = ParentRange{40_mm, 55_mm, test::mm(2.5 * random.below(2))[0]}}};
    if (random.chance(0.3))
        job.machines.front().maxDifferent = 1;
    if (random.chance(0.3))
        job.machines.front().maxTrim = 5_mm * random.between(4, 12);
    if (random.chance(0.3))
        job.stock.front().quantity = 1;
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

/// Tries every plan. It shares only the checker, the offcuts and the score with the product.
class EveryPlan {
public:
    explicit EveryPlan(const Job& job)
        : m_job(job)
        , m_rules(job)
    {
        for (const Part& part : job.parts)
            m_left.push_back(part.parent ? 3 : mostOf(job, part));
        for (const LayoutRules& feed : m_rules.feeds())
            listRows(feed, {feed.stock(), feed.machine(), feed.fewestRuns()});
        for (const auto& [contents, layout] : m_cheapest)
            m_layouts.push_back(layout);
        extend(0);
    }

    std::optional<Score> best;

private:
    /// Each order of pieces, each way round, as close together as they may lie.
    void listRows(const LayoutRules& feed, const Layout& row)
    {
        const Stock& stock = m_job.stock[feed.stock()];
        const Length depth = materialOf(m_job, stock.material).thickness.value_or(Length());
        for (int index = 0; index < std::ssize(m_left); ++index) {
            const Part& part = m_job.parts[index];
            for (const Ends& ends : m_left[index] > 0 ? waysToLie(part) : std::vector<Ends>()) {
                Length at = std::max(stock.edgeTrim[0].low, part.keepFromEdge);
                if (!row.pieces.empty()) {
                    const Piece& last = row.pieces.back();
                    at = std::max(at, last.at[0] + last.size[0] + leastGap(last.ends[1], ends[0], depth, m_job.kerf));
                }
                for (std::size_t pass = 0; pass < stock.defects.size(); ++pass) {
                    for (const Defect& defect : stock.defects)
                        at = defect.at[0] < at + part.size[0] ? std::max(at, defect.at[0] + defect.size[0]) : at;
                }
                if (at + part.size[0] > stock.size[0])
                    continue;
                Layout longer = row;
                longer.pieces.push_back({index, {at}, part.size, ends});
                keepIfCheapest(feed, longer);
                --m_left[index];
                listRows(feed, longer);
                ++m_left[index];
            }
        }
    }

    void keepIfCheapest(const LayoutRules& feed, Layout layout)
    {
        if (!feed.realise(layout) || !checkLayout(m_job, layout, 0).empty())
            return;
        std::vector<int> contents{feed.stock(), feed.machine()};
        for (const Piece& piece : layout.pieces)
            contents.push_back(piece.part);
        std::sort(contents.begin() + 2, contents.end());
        const auto [place, isNew] = m_cheapest.try_emplace(contents, layout);
        if (offcutCreditOf(m_job, layout) > offcutCreditOf(m_job, place->second))
            place->second = layout;
    }

    bool take(const Layout& layout, Count runs)
    {
        for (const Piece& piece : layout.pieces)
            m_left[piece.part] -= runs;
        return std::ranges::min(m_left) >= 0;
    }

    void extend(std::size_t from)
    {
        const Score score = scoreOf(m_job, m_plan);
        if ((!best || score.betterThan(*best)) && checkLayouts(m_job, m_plan).empty())
            best = score;
        // Parents come in no ordered number, and no plan needs more stock than it has pieces.
        const Totals totals = totalsOf(m_job, m_plan);
        if (hasSecondPass(m_job)
            && (totals.stockUsed > 5 || totals.stockCost > (best && best->complete() ? best->objective : 50)))
            return;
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
    Rulebook m_rules;
    std::map<std::vector<int>, Layout> m_cheapest; ///< by stock, machine and parts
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

/// Whether the engine's least prices are the true ones, so that it can prove every optimum.
bool isPricedExactly(const Job& job)
{
    using enum Feature;
    const Features used = featuresOf(job);
    const bool stacks = std::ranges::any_of(job.machines, [](const Machine& machine) { return machine.stack > 1; });
    return !(used.has(OffcutCredit) && used.hasAny({Mitres, Defects, KeepFromEdge})) && !used.has(GradeChange)
        && !(stacks && used.hasAny({MinRuns, LoadBalance})) && linear::hasEveryUsefulParent(job);
}

/// What is wrong with the engine's answer, given the best score that there is. Empty if nothing is.
std::string faultsOf(const Job& job, const std::optional<Score>& best, int threads = 1)
{
    std::atomic<bool> faultless = true;
    const auto vet = [&](const std::vector<Layout>& layouts) {
        return checkLayouts(job, layouts).empty() ? std::nullopt : std::optional<std::string>("invalid");
    };
    const auto fault = [&](const std::string&) { faultless = false; };
    const bool exact = isPricedExactly(job);
    Search search(job, {.seconds = 1e6, .iterations = exact ? 300'000 : 3000, .threads = threads}, {},
                  {.vet = vet, .fault = fault});
    linear::solve(search);
    const std::optional<Score> found = search.bestScore();
    const bool possible = best && best->complete();
    const bool provenImpossible = search.obstacle() && search.obstacle()->proven;
    if (!faultless)
        return "an invalid plan or a beaten bound";
    if (possible
        && (provenImpossible
            || (!nearlyEqual(search.bound(), best->objective) && (search.bound() < best->objective) == best->maximise)))
        return "a false proof";
    if (!exact)
        return {};
    if (found.has_value() != best.has_value() || (best && textOf(*found) != textOf(*best)))
        return (found ? textOf(*found) : "no plan") + " for " + (best ? textOf(*best) : "no plan");
    return (possible ? nearlyEqual(search.bound(), best->objective) : provenImpossible) ? "" : "no proof";
}

/// The seeds for which `faults` has something to say.
std::string failuresIn(int leastTrials, const std::function<std::string(Random&)>& faults)
{
    std::string failures;
    const int trials = qMax(leastTrials, qEnvironmentVariableIntValue("KERFPLAN_TRIALS"));
    for (int seed = qEnvironmentVariableIntValue("KERFPLAN_FIRST_TRIAL"); seed < trials; ++seed) {
        Random random(seed);
        if (const std::string fault = faults(random); !fault.empty())
            failures += "seed " + std::to_string(seed) + ": " + fault + '\n';
    }
    return failures;
}

} // namespace

class BruteForceTest : public QObject {
    Q_OBJECT
private slots:
    void tinyJobsAreSolvedExactlyAndProven()
    {
        const std::string failures = failuresIn(100, [](Random& random) {
            const Job job = randomTinyJob(random);
            return faultsOf(job, EveryPlan(job).best);
        });
        QVERIFY2(failures.empty(), failures.c_str());
    }

    void soAreThoseOfRealShopsOnOneThreadOrTwo()
    {
        int solved = 0;
        const std::string failures = failuresIn(150, [&](Random& random) {
            const Job job = randomShopJob(random);
            if (!blockingProblems(job).empty())
                return std::string();
            ++solved;
            return faultsOf(job, EveryPlan(job).best, 1 + random.below(2));
        });
        QVERIFY2(failures.empty(), failures.c_str());
        QVERIFY(solved > 0);
    }

    void aSecondPassIsBestAmongAllWidthsOfParent()
    {
        const std::string failures = failuresIn(8, [](Random& random) {
            const Job job = randomTwoPassJob(random);
            std::vector<Parent> all;
            for (int width = 40; width <= 55; width += 5)
                all.push_back({"w" + std::to_string(width), test::mm(width)});
            return faultsOf(withParents(job, linear::candidateParents(job)), EveryPlan(withParents(job, all)).best);
        });
        QVERIFY2(failures.empty(), failures.c_str());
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
