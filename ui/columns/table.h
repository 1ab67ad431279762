#pragma once

#include "core/check/job_check.h"
#include "core/model/solution.h"
#include "ui/columns/column.h"
#include "ui/columns/trades.h"

#include <QCoreApplication>

#include <set>
#include <unordered_set>

namespace kerfplan {

/// One of the job's lists as a table, or its own fields as a table of one row. The columns' words and places suit the
/// trade of the job that it was described for; which columns there are depends only on its kind.
struct Table {
    QString title;
    QString hint; ///< what to do while it is empty
    std::function<bool(const Problem&)> owns;
    std::vector<Column> columns;
    Column::TextOf rowTitle; ///< none: its first column

    std::function<const void*(const Job&)> list;
    std::function<int(const Job&)> size;
    std::function<void(Job&, int count, const std::vector<Solution>& solutions)> append; ///< none: rows cannot be typed
    /// The copies go below the last of the rows.
    std::function<void(Job&, const std::set<int>& rows, const std::vector<Solution>& solutions)> duplicate;
    std::function<void(Job&, const std::set<int>& rows)> remove;
};

/// The words of all tables and forms.
class Tables {
    Q_DECLARE_TR_FUNCTIONS(Tables)
public:
    static Table parts(const Job& job);
    static Table stock(const Job& job);
    static Table machines(const Job& job);
    static Table tapes(const Job& job);
    static Table trimCost(const Job& job);
    static Table materials(const Job& job);
    static Table lists(const Job& job);

    /// Name, unit and kerf have Place::Table.
    static Table rules(const Job& job);
    /// Without those that belong to one job alone.
    static Table shopRules(const Job& job);

    /// A column of the user's own in the parts table.
    static Column extra(const QString& name);

    /// Whether the job is about rolls, which have a width where bars have a length.
    static bool isRolls(const Job& job);
    static QString axisTitle(const Job& job, int axis);
    static QStringList materialsOf(const Job& job);
};

template <typename Row>
QStringList idsOf(const std::vector<Row>& rows)
{
    QStringList ids;
    for (const Row& row : rows)
        ids << QString::fromStdString(row.id);
    return ids;
}

/// Gives each row without an id the next free one of a pattern such as "Stock %1". An id that a solution knows is not
/// free: re-planning would take the new row for the one that had it.
template <typename Row>
void fillIds(Job& job, std::vector<Row> Job::*list, const QString& pattern, const std::vector<Solution>& solutions)
{
    if constexpr (requires(Row row) { row.id; }) {
        std::set<const Job*> jobs{&job};
        for (const Solution& solution : solutions)
            jobs.insert(solution.job.get());
        std::unordered_set<std::string> taken;
        for (const Job* known : jobs) {
            for (const Row& row : known->*list)
                taken.insert(row.id);
        }
        auto number = std::ranges::count_if(job.*list, [](const Row& row) { return !row.id.empty(); });
        for (Row& row : job.*list) {
            while (row.id.empty()) {
                if (std::string id = pattern.arg(++number).toStdString(); !taken.contains(id))
                    row.id = std::move(id);
            }
        }
    }
}

/// Gives `table` its ways to add and remove rows. `blank` makes a new row, but for its id.
template <typename Row>
Table withRows(
    Table table, std::vector<Row> Job::*list, const QString& idPattern,
    Row (*blank)(const Job&) = [](const Job&) { return Row(); })
{
    table.list = [list](const Job& job) -> const void* { return &(job.*list); };
    table.size = [list](const Job& job) { return static_cast<int>((job.*list).size()); };
    table.append = [=](Job& job, int count, const std::vector<Solution>& solutions) {
        (job.*list).insert((job.*list).end(), count, blank(job));
        fillIds(job, list, idPattern, solutions);
    };
    table.duplicate = [=](Job& job, const std::set<int>& rows, const std::vector<Solution>& solutions) {
        std::vector<Row> copies;
        for (const int row : rows) {
            Row& copy = copies.emplace_back((job.*list)[row]);
            if constexpr (requires { copy.id; })
                copy.id.clear();
            if constexpr (requires { copy.key; })
                copy.key = 0;
            if constexpr (requires { copy.rackId; })
                copy.rackId.clear();
        }
        (job.*list).insert((job.*list).begin() + *rows.rbegin() + 1, copies.begin(), copies.end());
        fillIds(job, list, idPattern, solutions);
    };
    table.remove = [list](Job& job, const std::set<int>& rows) {
        std::vector<Row> kept;
        for (int row = 0; row < std::ssize(job.*list); ++row) {
            if (!rows.contains(row))
                kept.push_back(std::move((job.*list)[row]));
        }
        job.*list = std::move(kept);
    };
    return table;
}

/// The id column of a list that others refer to. `rename` carries a new id to them.
template <typename Row>
Column idColumn(std::vector<Row> Job::*list, void (*rename)(Job&, const std::string& from, const std::string& to))
{
    Column column = bound({.title = Tables::tr("Name"), .field = "id"},
                          [list](auto& job, int row) -> auto& { return (job.*list)[row].id; });
    column.enter = [list, rename](Job& job, int row, const QString& text) -> Mistake {
        const std::string from = (job.*list)[row].id;
        const std::string to = text.toStdString();
        if (to == from || to.empty())
            return {};
        if (idsOf(job.*list).contains(text))
            return Tables::tr("Another row has this name already.");
        (job.*list)[row].id = to;
        rename(job, from, to);
        return {};
    };
    return column;
}

} // namespace kerfplan
