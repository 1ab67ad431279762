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
    void setModelData(QWidget* editor, QAbstractItemModel* model, const QModelIndex& index) const override;

signals:
    /// The view enters it, since it may go into more cells than this one.
    void typed(const QModelIndex& index, const QString& text) const;

protected:
    bool editorEvent(QEvent* event, QAbstractItemModel* model, const QStyleOptionViewItem& option,
                     const QModelIndex& index) override;
    bool eventFilter(QObject* editor, QEvent* event) override;

private:
    const JobTableModel& m_model;
    const RowFilter& m_filter;
};

} // namespace kerfplan
