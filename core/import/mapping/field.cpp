#include "core/import/mapping/field.h"

#include <QCoreApplication>

#include <array>

namespace kerfplan::lists {
namespace {

struct FieldName {
    const char* key;
    const char* title;
};

/// In the order of Field.
constexpr std::array<FieldName, fieldCount> fieldNames{{
    {"ignore", QT_TRANSLATE_NOOP("Import", "Ignore")},
    {"carry", QT_TRANSLATE_NOOP("Import", "Carry to labels")},
    {"id", QT_TRANSLATE_NOOP("Import", "Id")},
    {"name", QT_TRANSLATE_NOOP("Import", "Name")},
    {"quantity", QT_TRANSLATE_NOOP("Import", "Quantity")},
    {"quantity_unit", QT_TRANSLATE_NOOP("Import", "Unit of the quantity")},
    {"length", QT_TRANSLATE_NOOP("Import", "Length")},
    {"width", QT_TRANSLATE_NOOP("Import", "Width")},
    {"thickness", QT_TRANSLATE_NOOP("Import", "Thickness or height")},
    {"size", QT_TRANSLATE_NOOP("Import", "Size")},
    {"quantity_x_size", QT_TRANSLATE_NOOP("Import", "Quantity × size")},
    {"size_x_quantity", QT_TRANSLATE_NOOP("Import", "Size × quantity")},
    {"name_with_size", QT_TRANSLATE_NOOP("Import", "Name with size")},
    {"unit", QT_TRANSLATE_NOOP("Import", "Unit")},
    {"material", QT_TRANSLATE_NOOP("Import", "Material")},
    {"grade", QT_TRANSLATE_NOOP("Import", "Grade")},
    {"profile", QT_TRANSLATE_NOOP("Import", "Profile")},
    {"type", QT_TRANSLATE_NOOP("Import", "Type of row")},
    {"enabled", QT_TRANSLATE_NOOP("Import", "Enabled")},
    {"grain", QT_TRANSLATE_NOOP("Import", "Grain")},
    {"section_depth", QT_TRANSLATE_NOOP("Import", "Depth of section")},
    {"section_width", QT_TRANSLATE_NOOP("Import", "Width of section")},
    {"kg_per_metre", QT_TRANSLATE_NOOP("Import", "Kilograms per metre")},
    {"grammage", QT_TRANSLATE_NOOP("Import", "Grammage")},
    {"roll_metres", QT_TRANSLATE_NOOP("Import", "Metres on a roll")},
    {"sets", QT_TRANSLATE_NOOP("Import", "Number of assemblies")},
    {"rotate", QT_TRANSLATE_NOOP("Import", "May turn")},
    {"band_l1", QT_TRANSLATE_NOOP("Import", "Banding, length 1")},
    {"band_l2", QT_TRANSLATE_NOOP("Import", "Banding, length 2")},
    {"band_w1", QT_TRANSLATE_NOOP("Import", "Banding, width 1")},
    {"band_w2", QT_TRANSLATE_NOOP("Import", "Banding, width 2")},
    {"order", QT_TRANSLATE_NOOP("Import", "Order")},
    {"due", QT_TRANSLATE_NOOP("Import", "Due")},
    {"note", QT_TRANSLATE_NOOP("Import", "Note")},
    {"min_quantity", QT_TRANSLATE_NOOP("Import", "At least")},
    {"max_quantity", QT_TRANSLATE_NOOP("Import", "At most")},
    {"tolerance", QT_TRANSLATE_NOOP("Import", "Tolerance in %")},
    {"value", QT_TRANSLATE_NOOP("Import", "Value")},
    {"shortage_cost", QT_TRANSLATE_NOOP("Import", "Shortage cost")},
    {"holding_cost", QT_TRANSLATE_NOOP("Import", "Holding cost")},
    {"lateness_cost", QT_TRANSLATE_NOOP("Import", "Lateness cost")},
    {"machines", QT_TRANSLATE_NOOP("Import", "Machines")},
    {"upright", QT_TRANSLATE_NOOP("Import", "Stays upright")},
    {"family", QT_TRANSLATE_NOOP("Import", "Family")},
    {"match", QT_TRANSLATE_NOOP("Import", "Matched grain")},
    {"keep_from_edge", QT_TRANSLATE_NOOP("Import", "Keep from edge")},
    {"end_1", QT_TRANSLATE_NOOP("Import", "Angle, first end")},
    {"end_2", QT_TRANSLATE_NOOP("Import", "Angle, second end")},
    {"diameter", QT_TRANSLATE_NOOP("Import", "Diameter")},
    {"core", QT_TRANSLATE_NOOP("Import", "Core")},
    {"cost", QT_TRANSLATE_NOOP("Import", "Cost")},
    {"cost_per_measure", QT_TRANSLATE_NOOP("Import", "Cost per m, m² or m³")},
    {"edge_trim", QT_TRANSLATE_NOOP("Import", "Edge trim")},
    {"by_length", QT_TRANSLATE_NOOP("Import", "Paid by length")},
    {"defects", QT_TRANSLATE_NOOP("Import", "Defects")},
    {"place", QT_TRANSLATE_NOOP("Import", "Place")},
}};

bool belongsTo(Subject subject, Field field)
{
    if (subject == Subject::Prices
        && (field == Field::Quantity || field == Field::QuantityUnit || field >= Field::Defects))
        return false;
    if (field == Field::Ignored || (field >= Field::Id && field <= Field::Grain))
        return true;
    if (subject == Subject::Offcuts)
        return field == Field::Note || field == Field::Place;
    return subject == Subject::Parts ? field <= Field::Core
                                     : field >= Field::Cost || field == Field::Diameter
            || (field >= Field::SectionDepth && field <= Field::RollMetres);
}

bool appliesTo(Kind kind, Field field)
{
    if ((field >= Field::SectionDepth && field <= Field::RollMetres)
        || (field >= Field::EndLow && field <= Field::Core))
        return kind == Kind::Linear;
    if (isBand(field) || field == Field::Match || field == Field::ByLength)
        return kind == Kind::Sheet;
    return field == Field::Upright ? kind == Kind::Block : field != Field::Defects || kind != Kind::Block;
}

} // namespace

bool suits(Field field, Subject subject, Kind kind)
{
    return belongsTo(subject, field) && appliesTo(kind, field);
}

std::vector<Field> fieldsFor(Subject subject, Kind kind)
{
    std::vector<Field> fields;
    for (std::size_t index = 0; index < fieldCount; ++index) {
        if (const auto field = static_cast<Field>(index); suits(field, subject, kind))
            fields.push_back(field);
    }
    return fields;
}

QString keyOf(Field field)
{
    return fieldNames[static_cast<std::size_t>(field)].key;
}

std::optional<Field> fieldWithKey(const QString& key)
{
    const auto found = std::ranges::find_if(fieldNames, [&](const FieldName& name) { return key == name.key; });
    return found == fieldNames.end() ? std::nullopt : std::optional(static_cast<Field>(found - fieldNames.begin()));
}

QString titleOf(Field field)
{
    return QCoreApplication::translate("Import", fieldNames[static_cast<std::size_t>(field)].title);
}

} // namespace kerfplan::lists
