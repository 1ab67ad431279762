#pragma once

#include "core/linear/model/problem.h"
#include "core/model/calendar.h"

namespace kerfplan::linear {

/// The order in which the machines run a plan, where that bears on its cost: each material together if a change of
/// grade takes time, and what is due first, first.
class RunOrder {
public:
    explicit RunOrder(const Problem& problem);

    /// Infinite if its lateness costs nothing.
    Moment deadlineOf(int item) const { return m_deadlines[item]; }

    /// What lateness costs in that order. It leaves out a second pass's wait for its parents.
    double latenessOf(std::span<const PatternRuns> layouts) const;

    /// Puts the layouts in that order, moves some forward where that is less late, and returns the cost of lateness.
    double arrange(PatternPlan& layouts) const;

private:
    using Order = std::vector<const PatternRuns*>;

    Order byDueDate(std::span<const PatternRuns> layouts) const;
    double latenessIn(const Order& order) const;

    const Problem& m_problem;
    std::vector<Calendar> m_calendars; ///< by machine
    std::vector<Moment> m_deadlines; ///< by item
};

} // namespace kerfplan::linear
