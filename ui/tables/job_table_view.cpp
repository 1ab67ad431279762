#include "ui/tables/job_table_view.h"

#include "ui/style/theme.h"
#include "ui/tables/cell_delegate.h"
#include "ui/tables/frozen_names.h"

#include <QApplication>
#include <QHeaderView>
#include <QKeyEvent>
#include <QPainter>

namespace kerfplan {

JobTableView::JobTableView(Document& document, Table (*describe)(const Job&), QWidget* parent)
    : QTableView(parent)
    , m_model(document, describe)
    , m_filter(m_model, nullptr)
    , m_widths(*this, m_model.table())
    , m_names(new FrozenNames(*this))
{
    setModel(&m_filter);
    setItemDelegate(new CellDelegate(m_model, m_filter, this));
    styleTable(*this);
    setAccessibleName(m_model.table().title);
    setEditTriggers(DoubleClicked | EditKeyPressed | AnyKeyPressed);
    setIconSize(QSize(14, 14));
    horizontalHeader()->setSortIndicatorClearable(true);
    horizontalHeader()->setSortIndicator(-1, Qt::AscendingOrder);
    setSortingEnabled(true);
    verticalHeader()->setMinimumWidth(fontMetrics().horizontalAdvance("0000"));
    startAfresh();

    connect(&m_filter, &QAbstractItemModel::modelReset, this, &JobTableView::startAfresh);
    connect(&m_filter, &QAbstractItemModel::columnsInserted, &m_widths, &ColumnWidths::fit);
    connect(&m_filter, &QAbstractItemModel::dataChanged, &m_widths, &ColumnWidths::widenFor);
    connect(&document, &Document::jobChanged, this, [this] { showColumns(false); });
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
    showColumns(true);
}

void JobTableView::setAdvanced(bool advanced)
{
    m_advanced = advanced;
    showColumns(true);
}

void JobTableView::setFilter(const QString& text)
{
    m_filter.setFilterFixedString(text);
}

void JobTableView::showColumns(bool hideUnused)
{
    bool changed = hideUnused;
    for (int column = 0; column < m_model.columnCount(); ++column) {
        if (!hideUnused && !isColumnHidden(column))
            continue;
        const bool shown = m_advanced || m_model.isInUse(column);
        changed |= shown;
        setColumnHidden(column, !shown);
    }
    if (changed)
        m_widths.fit();
}

QList<int> JobTableView::visibleColumns() const
{
    QList<int> columns;
    for (int column = 0; column < m_model.columnCount(); ++column) {
        if (!isColumnHidden(column))
            columns << column;
    }
    return columns;
}

void JobTableView::goTo(int row, int column)
{
    const QModelIndex cell = m_model.index(row, column);
    if (!m_filter.mapFromSource(cell).isValid()) {
        setFilter({});
        emit filterDropped();
    }
    if (isColumnHidden(column)) {
        showColumn(column);
        m_widths.fit();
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
    if (selected.empty())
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
    const QModelIndex next = QTableView::moveCursor(action, modifiers);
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
    painter.drawText(viewport()->rect().adjusted(32, rowHeight(0), -32, 0), Qt::AlignCenter | Qt::TextWordWrap,
                     m_model.table().hint);
}

void JobTableView::resizeEvent(QResizeEvent* event)
{
    QTableView::resizeEvent(event);
    m_widths.takeUpSlack();
}

void JobTableView::rowsInserted(const QModelIndex& parent, int first, int last)
{
    QTableView::rowsInserted(parent, first, last);
    viewport()->update(); // the hint goes
}

} // namespace kerfplan
