#pragma once

#include "core/cuts/cut_list.h"
#include "core/drawing/paint.h"
#include "core/model/spaces.h"
#include "ui/plan/step_marks.h"

#include <QCoreApplication>

namespace kerfplan {

/// Whether the cut only cleans an edge, and so has no fence setting.
inline bool isMereTrim(const Cut& cut)
{
    return cut.frees.empty() && (cut.role == Cut::Role::EdgeTrim || cut.fence <= Length());
}

/// A walk through one layout: cut by cut, or piece by piece where the job's cuts are free. Step 0 shows it whole.
class LayoutSteps {
    Q_DECLARE_TR_FUNCTIONS(LayoutSteps)
public:
    /// Both must outlive this.
    LayoutSteps(const Job& job, const Layout& layout);

    int count() const;
    int step() const { return m_step; }
    void goTo(int step);

    std::span<const Cut> cuts() const { return m_cuts ? m_cuts->cuts : std::span<const Cut>(); }

    /// Null at step 0, and where the steps are pieces.
    const Cut* cut() const { return m_cuts && m_step > 0 ? &m_cuts->cuts[m_step - 1] : nullptr; }

    /// The step after which this piece is free. 0 for one that needs no cut.
    int stepThatFrees(int piece) const { return m_byPieces ? piece + 1 : m_freedAt[piece]; }

    /// What the step does; at step 0, what they all add up to.
    QString text() const;

    Emphasis emphasisOf(const Shape& shape) const;

    /// The panel on the saw, or the anchor vectors and the empty spaces.
    void paintMarks(QPainter& painter, const Scene& scene) const;

private:
    QString cutText() const;
    QString pieceText() const;

    const Job& m_job;
    const Layout& m_layout;
    bool m_byPieces;
    std::optional<CutList> m_cuts;
    std::vector<int> m_freedAt; ///< by piece: the step that finishes it
    int m_step = 0;
    std::vector<Space> m_spaces; ///< after this step's piece
};

/// A Cut::angle without its sign, which is the opposite of that of the end behind the blade, but with its slant as
/// drawn.
QString sawAngleText(double degrees);

} // namespace kerfplan
