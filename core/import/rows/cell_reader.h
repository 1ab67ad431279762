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

    /// What stands for the material where a row names none.
    void setMaterialAbove(const QString& text) { m_materialAbove = text; }
    const QString& materialAbove() const { return m_materialAbove; }
    const Row& row() const { return m_table.rows[m_row]; }

    const Cell& cell(Field field) const { return row().at(columnOf(field)); }
    const QString& text(Field field) const { return cell(field).text; }

    /// As the cell shows it, on one line. A spreadsheet's error is left out, with a note.
    QString label(Field field);

    /// The same for a name that decides what is cut: an error is refused, and a ditto mark is the name above.
    QString name(Field field);

    /// The lengths in the cell, none of them negative. Zero is refused unless `mayBeZero`.
    std::optional<std::vector<Length>> lengths(Field field, bool mayBeZero = false);
    std::optional<Count> count(Field field);

    /// Whether the quantity is a weight or a length, by its cell, its row or its heading. amount() reads it then.
    bool holdsAmount() const;
    std::optional<OrderedAmount> amount();

    std::optional<Length> length(Field field);

    /// Not negative, and without the currency or the unit round it.
    std::optional<double> figure(Field field);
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
    std::array<QString, fieldCount> m_namesAbove;
    QString m_materialAbove;
    std::vector<DecimalMark> m_marks;
    DateOrder m_dates;
    bool m_sawOtherUnit = false;
    int m_row = 0;
};

/// "B (Length)".
QString nameOfColumn(const Block& block, int column);

/// Short enough for a message.
QString excerpt(const QString& text);

} // namespace kerfplan::lists
