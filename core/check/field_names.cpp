#include "core/check/field_names.h"

#include "core/model/text.h"

#include <array>

// lupdate collects the texts of a macro with this name.
#ifndef QT_TRANSLATE_NOOP
#define QT_TRANSLATE_NOOP(context, text) text
#endif

namespace kerfplan {
namespace {

[[maybe_unused]] constexpr std::array fieldKeys{
    QT_TRANSLATE_NOOP("Field", "allowance"),
    QT_TRANSLATE_NOOP("Field", "available_minutes"),
    QT_TRANSLATE_NOOP("Field", "by_length"),
    QT_TRANSLATE_NOOP("Field", "core"),
    QT_TRANSLATE_NOOP("Field", "cost"),
    QT_TRANSLATE_NOOP("Field", "cost_per_hour"),
    QT_TRANSLATE_NOOP("Field", "defects"),
    QT_TRANSLATE_NOOP("Field", "diameter"),
    QT_TRANSLATE_NOOP("Field", "due"),
    QT_TRANSLATE_NOOP("Field", "edge_trim"),
    QT_TRANSLATE_NOOP("Field", "ends"),
    QT_TRANSLATE_NOOP("Field", "first_cut"),
    QT_TRANSLATE_NOOP("Field", "goal"),
    QT_TRANSLATE_NOOP("Field", "grade_change_minutes"),
    QT_TRANSLATE_NOOP("Field", "grammage"),
    QT_TRANSLATE_NOOP("Field", "holding_cost"),
    QT_TRANSLATE_NOOP("Field", "id"),
    QT_TRANSLATE_NOOP("Field", "keep_from_edge"),
    QT_TRANSLATE_NOOP("Field", "kerf"),
    QT_TRANSLATE_NOOP("Field", "kilograms_per_metre"),
    QT_TRANSLATE_NOOP("Field", "lateness_cost"),
    QT_TRANSLATE_NOOP("Field", "lists"),
    QT_TRANSLATE_NOOP("Field", "machines"),
    QT_TRANSLATE_NOOP("Field", "markup_percent"),
    QT_TRANSLATE_NOOP("Field", "match"),
    QT_TRANSLATE_NOOP("Field", "material"),
    QT_TRANSLATE_NOOP("Field", "max_deviation"),
    QT_TRANSLATE_NOOP("Field", "max_different"),
    QT_TRANSLATE_NOOP("Field", "max_load_difference"),
    QT_TRANSLATE_NOOP("Field", "max_open_stacks"),
    QT_TRANSLATE_NOOP("Field", "max_pieces"),
    QT_TRANSLATE_NOOP("Field", "max_quantity"),
    QT_TRANSLATE_NOOP("Field", "max_setups"),
    QT_TRANSLATE_NOOP("Field", "max_strip"),
    QT_TRANSLATE_NOOP("Field", "max_trim"),
    QT_TRANSLATE_NOOP("Field", "min_offcut"),
    QT_TRANSLATE_NOOP("Field", "min_pieces"),
    QT_TRANSLATE_NOOP("Field", "min_quantity"),
    QT_TRANSLATE_NOOP("Field", "min_runs"),
    QT_TRANSLATE_NOOP("Field", "min_size"),
    QT_TRANSLATE_NOOP("Field", "min_waste"),
    QT_TRANSLATE_NOOP("Field", "minutes_per_cut"),
    QT_TRANSLATE_NOOP("Field", "minutes_per_cycle"),
    QT_TRANSLATE_NOOP("Field", "minutes_per_run"),
    QT_TRANSLATE_NOOP("Field", "offcut_credit"),
    QT_TRANSLATE_NOOP("Field", "ordered"),
    QT_TRANSLATE_NOOP("Field", "oversize"),
    QT_TRANSLATE_NOOP("Field", "parents"),
    QT_TRANSLATE_NOOP("Field", "parts"),
    QT_TRANSLATE_NOOP("Field", "price_per_metre"),
    QT_TRANSLATE_NOOP("Field", "quantity"),
    QT_TRANSLATE_NOOP("Field", "roll_metres"),
    QT_TRANSLATE_NOOP("Field", "run_multiple"),
    QT_TRANSLATE_NOOP("Field", "setup_cost"),
    QT_TRANSLATE_NOOP("Field", "setup_minutes"),
    QT_TRANSLATE_NOOP("Field", "shifts"),
    QT_TRANSLATE_NOOP("Field", "shortage_cost"),
    QT_TRANSLATE_NOOP("Field", "size"),
    QT_TRANSLATE_NOOP("Field", "stack"),
    QT_TRANSLATE_NOOP("Field", "stack_height"),
    QT_TRANSLATE_NOOP("Field", "stack_width"),
    QT_TRANSLATE_NOOP("Field", "stages"),
    QT_TRANSLATE_NOOP("Field", "start"),
    QT_TRANSLATE_NOOP("Field", "stock"),
    QT_TRANSLATE_NOOP("Field", "stops"),
    QT_TRANSLATE_NOOP("Field", "thickness"),
    QT_TRANSLATE_NOOP("Field", "trim_cost"),
    QT_TRANSLATE_NOOP("Field", "value"),
    QT_TRANSLATE_NOOP("Field", "width"),
};

} // namespace

std::string nameOfField(const char* key)
{
    return translate("Field", key);
}

} // namespace kerfplan
