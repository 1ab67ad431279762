#pragma once

#include "core/drawing/drawing.h"
#include "core/drawing/style.h"

#include <algorithm>

class QWidget;

/// What the plan's views say and look like.
namespace kerfplan {

/// Follows the widget's palette and font.
Style planStyleOf(const QWidget& widget);

/// "Layout 3 · birch18 · 2440 × 1220 mm · Yield 91.2 %".
QString layoutSummary(const Job& job, const Plan& plan, int layout);

/// "× 30", "18 of 30 left" or "30 done".
QString runsText(Count runs, Count done);

/// "B Shelf, 764 × 560 mm".
QString partTitle(const Job& job, int part);

/// Whether the piece is spoiled in any run.
inline bool isSpoiled(const Layout& layout, int piece)
{
    return std::ranges::find(layout.spoiled, piece, &Spoiled::piece) != layout.spoiled.end();
}

/// The lines of a tooltip for a piece or an offcut.
QStringList linesAbout(const Job& job, const Layout& layout, const Shape& shape);

} // namespace kerfplan
