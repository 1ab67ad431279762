#pragma once

#include "core/packing/plan/desk.h"
#include "core/search/random.h"

namespace kerfplan::packing {

/// Fills one bin of a type from a pool.
using Filler = std::function<Pattern(int type, const Pool& pool)>;

/// The strip filler at its fastest.
Filler greedyFiller(const Instance& instance);

/// Fills a bin, repeats it as often as the order allows, and goes on with the rest, after the runs in `patterns`.
/// With `layoutsAimedAt` above 0, each layout is made to be run often enough that about so many will do.
std::vector<Pattern> fillInSequence(const Instance& instance, std::vector<Pattern> patterns,
                                    std::span<const double> values, const Filler& filler, double layoutsAimedAt = 0);

/// What a piece is first taken to be worth: its value, or where all must be cut, a little more than its volume so
/// that big pieces go first.
std::vector<double> startingValues(const Desk& desk, double bigFirst);

/// Sequential value correction (Mukhacheva and Zalgaller 1993): after each pass, pieces are charged their share of
/// the trim, so that awkward ones come earlier next time. Runs until the search has spent `untilShare`.
void correctValues(const Desk& desk, Random& random, double untilShare);

} // namespace kerfplan::packing
