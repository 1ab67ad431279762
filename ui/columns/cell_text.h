#pragma once

#include "core/model/job.h"

#include <QString>

/// The text of a cell, to and from the value behind it. Zero and "none" are an empty cell.
namespace kerfplan {

/// Why some text was not taken, or nothing if it was.
using Mistake = std::optional<QString>;

using IdList = std::optional<std::vector<std::string>>;

QString cellText(const std::string& value, Unit unit);
QString cellText(Length value, Unit unit);
QString cellText(double value, Unit unit);
QString cellText(Count value, Unit unit);
QString cellText(bool value, Unit unit);
QString cellText(const IdList& value, Unit unit);

template <typename Value>
QString cellText(const std::optional<Value>& value, Unit unit)
{
    if (!value)
        return {};
    return *value == Value() ? QStringLiteral("0") : cellText(*value, unit);
}

/// Each leaves `value` alone if it returns a mistake.
Mistake readCell(const QString& text, Unit unit, std::string& value);
Mistake readCell(const QString& text, Unit unit, Length& value);
Mistake readCell(const QString& text, Unit unit, double& value);
Mistake readCell(const QString& text, Unit unit, Count& value);
Mistake readCell(const QString& text, Unit unit, bool& value);
Mistake readCell(const QString& text, Unit unit, IdList& value);

template <typename Value>
Mistake readCell(const QString& text, Unit unit, std::optional<Value>& value)
{
    if (text.isEmpty()) {
        value.reset();
        return {};
    }
    Value read{};
    Mistake mistake = readCell(text, unit, read);
    if (!mistake)
        value = read;
    return mistake;
}

/// "600 × 200", with as many lengths as the job has axes.
QString sizeText(const std::optional<Size>& size, const Job& job);
Mistake readSize(const QString& text, const Job& job, std::optional<Size>& size);

/// The items of "a; b; c".
QStringList itemsOf(const QString& text);

/// A figure for reading, with the locale's thousands marks and no trailing zeros.
QString figureText(double value, int decimals = 2);

/// "93.4 %" for 0.934.
QString shareText(double share);

} // namespace kerfplan
