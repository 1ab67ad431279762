#pragma once

#include "core/model/job.h"

#include <QString>

/// Quantities that are weights or lengths of web, as in a mill's order book.
namespace kerfplan::lists {

struct AmountUnit {
    OrderedAmount::Measure measure = OrderedAmount::Measure::Pieces;
    double factor = 1; ///< kilograms or metres in one; 0 where that cannot be told, as for m² or a ton
};

/// "kg", "t", "lfm", "pcs".
std::optional<AmountUnit> amountUnitNamed(const QString& word);

/// Whether the word is such a unit, and not one for pieces.
bool namesAnAmount(const QString& word);

/// "1,200" and "kg" from "1,200 kg". The second is empty if the text does not end in a unit.
std::pair<QString, QString> splitAmount(const QString& text);

} // namespace kerfplan::lists
