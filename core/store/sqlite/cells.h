#pragma once

#include "core/json/words.h"
#include "core/store/sqlite/database.h"

#include <algorithm>
#include <climits>
#include <cmath>

/// How one value lies in one SQLite cell.
namespace kerfplan::store {

using json::wordsFor;

template <typename Value>
QVariant toCell(const Value& value)
{
    if constexpr (std::is_convertible_v<Value, std::string_view>) {
        // A null QString would be bound as NULL.
        return value.empty() ? QString("") : QString::fromUtf8(value.data(), static_cast<qsizetype>(value.size()));
    } else if constexpr (std::is_enum_v<Value>) {
        return toCell(wordsFor(value).at(static_cast<std::size_t>(value)));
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
        constexpr auto words = wordsFor(Value());
        const auto word = std::ranges::find(words, cell.toString().toStdString());
        if (word == words.end())
            throw Failure{"unknown word: " + cell.toString()};
        return static_cast<Value>(word - words.begin());
    } else if constexpr (std::is_same_v<Value, Length>) {
        return {cell.toLongLong()};
    } else if constexpr (std::is_same_v<Value, double>) {
        return cell.toDouble();
    } else if constexpr (std::is_same_v<Value, int>) {
        // A value that is too big must not wrap round to a sound one.
        return static_cast<int>(std::clamp<qint64>(cell.toLongLong(), INT_MIN, INT_MAX));
    } else if constexpr (std::is_integral_v<Value>) {
        return static_cast<Value>(cell.toLongLong());
    } else {
        return fromCell<typename Value::value_type>(cell);
    }
}

} // namespace kerfplan::store
