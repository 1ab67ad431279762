#pragma once

#include "core/model/solution.h"

#include <span>

/// Letters and numbers are given once and never again, since they stand on paper and on cut pieces.
/// Where none was given, the place in the list stands in, which is what format version 1 printed.
namespace kerfplan {

/// From 1 for "A". It picks the part's letter and its colour.
int keyOf(const Job& job, int part);

/// "A" to "Z", then "AA".
std::string lettersOf(int key);

int layoutNumber(const Layout& layout, std::size_t place);
int pieceNumber(const Layout& layout, std::size_t piece);
int offcutNumber(const Layout& layout, std::size_t offcut);

/// Gives a key above `lastKey`, and above all others, to each part that has none or has that of an earlier row.
/// With no keys at all and `lastKey` 0, that is its row. Returns the highest key.
int givePartKeys(std::vector<Part>& parts, int lastKey);

/// Writes down the numbers that the layout's pieces and offcuts show, so that they survive a change of the lists.
void fixNumbers(Layout& layout);

/// The same for every layout's own number, and for the plan's key.
void fixNumbers(Plan& plan, std::string_view solutionUid);

/// Numbers the solution's layouts. Those that `earlier` has too keep their number, the others take new ones above
/// `lastLayout` and above all that `earlier` ever had, and the plan takes over its key. `earlier` may be null.
void nameLayouts(Solution& solution, const Solution* earlier, int lastLayout);

/// The plan's key, or where it has none the one that follows from the solution's uid.
std::string planKeyOf(const Solution& solution);

/// Changes when the layout's stock, machine or pieces do.
std::string digestOf(const Job& job, const Layout& layout);

/// The record of printing this solution now, after these earlier printouts.
Printout printoutOf(const Solution& solution, Printout::What what, std::span<const Printout> earlier, std::string now);

} // namespace kerfplan
