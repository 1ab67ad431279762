#pragma once

#include "core/export/pages/flow.h"
#include "core/model/job.h"

namespace kerfplan {

/// Boxes to tick as a layout is run: one for each stack, or for a round number of them where they are very many.
/// Each shows how many are cut once it is ticked.
class Tally {
public:
    Tally(Count runs, Count stack, Count done);

    double boxWidth() const;
    Count boxes() const { return (m_runs + m_step - 1) / m_step; }

    /// In as many rows as this width needs.
    double heightAt(double width) const;
    void paint(QPainter& painter, const QRectF& room) const;

    static constexpr double boxHeight = 12;
    static constexpr double gap = 3;

private:
    Count perRow(double width) const;

    Count m_runs;
    Count m_step;
    Count m_done;
};

} // namespace kerfplan
