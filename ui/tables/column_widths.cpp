#include "ui/tables/column_widths.h"

#include <QHeaderView>
#include <QScopedValueRollback>
#include <QScrollBar>

namespace kerfplan {
namespace {

// In digits.
constexpr int usualName = 12;
constexpr int usualChoice = 10;
constexpr int usualColumn = 7;
constexpr int narrowestName = 14; // of those that are cut
constexpr int narrowestText = 11;
constexpr int widestColumn = 26;
constexpr int widestName = 44; // with the slack; any wider, and the eye loses the row
constexpr int usualSummary = 18;

/// Its icon says enough by itself.
bool isPictured(const Column& column)
{
    return column.brief && column.icon;
}

} // namespace

ColumnWidths::ColumnWidths(QTableView& view, const JobTableModel& model)
    : m_view(view)
    , m_model(model)
{
    connect(view.horizontalHeader(), &QHeaderView::sectionResized, this, [this](int column, int before, int width) {
        if (!m_layingOut && before > 0 && width > 0 && column < std::ssize(m_needs))
            m_needs[column] = {.wanted = true, .held = true, .dragged = true, .full = width, .least = width};
    });
    connect(&model, &QAbstractItemModel::columnsInserted, this,
            [this](const QModelIndex&, int column) { m_needs.emplace(m_needs.begin() + column); });
}

int ColumnWidths::digits(int count) const
{
    return count * m_view.fontMetrics().horizontalAdvance('0');
}

int ColumnWidths::textWidth(int column, int firstRow, int lastRow) const
{
    const Column& shown = m_model.table().columns[column];
    // The first rows will do for numbers, but a name further down would be cut short.
    constexpr int sampledRows = 200;
    if (shown.type != Column::Type::Text)
        lastRow = std::min(lastRow, firstRow + sampledRows);
    QString longest;
    bool marked = false;
    for (int row = firstRow; row <= lastRow; ++row) {
        const QModelIndex cell = m_view.model()->index(row, column);
        if (QString text = cell.data().toString(); text.size() > longest.size())
            longest = std::move(text);
        marked = marked || (shown.type == Column::Type::Number && cell.data(Qt::BackgroundRole).isValid());
    }
    const int icon = (marked || shown.icon) && !longest.isEmpty() ? m_view.iconSize().width() + digits(1) : 0;
    return std::min(icon + m_view.fontMetrics().horizontalAdvance(longest) + digits(2), digits(widestColumn));
}

void ColumnWidths::measure(int column)
{
    Need& need = m_needs[column];
    if (need.dragged)
        return;
    const Column& shown = m_model.table().columns[column];
    const QString heading = m_model.headerData(column, Qt::Horizontal, Qt::DisplayRole).toString();
    const int title = m_view.fontMetrics().size(0, heading).width() + digits(3) / 2;
    if (shown.type == Column::Type::Summary) {
        need.full = digits(usualSummary);
        need.least = title;
        return;
    }
    const int text = textWidth(column, 0, m_view.model()->rowCount() - 1);
    need.full = std::max({digits(column == 0 ? usualName : shown.choices ? usualChoice : usualColumn), title, text});
    const bool isCut = shown.type == Column::Type::Text || shown.type == Column::Type::List;
    const int cut = isPictured(shown) ? 0 : digits(column == 0 ? narrowestName : narrowestText);
    need.least = std::max(title, isCut && (!shown.icon || shown.brief) ? std::min(text, cut) : text);
}

bool ColumnWidths::noteUse()
{
    bool grew = false;
    bool anyApart = false;
    const Job& job = m_model.job();
    for (int column = 0; column < m_model.summaryColumn(); ++column) {
        const Column& field = m_model.table().columns[column];
        Need& need = m_needs[column];
        if (need.wanted)
            continue;
        if (field.place == Place::Table || (field.place == Place::TableInUse && m_model.isInUse(column))) {
            need.wanted = grew = true;
            need.held = field.place == Place::Table;
        }
        for (int row = 0; !need.wanted && !anyApart && row < m_model.blankRow(); ++row)
            anyApart = field.isSetIn(job, row) || m_model.markAt(row, column);
    }
    return std::exchange(m_needs.back().wanted, anyApart) != anyApart || grew;
}

void ColumnWidths::startAfresh()
{
    m_needs.assign(m_model.columnCount(), {});
    fit();
}

void ColumnWidths::followUse()
{
    if (noteUse())
        fit();
}

bool ColumnWidths::bringOut(int column)
{
    if (m_model.table().columns[column].place > Place::TableInUse)
        return false;
    if (m_view.isColumnHidden(column)) {
        m_needs[column].wanted = m_needs[column].held = true;
        fit();
    }
    return true;
}

void ColumnWidths::fit()
{
    if (std::ssize(m_needs) != m_model.columnCount())
        m_needs.assign(m_model.columnCount(), {});
    noteUse();
    for (int column = 0; column < m_model.columnCount(); ++column) {
        if (m_needs[column].wanted || column == m_model.summaryColumn())
            measure(column);
    }
    layOut();
    emit changed();
}

void ColumnWidths::widenFor(const QModelIndex& first, const QModelIndex& last)
{
    constexpr int mostRows = 30;
    bool grew = noteUse();
    for (int column = 0; column < m_model.summaryColumn() && !grew; ++column) {
        const Need& need = m_needs[column];
        if (!need.wanted || need.dragged)
            continue;
        const int text = textWidth(column, first.row(), std::min(last.row(), first.row() + mostRows));
        grew = text > (m_model.table().columns[column].type == Column::Type::Number ? need.least : need.full);
    }
    if (!grew)
        return;
    const std::vector<Need> before = m_needs;
    for (int column = 0; column < m_model.columnCount(); ++column) {
        if (m_needs[column].wanted)
            measure(column);
        m_needs[column].full = std::max(m_needs[column].full, before[column].full);
    }
    layOut();
    emit changed();
}

std::vector<int> ColumnWidths::columnsFor(int room) const
{
    const int summary = m_model.summaryColumn();
    std::vector<int> columns;
    int least = 0;
    for (int column = 0; column <= summary; ++column) {
        if (m_needs[column].wanted) {
            columns.push_back(column);
            least += m_needs[column].least;
        }
    }
    for (int column = summary - 1; column > 0 && least > room; --column) {
        if (!m_needs[column].wanted || m_needs[column].held || column == m_view.currentIndex().column())
            continue;
        std::erase(columns, column);
        least -= m_needs[column].least;
        if (columns.back() != summary) {
            columns.push_back(summary);
            least += m_needs[summary].least;
        }
    }
    return columns;
}

void ColumnWidths::layOut()
{
    if (m_layingOut || std::ssize(m_needs) != m_view.horizontalHeader()->count())
        return;
    const QScopedValueRollback layingOut(m_layingOut, true);
    const int room = m_view.viewport()->width();
    const std::vector<int> columns = columnsFor(room);
    const int summary = m_model.summaryColumn();
    std::vector<int> widths(m_needs.size());
    const auto canWait = [&](int column) { return column == summary || isPictured(m_model.table().columns[column]); };
    int spare = room;
    int missing = 0;
    for (const int column : columns) {
        spare -= widths[column] = m_needs[column].least;
        missing += canWait(column) ? 0 : m_needs[column].full - m_needs[column].least;
    }
    const auto widen = [&](int column, int most) {
        const int more = std::clamp(most - widths[column], 0, std::max(spare, 0));
        if (widths[column] > 0 && !m_needs[column].dragged) {
            widths[column] += more;
            spare -= more;
        }
    };
    const double share = std::min(1.0, static_cast<double>(spare) / std::max(missing, 1));
    for (const int column : columns) {
        if (!canWait(column))
            widen(column, widths[column] + qRound(share * (m_needs[column].full - widths[column])));
    }
    widen(summary, digits(narrowestText));
    for (const int column : columns)
        widen(column, m_needs[column].full);
    widen(summary, room);
    widen(0, digits(widestName));
    for (int column = 0; column <= summary; ++column) {
        m_view.setColumnHidden(column, widths[column] == 0);
        if (widths[column] > 0)
            m_view.setColumnWidth(column, widths[column]);
    }
}

int ColumnWidths::wanted() const
{
    int width = m_view.verticalHeader()->sizeHint().width() + m_view.verticalScrollBar()->sizeHint().width();
    for (const Need& need : m_needs)
        width += need.wanted ? need.full : 0;
    return width;
}

} // namespace kerfplan
