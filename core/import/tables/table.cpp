#include "core/import/tables/table.h"

#include "core/model/limits.h"

#include <QCoreApplication>
#include <QRegularExpression>

#include <algorithm>

namespace kerfplan::lists {

namespace {

/// Spreadsheets write their errors into text files too, in the user's language.
bool isErrorText(const QString& text)
{
    static const QRegularExpression error(
        R"(^(#(N/?[ADBV]|Н/Д|SAKNAS|I/T|YOK|[¡¿]?\p{Lu}[\p{Lu}/0_.]{1,14}[!?]|#{2,})|Err:\d{3})$)");
    return (text.startsWith('#') || text.startsWith(u"Err:")) && text.contains(error);
}

} // namespace

QString Cell::suffix() const
{
    const auto lastDigit = std::find_if(shown.rbegin(), shown.rend(), [](QChar symbol) { return symbol.isDigit(); });
    return shown.right(lastDigit - shown.rbegin()).trimmed();
}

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

QString Table::nameOfRow(int index) const
{
    const int number = rows[index].number;
    const auto next = std::ranges::lower_bound(sheets, number, {}, &std::pair<int, QString>::first);
    if (next == sheets.begin())
        return QString::number(number);
    return std::prev(next)->second + '!' + QString::number(number - std::prev(next)->first);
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

Table& TableBuilder::startTable(const QString& name, bool hidden)
{
    return m_tables.emplace_back(Table{.name = name, .hidden = hidden});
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
    cell.error = cell.error || isErrorText(cell.text);
    std::vector<Row>& rows = m_tables.back().rows;
    if (rows.empty() || rows.back().number != row + 1)
        rows.push_back({.number = static_cast<int>(row + 1), .hidden = hiddenRow});
    place(rows.back(), column, std::move(cell));
}

void TableBuilder::append(const QStringList& texts)
{
    const qint64 row = std::ssize(m_tables.back().rows);
    for (qsizetype column = 0; column < texts.size(); ++column)
        put(row, column, {.text = texts[column]});
}

void TableBuilder::hideColumns(qint64 first, qint64 last)
{
    for (qint64 column = std::max<qint64>(first, 0); column <= std::min<qint64>(last, mostColumns - 1); ++column)
        m_tables.back().hiddenColumns << static_cast<int>(column);
}

void TableBuilder::fillDown(qint64 row, qint64 column, qint64 lastRow)
{
    std::vector<Row>& rows = m_tables.back().rows;
    const auto top = std::ranges::partition_point(rows, [row](const Row& other) { return other.number <= row; });
    if (top == rows.end() || top->number != row + 1 || column >= std::ssize(top->cells))
        return;
    Cell copy = top->cells[column];
    copy.merged = true;
    for (auto below = top + 1; below != rows.end() && below->number <= lastRow + 1; ++below)
        place(*below, column, copy);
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
