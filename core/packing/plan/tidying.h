#pragma once

#include "core/packing/model/instance.h"

namespace kerfplan::packing {

/// Drops the runs that make no required piece and cost more than the shortage that they save.
void dropWhatDoesNotPay(const Instance& instance, std::vector<Pattern>& patterns);

/// Takes out the pieces without which the order is still met in full.
void dropSurplus(const Instance& instance, std::vector<Pattern>& patterns);

/// Adds fillers and under-run pieces, up to the ordered quantity, wherever the trim has room.
void cutExtrasFromTrim(const Instance& instance, std::vector<Pattern>& patterns);

/// Pushes the pieces to the origin, with thick strips first and equal parts side by side.
void tidy(const Instance& instance, Pattern& pattern);

} // namespace kerfplan::packing
