#pragma once

#include "ui/columns/table.h"
#include "ui/document/document.h"

#include <QAbstractTableModel>

namespace kerfplan {

/// One of the job's lists, with a blank row at its end to type the next one into.
class JobTableModel final : public QAbstractTableModel {
    Q_OBJECT
public:
    struct Entry {
        int row = 0;
        int column = 0;
        QString text;
    };

    /// Text that could not be read. It stays in its cell to be put right, and the job keeps the value that it had.
    struct Draft {
        QString text;
        QString reason;
        bool operator==(const Draft&) const = default;
    };
    using Drafts = std::map<std::pair<int, int>, Draft>; ///< by row and column

    JobTableModel(Document& document, Table (*describe)(const Job&), QObject* parent = nullptr);

    const Job& job() const { return m_document.job(); }
    const Table& table() const { return m_table; }
    int blankRow() const { return m_table.size(job()); }
    const Drafts& drafts() const { return m_drafts; }

    /// As one step. Rows from the blank one on are added.
    void enter(const std::vector<Entry>& entries, const QString& step);
    /// What enter() would leave as drafts.
    Drafts rehearse(const std::vector<Entry>& entries) const;
    void duplicate(const std::set<int>& rows);
    void remove(const std::set<int>& rows);
    void addColumn(Column column);

    /// Marks those that are about this table.
    void showProblems(const std::vector<Problem>& problems);
    int columnOf(const Problem& problem) const;
    bool isInUse(int column) const;

    int rowCount(const QModelIndex& parent = {}) const override;
    int columnCount(const QModelIndex& parent = {}) const override;
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    Qt::ItemFlags flags(const QModelIndex& index) const override;
    bool setData(const QModelIndex& index, const QVariant& value, int role = Qt::EditRole) override;

signals:
    void draftsChanged();
    /// Rows were added or removed other than at the end, so any order or filter is stale.
    void rowsShifted();

private:
    struct Mark {
        QString message;
        bool blocking = true;
    };

    void apply(const std::vector<Entry>& entries, Job& edited, Drafts& drafts) const;
    void commit(Job edited, Drafts drafts, const QString& step);
    void pushDrafts(Drafts drafts);
    void beginRowChange(const RowChange& change);
    void endRowChange(const RowChange& change);
    void followRules();
    void repaint();
    QString textAt(int row, int column) const;
    std::optional<Mark> markAt(int row, int column) const;
    QVariant markData(const QModelIndex& index, int role) const;

    Document& m_document;
    Table (*m_describe)(const Job&);
    Table m_table;
    Unit m_unit;
    bool m_rolls;
    int m_fillingRow = -1; ///< still blank to the views, until they know of the rows below it
    Drafts m_drafts;
    std::map<std::pair<int, int>, Mark> m_marks;
};

} // namespace kerfplan
