#pragma once

#include "core/model/plan.h"

/// A bar's pieces have an order, and their places follow from it.
namespace kerfplan::edit {

/// Lays the pieces, in the list's order, as near to the start as edges, defects, kerf and mitres allow.
void closeUp(const Job& job, Layout& bar);

/// How far the last piece reaches past where it may end. Not above zero if it fits.
Length overhangOf(const Job& job, const Layout& bar);

/// Turns the pieces, in the list's order, so that they take the least length. Where it gains nothing, none turns.
void nestEnds(const Job& job, Layout& bar);

/// The same for one piece alone.
void nestEndsOf(const Job& job, Layout& bar, int piece);

} // namespace kerfplan::edit
