#include "core/export/labels/label_pages.h"

#include "core/drawing/drawing.h"
#include "core/export/labels/label_choice.h"
#include "core/export/wording.h"
#include "core/model/label_id.h"
#include "core/model/naming.h"
#include "core/model/rules.h"
#include "core/model/text.h"

namespace kerfplan {
namespace {

LabelFace offcutFaceOf(const Job& job, const Layout& layout, const std::string& planKey, const LabelSubject& subject)
{
    const std::size_t offcut = subject.item - layout.pieces.size();
    const int number = layoutNumber(layout, subject.layout);
    const Stock& stock = job.stock[layout.stock];
    LabelFace face{.id = offcutLabelId(planKey, number - 1, subject.run, offcutNumber(layout, offcut) - 1),
                   .key = offcutName(layout, number, static_cast<int>(offcut)),
                   .name = translate("Output", "Offcut"),
                   .size = formatSizeWithUnit(layout.offcuts[offcut].size, job.axes(), job.unit),
                   .details = {stock.material.empty() ? stock.id : stock.material, job.name}};
    if (job.kind == Kind::Sheet && hasGrain(job, stock.material))
        face.grain = Qt::Horizontal;
    return face;
}

LabelFace pieceFaceOf(const Job& job, const Layout& layout, const std::string& planKey, const LabelSubject& subject)
{
    const int index = layout.pieces[subject.item].part;
    const Part& part = job.parts[index];
    const std::string finished = finishedText(job, part);
    LabelFace face{.id = pieceLabelId(planKey, layoutNumber(layout, subject.layout) - 1, subject.run,
                                      pieceNumber(layout, subject.item) - 1),
                   .key = partLetters(job, index),
                   .name = part.parent ? translate("Output", "Parent roll %1").with(part.id) : labelOf(part),
                   .size = formatSizeWithUnit(part.size, job.axes(), job.unit),
                   .details = {part.order, frontText(job, index),
                               part.ends == Ends{} ? "" : endsText(part.ends).toStdString(), part.material,
                               amountText(job, part), bandingText(job, part)}};
    if (tradeOf(job) == Trade::Rolls && part.name.empty() && !part.order.empty()) // a reel goes by its order
        std::swap(face.name, face.details.front());
    if (subject.pieces > 0) {
        face.id = planKey + '-' + face.key;
        face.details.insert(face.details.begin(), translate("Output", "Pieces: %1").with(subject.pieces));
    }
    std::ranges::move(notesOf(part), std::back_inserter(face.details));
    face.details.push_back(finished.empty() ? "" : translate("Output", "Finished: %1").with(finished));
    if (job.kind != Kind::Sheet)
        return face;
    for (std::size_t edge = 0; edge < face.banded.size(); ++edge)
        face.banded[edge] = !part.banding[edge].empty();
    if (!part.rotate || !part.match.empty())
        face.grain = Qt::Horizontal;
    return face;
}

Pages planLabelSheets(const Job& job, const Plan& plan, const LabelOptions& options, const Edition& edition,
                      std::vector<LabelSubject> subjects)
{
    const auto shared = std::make_shared<const std::vector<LabelSubject>>(std::move(subjects));
    const std::string revision = translate("Output", "Rev. %1").with(edition.printout().revision);
    const auto faceOf = [&job, &plan, shared, revision, planKey = edition.planKey()](std::size_t label) {
        const LabelSubject& subject = (*shared)[label];
        const Layout& layout = plan.layouts[subject.layout];
        LabelFace face =
            (subject.item < layout.pieces.size() ? pieceFaceOf : offcutFaceOf)(job, layout, planKey, subject);
        const std::string place = translate("Output", "Layout %1").with(layoutNumber(layout, subject.layout));
        face.place = listOf({subject.pieces > 0 ? "" : place, revision});
        return face;
    };
    return labelSheets(oneLine(listOf({translate("Output", "Labels"), job.name})), options, std::ssize(*shared),
                       faceOf);
}

} // namespace

Count labelCount(const Job& job, const Plan& plan, const ExportOptions& options)
{
    return LabelChoice(job, plan, options, Edition(job, plan, options, Printout::What::Labels)).count();
}

Result<Pages> labelPages(const Job& job, const Plan& plan, const ExportOptions& options)
{
    const Edition edition(job, plan, options, Printout::What::Labels);
    const LabelChoice choice(job, plan, options, edition);
    if (const auto refusal = whyNoLabels(*options.labels, choice.count()))
        return {.errors = {*refusal}};
    return {.value = planLabelSheets(job, plan, *options.labels, edition, choice.subjects())};
}

Result<Pages> pieceLabelPage(const Job& job, const Plan& plan, const ExportOptions& options, std::size_t layout,
                             Count run, std::size_t piece)
{
    if (const auto refusal = whyNoLabels(*options.labels, 1))
        return {.errors = {*refusal}};
    const Edition edition(job, plan, options, Printout::What::Labels);
    return {.value = planLabelSheets(job, plan, *options.labels, edition, {{layout, run, piece}})};
}

} // namespace kerfplan
