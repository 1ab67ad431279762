#pragma once

#include "core/import/mapping/mapping.h"

#include <QDate>

/// How a list spells its numbers and dates, as far as its own cells show it.
namespace kerfplan::lists {

/// By column. A column that shows nothing follows the others, if they agree.
std::vector<DecimalMark> decimalMarksOf(const Table& table, const Mapping& mapping);

DateOrder dateOrderOf(const Table& table, const Mapping& mapping);

/// None, one, or both readings of "03/04/2027".
std::vector<QDate> datesIn(const QString& text, DateOrder order);

} // namespace kerfplan::lists
