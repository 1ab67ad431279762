#pragma once

#include "core/model/plan.h"

/// Edits by hand. They refuse nothing, since the way to a better plan may lead through a broken one: the checker says
/// what breaks. Each keeps its layout's offcuts true; settle() then does the same for the plan's totals.
namespace kerfplan::edit {

/// A part with fewer pieces in the plan than were ordered.
struct Unplaced {
    int part = 0;
    Count pieces = 0;
    bool operator==(const Unplaced&) const = default;
};

std::vector<Unplaced> trayOf(const Job& job, const Plan& plan);

/// Returns the piece's index. On a bar it goes between its neighbours, and they close up from the start.
int putPiece(const Job& job, Layout& layout, const Piece& piece);

/// On a bar the others close up.
Piece takePiece(const Job& job, Layout& layout, int piece);

/// Returns the piece's new index, which differs only on a bar.
int movePiece(const Job& job, Layout& layout, int piece, const Size& at);

/// Lays the piece in the next of its part's orientations, pushed back onto the stock if need be.
void turnPiece(const Job& job, Layout& layout, int piece);

/// Never fewer than one, or than are done.
void setCount(Layout& layout, Count count);

/// Appends one empty stock, on the first machine that takes it. Returns its index.
int addStock(const Job& job, Plan& plan, int stock);

/// Moves the last run of a repeated layout into a layout of its own, straight after it. Returns that one's index.
int splitRun(Plan& plan, int layout);

} // namespace kerfplan::edit
