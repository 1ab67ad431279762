#pragma once

#include "ui/tables/cell_clipboard.h"
#include "ui/tables/column_widths.h"
#include "ui/tables/row_filter.h"

#include <QTableView>

namespace kerfplan {

class FrozenNames;

/// A table that behaves like a spreadsheet. Rows and columns in its interface are the model's, however it is sorted.
class JobTableView final : public QTableView {
    Q_OBJECT
public:
    JobTableView(Document& document, Table (*describe)(const Job&), QWidget* parent = nullptr);
    ~JobTableView() override;

    JobTableModel& rows() { return m_model; }
    const JobTableModel& rows() const { return m_model; }
    const ColumnWidths& widths() const { return m_widths; }

    void setFilter(const QString& text);
    /// Lets a pasted list that does not fit the columns go to listPasted().
    void setImportsLists(bool imports) { m_importsLists = imports; }

    /// Makes the cell current and visible. For a field that has no column, the row.
    void goTo(int row, int column);
    void scrollTo(const QModelIndex& index, ScrollHint hint = EnsureVisible) override;
    int currentRow() const;
    std::set<int> selectedRows() const;

    /// The row that was just added and is still being typed, or -1.
    int unfinishedRow() const { return m_unfinishedRow; }

    using QTableView::edit;
    void cut();
    void copy() const;
    void paste();
    void clearCells();
    void duplicateRows();
    void deleteRows();

signals:
    void currentRowChanged(int row);
    void rowFinished();
    void filterDropped();
    void listPasted(const QString& text);
    void selectedRowsChanged();
    /// The user clicked the summary of a row.
    void detailsWanted();

protected:
    void keyboardSearch(const QString&) override { } // typing never moves the cursor
    void keyPressEvent(QKeyEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void rowsInserted(const QModelIndex& parent, int first, int last) override;
    bool edit(const QModelIndex& index, EditTrigger trigger, QEvent* event) override;
    void selectionChanged(const QItemSelection& selected, const QItemSelection& deselected) override;
    void commitData(QWidget* editor) override;
    void closeEditor(QWidget* editor, QAbstractItemDelegate::EndEditHint hint) override;
    void currentChanged(const QModelIndex& current, const QModelIndex& previous) override;
    QModelIndex moveCursor(CursorAction action, Qt::KeyboardModifiers modifiers) override;

private:
    void startAfresh();
    void enterTyped(const QModelIndex& index, const QString& text);
    std::vector<JobTableModel::Entry> cellsToFill(const QModelIndex& index) const;
    void moveOn();
    void finishRow();
    QList<int> visibleColumns() const;
    QModelIndexList selectedCells() const;
    std::vector<JobTableModel::Entry> entriesFor(const CellRange& range) const;
    bool fitsColumns(const CellRange& range, const std::vector<JobTableModel::Entry>& entries) const;

    JobTableModel m_model;
    RowFilter m_filter;
    ColumnWidths m_widths;
    FrozenNames* m_names;
    std::vector<JobTableModel::Entry> m_filling; ///< the selected cells, as they were when the editor opened
    bool m_importsLists = false;
    int m_tabbedFrom = -1; ///< the column to which Enter returns
    int m_unfinishedRow = -1;
};

} // namespace kerfplan
