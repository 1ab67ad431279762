#include "core/papers/chen/chen.h"

#include "core/model/text.h"
#include "core/model/totals.h"
#include "core/papers/chen/program.h"
#include "core/papers/common/metropolis.h"
#include "core/papers/common/scope.h"
#include "core/papers/common/simple_bound.h"

#include <algorithm>

namespace kerfplan::papers {
namespace {

using chen::Patterns;
using chen::Program;

/// Changes the run counts of two variables.
using PairMove = void (*)(Program&, std::size_t first, std::size_t second, Random&);

/// SAILP's step 2.
void redrawPair(Program& program, std::size_t first, std::size_t second, Random& random)
{
    const Count firstBefore = program.runs(first);
    const Count secondBefore = program.runs(second);
    program.setRuns(first, random.between(0, program.upperBound(first)));
    program.setRuns(second, random.between(0, program.upperBound(second)));
    if (program.feasible())
        return;
    program.setRuns(second, secondBefore);
    program.setRuns(first, firstBefore);
    const auto [least, most] = program.feasibleRange(first);
    program.setRuns(first, random.between(least, most));
}

void shiftOneRun(Program& program, std::size_t first, std::size_t second, Random&)
{
    if (program.runs(first) < program.upperBound(first) && program.runs(second) > 0) {
        program.setRuns(first, program.runs(first) + 1);
        program.setRuns(second, program.runs(second) - 1);
    }
}

/// The paper's maximal patterns need room for over-runs. Where the quantities leave too little, others join them.
std::optional<Program> feasibleStart(Search& search)
{
    constexpr Count nodesOnMaximalPatterns = 500;
    constexpr Count graceWork =
        50'000; // nodes · variables: a small job gets its start even once the search is finished
    for (const Patterns wanted : {Patterns::Maximal, Patterns::All, Patterns::MaximalAndPure}) {
        auto setups = chen::enumerateSetups(search.job(), wanted);
        if (!setups)
            continue;
        Program program(search.job(), std::move(*setups));
        const bool maximal = wanted == Patterns::Maximal;
        Count grace = graceWork;
        const auto stop = [&] {
            grace -= static_cast<Count>(program.variables());
            return grace < 0 && (search.finished() || (maximal && search.spentShare() > 0.3));
        };
        if (program.startAtFirstIncumbent(maximal ? nodesOnMaximalPatterns : unlimited, stop))
            return program;
        if (!maximal)
            break;
    }
    return std::nullopt;
}

/// Steps 2 to 5 of section 3.1. The energy is the cost, plus the penalty for each unit by which a row is missed.
void annealRunCounts(Search& search, Program& program, PairMove move, double penalty)
{
    Random random(search.settings().seed);
    const auto energy = [&] { return program.cost() + penalty * program.violation(); };
    const std::size_t variables = program.variables();
    const Count trialsPerLevel = static_cast<Count>(search.parameter("size_factor")) * static_cast<Count>(variables);
    double bestCost = program.cost();
    int frozenLevels = 0;
    for (double temperature = search.parameter("start_temperature");
         temperature >= search.parameter("end_temperature") && frozenLevels < search.parameter("frozen_levels");
         temperature *= search.parameter("cooling")) {
        double accepted = 0;
        double rejected = 0;
        for (Count trial = 0; trial < trialsPerLevel; ++trial) {
            if (search.finished())
                return;
            search.count();
            const std::size_t first = random.below(variables);
            const std::size_t second = (first + 1 + random.below(variables - 1)) % variables;
            const std::pair before(program.runs(first), program.runs(second));
            const double energyBefore = energy();
            move(program, first, second, random);
            if (energy() < energyBefore && !nearlyEqual(energy(), energyBefore)) {
                frozenLevels = 0;
            } else if (metropolisAccepts(energy() - energyBefore, temperature, random)) {
                ++accepted;
            } else {
                ++rejected;
                program.setRuns(first, before.first);
                program.setRuns(second, before.second);
            }
            if (program.feasible() && program.cost() < bestCost && !nearlyEqual(program.cost(), bestCost)) {
                bestCost = program.cost();
                search.offer(program.layouts());
            }
        }
        search.trace(energy(), temperature, !program.feasible());
        frozenLevels += accepted <= search.parameter("least_accepted") * (accepted + rejected);
    }
}

void solveByRunCounts(Search& search, PairMove move, double penalty)
{
    search.proveBound(simpleBound(search.job()));
    std::optional<Program> program = feasibleStart(search);
    if (!program) {
        search.blame({translate("Methods", "This method found no start that keeps to every quantity and limit.")});
        return;
    }
    search.offer(program->layouts());
    if (program->variables() > 1)
        annealRunCounts(search, *program, move, penalty);
}

constexpr Features runCountFeatures = plainFeatures
    | Features{Feature::MinPieces, Feature::MaxPieces, Feature::MaxTrim, Feature::AvailableMinutes,
               Feature::LoadBalance};

std::optional<std::string> runCountRefusal(const Job& job)
{
    const Scope scope{.severalStocks = true, .stockOnHand = true, .severalMachines = true, .mostParts = 200};
    if (auto refusal = refusalOf(job, scope))
        return refusal;
    const bool balanced = job.maxLoadDifference && job.machines.size() > 1;
    for (const Machine& machine : job.machines) {
        if (machine.setupMinutes > 0 && (balanced || machine.availableMinutes))
            return translate("Methods", "This method cannot count setup minutes in a machine's load.");
    }
    if (!chen::enumerateSetups(job, Patterns::MaximalAndPure))
        return translate("Methods", "This method lists every layout, and this job has too many.");
    return std::nullopt;
}

/// Table 6, but for the start temperature.
std::vector<Parameter> runCountSchedule(double startTemperature)
{
    return {{"start_temperature", translate("Methods", "Start temperature"), startTemperature, 0.001},
            {"end_temperature", translate("Methods", "End temperature"), 0.001, 0.000001},
            {"cooling", translate("Methods", "Cooling factor"), 0.95, 0.01, 0.9999},
            {"size_factor", translate("Methods", "Moves per layout at each temperature"), 16, 1, 1e6, true},
            {"least_accepted", translate("Methods", "Share of accepted moves that counts as frozen"), 0.02, 0, 1},
            {"frozen_levels", translate("Methods", "Temperatures without gain before stopping"), 5, 1, 1e6, true}};
}

} // namespace

Method sailpMethod()
{
    return {.name = "sailp",
            .title = translate("Methods", "Annealing of run counts (SAILP)"),
            .summary = translate(
                "Methods", "Lists every layout and redraws their run counts in pairs (Chen, Hart and Tham 1996)."),
            .parameters = runCountSchedule(2900),
            .handles = runCountFeatures,
            .refusal = runCountRefusal,
            .solve = [](Search& search) { solveByRunCounts(search, redrawPair, 0); }};
}

Method pairAnnealingMethod()
{
    std::vector<Parameter> parameters = runCountSchedule(2050);
    parameters.push_back({"penalty", translate("Methods", "Penalty for each unit past a limit"), 1000});
    return {.name = "pair-annealing",
            .title = translate("Methods", "Pair annealing"),
            .summary = translate(
                "Methods", "Moves one run at a time between two layouts (the baseline of Chen, Hart and Tham 1996)."),
            .parameters = std::move(parameters),
            .handles = runCountFeatures,
            .refusal = runCountRefusal,
            .solve = [](Search& search) { solveByRunCounts(search, shiftOneRun, search.parameter("penalty")); }};
}

} // namespace kerfplan::papers
