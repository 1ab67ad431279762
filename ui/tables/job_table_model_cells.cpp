#include "core/model/naming.h"
#include "ui/style/icons.h"
#include "ui/style/theme.h"
#include "ui/tables/job_table_model.h"

#include <QGuiApplication>
#include <QPalette>

namespace kerfplan {
namespace {

/// Numbers are short, so a long title above them is broken at the space nearest its middle.
QString headingOf(const Column& column)
{
    constexpr qsizetype longestUnbroken = 9;
    QString title = column.title;
    if (column.type == Column::Type::Text || title.size() <= longestUnbroken)
        return title;
    const qsizetype middle = title.size() / 2;
    const qsizetype before = title.lastIndexOf(' ', middle);
    const qsizetype after = title.indexOf(' ', middle);
    const qsizetype space = after < 0 || (before >= 0 && middle - before <= after - middle) ? before : after;
    return space < 0 ? title : title.replace(space, 1, '\n');
}

} // namespace

int JobTableModel::rowCount(const QModelIndex& parent) const
{
    return parent.isValid() ? 0 : blankRow() + (m_table.append ? 1 : 0);
}

int JobTableModel::columnCount(const QModelIndex& parent) const
{
    return parent.isValid() ? 0 : static_cast<int>(m_table.columns.size());
}

QString JobTableModel::textAt(int row, int column) const
{
    if (row >= blankRow())
        return {};
    const Draft* draft = draftAt(row, column);
    return draft ? draft->text : m_table.columns[column].text(job(), row);
}

std::optional<JobTableModel::Mark> JobTableModel::markAt(int row, int column) const
{
    if (column == summaryColumn())
        return summaryMark(row);
    if (const Draft* draft = draftAt(row, column))
        return Mark{draft->reason};
    if (const auto mark = m_marks.find({row, column}); mark != m_marks.end())
        return mark->second;
    return {};
}

QString JobTableModel::shownAt(int row, int column) const
{
    const Column& field = m_table.columns[column];
    if (column == summaryColumn())
        return summaryOf(row).join(u" · ");
    if (const Draft* draft = draftAt(row, column))
        return draft->text;
    if (field.type == Column::Type::Flag)
        return {};
    const QString text = field.text(job(), row);
    if (text.isEmpty())
        return field.placeholder ? field.placeholder(job(), row) : QString();
    return field.brief ? field.brief(job(), row) : text;
}

QStringList JobTableModel::summaryOf(int row) const
{
    QStringList items;
    for (int column = 0; m_isShown && column < summaryColumn(); ++column) {
        const Column& field = m_table.columns[column];
        if (m_isShown(column) || !(field.isSetIn(job(), row) || draftAt(row, column)))
            continue;
        const bool flag = field.type == Column::Type::Flag;
        items << tr("%1: %2").arg(field.title, flag ? textAt(row, column) : shownAt(row, column));
    }
    return items;
}

std::optional<JobTableModel::Mark> JobTableModel::summaryMark(int row) const
{
    std::optional<Mark> worst;
    for (int column = 0; m_isShown && column < summaryColumn(); ++column) {
        const std::optional<Mark> mark = m_isShown(column) ? std::nullopt : markAt(row, column);
        if (mark && (!worst || (mark->blocking && !worst->blocking)))
            worst = mark;
    }
    return worst;
}

QVariant JobTableModel::markData(const QModelIndex& index, int role) const
{
    const std::optional<Mark> mark = markAt(index.row(), index.column());
    if (!mark) {
        const Column& column = m_table.columns[index.column()];
        if (index.row() >= blankRow() || index.row() == m_fillingRow)
            return {};
        if (role == Qt::DecorationRole && column.icon) {
            const QIcon icon = column.icon(job(), index.row());
            return icon.isNull() ? QVariant() : icon;
        }
        if (role != Qt::ToolTipRole || column.type == Column::Type::Flag || column.type == Column::Type::Number)
            return {};
        return asToolTip(index.column() == summaryColumn() ? summaryOf(index.row()).join('\n')
                                                           : textAt(index.row(), index.column()));
    }
    const QColor colour = mark->blocking ? colours::mistake : colours::warning;
    switch (role) {
    case Qt::BackgroundRole:
        return colours::tint(colour);
    case Qt::DecorationRole:
        return iconNamed(mark->blocking ? "mistake" : "warning", colour);
    case Qt::ToolTipRole:
        return asToolTip(mark->message);
    default:
        return mark->message;
    }
}

QVariant JobTableModel::data(const QModelIndex& index, int role) const
{
    if (!index.isValid())
        return {};
    const Column& column = m_table.columns[index.column()];
    const int row = index.row();
    const bool blank = row == blankRow() || row == m_fillingRow;
    const bool flag = column.type == Column::Type::Flag;
    switch (role) {
    case Qt::EditRole:
        return textAt(row, index.column());
    case Qt::DisplayRole:
        if (blank)
            return index.column() == 0 ? tr("Add…") : QString();
        return shownAt(row, index.column());
    case Qt::ForegroundRole:
        if (!column.enter || textAt(row, index.column()).isEmpty())
            return QGuiApplication::palette().placeholderText();
        return {};
    case Qt::CheckStateRole:
        if (flag && !blank)
            return column.sortKey(job(), row) > 0 ? Qt::Checked : Qt::Unchecked;
        return {};
    case Qt::TextAlignmentRole:
        return (Qt::AlignVCenter | (column.type == Column::Type::Number ? Qt::AlignRight : Qt::AlignLeft)).toInt();
    case Qt::BackgroundRole:
    case Qt::DecorationRole:
    case Qt::ToolTipRole:
    case Qt::AccessibleDescriptionRole:
        return markData(index, role);
    default:
        return {};
    }
}

QVariant JobTableModel::headerData(int section, Qt::Orientation orientation, int role) const
{
    if (orientation == Qt::Vertical) {
        if (role == Qt::TextAlignmentRole)
            return Qt::AlignCenter;
        if (role == keyRole && m_table.list(job()) == &job().parts && section >= 0 && section < blankRow())
            return keyOf(job(), section);
        return role != Qt::DisplayRole ? QVariant() : section == blankRow() ? "+" : QString::number(section + 1);
    }
    if (section < 0 || section >= columnCount())
        return {};
    if (role == Qt::ToolTipRole)
        return asToolTip(m_table.columns[section].help);
    return role == Qt::DisplayRole ? headingOf(m_table.columns[section]) : QVariant();
}

Qt::ItemFlags JobTableModel::flags(const QModelIndex& index) const
{
    Qt::ItemFlags flags = QAbstractTableModel::flags(index);
    if (!index.isValid() || !m_table.columns[index.column()].enter)
        return flags;
    return flags
        | (m_table.columns[index.column()].type == Column::Type::Flag ? Qt::ItemIsUserCheckable : Qt::ItemIsEditable);
}

bool JobTableModel::setData(const QModelIndex& index, const QVariant& value, int role)
{
    if (!index.isValid() || (role != Qt::EditRole && role != Qt::CheckStateRole))
        return false;
    const QString text = role == Qt::EditRole ? value.toString() : cellText(value.toInt() == Qt::Checked, m_unit);
    enter({{index.row(), index.column(), text}}, stepFor(index.column()));
    return true;
}

} // namespace kerfplan
