#include "core/edit/plan_edit.h"

#include "core/cuts/offcuts.h"
#include "core/edit/snapping.h"
#include "core/model/limits.h"
#include "core/model/rules.h"
#include "core/model/totals.h"

#include <algorithm>

namespace kerfplan::edit {
namespace {

void sortAlongBar(Layout& bar)
{
    std::ranges::stable_sort(bar.pieces, {}, &Piece::at);
}

void tidy(const Job& job, Layout& layout)
{
    if (job.kind == Kind::Linear) {
        Length at = job.stock[layout.stock].edgeTrim[0].low;
        for (Piece& piece : layout.pieces) {
            piece.at[0] = at;
            at += piece.size[0] + job.kerf;
        }
    }
    layout.offcuts = offcutsOf(job, layout);
}

/// Before the first piece whose middle lies beyond the newcomer's leading end.
int insertIntoBar(Layout& bar, const Piece& piece, Length leadingEnd)
{
    sortAlongBar(bar);
    const auto next = std::ranges::find_if(
        bar.pieces, [&](const Piece& other) { return other.at[0] + other.size[0] / 2 >= leadingEnd; });
    const auto index = static_cast<int>(next - bar.pieces.begin());
    bar.pieces.insert(next, piece);
    return index;
}

} // namespace

std::vector<Unplaced> trayOf(const Job& job, const Plan& plan)
{
    const Totals totals = totalsOf(job, plan.layouts);
    std::vector<Unplaced> tray;
    for (int part = 0; part < std::ssize(job.parts); ++part) {
        if (totals.made[part] < job.parts[part].quantity)
            tray.push_back({part, job.parts[part].quantity - totals.made[part]});
    }
    return tray;
}

int putPiece(const Job& job, Layout& layout, const Piece& piece)
{
    auto index = static_cast<int>(layout.pieces.size());
    if (job.kind == Kind::Linear)
        index = insertIntoBar(layout, piece, piece.at[0] + piece.size[0] / 2);
    else
        layout.pieces.push_back(piece);
    tidy(job, layout);
    return index;
}

Piece takePiece(const Job& job, Layout& layout, int piece)
{
    const Piece taken = layout.pieces[piece];
    layout.pieces.erase(layout.pieces.begin() + piece);
    if (job.kind == Kind::Linear)
        sortAlongBar(layout);
    tidy(job, layout);
    return taken;
}

int movePiece(const Job& job, Layout& layout, int piece, const Size& at)
{
    const Piece moved = layout.pieces[piece];
    if (job.kind == Kind::Linear) {
        layout.pieces.erase(layout.pieces.begin() + piece);
        piece = insertIntoBar(layout, moved, at[0] > moved.at[0] ? at[0] + moved.size[0] : at[0]);
    } else {
        layout.pieces[piece].at = at;
    }
    tidy(job, layout);
    return piece;
}

void turnPiece(const Job& job, Layout& layout, int piece)
{
    Piece& turned = layout.pieces[piece];
    const std::vector<Size> ways = orientationsOf(job, job.parts[turned.part]);
    const auto now = std::ranges::find(ways, turned.size);
    turned.size = now == ways.end() || now + 1 == ways.end() ? ways.front() : *(now + 1);
    turned.at = pushedOnto(job, job.stock[layout.stock], turned);
    tidy(job, layout);
}

void setCount(Layout& layout, Count count)
{
    layout.count = std::max({Count{1}, layout.done, std::min(count, limits::quantity)});
}

int addStock(const Job& job, Plan& plan, int stock)
{
    const auto machines = machinesOf(job);
    const auto machine =
        std::ranges::find_if(machines, [&](const Machine& one) { return takes(one, job.stock[stock]); });
    plan.layouts.push_back(
        {.stock = stock, .machine = machine == machines.end() ? 0 : static_cast<int>(machine - machines.begin())});
    return static_cast<int>(plan.layouts.size()) - 1;
}

int splitRun(Plan& plan, int layout)
{
    Layout single = plan.layouts[layout];
    single.count = 1;
    single.done = 0;
    --plan.layouts[layout].count;
    plan.layouts.insert(plan.layouts.begin() + layout + 1, std::move(single));
    return layout + 1;
}

} // namespace kerfplan::edit
