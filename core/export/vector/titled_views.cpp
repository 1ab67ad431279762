#include "core/check/verdict.h"
#include "core/drawing/lettering.h"
#include "core/export/block_layers.h"
#include "core/export/vector/vector_files.h"
#include "core/export/wording.h"

namespace kerfplan {

std::vector<TitledView> viewsOf(const Job& job, const Plan& plan, bool isometric)
{
    DrawOptions options{.solidOffcuts = false};
    for (const Layout& layout : plan.layouts)
        options.barRoom = std::max(options.barRoom, job.stock[layout.stock].size[0]);

    std::vector<TitledView> views;
    for (std::size_t index = 0; index < plan.layouts.size(); ++index) {
        const Layout& layout = plan.layouts[index];
        const std::string title = listOf({layoutTitle(plan, index), "× " + std::to_string(layout.count)});
        const std::string stock = listOf({machineText(job, layout), stockText(job, job.stock[layout.stock])});
        const auto layers = job.kind == Kind::Block ? blockLayersOf(job, layout) : std::vector<BlockLayer>();
        if (layers.empty() || isometric)
            views.push_back({oneLine(listOf({title, stock})), &layout, options});
        for (const BlockLayer& layer : layers)
            views.push_back({oneLine(listOf({title, layer.title, stock})), &layout, layer.options});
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

QString planTitle(const Job& job, const Plan& plan)
{
    return oneLine(listOf({job.name, verdictOf(job, plan)}));
}

} // namespace kerfplan
