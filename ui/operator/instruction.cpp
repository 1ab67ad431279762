#include "ui/operator/instruction.h"

#include "core/files/qt_text.h"
#include "core/model/text.h"
#include "ui/operator/cutting.h"
#include "ui/plan/plan_text.h"

#include <map>

namespace kerfplan {
namespace {

QString unbroken(QString text)
{
    return text.replace(' ', QChar::Nbsp);
}

QString piecesComingOff(const Cutting& cutting)
{
    constexpr int mostLines = 6;
    std::map<int, Count> counts;
    for (const int piece : cutting.piecesFreed())
        counts[cutting.layout().pieces[piece].part] += cutting.runsTogether();
    QStringList lines;
    for (const auto& [part, count] : counts) {
        const QString place = frontPlaceOf(cutting.job(), part);
        const QString size =
            toQt(formatSizeWithUnit(cutting.job().parts[part].size, cutting.job().axes(), cutting.job().unit));
        const QString title = partTitle(cutting.job(), part).replace(size, unbroken(size));
        lines << QString("%1 × %2").arg(QString::number(count), title)
                + (place.isEmpty() ? "" : " (" + unbroken(place) + ')');
    }
    if (lines.size() > mostLines)
        lines = lines.first(mostLines) << "…";
    for (const int offcut : cutting.offcutsFreed())
        lines << Instruction::tr("Offcut %1, to keep").arg(offcutKey(cutting.layout(), offcut));
    return lines.isEmpty() ? QString() : Instruction::tr("Comes off:") + '\n' + lines.join('\n');
}

} // namespace

Instruction::Instruction(const Cutting& cutting)
    : nextTitle(tr("Next"))
{
    if (cutting.layoutIndex() < 0) {
        sayWhyNothing(cutting);
        return;
    }
    const Layout& layout = cutting.layout();
    const int step = cutting.step();
    const Count before = cutting.firstRun();
    progress = cutting.runsTogether() > 1
        ? tr("Runs %1–%2 of %3").arg(before + 1).arg(before + cutting.runsTogether()).arg(layout.count)
        : tr("Run %1 of %2").arg(before + 1).arg(layout.count);
    result = piecesComingOff(cutting);
    if (step == 0) {
        sayLoad(cutting);
    } else {
        progress += " · " + tr("Step %1 of %2").arg(step).arg(cutting.stepCount());
        sayCut(cutting);
    }
    if (step == cutting.stepCount())
        nextTitle = tr("Mark as done");
}

void Instruction::sayWhyNothing(const Cutting& cutting)
{
    const PlanEditor& editor = cutting.editor();
    if (!editor.hasPlan()) {
        order = tr("There is no plan.");
    } else if (editor.isCut()) {
        order = tr("This plan is marked as cut.");
    } else if (!editor.violations().empty()) {
        order = tr("This plan breaks a rule.");
        result = oneLine(editor.violations().front().message);
    } else if (!cutting.layoutsLeft().empty()) {
        order = tr("This machine's runs are done.");
        result = tr("The list above has the layouts of the other machines.");
    } else {
        order = tr("All runs are done.");
        Count missing = 0;
        for (const Uncut& uncut : editor.plan().uncut)
            missing += uncut.quantity;
        if (missing > 0)
            result = tr("Pieces still to cut: %1. Close this view and press \"Solve the rest\".").arg(missing);
    }
}

void Instruction::sayLoad(const Cutting& cutting)
{
    const Job& job = cutting.job();
    const Stock& stock = job.stock[cutting.layout().stock];
    order = tr("Load %1 × %2").arg(QString::number(cutting.runsTogether()), oneLine(stock.id));
    QStringList lines{oneLine(stock.material), toQt(formatSizeWithUnit(stock.size, job.axes(), job.unit)),
                      oneLine(stock.rackId)};
    if (!stock.place.empty())
        lines << tr("Place: %1").arg(oneLine(stock.place));
    if (!stock.defects.empty())
        lines << tr("Lay it with its defects as drawn.");
    lines.removeAll(oneLine(stock.id));
    lines << result;
    lines.removeAll(QString());
    result = lines.join('\n');
}

void Instruction::sayCut(const Cutting& cutting)
{
    const Job& job = cutting.job();
    const std::vector<Cut> cuts = cutting.cuts();
    if (cuts.empty()) {
        order = tr("Cut at %1").arg(coordinatesText(job, cutting.layout().pieces[cutting.step() - 1].at));
        return;
    }
    const Cut* cut = &cuts.front();
    QStringList first;
    if (cuts.size() > 1)
        first << (job.kind == Kind::Block ? tr("%1 like slabs together") : tr("%1 like strips together"))
                     .arg(cuts.size());
    if (cut->turn)
        first << (job.kind == Kind::Block ? LayoutSteps::tr("Turn the block") : LayoutSteps::tr("Turn the panel"));
    if (job.kind == Kind::Block)
        first << LayoutSteps::tr("Across %1").arg(QChar("XYZ"[cut->axis]));
    if (cut->angle != 0)
        first << sawAngleText(cut->angle);
    turn = first.join('\n');
    const QString length = unbroken(toQt(formatLengthWithUnit(measurable(cut->fence, job.unit), job.unit)));
    if (isMereTrim(*cut))
        order = job.kind == Kind::Linear ? tr("Trim the end") : tr("Trim the edge");
    else
        order = job.kind == Kind::Linear ? tr("Stop at %1").arg(length) : LayoutSteps::tr("Fence at %1").arg(length);
}

} // namespace kerfplan
