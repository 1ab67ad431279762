#pragma once

#include "core/packing/fill/cluster_board.h"
#include "core/search/search.h"

namespace kerfplan::packing {

/// Who works on a search: the calling thread, or all of the solver's, which must then be idle.
enum class Workers { Caller, All };

/// Beam search over a board, with each state judged by a greedy finish (Araya and Riff 2014). Time grows with the
/// square of the width; width 0 is the greedy finish alone. It ends early when the search does.
Pattern searchBeam(const ClusterBoard& board, int width, Search& search, Workers workers = Workers::Caller);

constexpr Features beamFeatures = metOnSubmit | Features{Feature::MinPieces, Feature::MaxPieces, Feature::Match};

} // namespace kerfplan::packing
