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
    {"unit", QT_TRANSLATE_NOOP("Import", "Unit")},
    {"material", QT_TRANSLATE_NOOP("Import", "Material")},
    {"profile", QT_TRANSLATE_NOOP("Import", "Profile")},
    {"type", QT_TRANSLATE_NOOP("Import", "Type of row")},
    {"enabled", QT_TRANSLATE_NOOP("Import", "Enabled")},
    {"rotate", QT_TRANSLATE_NOOP("Import", "May turn")},
    {"grain", QT_TRANSLATE_NOOP("Import", "Grain")},
    {"band_l1", QT_TRANSLATE_NOOP("Import", "Banding, length 1")},
    {"band_l2", QT_TRANSLATE_NOOP("Import", "Banding, length 2")},
    {"band_w1", QT_TRANSLATE_NOOP("Import", "Banding, width 1")},
    {"band_w2", QT_TRANSLATE_NOOP("Import", "Banding, width 2")},
    {"order", QT_TRANSLATE_NOOP("Import", "Order")},
    {"due", QT_TRANSLATE_NOOP("Import", "Due")},
    {"note", QT_TRANSLATE_NOOP("Import", "Note")},
    {"min_quantity", QT_TRANSLATE_NOOP("Import", "At least")},
    {"max_quantity", QT_TRANSLATE_NOOP("Import", "At most")},
    {"value", QT_TRANSLATE_NOOP("Import", "Value")},
    {"cost", QT_TRANSLATE_NOOP("Import", "Cost")},
    {"edge_trim", QT_TRANSLATE_NOOP("Import", "Edge trim")},
    {"place", QT_TRANSLATE_NOOP("Import", "Place")},
}};

bool belongsTo(Subject subject, Field field)
{
    if (field == Field::Ignored || (field >= Field::Id && field <= Field::Enabled))
        return true;
    if (subject == Subject::Offcuts)
        return field == Field::Grain || field == Field::Note || field == Field::Place;
    return subject == Subject::Parts ? field <= Field::Value : field == Field::Cost || field == Field::EdgeTrim;
}

} // namespace

std::vector<Field> fieldsFor(Subject subject)
{
    std::vector<Field> fields;
    for (std::size_t index = 0; index < fieldCount; ++index) {
        if (const auto field = static_cast<Field>(index); belongsTo(subject, field))
            fields.push_back(field);
    }
    return fields;
}

QString keyOf(Field field)
{
    return fieldNames[static_cast<std::size_t>(field)].key;
}

QString titleOf(Field field)
{
    return QCoreApplication::translate("Import", fieldNames[static_cast<std::size_t>(field)].title);
}

} // namespace kerfplan::lists
