#pragma once

#include "core/model/plan.h"

/// A matched front is edited as one. A piece of any other part is a front of its own.
namespace kerfplan::edit {

/// The pieces of a whole front, placed so that `piece` is one of them, in the order of their parts.
std::vector<Piece> frontAround(const Job& job, const Piece& piece);

/// The layout's pieces that lie in one front with this one, itself included, ascending.
std::vector<int> frontOf(const Job& job, const Layout& layout, int piece);

} // namespace kerfplan::edit
