#pragma once

#include "core/drawing/lettering.h"

namespace kerfplan {

/// Adds an arrow and a name beyond the end of each axis, the origin's "0", and the range of each row of a folded roll.
void letterGuides(const Drawing& drawing, const QTransform& place, const Style& style, Lettering& lettering);

/// The room that the axes need round the drawing.
double guideMarginOf(const Drawing& drawing, const Style& style);

} // namespace kerfplan
