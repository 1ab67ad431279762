#include "ui/tables/job_table_view.h"

#include "ui/style/theme.h"
#include "ui/tables/cell_delegate.h"
#include "ui/tables/frozen_names.h"
#include "ui/tables/letter_header.h"

#include <QApplication>
#include <QHeaderView>
#include <QKeyEvent>
#include <QPainter>

namespace kerfplan {

JobTableView::JobTableView(Document& document, Table (*describe)(const Job&), QWidget* parent)
    : QTableView(parent)
    , m_model(document, describe)
    , m_filter(m_model, nullptr)
    , m_widths(*this, m_model)
    , m_names(new FrozenNames(*this))
{
    setVerticalHeader(new LetterHeader(this));
    setModel(&m_filter);
    m_model.setShown([this](int column) { return !isColumnHidden(column); });
    auto* delegate = new CellDelegate(m_model, m_filter, this);
    setItemDelegate(delegate);
    connect(delegate, &CellDelegate::typed, this, &JobTableView::enterTyped);
    styleTable(*this);
    setEditTriggers(DoubleClicked | EditKeyPressed | AnyKeyPressed);
    setIconSize(QSize(18, 14));
    horizontalHeader()->setSortIndicatorClearable(true);
    horizontalHeader()->setSortIndicator(-1, Qt::AscendingOrder);
    setSortingEnabled(true);
    startAfresh();

    connect(&m_filter, &QAbstractItemModel::modelReset, this, &JobTableView::startAfresh);
    connect(&m_filter, &QAbstractItemModel::columnsInserted, &m_widths, &ColumnWidths::fit);
    connect(&m_filter, &QAbstractItemModel::dataChanged, &m_widths, &ColumnWidths::widenFor);
    connect(&m_model, &JobTableModel::redescribed, this, &JobTableView::startAfresh);
    connect(&document, &Document::jobChanged, &m_widths, &ColumnWidths::followUse);
    connect(&document, &Document::jobChanged, viewport(), qOverload<>(&QWidget::update));
    connect(this, &QTableView::clicked, this, [this](const QModelIndex& index) {
        if (index.column() == m_model.summaryColumn())
            emit detailsWanted();
    });
    connect(qApp, &QApplication::focusChanged, this, [this](QWidget*, QWidget* now) {
        if (now && !isAncestorOf(now))
            finishRow();
    });
}

JobTableView::~JobTableView()
{
    // The models are members, so they go first, and an open editor must not be committed to them afterwards.
    disconnect(qApp, nullptr, this, nullptr);
    setModel(nullptr);
}

void JobTableView::startAfresh()
{
    m_unfinishedRow = -1;
    sortByColumn(-1, Qt::AscendingOrder);
    setAccessibleName(m_model.table().title);
    m_widths.startAfresh();
}

void JobTableView::setFilter(const QString& text)
{
    m_filter.setFilterFixedString(text);
}

QList<int> JobTableView::visibleColumns() const
{
    QList<int> columns;
    for (int column = 0; column < m_model.summaryColumn(); ++column) {
        if (!isColumnHidden(column))
            columns << column;
    }
    return columns;
}

void JobTableView::goTo(int row, int column)
{
    const QModelIndex cell = m_model.index(row, m_widths.bringOut(column) ? column : 0);
    if (!m_filter.mapFromSource(cell).isValid()) {
        setFilter({});
        emit filterDropped();
    }
    selectionModel()->setCurrentIndex(m_filter.mapFromSource(cell), QItemSelectionModel::ClearAndSelect);
    scrollTo(currentIndex());
}

void JobTableView::scrollTo(const QModelIndex& index, ScrollHint hint)
{
    QTableView::scrollTo(index, hint);
    if (index.isValid())
        m_names->uncover(index.column());
}

int JobTableView::currentRow() const
{
    return m_filter.mapToSource(currentIndex()).row();
}

std::set<int> JobTableView::selectedRows() const
{
    std::set<int> selected;
    for (const QItemSelectionRange& range : selectionModel()->selection()) {
        for (int row = range.top(); row <= range.bottom(); ++row)
            selected.insert(m_filter.mapToSource(m_filter.index(row, 0)).row());
    }
    selected.erase(m_model.blankRow());
    return selected;
}

void JobTableView::duplicateRows()
{
    const std::set<int> selected = selectedRows();
    if (selected.empty() || !m_model.table().duplicate)
        return;
    m_model.duplicate(selected);
    goTo(*selected.rbegin() + 1, std::max(0, currentIndex().column()));
}

void JobTableView::deleteRows()
{
    const std::set<int> selected = selectedRows();
    if (selected.empty())
        return;
    const int place = m_filter.mapFromSource(m_model.index(*selected.begin(), 0)).row();
    const int column = std::max(0, currentIndex().column());
    m_unfinishedRow = -1;
    m_model.remove(selected);
    selectionModel()->setCurrentIndex(m_filter.index(std::min(place, m_filter.rowCount() - 1), column),
                                      QItemSelectionModel::ClearAndSelect);
}

void JobTableView::keyPressEvent(QKeyEvent* event)
{
    const int key = event->key();
    if (event == QKeySequence::Copy) {
        copy();
    } else if (event == QKeySequence::Cut) {
        cut();
    } else if (event == QKeySequence::Paste) {
        paste();
    } else if (key == Qt::Key_Delete || key == Qt::Key_Backspace) {
        if (selectionModel()->isRowSelected(currentIndex().row()))
            deleteRows();
        else
            clearCells();
    } else if (key == Qt::Key_Return || key == Qt::Key_Enter) {
        moveOn();
    } else {
        QTableView::keyPressEvent(event);
    }
}

QModelIndex JobTableView::moveCursor(CursorAction action, Qt::KeyboardModifiers modifiers)
{
    const QModelIndex current = currentIndex();
    QModelIndex next = QTableView::moveCursor(action, modifiers);
    if (next.column() == m_model.summaryColumn() && action == MoveNext)
        next = next.row() + 1 < m_filter.rowCount() ? m_filter.index(next.row() + 1, 0) : current;
    // Tab leaves the table at its end, where Qt would go round to the start.
    if ((action == MoveNext && current.isValid() && next < current) || (action == MovePrevious && current < next))
        return current;
    if (action != MoveNext || next.row() != current.row())
        m_tabbedFrom = -1;
    else if (m_tabbedFrom < 0)
        m_tabbedFrom = current.column();
    return next;
}

void JobTableView::moveOn()
{
    const int column = m_tabbedFrom >= 0 ? std::exchange(m_tabbedFrom, -1) : std::max(0, currentIndex().column());
    selectionModel()->setCurrentIndex(
        m_filter.index(std::min(currentIndex().row() + 1, m_filter.rowCount() - 1), column),
        QItemSelectionModel::ClearAndSelect);
}

void JobTableView::mousePressEvent(QMouseEvent* event)
{
    m_tabbedFrom = -1;
    QTableView::mousePressEvent(event);
    if (!indexAt(event->position().toPoint()).isValid())
        goTo(m_model.blankRow(), 0);
}

bool JobTableView::edit(const QModelIndex& index, EditTrigger trigger, QEvent* event)
{
    const bool typing = trigger == AnyKeyPressed || trigger == EditKeyPressed || trigger == AllEditTriggers;
    if (state() != EditingState)
        m_filling = typing ? cellsToFill(index) : std::vector<JobTableModel::Entry>();
    return QTableView::edit(index, trigger, event);
}

/// Of whole rows, only the column that is typed in: nobody means to give a part's every field the same text.
std::vector<JobTableModel::Entry> JobTableView::cellsToFill(const QModelIndex& index) const
{
    std::vector<JobTableModel::Entry> cells;
    if (!selectionModel()->isSelected(index))
        return cells;
    const bool wholeRows = selectionModel()->isRowSelected(index.row());
    for (const QModelIndex& cell : selectedCells()) {
        const int row = m_filter.mapToSource(cell).row();
        if (row != m_model.blankRow() && cell != index && cell.flags() == index.flags()
            && (!wholeRows || cell.column() == index.column()))
            cells.push_back({row, cell.column(), {}});
    }
    return cells;
}

void JobTableView::enterTyped(const QModelIndex& index, const QString& text)
{
    std::vector<JobTableModel::Entry> entries = m_filling;
    entries.push_back({m_filter.mapToSource(index).row(), index.column(), {}});
    for (JobTableModel::Entry& entry : entries)
        entry.text = text;
    m_model.enter(entries, m_model.stepFor(index.column()));
}

void JobTableView::selectionChanged(const QItemSelection& selected, const QItemSelection& deselected)
{
    QTableView::selectionChanged(selected, deselected);
    emit selectedRowsChanged();
}

void JobTableView::commitData(QWidget* editor)
{
    const int blank = m_model.blankRow();
    QTableView::commitData(editor);
    if (m_model.blankRow() > blank && currentRow() == blank && isAncestorOf(QApplication::focusWidget()))
        m_unfinishedRow = blank;
}

void JobTableView::closeEditor(QWidget* editor, QAbstractItemDelegate::EndEditHint hint)
{
    QTableView::closeEditor(editor, QAbstractItemDelegate::NoHint);
    if (hint == QAbstractItemDelegate::SubmitModelCache) {
        moveOn();
    } else if (hint == QAbstractItemDelegate::EditNextItem || hint == QAbstractItemDelegate::EditPreviousItem) {
        const QModelIndex next = moveCursor(hint == QAbstractItemDelegate::EditNextItem ? MoveNext : MovePrevious, {});
        selectionModel()->setCurrentIndex(next, QItemSelectionModel::ClearAndSelect);
    }
}

void JobTableView::currentChanged(const QModelIndex& current, const QModelIndex& previous)
{
    QTableView::currentChanged(current, previous);
    if (current.row() != previous.row()) {
        finishRow();
        emit currentRowChanged(currentRow());
    }
}

void JobTableView::finishRow()
{
    if (std::exchange(m_unfinishedRow, -1) >= 0)
        emit rowFinished();
}

void JobTableView::paintEvent(QPaintEvent* event)
{
    QTableView::paintEvent(event);
    if (m_model.blankRow() > 0)
        return;
    QPainter painter(viewport());
    painter.setPen(palette().placeholderText().color());
    painter.drawText(viewport()->rect().adjusted(32, m_filter.rowCount() > 0 ? rowHeight(0) : 0, -32, 0),
                     Qt::AlignCenter | Qt::TextWordWrap, m_model.table().hint);
}

void JobTableView::resizeEvent(QResizeEvent* event)
{
    QTableView::resizeEvent(event);
    m_widths.layOut();
}

void JobTableView::rowsInserted(const QModelIndex& parent, int first, int last)
{
    QTableView::rowsInserted(parent, first, last);
    viewport()->update(); // the hint goes
}

} // namespace kerfplan
