#pragma once

#include "core/check/job_check.h"

#include <unordered_set>

namespace kerfplan {

/// Collects the problems of one row of a job, or of the job's own fields, each worded with its place.
class RowCheck {
public:
    using Ids = std::unordered_set<std::string_view>;

    RowCheck(const Job& job, std::vector<Problem>& problems, Problem::Table table = Problem::Table::Job, int row = -1,
             std::string_view label = {});

    void report(const char* field, const std::string& fault, int axis = -1, bool blocking = true);

    /// Not empty, and not in `seen`, to which it is added.
    void id(const std::string& id, Ids& seen);
    void size(const char* field, const Size& size);
    void length(const char* field, std::optional<Length> length, int axis = -1);
    void positiveLength(const char* field, std::optional<Length> length);
    void onlyFor(Kind kind, const char* field, bool used);
    void count(const char* field, std::optional<Count> count, Count least = 0);
    void amount(const char* field, std::optional<double> amount, bool mayBeNegative = false);
    void references(const char* field, const std::optional<std::vector<std::string>>& ids, const Ids& known);

    bool clean() const { return m_clean; }

private:
    const Job& m_job;
    std::vector<Problem>& m_problems;
    Problem::Table m_table;
    int m_row;
    std::string_view m_label;
    bool m_clean = true; ///< nothing blocking was found
};

template <typename Row>
RowCheck::Ids idsOf(const std::vector<Row>& rows)
{
    RowCheck::Ids ids;
    for (const Row& row : rows)
        ids.insert(row.id);
    return ids;
}

} // namespace kerfplan
