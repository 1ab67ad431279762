#pragma once

#include "core/drawing/drawing.h"
#include "core/drawing/style.h"

#include <functional>

class QPainter;

namespace kerfplan {

class Canvas;

enum class Emphasis { Normal, Lit, Dimmed, Hidden, Wrong, Spoiled };

struct PaintOptions {
    QRectF visible; ///< in the painter's units; what lies outside is skipped. Empty: all
    std::function<Emphasis(const Shape&)> emphasis; ///< for selection, stepping and dragging; may be empty
};

/// Maps the drawing into `room`, as large as leaves a margin for leaders and cut numbers. Sheets and blocks are
/// centred; bars start at the left and fill the height.
QTransform fitted(const Drawing& drawing, const QRectF& room, const Style& style);

/// The height of the room that the drawing fills at this width.
double heightAt(const Drawing& drawing, double width, const Style& style);

/// `place` may scale and shift. Zoom with it, not with the painter, so that more text appears as pieces grow.
void paint(Canvas& canvas, const Drawing& drawing, const QTransform& place, const Style& style,
           const PaintOptions& options = {});
void paint(QPainter& painter, const Drawing& drawing, const QTransform& place, const Style& style,
           const PaintOptions& options = {});

} // namespace kerfplan
