#pragma once

#include "core/drawing/drawing.h"
#include "core/drawing/typeface.h"

namespace kerfplan {

/// Text shrinks to this share of its size before anything is left out.
constexpr double smallestTextShare = 0.72;

/// As much of the caption as fits a rectangle of this size centred on (0, 0). The name gives way first, then the
/// size, then the place in a front.
/// Empty if not even the key fits.
std::vector<Text> fitCaption(const Caption& caption, QSizeF room, double textSize, bool mayTurn);

/// Whether these texts, which fitCaption() gave, hold the size.
bool showsSize(const std::vector<Text>& texts);

} // namespace kerfplan
