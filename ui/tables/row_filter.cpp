#include "ui/tables/row_filter.h"

namespace kerfplan {

RowFilter::RowFilter(JobTableModel& model, QObject* parent)
    : QSortFilterProxyModel(parent)
    , m_model(model)
{
    m_collator.setNumericMode(true);
    m_collator.setCaseSensitivity(Qt::CaseInsensitive);
    setDynamicSortFilter(false);
    setFilterCaseSensitivity(Qt::CaseInsensitive);
    setSourceModel(&model);
    connect(&model, &JobTableModel::rowsShifted, this, [this] {
        if (sortColumn() >= 0 || !filterRegularExpression().pattern().isEmpty())
            invalidate();
    });
}

bool RowFilter::filterAcceptsRow(int row, const QModelIndex&) const
{
    const QRegularExpression wanted = filterRegularExpression();
    if (row == m_model.blankRow() || wanted.pattern().isEmpty())
        return true;
    return std::ranges::any_of(m_model.table().columns, [&](const Column& column) {
        return column.type != Column::Type::Flag && column.type != Column::Type::Summary
            && column.text(m_model.job(), row).contains(wanted);
    });
}

bool RowFilter::lessThan(const QModelIndex& left, const QModelIndex& right) const
{
    const int blank = m_model.blankRow();
    if (left.row() == blank || right.row() == blank)
        return (left.row() < right.row()) == (sortOrder() == Qt::AscendingOrder);
    if (const auto& key = m_model.table().columns[left.column()].sortKey)
        return key(m_model.job(), left.row()) < key(m_model.job(), right.row());
    return m_collator.compare(left.data().toString(), right.data().toString()) < 0;
}

} // namespace kerfplan
