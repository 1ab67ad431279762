#include "ui/tables/cell_delegate.h"

#include "ui/tables/value_edit.h"

#include <QKeyEvent>

namespace kerfplan {

CellDelegate::CellDelegate(const JobTableModel& model, const RowFilter& filter, QObject* parent)
    : QStyledItemDelegate(parent)
    , m_model(model)
    , m_filter(filter)
{
}

QWidget* CellDelegate::createEditor(QWidget* parent, const QStyleOptionViewItem&, const QModelIndex& index) const
{
    const QModelIndex cell = m_filter.mapToSource(index);
    const Column& column = m_model.table().columns[cell.column()];
    // The text is tried out on a copy of the job: one for the editor, not one for each key.
    const auto scratch = std::make_shared<Job>(m_model.job());
    if (cell.row() == m_model.blankRow())
        m_model.table().append(*scratch, 1, {});
    const auto check = [scratch, enter = column.enter, row = cell.row()](const QString& text) {
        return enter(*scratch, row, text);
    };
    auto* editor = new ValueEdit(check, parent);
    editor->setAccessibleName(column.title);
    if (column.choices)
        editor->offer(m_model.choicesFor(cell.column()), column.type == Column::Type::List);
    connect(editor, &QLineEdit::textEdited, this, [this, row = cell.row(), place = cell.column()](const QString& text) {
        m_model.noteTyping({row, place, text});
    });
    return editor;
}

void CellDelegate::destroyEditor(QWidget* editor, const QModelIndex& index) const
{
    m_model.endTyping();
    QStyledItemDelegate::destroyEditor(editor, index);
}

void CellDelegate::setEditorData(QWidget* editor, const QModelIndex& index) const
{
    // The view calls this again whenever the cell is repainted for a new mark, which must not wipe the typing.
    if (!static_cast<ValueEdit*>(editor)->isTyped())
        QStyledItemDelegate::setEditorData(editor, index);
}

void CellDelegate::setModelData(QWidget* editor, QAbstractItemModel*, const QModelIndex& index) const
{
    if (auto* edit = static_cast<ValueEdit*>(editor); edit->isTyped())
        emit typed(index, edit->text());
}

bool CellDelegate::editorEvent(QEvent* event, QAbstractItemModel* model, const QStyleOptionViewItem& option,
                               const QModelIndex& index)
{
    const bool isSpace = event->type() == QEvent::KeyPress && static_cast<QKeyEvent*>(event)->key() == Qt::Key_Space;
    if (!isSpace || !index.data(Qt::CheckStateRole).isValid())
        return QStyledItemDelegate::editorEvent(event, model, option, index);
    emit typed(index, cellText(index.data(Qt::CheckStateRole).toInt() != Qt::Checked, m_model.job().unit));
    return true;
}

bool CellDelegate::eventFilter(QObject* editor, QEvent* event)
{
    const int key = event->type() == QEvent::KeyPress ? static_cast<QKeyEvent*>(event)->key() : 0;
    if (key != Qt::Key_Return && key != Qt::Key_Enter)
        return QStyledItemDelegate::eventFilter(editor, event);
    // Qt would commit later, by which time a fast typist's next key has gone into this cell.
    emit commitData(static_cast<QWidget*>(editor));
    emit closeEditor(static_cast<QWidget*>(editor), SubmitModelCache);
    return true;
}

} // namespace kerfplan
