#include "core/check/layout_report.h"
#include "core/model/calendar.h"
#include "core/model/limits.h"
#include "core/model/naming.h"
#include "core/model/parents.h"
#include "core/model/totals.h"

#include <algorithm>
#include <set>

namespace kerfplan {
namespace {

void checkRuns(LayoutReport& report)
{
    const Layout& layout = report.layout;
    const Machine& saw = report.machine();
    if (layout.count < 1 || layout.count > limits::quantity * limits::piecesPerLayout)
        return report.add(translate("Check", "it cannot be run %1 times.").with(layout.count));
    if (layout.done < 0 || layout.done > layout.count)
        return report.add(translate("Check", "%1 of its %2 runs cannot be done.").with(layout.done, layout.count));
    const auto isCut = [&](const Spoiled& spoiled) { return spoiled.run >= 0 && spoiled.run < layout.done; };
    if (!std::ranges::all_of(layout.spoiled, isCut)
        || std::ranges::adjacent_find(layout.spoiled, std::greater_equal()) != layout.spoiled.end())
        report.add(translate("Check", "only a piece that is cut can be spoiled, and only once."));
    if (!layout.start.empty() && !readMoment(layout.start))
        report.add(translate("Check", "its start is not a time in the form 2027-01-31T06:00."));
    if (layout.done == layout.count) // what is cut stays, even where the machine stopped in the middle of a run
        return;
    if (saw.outOfService)
        report.add(translate("Check", "machine \"%1\" is out of service.").with(saw.id));
    if (layout.count < saw.minRuns)
        report.add(translate("Check", "machine \"%1\" needs at least %2 runs, not %3.")
                       .with(saw.id, saw.minRuns, layout.count));
    else if (layout.count % saw.runMultiple != 0)
        report.add(translate("Check", "machine \"%1\" needs a multiple of %2 runs, not %3.")
                       .with(saw.id, saw.runMultiple, layout.count));
}

void checkMachine(LayoutReport& report)
{
    const Machine& saw = report.machine();
    if (!takes(saw, report.stock()))
        report.add(translate("Check", "machine \"%1\" does not take stock \"%2\".").with(saw.id, report.stock().id));
    if (report.pieces() < saw.minPieces.value_or(0))
        report.add(translate("Check", "machine \"%1\" needs at least %2 pieces, not %3.")
                       .with(saw.id, *saw.minPieces, report.pieces()));
    if (report.pieces() > saw.maxPieces.value_or(unlimited))
        report.add(translate("Check", "machine \"%1\" cuts at most %2 pieces, not %3.")
                       .with(saw.id, *saw.maxPieces, report.pieces()));
    if (saw.maxTrim && trimOf(report.job, report.layout) > *saw.maxTrim) {
        report.add(translate("Check", "machine \"%1\" allows %2 of trim, not %3.")
                       .with(saw.id, report.text(*saw.maxTrim), report.text(trimOf(report.job, report.layout))));
    }
    if (!saw.maxDifferent)
        return;
    std::set<int> parts;
    for (const Piece& piece : report.layout.pieces)
        parts.insert(piece.part);
    if (std::ssize(parts) > *saw.maxDifferent)
        report.add(translate("Check", "machine \"%1\" cuts at most %2 different parts together, not %3.")
                       .with(saw.id, *saw.maxDifferent, parts.size()));
}

void checkContents(LayoutReport& report)
{
    const Job& job = report.job;
    const auto filler = [&](const Piece& piece) { return isFiller(job, job.parts[piece.part]); };
    if (report.pieces() == 0)
        return report.add(translate("Check", "it holds no pieces."));
    if (std::ranges::all_of(report.layout.pieces, filler))
        report.add(translate("Check", "it holds only fillers."));
    const Machine& saw = report.machine();
    const Part& first = report.stock().parent ? job.parts[partOfParent(job, report.layout.stock)] : report.partOf(0);
    for (int piece = 0; piece < report.pieces(); ++piece) {
        const Part& part = report.partOf(piece);
        if (part.material != report.stock().material)
            report.add(translate("Check", "\"%1\" is of another material than the stock.").with(labelOf(part)),
                       {piece});
        if (part.family != first.family)
            report.add(
                translate("Check", "\"%1\" is of another family than \"%2\".").with(labelOf(part), labelOf(first)),
                {piece});
        if (part.size[0] < saw.minSize)
            report.add(translate("Check", "\"%1\" (%2) is narrower than the %3 that machine \"%4\" can make.")
                           .with(labelOf(part), report.text(part.size[0]), report.text(saw.minSize), saw.id),
                       {piece});
        else if (!mayCut(saw, part))
            report.add(translate("Check", "\"%1\" may not be cut on machine \"%2\".").with(labelOf(part), saw.id),
                       {piece});
    }
}

} // namespace

std::array<EdgeTrim, 3> LayoutReport::edgeTrim() const
{
    if (pieces() == 1 && isWholeSheet(job, stock(), layout.pieces[0].size))
        return {};
    return edgeTrimOf(job, stock(), machine());
}

void LayoutReport::add(const std::string& fault, std::vector<int> culprits)
{
    found.push_back(
        {index, std::move(culprits), translate("Check", "Layout %1: %2").with(layoutNumber(layout, index), fault)});
}

bool namesKnownThings(const Job& job, const Layout& layout)
{
    const auto within = [](int index, const auto& list) { return index >= 0 && index < std::ssize(list); };
    return within(layout.stock, job.stock) && within(layout.machine, machinesOf(job))
        && std::ranges::all_of(layout.pieces, [&](const Piece& piece) { return within(piece.part, job.parts); })
        && std::ranges::all_of(layout.spoiled, [&](const Spoiled& one) { return within(one.piece, layout.pieces); });
}

std::vector<Violation> checkLayout(const Job& job, const Layout& layout, int index,
                                   const std::optional<FrontOrder>& fronts)
{
    LayoutReport report{job, layout, index};
    if (!namesKnownThings(job, layout)) {
        report.add(translate("Check", "it names a part, stock or machine that the job does not have."));
        return report.found;
    }
    checkRuns(report);
    checkContents(report);
    checkMachine(report);
    checkPlaces(report, fronts);
    checkSeparation(report);
    if (report.found.empty() && isSawnInSteps(job))
        checkSteps(report);
    return report.found;
}

} // namespace kerfplan
