#include "core/model/text.h"
#include "core/papers/common/metropolis.h"
#include "core/papers/common/scope.h"
#include "core/papers/jahromi/jahromi.h"
#include "core/papers/jahromi/sequence.h"

namespace kerfplan::papers {
namespace {

void annealSequence(Search& search)
{
    Random random(search.settings().seed);
    auto sequence = jahromi::Sequence::shuffled(barsOf(search.job()), random);
    jahromi::SequenceReporter reporter(search, sequence);
    if (sequence.size() < 2)
        return;
    const Count chainLength =
        static_cast<Count>(search.parameter("chain_factor")) * static_cast<Count>(sequence.size());
    double temperature = search.parameter("start_temperature");
    double leastTrim = sequence.trim();
    for (int idle = 0; idle < search.parameter("idle_levels") && !search.finished() && !search.proven(); ++idle) {
        for (Count move = 0; move < chainLength && !search.finished(); ++move) {
            search.count();
            const auto swap = sequence.anySwap(random);
            if (!metropolisAccepts(sequence.trimAfter(swap) - sequence.trim(), temperature, random))
                continue;
            sequence.apply(swap);
            reporter.consider(sequence);
            if (sequence.trim() < leastTrim) {
                leastTrim = sequence.trim();
                idle = -1;
            }
        }
        reporter.report(sequence, temperature);
        temperature *= search.parameter("cooling");
    }
}

} // namespace

Method sequenceAnnealingMethod()
{
    return {
        .name = "sequence-annealing",
        .title = translate("Methods", "Sequence annealing"),
        .summary = translate("Methods", "Anneals the order in which the pieces are cut (Jahromi and others 2012)."),
        .parameters = {{"start_temperature", translate("Methods", "Start temperature"), 0.5, 0.001},
                       {"cooling", translate("Methods", "Cooling factor"), 0.9, 0.01, 0.9999},
                       {"chain_factor", translate("Methods", "Moves per piece at each temperature"), 50, 1, 1e6, true},
                       {"idle_levels", translate("Methods", "Temperatures without gain before stopping"), 50, 1, 1e6,
                        true}},
        .handles = plainFeatures,
        .refusal = jahromi::sequenceRefusal,
        .solve = annealSequence};
}

} // namespace kerfplan::papers
