#pragma once

#include "core/model/plan.h"
#include "core/store/database.h"

#include <algorithm>
#include <cmath>

/// How one value lies in one SQLite cell.
namespace kerfplan::store {

/// The stored words for an enum, in its order. Files hold them, so they never change.
template <typename Enum>
constexpr std::array<std::string_view, 0> storedWords{};
template <>
inline constexpr auto storedWords<Unit> = unitSymbols;
template <>
inline constexpr std::array<std::string_view, 3> storedWords<Kind>{"linear", "sheet", "block"};
template <>
inline constexpr std::array<std::string_view, 4> storedWords<Goal>{"cost", "fill", "deviation", "setups"};
template <>
inline constexpr std::array<std::string_view, 2> storedWords<Cuts>{"guillotine", "free"};
template <>
inline constexpr std::array<std::string_view, 3> storedWords<FirstCut>{"any", "length", "width"};
template <>
inline constexpr std::array<std::string_view, 3> storedWords<Status>{"optimal", "feasible", "partial"};
template <>
inline constexpr std::array<std::string_view, 3> storedWords<OrderedAmount::Measure>{"kg", "m", "pieces"};

template <typename Value>
QVariant toCell(const Value& value)
{
    if constexpr (std::is_convertible_v<Value, std::string_view>) {
        // A null QString would be bound as NULL.
        return value.empty() ? QString("") : QString::fromUtf8(value.data(), static_cast<qsizetype>(value.size()));
    } else if constexpr (std::is_enum_v<Value>) {
        return toCell(storedWords<Value>.at(static_cast<std::size_t>(value)));
    } else if constexpr (std::is_same_v<Value, Length>) {
        return toCell(value.nm);
    } else if constexpr (std::is_same_v<Value, double>) {
        // SQLite has no NaN. Infinity is as much a mistake, and lets the save go through.
        return std::isnan(value) ? std::numeric_limits<double>::infinity() : value;
    } else if constexpr (std::is_integral_v<Value>) {
        return static_cast<qint64>(value);
    } else {
        return value ? toCell(*value) : QVariant();
    }
}

template <typename Value>
Value fromCell(const QVariant& cell)
{
    if (cell.isNull())
        return {};
    if constexpr (std::is_same_v<Value, std::string>) {
        return cell.toString().toStdString();
    } else if constexpr (std::is_enum_v<Value>) {
        const auto word = std::ranges::find(storedWords<Value>, cell.toString().toStdString());
        if (word == storedWords<Value>.end())
            throw Failure{"unknown word: " + cell.toString()};
        return static_cast<Value>(word - storedWords<Value>.begin());
    } else if constexpr (std::is_same_v<Value, Length>) {
        return {cell.toLongLong()};
    } else if constexpr (std::is_same_v<Value, double>) {
        return cell.toDouble();
    } else if constexpr (std::is_integral_v<Value>) {
        return static_cast<Value>(cell.toLongLong());
    } else {
        return fromCell<typename Value::value_type>(cell);
    }
}

} // namespace kerfplan::store
