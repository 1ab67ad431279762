#include "core/check/verdict.h"
#include "core/export/cut_list/report.h"
#include "core/export/wording.h"
#include "core/model/banding.h"
#include "core/model/rules.h"
#include "core/model/text.h"

#include <cmath>

namespace kerfplan {
namespace {

using enum PageColumn::Content;

std::string unlessZero(Count number)
{
    return number > 0 ? std::to_string(number) : "";
}

void addUncut(Flow& flow, const Report& report)
{
    const Job& job = report.job;
    flow.addBanner(verdictOf(job, report.plan), coloursOf(report.theme).wrong);
    std::vector<PageRow> rows;
    for (const Uncut& uncut : report.plan.uncut) {
        const Part& part = job.parts[uncut.part];
        rows.push_back({{partLetters(job, uncut.part), labelOf(part), formatSize(part.size, job.axes(), job.unit),
                         std::to_string(uncut.quantity), uncut.reason},
                        report.colourOf(uncut.part)});
    }
    PageTable({{"", Key},
               {translate("Output", "Part"), Words, true},
               {translate("Output", "Size to cut"), Measure},
               {translate("Output", "Uncut"), Number, true},
               {translate("Output", "Reason")}},
              rows, flow.width())
        .addTo(flow);
}

void addMachineLoads(Flow& flow, const Report& report)
{
    const Job& job = report.job;
    std::vector<std::optional<Moment>> ends(job.machines.size());
    bool stacks = false;
    for (std::size_t index = 0; index < report.plan.layouts.size() && !ends.empty(); ++index) {
        const Layout& layout = report.plan.layouts[index];
        ends[layout.machine] = std::max(ends[layout.machine], report.timings[index].to);
        stacks = stacks || report.schedule.layouts[index].sawCycles < layout.count;
    }
    std::vector<PageRow> rows;
    for (std::size_t index = 0; index < job.machines.size(); ++index) {
        const Machine& machine = job.machines[index];
        const MachineWork& work = report.schedule.machines[index];
        const std::string open = machine.maxOpenStacks
            ? translate("Output", "%1 (limit %2)").with(work.mostOpenOrders, *machine.maxOpenStacks)
            : unlessZero(work.mostOpenOrders);
        rows.push_back(
            {.cells = {machine.id, std::to_string(work.setups),
                       report.schedule.minutes > 0 ? formatNumber(work.load, 1) : "",
                       stacks ? std::to_string(work.sawCycles) : "", report.isSlit ? unlessZero(work.knifeMoves) : "",
                       open, ends[index] ? momentText(*ends[index]) : "",
                       machine.outOfService ? translate("Output", "Out of service") : std::string()},
             .warning = work.overStackLimit});
    }
    addHeadedTable(flow, translate("Output", "Machines"),
                   {{translate("Output", "Machine"), Words, true},
                    {translate("Output", "Setups"), Number},
                    {translate("Output", "Load (min)"), Number},
                    {translate("Output", "Saw cycles"), Number},
                    {translate("Output", "Knife moves"), Number},
                    {translate("Output", "Most open stacks"), Number},
                    {translate("Output", "Done by"), Measure},
                    {translate("Output", "Note")}},
                   rows);
}

void addTapes(Flow& flow, const Report& report)
{
    std::vector<Count> pieces(report.job.parts.size());
    for (const Layout& layout : report.plan.layouts) {
        for (const Piece& piece : layout.pieces)
            pieces[piece.part] += report.edition.runsOf(layout);
    }
    std::vector<PageRow> rows;
    for (const TapeUse& use : tapeUseOf(report.job, pieces)) {
        const Tape* tape = tapeWithId(report.job, use.tape);
        rows.push_back({{use.tape, tape ? formatLength(tape->thickness, report.job.unit) : "",
                         std::to_string(use.edges), formatNumber(std::ceil(use.metres * 10 - 1e-6) / 10, 1)}});
    }
    addHeadedTable(flow, translate("Output", "Banding"),
                   {{translate("Output", "Tape"), Words, true},
                    {translate("Output", "Thickness"), Number},
                    {translate("Output", "Edges"), Number},
                    {translate("Output", "Metres"), Number, true}},
                   rows);
}

} // namespace

void addSummary(Flow& flow, const Report& report)
{
    flow.addTitle(report.job.name.empty() ? translate("Output", "Cut list") : report.job.name);
    addState(flow, report);
    if (!report.plan.uncut.empty())
        addUncut(flow, report);
    addOrderWarnings(flow, report);
    addFigures(flow, report);
    addStock(flow, report);
    addMachineLoads(flow, report);
    addTapes(flow, report);
    addOrders(flow, report);
}

} // namespace kerfplan
