#pragma once

#include "core/packing/fill/cluster_board.h"
#include "core/search/search.h"

namespace kerfplan::packing {

/// Beam search over a board, with each state judged by a greedy finish (Araya and Riff 2014). Time grows with the
/// square of the width; width 0 is the greedy finish alone. It ends early when the search does.
Pattern searchBeam(ClusterBoard& board, int width, bool guillotine, Search& search);

constexpr Features beamFeatures = metOnSubmit | Features{Feature::MinPieces, Feature::MaxPieces, Feature::Match};

} // namespace kerfplan::packing
