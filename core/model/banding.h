#pragma once

#include "core/model/plan.h"

#include <span>

/// Edge banding and oversize: size to cut = finished size + oversize − the tapes that are deducted.
namespace kerfplan {

/// The job's tape with this id, or null.
const Tape* tapeWithId(const Job& job, const std::string& id);

bool isBanded(const Part& part);

/// The size to cut for a part with this finished size and the banding of `part`.
Size sizeToCut(const Job& job, const Part& part, const Size& finished);

/// The part's size after machining and banding.
Size finishedSize(const Job& job, const Part& part);

/// Whether a piece lies with its part's length across the sheet's.
bool isTurned(const Part& part, const Piece& piece);

/// The tape ids on a placed piece's edges, or empty: at its low y, high y, low x and high x.
std::array<std::string, 4> bandedEdgesOf(const Part& part, const Piece& piece);

struct TapeUse {
    std::string tape;
    Count edges = 0;
    double metres = 0; ///< the finished edges, and the tape's allowance for each
};

/// The tapes that `made` pieces of each part need, in the order of their ids.
std::vector<TapeUse> tapeUseOf(const Job& job, std::span<const Count> made);

} // namespace kerfplan
