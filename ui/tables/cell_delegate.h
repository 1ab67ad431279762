#pragma once

#include "ui/tables/row_filter.h"

#include <QStyledItemDelegate>

namespace kerfplan {

/// Edits a cell in a ValueEdit.
class CellDelegate final : public QStyledItemDelegate {
    Q_OBJECT
public:
    CellDelegate(const JobTableModel& model, const RowFilter& filter, QObject* parent);

    QWidget* createEditor(QWidget* parent, const QStyleOptionViewItem& option, const QModelIndex& index) const override;
    void destroyEditor(QWidget* editor, const QModelIndex& index) const override;
    void setEditorData(QWidget* editor, const QModelIndex& index) const override;

protected:
    bool eventFilter(QObject* editor, QEvent* event) override;

private:
    const JobTableModel& m_model;
    const RowFilter& m_filter;
};

} // namespace kerfplan
