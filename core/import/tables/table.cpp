#include "core/import/tables/table.h"

#include "core/model/limits.h"

#include <QCoreApplication>

#include <algorithm>

namespace kerfplan::lists {

const Cell& Row::at(int column) const
{
    static const Cell empty;
    return column >= 0 && column < std::ssize(cells) ? cells[column] : empty;
}

int Row::filledCells() const
{
    return static_cast<int>(std::ranges::count_if(cells, [](const Cell& cell) { return !cell.text.isEmpty(); }));
}

int Table::columns() const
{
    std::size_t most = 0;
    for (const Row& row : rows)
        most = std::max(most, row.cells.size());
    return static_cast<int>(most);
}

int Table::lastRowUpTo(int number) const
{
    return static_cast<int>(std::ranges::upper_bound(rows, number, {}, &Row::number) - rows.begin()) - 1;
}

QString columnLetters(int column)
{
    constexpr int letters = 26;
    return (column >= letters ? columnLetters(column / letters - 1) : QString()) + QChar('A' + column % letters);
}

void TableBuilder::startTable(const QString& name, bool hidden)
{
    m_tables.push_back({.name = name, .hidden = hidden});
}

void TableBuilder::put(qint64 row, qint64 column, Cell cell, bool hiddenRow)
{
    cell.text = std::move(cell.text).trimmed();
    if (cell.text.isEmpty())
        return;
    if (row >= mostRows || column >= mostColumns) {
        throw Unreadable{QCoreApplication::translate("Import", "The list is beyond the limit of %1 rows or %2 columns.")
                             .arg(mostRows)
                             .arg(mostColumns)};
    }
    std::vector<Row>& rows = m_tables.back().rows;
    if (rows.empty() || rows.back().number != row + 1)
        rows.push_back({.number = static_cast<int>(row + 1), .hidden = hiddenRow});
    place(rows.back(), column, std::move(cell));
}

void TableBuilder::fillDown(qint64 row, qint64 column, qint64 lastRow)
{
    std::vector<Row>& rows = m_tables.back().rows;
    const auto top = std::ranges::partition_point(rows, [row](const Row& other) { return other.number <= row; });
    if (top == rows.end() || top->number != row + 1 || column >= std::ssize(top->cells))
        return;
    for (auto below = top + 1; below != rows.end() && below->number <= lastRow + 1; ++below)
        place(*below, column, top->cells[column]);
}

void TableBuilder::place(Row& row, qint64 column, Cell cell)
{
    m_cells += std::max<qint64>(1, column + 1 - std::ssize(row.cells));
    m_characters += cell.text.size();
    if (m_cells > mostCells || m_characters > limits::fileBytes) {
        throw Unreadable{
            QCoreApplication::translate("Import", "The list is beyond the limit of %1 cells or %2 characters.")
                .arg(mostCells)
                .arg(limits::fileBytes)};
    }
    if (cell.text.isEmpty())
        return;
    if (column >= std::ssize(row.cells))
        row.cells.resize(column + 1);
    row.cells[column] = std::move(cell);
}

} // namespace kerfplan::lists
