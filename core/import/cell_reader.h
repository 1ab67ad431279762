#pragma once

#include "core/import/reading.h"

#include <QCoreApplication>

namespace kerfplan::lists {

/// Reads the cells of one row at a time, by field. An empty or missing cell gives nothing; so does a bad one, which is
/// also added to the reading's errors.
class CellReader {
    Q_DECLARE_TR_FUNCTIONS(Import)
public:
    CellReader(const Table& table, const Mapping& mapping, Reading& reading);

    void moveTo(int row) { m_row = row; }
    const Row& row() const { return m_table.rows[m_row]; }

    const QString& text(Field field) const { return row().at(columnOf(field)).text; }

    /// The lengths in the cell, none of them negative. Zero is refused unless `mayBeZero`.
    std::optional<std::vector<Length>> lengths(Field field, bool mayBeZero = false);
    std::optional<Count> count(Field field);

    /// Whether the quantity is a weight or a length, by its cell, its row or its heading. amount() reads it then.
    bool holdsAmount() const;
    std::optional<OrderedAmount> amount();

    std::optional<double> money(Field field);
    std::optional<bool> flag(Field field);
    std::string date(Field field);

    /// The unit that the cell is written in.
    Unit unitOf(Field field) const;

    void refuse(Field field, const QString& why);

    /// Says once for each column what was taken for granted in it.
    void assume(Field field, const QString& what);

private:
    int columnOf(Field field) const { return m_columns[static_cast<std::size_t>(field)]; }
    std::optional<Unit> statedUnit(Field field) const;
    QString quantityUnit() const;
    QString placed(Field field, const QString& sentence) const;

    template <typename Parse>
    auto parse(Field field, const QString& text, Parse parser);

    const Table& m_table;
    const Mapping& m_mapping;
    Reading& m_reading;
    std::array<int, fieldCount> m_columns{};
    std::array<QStringList, fieldCount> m_assumed;
    std::vector<DecimalMark> m_marks;
    DateOrder m_dates;
    bool m_sawOtherUnit = false;
    int m_row = 0;
};

/// "B (Length)".
QString nameOfColumn(const Mapping& mapping, int column);

/// Short enough for a message.
QString excerpt(const QString& text);

} // namespace kerfplan::lists
