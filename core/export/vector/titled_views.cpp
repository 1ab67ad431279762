#include "core/check/verdict.h"
#include "core/drawing/lettering.h"
#include "core/drawing/showing_order.h"
#include "core/export/block_layers.h"
#include "core/export/edition.h"
#include "core/export/vector/vector_files.h"
#include "core/export/wording.h"
#include "core/model/naming.h"
#include "core/model/text.h"

namespace kerfplan {

Drawing TitledView::drawing(const Job& job) const
{
    Drawing shapes = drawLayout(job, *layout, options);
    nameOffcuts(shapes, *layout, number);
    return shapes;
}

std::vector<TitledView> viewsOf(const Job& job, const Plan& plan, const ExportOptions& options, ViewScale scale)
{
    DrawOptions drawn{.solidOffcuts = false};
    drawn.colourBy = options.byOrder ? ColourBy::Order : ColourBy::Part;
    drawn.trueMitres = scale == ViewScale::True;
    drawn.foldTo = scale == ViewScale::True ? 0 : 1.4;
    for (const Layout& layout : plan.layouts)
        drawn.barRoom = std::max(drawn.barRoom, job.stock[layout.stock].size[0]);

    std::vector<TitledView> views;
    for (const auto& shown : showingOrderOf(job, plan.layouts)) {
        const Layout& layout = plan.layouts[shown.layout];
        const int number = layoutNumber(layout, shown.layout);
        drawn.barStart = shown.start;
        const std::string title =
            listOf({layoutTitle(plan, shown.layout), "× " + std::to_string(layout.count),
                    layout.done > 0 ? translate("Output", "Already cut: %1").with(layout.done) : ""});
        const std::string stock = listOf({machineText(job, layout), stockText(job, job.stock[layout.stock])});
        const auto layers = job.kind == Kind::Block ? blockLayersOf(job, layout) : std::vector<BlockLayer>();
        if (layers.empty() || scale == ViewScale::Legible)
            views.push_back({oneLine(listOf({title, stock})), &layout, number, drawn});
        for (BlockLayer layer : layers) {
            layer.options.colourBy = drawn.colourBy;
            views.push_back({oneLine(listOf({title, layer.title, stock})), &layout, number, layer.options});
        }
    }
    return views;
}

Style legibleStyle(const Drawing& drawing, const QTransform& place, Style style)
{
    const int mostHalvings = drawing.view == Drawing::View::Isometric ? 0 : 4; // its sections name the pieces
    for (int halvings = 0; halvings < mostHalvings && !letter(drawing, place, style).isLegible(); ++halvings)
        style.textSize /= 2;
    return style;
}

QString planTitle(const Job& job, const Plan& plan, const ExportOptions& options)
{
    return oneLine(
        listOf({job.name, verdictOf(job, plan), Edition(job, plan, options, Printout::What::CutList).stamp()}));
}

} // namespace kerfplan
