#include "core/cuts/cut_list.h"
#include "core/drawing/drawing.h"
#include "core/export/bar_steps.h"
#include "core/export/cut_list/report.h"
#include "core/export/strokes.h"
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

/// Each key once, with its count if it comes more often: "A ×3, B".
std::string givesText(const SawStroke& stroke, const std::vector<std::string>& results)
{
    std::vector<std::pair<QString, int>> counts;
    for (const int cut : stroke) {
        for (const QString& key : QString::fromStdString(results[cut]).split(", ", Qt::SkipEmptyParts)) {
            const auto known = std::ranges::find(counts, key, &std::pair<QString, int>::first);
            ++(known == counts.end() ? counts.emplace_back(key, 0) : *known).second;
        }
    }
    const std::array<std::string, 2> trims{translate("Output", "Trim"), translate("Output", "Far trim")};
    std::vector<std::string> keys;
    keys.reserve(counts.size());
    for (const auto& [key, count] : counts)
        keys.push_back(
            key.toStdString()
            + (count > 1 && std::ranges::count(trims, key.toStdString()) == 0 ? " ×" + std::to_string(count) : ""));
    return listOf(keys, ", ");
}

/// A blade that overhangs the panel's near edge takes less than its kerf, so only what stays can be measured.
std::string fenceText(const Job& job, const Cut& cut)
{
    if (cut.position >= cut.panel.at[cut.axis])
        return formatLength(cut.fence, job.unit);
    return translate("Output", "leave %1").with(formatLength(sidesOf(job, cut)[1].size[cut.axis], job.unit));
}

std::string takeText(const Job& job, const Cut& cut, const SawStroke& stroke)
{
    const std::string size = formatSize(cut.panel.size, job.axes(), job.unit);
    return stroke.size() == 1 ? size : translate("Output", "%1 of %2").with(stroke.size(), size);
}

} // namespace

