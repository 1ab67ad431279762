#pragma once

#include <version>

#include <QString>

#include <optional>
#include <vector>

namespace kerfplan::lists {

/// What a list is of.
enum class Subject { Parts, Stock };

/// What a column holds.
enum class Field {
    Ignored,
    Carried, ///< text that goes to lists and labels as it is
    Id,
    Name,
    Quantity,
    Length,
    Width, ///< of a bar: part of its material
    Thickness, ///< a block's height; else part of the material
    Size, ///< all lengths in one cell
    Unit,
    Material,
    Profile,
    Type, ///< tells parts from banding and hardware
    Enabled,
    Rotate,
    Grain,
    BandLength1,
    BandLength2,
    BandWidth1,
    BandWidth2,
    Order,
    Due,
    Note,
    MinQuantity,
    MaxQuantity,
    Value,
    Cost,
    EdgeTrim,
};

constexpr std::size_t fieldCount = static_cast<std::size_t>(Field::EdgeTrim) + 1;

constexpr bool isDimension(Field field)
{
    return field >= Field::Length && field <= Field::Size;
}

constexpr bool isBand(Field field)
{
    return field >= Field::BandLength1 && field <= Field::BandWidth2;
}

/// The fields that such a list can have.
std::vector<Field> fieldsFor(Subject subject);

/// As the command line spells it.
QString keyOf(Field field);

QString titleOf(Field field);

} // namespace kerfplan::lists
