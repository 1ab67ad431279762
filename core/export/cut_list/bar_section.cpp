#include "core/export/cut_list/bar_section.h"

#include "core/drawing/paint.h"
#include "core/export/cut_list/picture.h"
#include "core/export/wording.h"
#include "core/model/text.h"

#include <QPainter>

namespace kerfplan {
namespace {

constexpr double knifeLineHeight = 14;

struct KnifeWord {
    Text text;
    bool moves = false;
};

/// Where the knives of the layout before it on its machine stand.
std::vector<Length> standingKnives(const Report& report, std::size_t index)
{
    const std::vector<Layout>& layouts = report.plan.layouts;
    for (std::size_t before = index; before-- > 0;) {
        if (layouts[before].machine == layouts[index].machine)
            return knivesOf(report.job, layouts[before]);
    }
    return {};
}

/// Each knife's distance from the left edge, in lines that fit the width.
std::vector<std::vector<KnifeWord>> knifeLines(const Report& report, std::size_t index, double width)
{
    const Job& job = report.job;
    const Layout& layout = report.plan.layouts[index];
    const std::vector<Length> knives = knivesOf(job, layout);
    const std::vector<Length> standing = standingKnives(report, index);
    std::vector<std::vector<KnifeWord>> lines(1);
    double x = 0;
    const auto add = [&](const std::string& words, Font font, bool moves) {
        const QString text = oneLine(words);
        if (x > 0 && x + font.widthOf(text) + 3 > width) {
            lines.emplace_back();
            x = 3;
        }
        lines.back().push_back({{text, {x + font.widthOf(text) / 2, 0}, font}, moves});
        x += font.widthOf(text) + 10;
    };
    add(translate("Output", "Knives from the left edge:"), {7.5}, false);
    const auto first = std::ranges::min_element(layout.pieces, {}, &Piece::at);
    if (first != layout.pieces.end() && first->at[0] > Length() && !std::ranges::binary_search(knives, first->at[0]))
        add(translate("Output", "trim to %1").with(formatLength(first->at[0], job.unit)), {8.5}, false);
    Count moves = 0;
    for (const Length knife : knives) {
        const bool isNew = !std::ranges::binary_search(standing, knife);
        moves += isNew ? 1 : 0;
        add(formatLength(knife, job.unit), {8.5, true}, isNew);
    }
    add(moves > 0 ? translate("Output", "To move, in black: %1").with(moves) : translate("Output", "No knife moves"),
        {7.5}, false);
    return lines;
}

void addKnifeLine(Flow& flow, const std::vector<KnifeWord>& line)
{
    flow.add(knifeLineHeight, [line](QPainter& painter, const QRectF& box) {
        for (KnifeWord word : line) {
            word.text.centre += QPointF(box.left(), box.center().y());
            if (word.moves)
                painter.fillRect(word.text.box() + QMarginsF(3, 1.5, 3, 1.5), Qt::black);
            painter.setPen(word.moves ? Qt::white : Qt::black);
            paintText(painter, word.text);
        }
    });
}

/// A picture with leaders only if it needs them.
struct FittedBar {
    Picture picture;
    double height = 0;
    bool namesEveryPiece = true;
};

FittedBar fittedBar(Picture picture, double width)
{
    picture.options.cuts = false; // the list below gives them, by stop or by knife
    const Drawing drawing = picture.drawing();
    const auto room = [&] { return QSizeF(width, heightAt(drawing, width, picture.style)); };
    picture.style.leaders = false;
    picture.style.leaders = picture.letteringIn(drawing, room()).unnamed > 0;
    return {picture, room().height(), !picture.style.leaders || picture.letteringIn(drawing, room()).unnamed == 0};
}

void addSecondPasses(Flow& flow, const Report& report, std::size_t index)
{
    const Job& job = report.job;
    for (const ShownLayout& shown : report.secondPasses) {
        const Layout& second = report.plan.layouts[shown.layout];
        if (shown.under != static_cast<int>(index) || report.edition.runsOf(second) == 0)
            continue;
        Picture picture = pictureOf(report, shown.layout);
        picture.options.barStart = shown.start;
        picture.options.barRoom = job.stock[report.plan.layouts[index].stock].size[0];
        const FittedBar bar = fittedBar(picture, flow.width());
        flow.addGap(3);
        flow.keepTogether(bar.height + 12);
        flow.addParagraph(translate("Output", "Second pass of %1 on %2: layout %3, × %4")
                              .with(job.stock[second.stock].id, job.machines[second.machine].id,
                                    report.numberOf(shown.layout), report.edition.runsOf(second)),
                          {7.5}, ink::faint);
        flow.add(bar.height, bar.picture);
    }
}

} // namespace

void addBar(Flow& flow, const Report& report, std::size_t index, const LayoutHeading& heading)
{
    const FittedBar bar = fittedBar(pictureOf(report, index), flow.width());
    const PageTable list = (report.isSlit ? layoutPartsTable : layoutStopsTable)(report, index, flow.width());
    const auto knives = report.isSlit ? knifeLines(report, index, flow.width()) : std::vector<std::vector<KnifeWord>>();
    const auto passes = std::ranges::count(report.secondPasses, static_cast<int>(index), &ShownLayout::under);

    flow.keepTogether(heading.height() + 2 + bar.height + list.height()
                      + (bar.height + 15) * static_cast<double>(passes)
                      + knifeLineHeight * static_cast<double>(knives.size()));
    heading.addTo(flow);
    flow.addGap(2);
    flow.add(bar.height, bar.picture);
    flow.continueWith([&] { heading.addContinuationTo(flow); });
    for (const std::vector<KnifeWord>& line : knives)
        addKnifeLine(flow, line);
    list.addTo(flow);
    addSecondPasses(flow, report, index);
    if (report.isSlit && !bar.namesEveryPiece)
        layoutPlacesTable(report, index, flow.width()).addTo(flow);
}

} // namespace kerfplan
