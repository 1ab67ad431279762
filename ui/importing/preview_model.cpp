#include "ui/importing/preview_model.h"

#include "core/import/tally.h"
#include "ui/style/theme.h"

#include <QApplication>
#include <QFont>
#include <QPalette>

namespace kerfplan {

PreviewModel::PreviewModel(ListDraft& draft, QObject* parent)
    : QAbstractTableModel(parent)
    , m_draft(draft)
{
    connect(&draft, &ListDraft::aboutToStartOver, this, &PreviewModel::beginResetModel);
    connect(&draft, &ListDraft::aboutToStartOver, this, [this] { m_items.clear(); });
    connect(&draft, &ListDraft::startedOver, this, &PreviewModel::endResetModel);
    connect(&draft, &ListDraft::wasRead, this, &PreviewModel::refresh);
    refresh();
}

int PreviewModel::rowCount(const QModelIndex& parent) const
{
    return parent.isValid() ? 0 : static_cast<int>(m_draft.table().rows.size());
}

int PreviewModel::columnCount(const QModelIndex& parent) const
{
    return parent.isValid() ? 0 : firstListColumn + static_cast<int>(m_draft.mapping().columns.size());
}

QVariant PreviewModel::data(const QModelIndex& index, int role) const
{
    const int column = index.column() - firstListColumn;
    const lists::Mapping& mapping = m_draft.mapping();
    const QString error = m_errors.value({index.row(), index.column()});
    const auto heads = [&](const lists::Block& block) {
        return index.row() >= block.titleRows && index.row() < block.firstRow;
    };
    const bool header = heads(mapping) || std::ranges::any_of(mapping.below, heads);
    switch (role) {
    case Qt::DisplayRole:
        return column < 0 ? readAs(index.row()) : m_draft.table().rows[index.row()].at(column).label();
    case Qt::EditRole:
        return m_draft.table().rows[index.row()].at(column).text;
    case Qt::ToolTipRole:
        return error.isEmpty() ? QVariant() : asToolTip(error);
    case Qt::BackgroundRole:
        if (!error.isEmpty())
            return QColor(220, 50, 50, 70);
        return column < 0 ? QApplication::palette().alternateBase() : QVariant();
    case Qt::ForegroundRole: {
        const bool ignored = column >= 0 && index.row() < mapping.endRow
            && mapping.columns[mapping.period > 0 ? column % mapping.period : column].field == lists::Field::Ignored;
        const bool skipped = std::ranges::binary_search(m_draft.reading().skippedRows, index.row());
        return ignored || skipped ? QApplication::palette().placeholderText() : QVariant();
    }
    case Qt::FontRole: {
        QFont font;
        font.setBold(header && column >= 0);
        return font;
    }
    default:
        return {};
    }
}

QVariant PreviewModel::headerData(int section, Qt::Orientation orientation, int role) const
{
    if (role != Qt::DisplayRole)
        return {};
    if (orientation == Qt::Vertical)
        return m_draft.table().nameOfRow(section);
    return section < firstListColumn ? tr("Read as") : lists::columnLetters(section - firstListColumn);
}

Qt::ItemFlags PreviewModel::flags(const QModelIndex& index) const
{
    const bool editable = index.column() >= firstListColumn && index.row() >= m_draft.mapping().firstRow;
    return QAbstractTableModel::flags(index).setFlag(Qt::ItemIsEditable, editable);
}

bool PreviewModel::setData(const QModelIndex& index, const QVariant& value, int role)
{
    if (role != Qt::EditRole || value == data(index, role))
        return false;
    m_draft.setCell(index.row(), index.column() - firstListColumn, value.toString());
    return true;
}

void PreviewModel::refresh()
{
    m_errors.clear();
    for (const lists::Remark& error : m_draft.reading().errors) {
        m_errors.insert({error.row, error.column + firstListColumn}, error.text);
        m_errors.insert({error.row, 0}, error.text);
    }
    m_items.clear();
    for (std::size_t item = 0; item < m_draft.reading().readRows.size(); ++item)
        m_items.insert(m_draft.reading().readRows[item], item);
    emit dataChanged(index(0, 0), index(rowCount() - 1, columnCount() - 1));
}

QString PreviewModel::readAs(int row) const
{
    const lists::Reading& reading = m_draft.reading();
    QStringList items;
    for (const std::size_t item : m_items.values(row))
        items.prepend(reading.stock.empty() ? lists::summaryOf(m_draft.job(), reading.parts[item])
                                            : lists::summaryOf(m_draft.job(), reading.stock[item]));
    if (!items.isEmpty())
        return items.join("; ");
    if (m_errors.contains({row, 0}))
        return tr("Mistake");
    return std::ranges::binary_search(reading.skippedRows, row) ? tr("Skipped") : QString();
}

} // namespace kerfplan
