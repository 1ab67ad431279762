#pragma once

#include "core/check/plan_check.h"
#include "core/model/rules.h"
#include "core/model/text.h"

namespace kerfplan {

/// One layout under check, and what has been found wrong with it. Its indices are valid for the job.
struct LayoutReport {
    const Job& job;
    const Layout& layout;
    int index = 0;
    std::vector<Violation> found;

    const Stock& stock() const { return job.stock[layout.stock]; }
    const Machine& machine() const { return machinesOf(job)[layout.machine]; }
    const Part& partOf(int piece) const { return job.parts[layout.pieces[piece].part]; }
    int pieces() const { return static_cast<int>(layout.pieces.size()); }
    std::string text(const Size& size) const { return formatSizeWithUnit(size, job.axes(), job.unit); }
    std::string text(Length length) const { return formatLengthWithUnit(length, job.unit); }

    /// What is taken off before any piece.
    std::array<EdgeTrim, 3> edgeTrim() const;

    void add(const std::string& fault, std::vector<int> culprits = {});
};

/// Sizes, edges, defects, matched fronts and offcuts: each thing by itself.
void checkPlaces(LayoutReport& report, const std::optional<FrontOrder>& fronts);

/// Kerf, mitres, edge-to-edge cuts, stages and strips.
void checkSeparation(LayoutReport& report);

/// Plays the steps as a saw would.
void checkSteps(LayoutReport& report);

} // namespace kerfplan
