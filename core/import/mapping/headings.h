#pragma once

#include "core/import/mapping/field.h"
#include "core/import/tables/table.h"
#include "core/model/length.h"

namespace kerfplan::lists {

/// Marks a heading whose meaning depends on its cells, or on the columns beside it.
enum class Hint {
    None,
    Cut, ///< the size to cut, not the finished size
    Finished,
    Letter, ///< "L": a length, or a largeur
    Height, ///< a sheet's second side, or its thickness
    Rolls, ///< a slitting order, whose widths are what is cut
    Stock, ///< the size of what the part is cut from
    Total, ///< of all the row's pieces, or over all assemblies
    PerSet, ///< the quantity in one assembly
    Number, ///< "No.": which, or how many
    Description, ///< a name, a note or a profile
    Amount, ///< "Weight (kg)": what is ordered in a slitting order, and of no account elsewhere
    Material, ///< a class of materials, or the material itself
    Angle, ///< says more of the mitres than two angles can
    Known, ///< understood, and of no account for cutting
};

/// What a heading says before its cells are looked at.
struct Heading {
    /// Scores: a program's own heading comes before one whose words are all known, and that before one with others.
    static constexpr int exact = 300;
    static constexpr int understood = 230;
    static constexpr int likely = 170;

    Field field = Field::Ignored;
    Hint hint = Hint::None;
    int score = 0;
    std::optional<Unit> unit;
    QString amountUnit; ///< the "kg" of "Quantity (kg)"

    bool isUnknown() const { return field == Field::Ignored && hint == Hint::None; }
};

Heading headingOf(const QString& text);

/// How many different fields the row names. None if it holds a number.
int countHeadings(const Row& row);

bool namesASize(const Row& row);

/// The index of the row near the top that names the most fields.
std::optional<int> findHeader(const Table& table);

/// The one to three lengths in the cell, as far as they can be told without its unit and decimal mark.
std::vector<Length> lengthsIn(const Cell& cell);

/// Whether the cell holds a number, a length or a size.
bool isMeasure(const Cell& cell);

} // namespace kerfplan::lists
