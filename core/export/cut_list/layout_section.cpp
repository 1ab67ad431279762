#include "core/drawing/paint.h"
#include "core/export/block_layers.h"
#include "core/export/cut_list/bar_section.h"
#include "core/export/cut_list/picture.h"
#include "core/export/wording.h"
#include "core/model/text.h"

#include <QPainter>

namespace kerfplan {
namespace {

constexpr double sectionGap = 7;
constexpr Font legendFont{6.8};

std::string legendOf(const Drawing& drawing)
{
    const auto has = [&](Shape::Role role) { return std::ranges::count(drawing.shapes, role, &Shape::role) > 0; };
    const bool hasGrain =
        std::ranges::any_of(drawing.shapes, [](const Shape& shape) { return shape.caption.grain.has_value(); });
    std::vector<std::string> facts{translate("Output", "Hatched: trim")};
    if (has(Shape::Role::Offcut))
        facts.push_back(translate("Output", "Dashed: offcut to keep"));
    if (has(Shape::Role::Banding))
        facts.push_back(translate("Output", "Thick line: banded edge"));
    if (hasGrain)
        facts.push_back(translate("Output", "Arrow: grain"));
    if (has(Shape::Role::Cut))
        facts.push_back(translate("Output", "Dash and dot: cut, with its number"));
    if (has(Shape::Role::Defect))
        facts.push_back(translate("Output", "Cross-hatched: defect"));
    if (drawing.fold.rows > 1)
        facts.push_back(translate("Output", "The roll runs on from row to row"));
    return listOf(facts);
}

void addPlaces(Flow& flow, const Job& job, const Layout& layout, const PageTable& places)
{
    const Size& stock = job.stock[layout.stock].size;
    flow.addGap(sectionGap);
    flow.keepTogether(40);
    if (job.kind == Kind::Sheet) {
        flow.addParagraph(stock[1] > stock[0] && !job.stock[layout.stock].byLength
                              ? translate("Output", "X runs up and Y across from the bottom left corner.")
                              : translate("Output", "X runs across and Y down from the top left corner."),
                          legendFont, ink::faint);
    }
    places.addTo(flow);
}

void addSheet(Flow& flow, const Report& report, std::size_t index, const LayoutHeading& heading)
{
    const Layout& layout = report.plan.layouts[index];
    const bool isRoll = report.job.stock[layout.stock].byLength;
    const double tallest = (isRoll ? 0.8 : 0.58) * flow.pageHeight();
    Picture picture = pictureOf(report, index);
    picture.options.foldTo = flow.width() / tallest;
    const Drawing drawing = picture.drawing();
    const PageTable parts = layoutPartsTable(report, index, flow.width());
    const bool isFree = report.job.cuts == Cuts::Free;
    const PageTable steps = (isFree ? layoutPlacesTable : layoutCutsTable)(report, index, flow.width());

    // The drawing gives up a third of its height at most, to keep the lists on its page.
    const double legendHeight = legendFont.lineHeight() + 1;
    const double rest =
        heading.height() + legendHeight * (isFree ? 2 : 1) + parts.height() + steps.height() + 2 * sectionGap;
    double height = std::min(heightAt(drawing, flow.width(), picture.style), tallest);
    if (const double left = flow.pageHeight() - rest; left >= height * 2 / 3 && drawing.fold.rows == 1)
        height = std::min(height, left);

    const CloseUps closeUps(picture, drawing, {flow.width(), height});
    picture.style.leaders = closeUps.empty() && closeUps.nameEveryPiece();

    flow.keepTogether(height + rest);
    heading.addTo(flow);
    flow.add(height, picture);
    flow.addParagraph(legendOf(drawing), legendFont, ink::faint);
    flow.continueWith([&] {
        heading.addContinuationTo(flow);
        constexpr std::size_t mostPiecesRedrawn = 500;
        if (layout.pieces.size() <= mostPiecesRedrawn && height <= 0.6 * flow.pageHeight())
            flow.add(height, picture);
    });
    flow.addGap(sectionGap);
    parts.addTo(flow);
    if (isFree) {
        addPlaces(flow, report.job, layout, steps);
    } else {
        flow.addGap(sectionGap);
        steps.addTo(flow);
    }
    flow.continueWith([&] { heading.addContinuationTo(flow); });
    closeUps.addTo(flow);
    if (!isFree && !closeUps.nameEveryPiece())
        addPlaces(flow, report.job, layout, layoutPlacesTable(report, index, flow.width()));
}

/// Returns whether each piece got its key.
bool addBlockLayers(Flow& flow, const Report& report, std::size_t layout)
{
    const std::vector<BlockLayer> layers = blockLayersOf(report.job, report.plan.layouts[layout]);
    const double width = (flow.width() - sectionGap) / 2;
    constexpr double titleHeight = 14;
    bool allNamed = !layers.empty();
    for (std::size_t first = 0; first < layers.size(); first += 2) {
        std::vector<std::pair<QString, Picture>> row;
        double height = 0;
        for (std::size_t index = first; index < std::min(first + 2, layers.size()); ++index) {
            Picture picture = pictureOf(report, layout);
            picture.options = layers[index].options;
            picture.options.colourBy = report.colourBy;
            picture.style.textSize = 7;
            const Drawing drawing = picture.drawing();
            height = std::min(heightAt(drawing, width, picture.style), 0.3 * flow.pageHeight());
            allNamed = allNamed && picture.letteringIn(drawing, {width, height}).unnamed == 0;
            row.emplace_back(oneLine(layers[index].title), picture);
        }
        flow.add(titleHeight + height, [=](QPainter& painter, const QRectF& box) {
            QRectF cell(box.topLeft(), QSizeF(width, titleHeight));
            for (const auto& [title, picture] : row) {
                paintLine(painter, cell, title, {7.5, true}, Qt::AlignHCenter);
                picture(painter, QRectF(cell.bottomLeft(), QSizeF(width, height)));
                cell.translate(width + sectionGap, 0);
            }
        });
    }
    return allNamed;
}

void addBlock(Flow& flow, const Report& report, std::size_t index, const LayoutHeading& heading)
{
    const Layout& layout = report.plan.layouts[index];
    flow.keepTogether(flow.pageHeight());
    heading.addTo(flow);
    flow.addGap(sectionGap);
    flow.add(0.36 * flow.pageHeight(), pictureOf(report, index));
    flow.addParagraph(translate("Output",
                                "X is the block's length, Y its width and Z its height. The fence is measured from the "
                                "side of the origin."),
                      legendFont, ink::faint);
    flow.continueWith([&] { heading.addContinuationTo(flow); });
    flow.addGap(sectionGap);
    layoutPartsTable(report, index, flow.width()).addTo(flow);
    flow.addGap(sectionGap);
    layoutCutsTable(report, index, flow.width()).addTo(flow);
    flow.addGap(sectionGap);
    if (!addBlockLayers(flow, report, index) || report.job.cuts == Cuts::Free)
        addPlaces(flow, report.job, layout, layoutPlacesTable(report, index, flow.width()));
}

} // namespace

void addLayout(Flow& flow, const Report& report, std::size_t index, Count stockBefore)
{
    constexpr std::array addByKind{addBar, addSheet, addBlock};
    const LayoutHeading heading(report, index, stockBefore, flow.width());
    addByKind[static_cast<std::size_t>(report.job.kind)](flow, report, index, heading);
    flow.continueWith({});
    flow.addGap(12);
}

} // namespace kerfplan
