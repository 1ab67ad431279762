#pragma once

#include "core/cuts/cut_list.h"

namespace kerfplan {

/// The stock less its edge trim.
Panel usablePanel(const Job& job, const Stock& stock);

bool holds(const Panel& outer, const Panel& inner);

/// Whether a remnant of this size reaches the job's `min_offcut`, either way round.
bool isOffcutSize(const Job& job, Size size);

} // namespace kerfplan
