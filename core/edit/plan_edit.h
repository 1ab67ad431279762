#pragma once

#include "core/model/solution.h"

/// Edits of pieces by hand. They refuse nothing, since the way to a better plan may lead through a broken one: the
/// checker says what breaks. Each keeps its layout's steps and offcuts true; settle() then does the same for the
/// plan's totals. Pieces keep their numbers, an offcut keeps its while it keeps its size, and no number comes twice.
/// A matched front goes wherever one of its pieces does. The layout must have no done runs.
namespace kerfplan::edit {

/// A part with fewer pieces in the plan than were ordered, or a parent roll with fewer than are cut up.
struct Unplaced {
    int part = 0;
    Count pieces = 0;
    bool operator==(const Unplaced&) const = default;
};

std::vector<Unplaced> trayOf(const Job& job, const Plan& plan);

/// The solution's plan with its numbers written down, and ready to give only numbers that no solution or printout of
/// the project has shown. Undo can take back a number that is on a label already.
Plan planToEdit(const Project& project, const Solution& solution);

/// A piece of this part as it was entered, at the origin.
Piece pieceOf(const Job& job, int part);

/// Returns the piece's index. On a bar it goes between its neighbours, the way that nests best, and they close up.
int putPiece(const Job& job, Layout& layout, const Piece& piece);

/// On a bar the others close up.
Piece takePiece(const Job& job, Layout& layout, int piece);

/// Returns the piece's new index, which differs only on a bar.
int movePiece(const Job& job, Layout& layout, int piece, const Size& at);

bool canTurn(const Job& job, const Piece& piece);

/// Lays the piece in the next of the ways that its part allows, pushed back onto the stock if need be. Returns its
/// index.
int turnPiece(const Job& job, Layout& layout, int piece);

/// Turns a bar's mitred pieces so that they take the least length.
void nestMitres(const Job& job, Layout& bar);

/// Another machine may trim, stack and cut in other ways.
void setMachine(const Job& job, Layout& layout, int machine);

} // namespace kerfplan::edit
