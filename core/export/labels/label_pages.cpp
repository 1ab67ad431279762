#include "core/export/labels/label_pages.h"

#include "core/cuts/cut_list.h"
#include "core/drawing/drawing.h"
#include "core/export/labels/label_face.h"
#include "core/export/labels/label_format.h"
#include "core/export/plan_key.h"
#include "core/export/wording.h"
#include "core/model/label_id.h"
#include "core/model/rules.h"
#include "core/model/text.h"

#include <numeric>

namespace kerfplan {
namespace {

struct LabelSubject {
    std::size_t layout = 0;
    Count run = 0;
    Count stockNumber = 0; ///< through the whole plan, from 1
    std::size_t item = 0; ///< a piece, or after them an offcut
};

/// The runs of a layout that are in the chosen range, counted from 0.
struct ChosenRuns {
    Count first = 0;
    Count end = 0;
};

ChosenRuns chosenRunsOf(const Layout& layout, Count stockBefore, const LabelOptions& options)
{
    const Count first = std::clamp<Count>(options.firstStock - 1 - stockBefore, 0, layout.count);
    return {first, std::clamp(options.lastStock - stockBefore, first, layout.count)};
}

/// The pieces as the cuts free them, then the offcuts.
std::vector<std::size_t> itemsInCuttingOrder(const Job& job, const Layout& layout)
{
    std::vector<std::size_t> items(layout.pieces.size() + layout.offcuts.size());
    std::iota(items.begin(), items.end(), 0);
    std::vector<std::size_t> rank(items.size(), items.size());
    std::size_t freed = 0;
    for (const Cut& cut : sawCutsOf(job, layout).cuts) {
        for (const int piece : cut.frees)
            rank[piece] = freed++;
    }
    std::ranges::stable_sort(items, {}, [&](std::size_t item) { return rank[item]; });
    return items;
}

std::vector<LabelSubject> subjectsOf(const Job& job, const Plan& plan, const LabelOptions& options)
{
    std::vector<LabelSubject> subjects;
    Count stockBefore = 0;
    for (std::size_t index = 0; index < plan.layouts.size(); stockBefore += plan.layouts[index++].count) {
        const Layout& layout = plan.layouts[index];
        const ChosenRuns runs = chosenRunsOf(layout, stockBefore, options);
        if (runs.first == runs.end)
            continue;
        std::vector<std::size_t> items = itemsInCuttingOrder(job, layout);
        if (options.offcutsOnly)
            items.erase(items.begin(), items.begin() + std::ssize(layout.pieces));
        for (Count run = runs.first; run < runs.end && !items.empty(); ++run) {
            for (const std::size_t item : items)
                subjects.push_back({index, run, stockBefore + run + 1, item});
        }
    }
    return subjects;
}

LabelFace faceOf(const Job& job, const Plan& plan, const std::string& planKey, const LabelSubject& subject)
{
    const Layout& layout = plan.layouts[subject.layout];
    const std::string place = stockNumberText(job, std::to_string(subject.stockNumber));
    if (subject.item >= layout.pieces.size()) {
        const std::size_t offcut = subject.item - layout.pieces.size();
        const Stock& stock = job.stock[layout.stock];
        return {.id = offcutLabelId(planKey, subject.layout, subject.run, offcut),
                .key = offcutKey(static_cast<int>(offcut)).toStdString(),
                .name = translate("Output", "Offcut"),
                .size = formatSizeWithUnit(layout.offcuts[offcut].size, job.axes(), job.unit),
                .details = {stock.material.empty() ? stock.id : stock.material, job.name},
                .place = place};
    }
    const int index = layout.pieces[subject.item].part;
    const Part& part = job.parts[index];
    const std::string finished = finishedText(job, part);
    const std::string grain = translate("Output", "Grain");
    LabelFace face{.id = pieceLabelId(planKey, subject.layout, subject.run, subject.item),
                   .key = partKey(index).toStdString(),
                   .name = labelOf(part),
                   .size = formatSizeWithUnit(part.size, job.axes(), job.unit),
                   .details = {part.order,
                               listOf({part.material, job.kind == Kind::Sheet && !part.rotate ? grain + " ↔" : ""}),
                               bandingText(job, part), notesText(part),
                               finished.empty() ? "" : translate("Output", "Finished: %1").with(finished)},
                   .place = place};
    for (std::size_t edge = 0; edge < face.banded.size(); ++edge)
        face.banded[edge] = job.kind == Kind::Sheet && !part.banding[edge].empty();
    return face;
}

std::optional<std::string> whyNoLabels(const Plan& plan, const LabelOptions& options,
                                       const std::optional<LabelFormat>& format)
{
    if (!format) {
        std::vector<std::string> names;
        for (const LabelFormat& known : labelFormats())
            names.push_back(known.name.toStdString());
        return translate("Output", "There is no label format \"%1\". Choose one of these: %2.")
            .with(options.format.toStdString(), listOf(names, ", "));
    }
    if (options.start < 1 || options.start > format->perPage())
        return translate("Output", "The first label must be at a place from 1 to %1.").with(format->perPage());
    const Count count = labelCount(plan, options);
    if (count == 0)
        return translate("Output", "There is nothing to label.");
    if (count > mostLabels) {
        return translate("Output", "That would be %1 labels, and the limit is %2. Choose a smaller range.")
            .with(count, mostLabels);
    }
    return std::nullopt;
}

} // namespace

Count labelCount(const Plan& plan, const LabelOptions& options)
{
    Count count = 0;
    Count stockBefore = 0;
    for (const Layout& layout : plan.layouts) {
        const ChosenRuns runs = chosenRunsOf(layout, stockBefore, options);
        stockBefore += layout.count;
        const Count items = std::ssize(layout.offcuts) + (options.offcutsOnly ? 0 : std::ssize(layout.pieces));
        count = std::min(unlimited, count + (runs.end - runs.first) * items);
    }
    return count;
}

Result<Pages> labelPages(const Job& job, const Plan& plan, const ExportOptions& options)
{
    const std::optional<LabelFormat> format = labelFormatNamed(options.labels->format);
    if (const auto refusal = whyNoLabels(plan, *options.labels, format))
        return {.errors = {QString::fromStdString(*refusal)}};

    const auto subjects = std::make_shared<std::vector<LabelSubject>>(subjectsOf(job, plan, *options.labels));
    const int skipped = options.labels->start - 1;
    const int pages = (skipped + static_cast<int>(subjects->size()) - 1) / format->perPage() + 1;
    const auto paintPage = [&job, &plan, subjects, skipped, sheet = *format,
                            planKey = printedPlanKey(job, plan, options)](QPainter& painter, int page) {
        for (int place = 0; place < sheet.perPage(); ++place) {
            if (const int label = page * sheet.perPage() + place - skipped; label >= 0 && label < std::ssize(*subjects))
                paintLabel(painter, sheet.place(place), faceOf(job, plan, planKey, (*subjects)[label]));
        }
    };
    return {.value =
                Pages{oneLine(listOf({translate("Output", "Labels"), job.name})), format->paper, pages, paintPage}};
}

} // namespace kerfplan
