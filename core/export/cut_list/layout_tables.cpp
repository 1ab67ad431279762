#include "core/cuts/cut_list.h"
#include "core/drawing/drawing.h"
#include "core/export/cut_list/report.h"
#include "core/export/wording.h"
#include "core/model/rules.h"
#include "core/model/text.h"

#include <map>

namespace kerfplan {
namespace {

using enum PageColumn::Content;

/// A long list of cuts or places is set smaller.
double textSizeFor(const std::vector<PageRow>& rows)
{
    return rows.size() <= 24 ? 8.5 : 7.2;
}

} // namespace

PageTable layoutPartsTable(const Report& report, const Layout& layout, double width)
{
    const Job& job = report.job;
    const bool isBar = job.kind == Kind::Linear;
    std::map<int, Count> pieces;
    for (const Piece& piece : layout.pieces)
        ++pieces[piece.part];

    std::vector<PageRow> rows;
    for (const auto& [index, count] : pieces) {
        const Part& part = job.parts[index];
        const bool hasGrain = job.kind == Kind::Sheet && !part.rotate;
        rows.push_back(
            {{partKey(index).toStdString(), std::to_string(count) + " ×", formatSize(part.size, job.axes(), job.unit),
              labelOf(part), part.order, hasGrain ? "✓" : "", bandingText(job, part), notesText(part),
              layout.count > 1 && !isBar ? std::to_string(count * layout.count) : ""},
             partColour(index, report.theme)});
    }
    for (int index = 0; index < std::ssize(layout.offcuts); ++index) {
        rows.push_back({{offcutKey(index).toStdString(), "1 ×",
                         formatSize(layout.offcuts[index].size, job.axes(), job.unit), translate("Output", "Offcut")}});
    }
    return {{{"", Key},
             {translate("Output", "Pieces"), Number},
             {translate("Output", "Size to cut"), Measure, true},
             {translate("Output", "Part")},
             {translate("Output", "Order")},
             {translate("Output", "Grain"), Measure},
             {translate("Output", "Banding")},
             {translate("Output", "Note")},
             {translate("Output", "Total"), Number}},
            rows,
            width,
            {.mostAbreast = rows.size() > 12 || isBar ? 3 : 1, .titles = !isBar}};
}

PageTable layoutCutsTable(const Job& job, const Layout& layout, double width)
{
    const std::vector<Cut> cuts = sawCutsOf(job, layout).cuts;
    const std::vector<std::string> results = cutResultTexts(job, layout, cuts);
    const Stock& stock = job.stock[layout.stock];
    const int drawnAcross = stock.size[1] > stock.size[0] ? 1 : 0;
    std::vector<PageRow> rows;
    std::size_t firstAlike = 0;
    for (std::size_t index = 0; index < cuts.size(); ++index) {
        const Cut& cut = cuts[index];
        const bool goesOn =
            index > 0 && cuts[index - 1].axis == cut.axis && sidesOf(job, cuts[index - 1])[1] == cut.panel;
        const std::string& result = results[index];
        if (goesOn && cut.fence == cuts[index - 1].fence && result == rows.back().cells.back()) {
            rows.back().cells.front() = std::to_string(firstAlike + 1) + "–" + std::to_string(index + 1);
            continue;
        }
        firstAlike = index;
        std::string direction = cut.axis == drawnAcross ? "↕" : "↔";
        if (job.kind == Kind::Block)
            direction = std::string(1, "XYZ"[cut.axis]);
        rows.push_back(
            {.cells = {std::to_string(index + 1), goesOn ? "" : formatSize(cut.panel.size, job.axes(), job.unit),
                       direction, formatLength(cut.fence, job.unit), result},
             .startsGroup = !goesOn});
    }
    return {{{translate("Output", "Cut"), Number, true},
             {translate("Output", "Take"), Measure},
             {"", Measure},
             {translate("Output", "Fence"), Number, true},
             {translate("Output", "Gives"), Measure}},
            rows,
            width,
            {.textSize = textSizeFor(rows), .mostAbreast = 3}};
}

PageTable layoutPlacesTable(const Job& job, const Layout& layout, double width)
{
    std::vector<PageRow> rows;
    const auto add = [&](const QString& key, const Size& at, const Size& size) {
        PageRow& row = rows.emplace_back(PageRow{{key.toStdString(), formatSize(size, job.axes(), job.unit)}});
        for (int axis = 0; axis < job.axes(); ++axis)
            row.cells.push_back(formatLength(at[axis], job.unit));
    };
    for (const Piece& piece : layout.pieces)
        add(partKey(piece.part), piece.at, piece.size);
    for (int index = 0; index < std::ssize(layout.offcuts); ++index)
        add(offcutKey(index), layout.offcuts[index].at, layout.offcuts[index].size);
    return {{{"", Measure, true},
             {translate("Output", "As it lies"), Measure},
             {"X", Number},
             {"Y", Number},
             {"Z", Number}},
            rows,
            width,
            {.textSize = textSizeFor(rows), .mostAbreast = 4}};
}

} // namespace kerfplan
