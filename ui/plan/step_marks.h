#pragma once

#include "core/cuts/cut_list.h"
#include "core/model/spaces.h"
#include "ui/plan/projection.h"

class QPainter;

/// What is painted over a layout while it is stepped through.
namespace kerfplan {

/// A drawing as a widget shows it.
struct Scene {
    const Drawing& drawing;
    QTransform place;
    Projection projection;
    Style style;
    QRectF visible;
};

/// "(404; 0)".
QString coordinatesText(const Job& job, const Size& at);

/// The panel on the saw, and the blade's way through it.
void paintCutMarks(QPainter& painter, const Scene& scene, const Job& job, const Cut& cut);

/// The anchor vector of the last of the pieces placed, and the first of the empty spaces: each with a colour, a number,
/// its coordinates and its own vector. Lines pass behind the writing.
void paintAnchors(QPainter& painter, const Scene& scene, const Job& job, std::span<const Piece> placed,
                  std::span<const Space> spaces);

} // namespace kerfplan
