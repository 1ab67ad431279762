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
    Material, ///< a class of materials, or the material itself
};

struct Heading {
    Field field = Field::Ignored;
    Hint hint = Hint::None;
    int rank = 0; ///< the lower claims a field first
    std::optional<Unit> unit;
};

Heading headingOf(const QString& text);

/// How many different fields the row names. None if it holds a number.
int countHeadings(const Row& row);

/// The index of the row near the top that names the most fields.
std::optional<int> findHeader(const Table& table);

/// Whether the cell holds a number, a length or a size, however its decimal mark is read.
bool isMeasure(const Cell& cell);

} // namespace kerfplan::lists
