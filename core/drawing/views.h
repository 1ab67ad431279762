#pragma once

#include "core/drawing/drawing.h"

/// The steps of drawLayout(), and what they share.
namespace kerfplan {

/// A bar, a sheet, or a section of a block.
Drawing drawFlat(const Job& job, const Layout& layout, const DrawOptions& options);

Drawing drawIsometric(const Job& job, const Layout& layout, const DrawOptions& options);

/// Slants the ends of a bar's pieces, and the cuts beside them.
void shapeMitres(Drawing& drawing, const Job& job, const Layout& layout, const DrawOptions& options);

/// Leaves out the part of a roll that is not shown, and folds the rest into rows.
void foldRoll(Drawing& drawing, const Job& job, const Layout& layout, const DrawOptions& options);

Shape axisShape(int axis, QPointF origin, QPointF end);

/// From the top left, clockwise.
inline QPolygonF cornersOf(const QRectF& rect)
{
    return QPolygonF({rect.topLeft(), rect.topRight(), rect.bottomRight(), rect.bottomLeft()});
}

Caption partCaption(const Job& job, int part);
Caption offcutCaption(const Job& job, const Layout& layout, int offcut);

inline double millimetres(Length length)
{
    return length.in(Unit::Millimetre);
}

} // namespace kerfplan
