#pragma once

#include "ui/columns/table.h"

#include <QTableView>

namespace kerfplan {

/// Keeps a table's columns as wide as their text. The first one takes up the slack.
class ColumnWidths final : public QObject {
    Q_OBJECT
public:
    ColumnWidths(QTableView& view, const Table& table);

    void fit();
    /// Never narrows, so that columns do not twitch while the user types.
    void widenFor(const QModelIndex& first, const QModelIndex& last);
    void takeUpSlack();

    /// The width at which the view shows all its columns.
    int wanted() const;

signals:
    void changed();

private:
    int digits(int count) const;
    int textWidth(int column) const;

    QTableView& m_view;
    const Table& m_table;
    int m_nameWidth = 0; ///< the first column's, without the slack
};

} // namespace kerfplan
