#pragma once

#include "core/model/job.h"

/// The ids printed on labels, by which the offcut rack knows its offcuts. Labels outlive versions of the program, so
/// these forms never change. Layouts, runs, pieces and offcuts are counted from 0 here and from 1 in the id.
namespace kerfplan {

/// Seven letters and digits that stand for the plan with this Solution::uid.
std::string planKeyOf(std::string_view solutionUid);

/// "K7M2QXA-3-2-R1": the first of Layout::offcuts from the second run of the third layout.
std::string offcutLabelId(const std::string& planKey, std::size_t layout, Count run, std::size_t offcut);

/// "K7M2QXA-3-2-P5": the fifth of Layout::pieces from that run.
std::string pieceLabelId(const std::string& planKey, std::size_t layout, Count run, std::size_t piece);

} // namespace kerfplan
