#pragma once

#include "ui/tables/job_table_model.h"

#include <QCollator>
#include <QSortFilterProxyModel>

namespace kerfplan {

/// Sorts and filters the view, not the job. The blank row stays last, and no row jumps away while it is edited.
class RowFilter final : public QSortFilterProxyModel {
    Q_OBJECT
public:
    RowFilter(JobTableModel& model, QObject* parent);

protected:
    bool filterAcceptsRow(int row, const QModelIndex& parent) const override;
    bool lessThan(const QModelIndex& left, const QModelIndex& right) const override;

private:
    JobTableModel& m_model;
    QCollator m_collator;
};

} // namespace kerfplan
