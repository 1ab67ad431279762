#include "core/drawing/paint.h"
#include "core/export/vector/svg_canvas.h"
#include "core/export/vector/vector_files.h"

#include <algorithm>
#include <cmath>

namespace kerfplan {

Result<QByteArray> svgOf(const Job& job, const Plan& plan, const ExportOptions& options)
{
    // In pixels.
    constexpr double margin = 20;
    constexpr double width = 1060;
    constexpr double tallest = 760;
    constexpr double titleHeight = 36;

    const Style style{.theme = options.colour ? Theme::Light : Theme::BlackAndWhite};
    SvgCanvas canvas;
    const auto addTitle = [&](const QString& title, Font font) {
        canvas.drawTitle(font.shortened(title, width), {margin, titleHeight - 8}, font);
    };
    const QString title = planTitle(job, plan, options);
    // Smaller type before it is shortened, since the revision comes last.
    addTitle(title, {std::clamp(std::floor(0.97 * width / Font{1, true}.widthOf(title)), 10.0, 20.0), true});
    double top = titleHeight;
    const std::vector<TitledView> views = viewsOf(job, plan, options, ViewScale::Legible);
    for (const TitledView& view : views) {
        if (!options.watch.goesOn(&view - views.data(), views.size()))
            return {};
        const Drawing drawing = view.drawing(job);
        const QRectF room(margin, titleHeight, width, std::ceil(std::min(heightAt(drawing, width, style), tallest)));
        canvas.startGroup(top);
        addTitle(view.title, {14, true});
        const QTransform place = fitted(drawing, room, style);
        paint(canvas, drawing, place, legibleStyle(drawing, place, style));
        top += room.bottom();
    }
    return {.value = canvas.takeDocument(title, {width + 2 * margin, top + margin})};
}

} // namespace kerfplan
