#include "ui/tables/column_widths.h"

#include <QHeaderView>
#include <QScrollBar>

namespace kerfplan {
namespace {

// In digits.
constexpr int narrowestName = 12;
constexpr int narrowestChoice = 10;
constexpr int narrowestColumn = 7;
constexpr int widestColumn = 26;
constexpr int widestName = 44; // with the slack; any wider, and the eye loses the row

} // namespace

ColumnWidths::ColumnWidths(QTableView& view, const Table& table)
    : m_view(view)
    , m_table(table)
{
}

int ColumnWidths::digits(int count) const
{
    return count * m_view.fontMetrics().horizontalAdvance('0');
}

int ColumnWidths::textWidth(int column) const
{
    // Qt measures only the first rows. That will do for numbers, but a name further down would be cut short.
    const int sampled = static_cast<const QAbstractItemView&>(m_view).sizeHintForColumn(column) + digits(1);
    if (m_table.columns[column].type != Column::Type::Text)
        return sampled;
    const QAbstractItemModel& model = *m_view.model();
    QString longest;
    for (int row = 0; row < model.rowCount(); ++row) {
        if (QString text = model.index(row, column).data().toString(); text.size() > longest.size())
            longest = std::move(text);
    }
    return std::max(sampled, m_view.fontMetrics().horizontalAdvance(longest) + digits(2));
}

void ColumnWidths::fit()
{
    for (int column = 0; column < std::ssize(m_table.columns); ++column) {
        if (m_view.isColumnHidden(column))
            continue;
        const Column& shown = m_table.columns[column];
        const int least = column == 0 ? narrowestName : shown.choices ? narrowestChoice : narrowestColumn;
        const QString heading = m_view.model()->headerData(column, Qt::Horizontal).toString();
        const int title = m_view.fontMetrics().size(0, heading).width() + digits(2);
        const int text = textWidth(column);
        m_view.setColumnWidth(column, std::max({digits(least), title, std::min(text, digits(widestColumn))}));
    }
    m_nameWidth = m_view.columnWidth(0);
    takeUpSlack();
    emit changed();
}

void ColumnWidths::widenFor(const QModelIndex& first, const QModelIndex& last)
{
    constexpr int mostRows = 30;
    const int before = wanted();
    for (int column = 0; column < std::ssize(m_table.columns); ++column) {
        if (m_view.isColumnHidden(column))
            continue;
        int text = 0;
        for (int row = first.row(); row <= std::min(last.row(), first.row() + mostRows); ++row)
            text = std::max(text, m_view.fontMetrics().horizontalAdvance(first.sibling(row, column).data().toString()));
        const int width = std::min(text + digits(2), digits(widestColumn));
        if (column == 0)
            m_nameWidth = std::max(m_nameWidth, width);
        else if (width > m_view.columnWidth(column))
            m_view.setColumnWidth(column, width);
    }
    if (wanted() != before) {
        takeUpSlack();
        emit changed();
    }
}

void ColumnWidths::takeUpSlack()
{
    const int others = m_view.horizontalHeader()->length() - m_view.columnWidth(0);
    m_view.setColumnWidth(0, std::max(m_nameWidth, std::min(m_view.viewport()->width() - others, digits(widestName))));
}

int ColumnWidths::wanted() const
{
    const QHeaderView* numbers = m_view.verticalHeader();
    return std::max(numbers->minimumWidth(), numbers->sizeHint().width()) + m_nameWidth
        + m_view.horizontalHeader()->length() - m_view.columnWidth(0) + m_view.verticalScrollBar()->sizeHint().width();
}

} // namespace kerfplan
