#pragma once

#include "core/model/job.h"

#include <QString>

#include <optional>
#include <vector>

namespace kerfplan::lists {

/// What a list is of.
enum class Subject {
    Parts,
    Stock,
    Offcuts, ///< read as parts, each with its place in the rack as its order
    Prices, ///< a supplier's: read as stock without a quantity, whose name may be its material
};

constexpr bool givesStock(Subject subject)
{
    return subject == Subject::Stock || subject == Subject::Prices;
}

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
    SizeInName, ///< "Angle 45x45x4 L=1730"
    Unit,
    Material,
    Grade, ///< joins the material
    Profile,
    Type, ///< tells parts from banding and hardware
    Enabled,
    Grain,
    SectionDepth,
    SectionWidth,
    WeightPerMetre,
    Grammage,
    RollMetres,
    Sets, ///< multiplies the quantity
    Rotate,
    BandLength1,
    BandLength2,
    BandWidth1,
    BandWidth2,
    Order,
    Due,
    Note,
    MinQuantity,
    MaxQuantity,
    Tolerance,
    Value,
    ShortageCost,
    HoldingCost,
    LatenessCost,
    Machines,
    Upright,
    Family,
    Match,
    KeepFromEdge,
    EndLow,
    EndHigh,
    Diameter, ///< of a roll; of a bar: part of its material
    Core,
    Cost,
    CostPerMeasure, ///< by the metre, square metre or cubic metre
    EdgeTrim,
    ByLength,
    Defects,
    Place,
};

constexpr std::size_t fieldCount = static_cast<std::size_t>(Field::Place) + 1;

constexpr bool isDimension(Field field)
{
    return field >= Field::Length && field <= Field::SizeInName;
}

constexpr bool isWholeSize(Field field)
{
    return field >= Field::Size && field <= Field::SizeInName;
}

constexpr bool isCountedSize(Field field)
{
    return field == Field::QuantityAndSize || field == Field::SizeAndQuantity;
}

/// Whether several columns may have it.
constexpr bool isRepeatable(Field field)
{
    return field <= Field::Carried || field == Field::Grade;
}

constexpr bool isBand(Field field)
{
    return field >= Field::BandLength1 && field <= Field::BandWidth2;
}

/// Whether such a list can have the field.
bool suits(Field field, Subject subject, Kind kind);
std::vector<Field> fieldsFor(Subject subject, Kind kind);

/// As the command line spells it.
QString keyOf(Field field);
std::optional<Field> fieldWithKey(const QString& key);

QString titleOf(Field field);

} // namespace kerfplan::lists
