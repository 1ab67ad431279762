#pragma once

#include "core/packing/plan/desk.h"

namespace kerfplan::packing {

/// Fills one bin of a type from a pool. It gives an empty layout only where nothing fits, or once the search is over.
using Filler = std::function<Pattern(int type, const Pool& pool)>;

/// Fills a bin, repeats it as often as the order allows, and goes on with the rest, after the runs in `patterns`.
/// With `layoutsAimedAt` above 0, each layout is made to be run often enough that about so many will do.
std::vector<Pattern> fillInSequence(const Instance& instance, std::vector<Pattern> patterns,
                                    std::span<const double> values, const Filler& filler, double layoutsAimedAt = 0);

/// The `bigFirst` that suits the strip filler.
constexpr double bigFirstInStrips = 0.05;

/// What a piece is first taken to be worth: its value, or where all must be cut, its volume to the power of
/// 1 + `bigFirst`, so that big pieces go first.
std::vector<double> startingValues(const Desk& desk, double bigFirst);

/// Hands in a plan from the strip filler at its fastest, however little time is left.
void submitFirstPlan(const Desk& desk);

/// Completes a plan with the strip filler, and hands it in. True if it is the new best.
bool submitWithRest(const Desk& desk, std::vector<Pattern> patterns);

} // namespace kerfplan::packing
