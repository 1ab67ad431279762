#pragma once

#include <version>

#include <QString>

#include <optional>
#include <vector>

namespace kerfplan::lists {

/// What a list is of.
enum class Subject {
    Parts,
    Stock,
    Offcuts, ///< read as parts, each with its place in the rack as its order
};

/// What a column holds.
enum class Field {
    Ignored,
    Carried, ///< text that goes to lists and labels as it is
    Id,
    Name,
    Quantity,
    QuantityUnit, ///< pieces, kilograms or metres
    Length,
    Width, ///< of a bar: part of its material
    Thickness, ///< a block's height; else part of the material
    Size, ///< all lengths in one cell
    QuantityAndSize, ///< "4 x 2450"
    SizeAndQuantity,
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
    Place,
};

constexpr std::size_t fieldCount = static_cast<std::size_t>(Field::Place) + 1;

constexpr bool isDimension(Field field)
{
    return field >= Field::Length && field <= Field::SizeAndQuantity;
}

constexpr bool isWholeSize(Field field)
{
    return field >= Field::Size && field <= Field::SizeAndQuantity;
}

constexpr bool isCountedSize(Field field)
{
    return field == Field::QuantityAndSize || field == Field::SizeAndQuantity;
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
