#pragma once

#include "ui/tables/job_table_model.h"

#include <QTableView>

namespace kerfplan {

/// Chooses a table's columns and keeps them as wide as their text. Where the room is short, texts are cut first, and
/// then the columns that the form has too give way to the summary. Only after that does the table scroll sideways.
class ColumnWidths final : public QObject {
    Q_OBJECT
public:
    ColumnWidths(QTableView& view, const JobTableModel& model);

    /// Forgets the columns that are no longer in use, and the widths that the user dragged.
    void startAfresh();
    /// Adds the columns that have come into use.
    void followUse();
    /// Shows a column that may be one, whatever the room. False if only the form has this field.
    bool bringOut(int column);

    void fit();
    /// Never narrows, so that columns do not twitch while the user types.
    void widenFor(const QModelIndex& first, const QModelIndex& last);
    void layOut();

    /// The width at which the view shows all its columns in full.
    int wanted() const;

signals:
    void changed();

private:
    struct Need {
        bool wanted = false;
        bool held = false; ///< it does not give way
        bool dragged = false;
        int full = 0;
        int least = 0;
    };

    int digits(int count) const;
    int textWidth(int column, int firstRow, int lastRow) const;
    void measure(int column);
    bool noteUse();
    std::vector<int> columnsFor(int room) const;

    QTableView& m_view;
    const JobTableModel& m_model;
    std::vector<Need> m_needs; ///< by column
    bool m_layingOut = false;
};

} // namespace kerfplan
