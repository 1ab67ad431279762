#pragma once

#include "core/import/mapping/field.h"
#include "core/import/tables/table.h"
#include "core/model/length.h"

namespace kerfplan::lists {

/// Marks a heading whose meaning depends on the columns beside it.
enum class Hint {
    None,
    Cut, ///< the size to cut, not the finished size
    Letter, ///< "L": a length, or a largeur
    Height, ///< a sheet's second side, or its thickness
    Rolls, ///< a slitting order, whose widths are what is cut
    Description, ///< a name, a note or a profile
    Amount, ///< "Weight (kg)": what is ordered in a slitting order, and of no account elsewhere
    Material, ///< a class of materials, or the material itself
};

struct Heading {
    Field field = Field::Ignored;
    Hint hint = Hint::None;
    int rank = 0; ///< the lower claims a field first
    std::optional<Unit> unit;
    QString amountUnit; ///< the "kg" of "Quantity (kg)"
};

Heading headingOf(const QString& text);

/// How many different fields the row names. None if it holds a number.
int countHeadings(const Row& row);

/// The index of the row near the top that names the most fields.
std::optional<int> findHeader(const Table& table);

/// The one to three lengths in the cell, as far as they can be told without its unit and decimal mark.
std::vector<Length> lengthsIn(const Cell& cell);

/// Whether the cell holds a number, a length or a size.
bool isMeasure(const Cell& cell);

} // namespace kerfplan::lists
