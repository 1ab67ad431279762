#pragma once

#include "core/export/export.h"
#include "core/export/pages/page_frame.h"

#include <span>

namespace kerfplan {

/// Which state of a plan a printout shows, and how much of it.
class Edition {
public:
    Edition(const Job& job, const Plan& plan, const ExportOptions& options, Printout::What what);

    const Printout& printout() const { return m_printout; }
    const std::string& planKey() const { return m_printout.planKey; }

    /// "Plan K7M2QXA · Revision 2".
    std::string stamp() const;

    /// The plan is marked as cut, or all its runs are done. It then prints whole, as a record.
    bool isFinished() const { return m_isFinished; }

    /// Runs before this one, counted from 0, are left out.
    Count firstRunOf(const Layout& layout) const { return m_isWhole ? 0 : layout.done; }
    Count runsOf(const Layout& layout) const { return layout.count - firstRunOf(layout); }
    Count doneOf(const Layout& layout) const { return m_isFinished ? layout.count : layout.done; }

private:
    Printout m_printout;
    bool m_isFinished;
    bool m_isWhole;
};

/// The heads and feet of a printout's pages, with its revision and whatever is amiss with the plan.
PageFrame frameOf(const std::string& name, const Job& job, const Plan& plan, const ExportOptions& options,
                  const Edition& edition);

/// What the operator must know who holds an earlier cut list. Layouts are given by their numbers.
struct Changes {
    int revision = 0; ///< of that list
    std::string printed; ///< as in Printout
    std::string otherPlan; ///< its key, if it showed another plan: nothing else is then compared
    std::vector<int> added;
    std::vector<int> altered; ///< other pieces, stock or machine
    std::vector<int> recounted;
    std::vector<int> dropped;
    std::vector<int> stopped; ///< ended at the runs that are done, short of the count printed
    std::vector<int> finished;
    bool reordered = false;
};

/// Against the last printout of the same kind with a lower revision, so that a second copy says the same.
std::optional<Changes> changesIn(const Printout& printout, std::span<const Printout> earlier);

} // namespace kerfplan
