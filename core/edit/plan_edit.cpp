#include "core/edit/plan_edit.h"

#include "core/edit/bar.h"
#include "core/edit/fronts.h"
#include "core/edit/snapping.h"
#include "core/model/naming.h"
#include "core/model/parents.h"
#include "core/model/rules.h"
#include "core/model/totals.h"
#include "core/rules/rulebook.h"

#include <algorithm>
#include <map>
#include <ranges>
#include <utility>

namespace kerfplan::edit {
namespace {

/// Writes the numbers down, and puts a bar's pieces in the order that they lie. Returns where `piece` is then.
int beginEdit(const Job& job, Layout& layout, int piece = -1)
{
    fixNumbers(layout);
    if (job.kind != Kind::Linear)
        return piece;
    const int number = piece < 0 ? 0 : layout.pieces[piece].number;
    std::ranges::stable_sort(layout.pieces, {}, &Piece::at);
    return piece < 0
        ? piece
        : static_cast<int>(std::ranges::find(layout.pieces, number, &Piece::number) - layout.pieces.begin());
}

/// Those that have not moved are matched first, so that two of one size do not swap numbers.
void numberOffcuts(Layout& layout, std::vector<Offcut> before)
{
    for (Offcut& offcut : layout.offcuts)
        offcut.number = 0;
    for (const bool inPlace : {true, false}) {
        for (Offcut& offcut : layout.offcuts) {
            const auto same = std::ranges::find_if(before, [&](const Offcut& old) {
                return old.number != 0 && old.size == offcut.size && (!inPlace || old.at == offcut.at);
            });
            if (offcut.number == 0 && same != before.end())
                offcut.number = std::exchange(same->number, 0);
        }
    }
    for (Offcut& offcut : layout.offcuts) {
        if (offcut.number == 0)
            offcut.number = ++layout.lastOffcut;
    }
}

void realiseAnew(const Job& job, Layout& layout)
{
    std::vector<Offcut> before = std::exchange(layout.offcuts, {});
    layout.steps.clear();
    if (!layout.pieces.empty())
        LayoutRules(job, layout.stock, layout.machine).realise(layout);
    numberOffcuts(layout, std::move(before));
}

void endEdit(const Job& job, Layout& layout)
{
    if (job.kind == Kind::Linear)
        closeUp(job, layout);
    realiseAnew(job, layout);
}

/// Before the first piece whose middle lies beyond the newcomer's leading end.
int insertIntoBar(Layout& bar, const Piece& piece, Length leadingEnd)
{
    const auto next = std::ranges::find_if(
        bar.pieces, [&](const Piece& other) { return other.at[0] + other.size[0] / 2 >= leadingEnd; });
    const auto index = static_cast<int>(next - bar.pieces.begin());
    bar.pieces.insert(next, piece);
    return index;
}

template <typename Way>
Way wayAfter(const std::vector<Way>& ways, const Way& now)
{
    const auto found = std::ranges::find(ways, now);
    if (ways.empty())
        return now;
    return found == ways.end() || found + 1 == ways.end() ? ways.front() : *(found + 1);
}

} // namespace

std::vector<Unplaced> trayOf(const Job& job, const Plan& plan)
{
    const Totals totals = totalsOf(job, plan.layouts);
    std::vector<Unplaced> tray;
    for (int part = 0; part < std::ssize(job.parts); ++part) {
        const Count wanted = job.parts[part].parent ? totals.used[stockOfParent(job, part)] : job.parts[part].quantity;
        if (totals.made[part] < wanted)
            tray.push_back({part, wanted - totals.made[part]});
    }
    return tray;
}

Plan planToEdit(const Project& project, const Solution& solution)
{
    Plan plan = solution.plan;
    fixNumbers(plan, solution.uid);
    plan.lastLayout = std::max(plan.lastLayout, project.lastLayout);
    std::map<int, Layout*> byNumber;
    for (Layout& layout : plan.layouts)
        byNumber[layout.number] = &layout;
    const auto avoid = [&](const auto& shown) {
        plan.lastLayout = std::max(plan.lastLayout, shown.number);
        const auto own = byNumber.find(shown.number);
        if (own == byNumber.end() || own->second->done > 0)
            return;
        own->second->lastPiece = std::max(own->second->lastPiece, shown.lastPiece);
        own->second->lastOffcut = std::max(own->second->lastOffcut, shown.lastOffcut);
    };
    for (const Printout& printout : project.printouts) {
        if (printout.planKey == plan.key)
            std::ranges::for_each(printout.layouts, avoid);
    }
    for (const Solution& other : project.solutions) {
        if (planKeyOf(other) == plan.key)
            std::ranges::for_each(other.plan.layouts, avoid);
    }
    return plan;
}

Piece pieceOf(const Job& job, int part)
{
    const std::vector<Size> ways = orientationsOf(job, job.parts[part]);
    return {.part = part, .size = ways.empty() ? job.parts[part].size : ways.front(), .ends = job.parts[part].ends};
}

int putPiece(const Job& job, Layout& layout, const Piece& piece)
{
    beginEdit(job, layout);
    int index = 0;
    for (Piece member : frontAround(job, piece)) {
        member.number = ++layout.lastPiece;
        if (job.kind == Kind::Linear) {
            index = insertIntoBar(layout, member, member.at[0] + member.size[0] / 2);
            nestEndsOf(job, layout, index);
            continue;
        }
        if (member.part == piece.part)
            index = static_cast<int>(layout.pieces.size());
        layout.pieces.push_back(member);
    }
    endEdit(job, layout);
    return index;
}

Piece takePiece(const Job& job, Layout& layout, int piece)
{
    piece = beginEdit(job, layout, piece);
    const Piece taken = layout.pieces[piece];
    const std::vector<int> front = frontOf(job, layout, piece);
    for (const int member : front | std::views::reverse)
        layout.pieces.erase(layout.pieces.begin() + member);
    endEdit(job, layout);
    return taken;
}

int movePiece(const Job& job, Layout& layout, int piece, const Size& at)
{
    piece = beginEdit(job, layout, piece);
    const Piece moved = layout.pieces[piece];
    if (job.kind == Kind::Linear) {
        layout.pieces.erase(layout.pieces.begin() + piece);
        piece = insertIntoBar(layout, moved, at[0] > moved.at[0] ? at[0] + moved.size[0] : at[0]);
    } else {
        for (const int member : frontOf(job, layout, piece)) {
            for (int axis = 0; axis < job.axes(); ++axis)
                layout.pieces[member].at[axis] += at[axis] - moved.at[axis];
        }
    }
    endEdit(job, layout);
    return piece;
}

bool canTurn(const Job& job, const Piece& piece)
{
    const Part& part = job.parts[piece.part];
    if (job.kind == Kind::Linear)
        return waysToLie(part).size() > 1;
    return part.match.empty() && orientationsOf(job, part).size() > 1;
}

int turnPiece(const Job& job, Layout& layout, int piece)
{
    piece = beginEdit(job, layout, piece);
    Piece& turned = layout.pieces[piece];
    const Part& part = job.parts[turned.part];
    if (job.kind == Kind::Linear) {
        turned.ends = wayAfter(waysToLie(part), turned.ends);
    } else if (part.match.empty()) {
        turned.size = wayAfter(orientationsOf(job, part), turned.size);
        turned.at = pushedOnto(job, layout, turned);
    }
    endEdit(job, layout);
    return piece;
}

void nestMitres(const Job& job, Layout& bar)
{
    beginEdit(job, bar);
    nestEnds(job, bar);
    endEdit(job, bar);
}

void setMachine(const Job& job, Layout& layout, int machine)
{
    const Stock& stock = job.stock[layout.stock];
    const auto machines = machinesOf(job);
    const bool trimsAlike =
        edgeTrimOf(job, stock, machines[machine]) == edgeTrimOf(job, stock, machines[layout.machine]);
    layout.machine = machine;
    if (trimsAlike) {
        fixNumbers(layout);
        realiseAnew(job, layout);
    } else {
        beginEdit(job, layout);
        endEdit(job, layout);
    }
}

} // namespace kerfplan::edit
