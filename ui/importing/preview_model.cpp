#include "ui/importing/preview_model.h"

#include "core/files/qt_text.h"
#include "core/model/text.h"
#include "ui/style/theme.h"

#include <QApplication>
#include <QFont>
#include <QPalette>

namespace kerfplan {
namespace {

QString quantityTextOf(const Part& part)
{
    if (!part.ordered)
        return QString::number(part.quantity);
    const bool weight = part.ordered->measure == OrderedAmount::Measure::Kilograms;
    return toQt(formatNumber(part.ordered->amount)) + (weight ? " kg" : " m");
}

QString quantityTextOf(const Stock& stock)
{
    return stock.quantity ? QString::number(*stock.quantity) : QString();
}

} // namespace

PreviewModel::PreviewModel(ListDraft& draft, QObject* parent)
    : QAbstractTableModel(parent)
    , m_draft(draft)
{
    connect(&draft, &ListDraft::aboutToStartOver, this, &PreviewModel::beginResetModel);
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
    const bool header = index.row() >= mapping.titleRows && index.row() < mapping.firstRow;
    switch (role) {
    case Qt::DisplayRole:
    case Qt::EditRole:
        return column < 0 ? readAs(index.row()) : m_draft.table().rows[index.row()].at(column).text;
    case Qt::ToolTipRole:
        return error.isEmpty() ? QVariant() : asToolTip(error);
    case Qt::BackgroundRole:
        if (!error.isEmpty())
            return QColor(220, 50, 50, 70);
        return column < 0 ? QApplication::palette().alternateBase() : QVariant();
    case Qt::ForegroundRole: {
        const bool ignored = column >= 0 && mapping.columns[column].field == lists::Field::Ignored;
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
        return m_draft.table().rows[section].number;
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
    emit dataChanged(index(0, 0), index(rowCount() - 1, columnCount() - 1));
}

std::optional<std::size_t> PreviewModel::itemOf(int row) const
{
    const std::vector<int>& rows = m_draft.reading().readRows;
    const auto found = std::ranges::lower_bound(rows, row);
    return found != rows.end() && *found == row ? std::optional<std::size_t>(found - rows.begin()) : std::nullopt;
}

QString PreviewModel::readAs(int row) const
{
    const lists::Reading& reading = m_draft.reading();
    const auto describe = [this](const auto& item) {
        const QString sides = toQt(formatSizeWithUnit(item.size, m_draft.job().axes(), m_draft.job().unit));
        const QString quantity = quantityTextOf(item);
        const QString text = quantity.isEmpty() ? sides : tr("%1 of %2").arg(quantity, sides);
        return item.material.empty() ? text : text + ", " + toQt(item.material);
    };
    if (const auto item = itemOf(row))
        return reading.stock.empty() ? describe(reading.parts[*item]) : describe(reading.stock[*item]);
    if (m_errors.contains({row, 0}))
        return tr("Mistake");
    return std::ranges::binary_search(reading.skippedRows, row) ? tr("Skipped") : QString();
}

} // namespace kerfplan
