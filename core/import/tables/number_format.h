#pragma once

#include "core/import/tables/table.h"

namespace kerfplan::lists {

/// What one of Excel's format codes, such as `#,##0 "kg"` or `"PO-"0000`, makes of a number.
class NumberFormat {
public:
    /// Built-in formats have an id and no code.
    explicit NumberFormat(int id = 0, const QString& code = {});

    Cell cellOf(double value, QDate dayZero) const;

private:
    void takeSymbol(QChar symbol);
    QString shown(double value) const;

    QStringList m_literals{QString()}; ///< before, between and behind the places for digits
    int m_leastDigits = 0;
    int m_thousands = 0; ///< commas behind the digits, each of which divides by 1000
    bool m_whole = true; ///< it shows no decimals, fraction or exponent
    bool m_date = false;
    bool m_percent = false;
};

/// The number without the noise in its last digits. A unit of length that is shown behind it joins its text.
Cell numberCell(double value, const QString& shown = {});

Cell percentCell(double share);

} // namespace kerfplan::lists