PageTable layoutPartsTable(const Report& report, std::size_t index, double width)
{
    const Job& job = report.job;
    const Layout& layout = report.plan.layouts[index];
    const Count runs = report.edition.runsOf(layout);
    const bool isBar = job.kind == Kind::Linear;
    std::map<int, Count> pieces;
    std::vector<int> parts;
    for (const Piece& piece : layout.pieces) {
        if (++pieces[piece.part] == 1)
            parts.push_back(piece.part);
    }
    report.sortParts(parts);

    std::vector<PageRow> rows;
    for (const int row : parts) {
        const Part& part = job.parts[row];
        const bool keepsGrain = job.kind == Kind::Sheet && (!part.rotate || !part.match.empty());
        rows.push_back(
            {{partLetters(job, row), std::to_string(pieces[row]) + " ×", formatSize(part.size, job.axes(), job.unit),
              part.parent ? translate("Output", "Parent roll") : labelOf(part), part.order, keepsGrain ? "✓" : "",
              bandingText(job, part), listOf({frontText(job, row), amountText(job, part), notesText(part)}),
              runs > 1 && !isBar ? std::to_string(pieces[row] * runs) : ""},
             report.colourOf(row)});
    }
    for (int offcut = 0; offcut < std::ssize(layout.offcuts); ++offcut) {
        rows.push_back({{offcutName(layout, report.numberOf(index), offcut), "1 ×",
                         formatSize(layout.offcuts[offcut].size, job.axes(), job.unit), translate("Output", "Offcut"),
                         "", job.kind == Kind::Sheet && hasGrain(job, job.stock[layout.stock].material) ? "✓" : ""}});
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

PageTable layoutCutsTable(const Report& report, std::size_t index, double width)
{
    const Job& job = report.job;
    const Layout& layout = report.plan.layouts[index];
    const std::vector<Cut> cuts = sawCutsOf(job, layout).cuts;
    const std::vector<std::string> results = cutResultTexts(job, layout, cuts, report.numberOf(index));
    const Stock& stock = job.stock[layout.stock];
    const int drawnAcross = stock.size[1] > stock.size[0] && !stock.byLength ? 1 : 0;
    std::vector<PageRow> rows;
    const SawStroke* before = nullptr;
    int firstAlike = 0;
    const std::vector<SawStroke> strokes = strokesOf(job, cuts);
    for (const SawStroke& stroke : strokes) {
        const int number = stroke.front() + 1;
        const Cut& cut = cuts[stroke.front()];
        const bool goesOn = before && before->size() == stroke.size() && cuts[before->front()].axis == cut.axis
            && sidesOf(job, cuts[before->front()])[1] == cut.panel;
        const bool follows = goesOn && before->front() + 1 == stroke.front();
        before = &stroke;
        std::string direction = cut.axis == drawnAcross ? "↕" : "↔";
        if (job.kind == Kind::Block)
            direction = std::string(1, "XYZ"[cut.axis]);
        PageRow row{.cells = {std::to_string(number), goesOn ? "" : takeText(job, cut, stroke), direction,
                              fenceText(job, cut), givesText(stroke, results)},
                    .startsGroup = !goesOn};
        constexpr int fenceCell = 3;
        if (follows
            && std::equal(row.cells.begin() + fenceCell, row.cells.end(), rows.back().cells.begin() + fenceCell)) {
            rows.back().cells.front() = std::to_string(firstAlike) + "–" + std::to_string(number);
            continue;
        }
        firstAlike = number;
        rows.push_back(std::move(row));
    }
    return {{{translate("Output", "Cut"), Number, true},
             {translate("Output", "Take"), Measure},
             {job.kind == Kind::Block ? translate("Output", "Axis") : std::string(), Measure},
             {translate("Output", "Fence"), Number, true},
             {translate("Output", "Gives"), Measure}},
            rows,
            width,
            {.textSize = textSizeFor(rows), .mostAbreast = 3}};
}

PageTable layoutStopsTable(const Report& report, std::size_t index, double width)
{
    const Job& job = report.job;
    const Layout& layout = report.plan.layouts[index];
    std::vector<PageRow> rows;
    for (const BarStep& step : barStepsOf(job, layout)) {
        const std::string times = step.times > 0 ? std::to_string(step.times) + " ×" : "";
        const std::string stop = formatLength(step.stop, job.unit);
        if (step.piece >= 0) {
            const Piece& piece = layout.pieces[step.piece];
            const Part& part = job.parts[piece.part];
            rows.push_back({{partLetters(job, piece.part), times, stop, endsText(piece.ends).toStdString(),
                             labelOf(part), part.order, notesText(part)},
                            report.colourOf(piece.part)});
        } else if (step.offcut >= 0) {
            rows.push_back({{offcutName(layout, report.numberOf(index), step.offcut), times, stop, "",
                             translate("Output", "Offcut")}});
        } else {
            rows.push_back(
                {{"", times, stop, "", step.isDefect ? translate("Output", "Defect") : translate("Output", "Trim")}});
        }
    }
    return {{{"", Key},
             {translate("Output", "Count"), Number, true},
             {translate("Output", "Stop"), Number, true},
             {translate("Output", "Ends"), Number},
             {translate("Output", "Part")},
             {translate("Output", "Order")},
             {translate("Output", "Note")}},
            rows,
            width,
            {.textSize = 8.5, .mostAbreast = rows.size() > 6 ? 2 : 1}};
}

PageTable layoutPlacesTable(const Report& report, std::size_t index, double width)
{
    const Job& job = report.job;
    const Layout& layout = report.plan.layouts[index];
    std::vector<PageRow> rows;
    const auto add = [&](const std::string& key, const Size& at, const Size& size) {
        PageRow& row = rows.emplace_back(PageRow{{key, formatSize(size, job.axes(), job.unit)}});
        for (int axis = 0; axis < job.axes(); ++axis)
            row.cells.push_back(formatLength(at[axis], job.unit));
    };
    for (const Piece& piece : layout.pieces)
        add(partLetters(job, piece.part), piece.at, piece.size);
    for (int offcut = 0; offcut < std::ssize(layout.offcuts); ++offcut)
        add(offcutName(layout, report.numberOf(index), offcut), layout.offcuts[offcut].at, layout.offcuts[offcut].size);
    for (const Defect& defect : job.stock[layout.stock].defects)
        add(translate("Output", "Defect"), defect.at, defect.size);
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
