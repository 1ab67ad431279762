#include "ui/tables/job_table_view.h"

#include <QClipboard>
#include <QGuiApplication>
#include <QMimeData>

namespace kerfplan {
namespace {

constexpr const char* ownCellsFormat = "application/x-kerfplan-cells";

} // namespace

QModelIndexList JobTableView::selectedCells() const
{
    QModelIndexList cells = selectedIndexes();
    cells.removeIf([this](const QModelIndex& cell) { return cell.column() == m_model.summaryColumn(); });
    std::sort(cells.begin(), cells.end());
    return cells;
}

void JobTableView::copy() const
{
    CellRange range;
    int row = -1;
    for (const QModelIndex& cell : selectedCells()) {
        if (m_filter.mapToSource(cell).row() == m_model.blankRow())
            break;
        if (std::exchange(row, cell.row()) != cell.row())
            range.emplace_back();
        range.back() << cell.data(Qt::EditRole).toString();
    }
    if (range.isEmpty())
        return;
    auto* mime = new QMimeData;
    mime->setText(rangeToText(range));
    mime->setData(ownCellsFormat, "1");
    QGuiApplication::clipboard()->setMimeData(mime);
}

void JobTableView::cut()
{
    copy();
    if (selectionModel()->isRowSelected(currentIndex().row()))
        deleteRows();
    else
        clearCells();
}

void JobTableView::clearCells()
{
    std::vector<JobTableModel::Entry> entries;
    for (const QModelIndex& cell : selectedCells())
        entries.push_back({m_filter.mapToSource(cell).row(), cell.column(), {}});
    m_model.enter(entries, tr("Clear cells"));
}

std::vector<JobTableModel::Entry> JobTableView::entriesFor(const CellRange& range) const
{
    const QModelIndexList selected = selectedCells();
    std::vector<JobTableModel::Entry> entries;
    if (range.size() == 1 && range[0].size() == 1 && selected.size() > 1) {
        for (const QModelIndex& cell : selected) {
            if (const int row = m_filter.mapToSource(cell).row(); row != m_model.blankRow())
                entries.push_back({row, cell.column(), range[0][0]});
        }
        return entries;
    }
    const int blank = m_filter.rowCount() - (m_model.table().append ? 1 : 0);
    const QModelIndex corner = selected.value(0, currentIndex().isValid() ? currentIndex() : m_filter.index(blank, 0));
    QList<int> columns = visibleColumns();
    columns.removeIf([&](int column) { return column < corner.column(); });
    int place = corner.row();
    for (const QStringList& cells : range) {
        const int row =
            place < blank ? m_filter.mapToSource(m_filter.index(place, 0)).row() : m_model.blankRow() + place - blank;
        for (int cell = 0; cell < std::min(cells.size(), columns.size()); ++cell)
            entries.push_back({row, columns[cell], cells[cell]});
        ++place;
    }
    return entries;
}

/// Whether new rows from elsewhere have a name where the table has one, and sizes and quantities where it has those.
bool JobTableView::fitsColumns(const CellRange& range, const std::vector<JobTableModel::Entry>& entries) const
{
    const auto filled = [&](const char* field) {
        return std::ranges::any_of(entries, [&](const JobTableModel::Entry& entry) {
            return m_model.table().columns[entry.column].field == field && !entry.text.isEmpty();
        });
    };
    const auto hasLetters = [](const QStringList& cells) {
        return std::ranges::any_of(cells.value(0), [](QChar sign) { return sign.isLetter(); });
    };
    const bool startsWithNames = entries.front().column > 0 || std::ranges::any_of(range, hasLetters);
    return startsWithNames && filled("size") && range.front().size() <= visibleColumns().size()
        && m_model.canRead(entries);
}

void JobTableView::paste()
{
    const QMimeData* mime = QGuiApplication::clipboard()->mimeData();
    const QString text = mime ? mime->text() : QString();
    const CellRange range = rangeFromText(text);
    const std::vector<JobTableModel::Entry> entries = entriesFor(range);
    if (entries.empty())
        return;
    const bool isNewList =
        entries.size() > 1 && entries.front().row == m_model.blankRow() && !mime->hasFormat(ownCellsFormat);
    if (m_importsLists && isNewList && !fitsColumns(range, entries)) {
        emit listPasted(text);
        return;
    }
    m_model.enter(entries, tr("Paste"));
    m_widths.fit();
}

} // namespace kerfplan
