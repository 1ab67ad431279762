#pragma once

#include "ui/columns/table.h"
#include "ui/document/document.h"

#include <QAbstractTableModel>

namespace kerfplan {

/// What the shop keeps beyond this job.
struct Supplies {
    /// More choices for the field "material" or "banding".
    std::function<QStringList(const Job&, const std::string& field)> names;
    /// Brings into the job what these parts of it now name.
    std::function<void(Job&, const std::set<int>& parts)> bring;
};

/// One of the job's lists, with a blank row at its end to type the next one into. Every field is a column, whether a
/// table or a form shows it. The last one sums up those that the table does not.
class JobTableModel final : public QAbstractTableModel {
    Q_OBJECT
public:
    struct Entry {
        int row = 0;
        int column = 0;
        QString text;
    };

    struct Mark {
        QString message;
        bool blocking = true;
    };

    /// For the vertical header of the parts: the row's Part::key.
    static constexpr int keyRole = Qt::UserRole;

    JobTableModel(Document& document, Table (*description)(const Job&), QObject* parent = nullptr);

    const Job& job() const { return m_document.job(); }
    const Table& table() const { return m_table; }
    int blankRow() const { return m_table.size(job()); }
    CellPlace placeOf(int row, int column) const;
    /// Null if the cell has none.
    const Draft* draftAt(int row, int column) const;
    /// Its draft, or else its value.
    QString textAt(int row, int column) const;
    std::optional<Mark> markAt(int row, int column) const;
    QStringList choicesFor(int column) const;
    int summaryColumn() const { return columnCount() - 1; }

    void setSupplies(Supplies supplies) { m_supplies = std::move(supplies); }
    /// Which columns the table shows.
    void setShown(std::function<bool(int column)> isShown) { m_isShown = std::move(isShown); }

    /// As one step. Rows from the blank one on are added.
    void enter(const std::vector<Entry>& entries, const QString& step);
    /// For a field that was edited in a dialog: takes the job as it is afterwards.
    void enter(Job edited, int row, int column);
    QString stepFor(int column) const;
    /// Whether enter() would leave no new draft.
    bool canRead(const std::vector<Entry>& entries) const;
    /// Tells the document what stands in the cell's editor.
    void noteTyping(const Entry& entry) const;
    void endTyping() const { m_document.setTyping({}); }
    void duplicate(const std::set<int>& rows);
    void remove(const std::set<int>& rows);
    /// Returns its place.
    int addColumn(Column column);

    /// Marks those that are about this table.
    void showProblems(const std::vector<Problem>& problems);
    /// The first column if none has this field.
    int columnOf(const std::string& field, int axis) const;
    bool isInUse(int column) const;

    int rowCount(const QModelIndex& parent = {}) const override;
    int columnCount(const QModelIndex& parent = {}) const override;
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    Qt::ItemFlags flags(const QModelIndex& index) const override;
    bool setData(const QModelIndex& index, const QVariant& value, int role = Qt::EditRole) override;

signals:
    /// Rows were added or removed other than at the end, so any order or filter is stale.
    void rowsShifted();
    /// The columns have other words or places.
    void redescribed();
    void marksChanged();

private:
    void apply(const std::vector<Entry>& entries, Job& edited, Drafts& drafts) const;
    /// The document's drafts, with this table's in the rows that `move` gives. It gives -1 for a row that is gone.
    Drafts movedDrafts(const std::function<int(int row)>& move) const;
    void beginRowChange(const RowChange& change);
    void endRowChange(const RowChange& change);
    void describe();
    void followJob();
    void repaint();
    QString shownAt(int row, int column) const;
    QStringList summaryOf(int row) const;
    std::optional<Mark> summaryMark(int row) const;
    QVariant markData(const QModelIndex& index, int role) const;

    Document& m_document;
    Table (*m_describe)(const Job&);
    Table m_table;
    Unit m_unit;
    Trade m_trade;
    Supplies m_supplies;
    std::function<bool(int column)> m_isShown;
    int m_fillingRow = -1; ///< still blank to the views, until they know of the rows below it
    std::map<std::pair<int, int>, Mark> m_marks; ///< by row and column
};

} // namespace kerfplan
