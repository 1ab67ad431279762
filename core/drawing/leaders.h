#pragma once

#include "core/drawing/lettering.h"

namespace kerfplan {

/// Names the shapes that are too small for their key. Equal neighbours share one tag, such as "C ×12": on top of them
/// where it fits, else in the margin at the end of a leader.
void tagSmallShapes(const Drawing& drawing, const std::vector<int>& shapes, const QTransform& place, const Style& style,
                    Lettering& lettering);

} // namespace kerfplan
