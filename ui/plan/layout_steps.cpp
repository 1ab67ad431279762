#include "ui/plan/layout_steps.h"

#include "core/export/material_unit.h"
#include "core/files/qt_text.h"
#include "core/model/rules.h"
#include "core/model/text.h"

#include <algorithm>

namespace kerfplan {

LayoutSteps::LayoutSteps(const Job& job, const Layout& layout)
    : m_job(job)
    , m_layout(layout)
    , m_byPieces(!isCutEdgeToEdge(job))
    , m_cuts(m_byPieces ? std::nullopt : cutListOf(job, layout))
    , m_freedAt(layout.pieces.size())
{
    for (int index = 0; m_cuts && index < std::ssize(m_cuts->cuts); ++index) {
        for (const int piece : m_cuts->cuts[index].frees)
            m_freedAt[piece] = index + 1;
    }
}

int LayoutSteps::count() const
{
    if (m_byPieces)
        return static_cast<int>(m_layout.pieces.size());
    return m_cuts ? static_cast<int>(m_cuts->cuts.size()) : 0;
}

void LayoutSteps::goTo(int step)
{
    m_step = std::clamp(step, 0, count());
    m_spaces.clear();
    if (m_byPieces && m_step > 0)
        m_spaces = emptySpacesOf(m_job, m_job.stock[m_layout.stock], std::span(m_layout.pieces).first(m_step));
    std::ranges::stable_sort(m_spaces, {}, anchorSquared);
}

QString LayoutSteps::text() const
{
    if (m_step > 0)
        return m_byPieces ? pieceText() : cutText();
    QStringList facts{tr("Pieces: %1").arg(m_layout.pieces.size())};
    if (m_cuts)
        facts << tr("Cuts: %1").arg(count());
    if (m_cuts && m_job.kind != Kind::Linear) {
        facts << tr("Turns: %1").arg(m_cuts->turns);
        const Unit unit = largeUnitOf(m_job);
        facts << tr("Cut length: %1").arg(toQt(formatNumber(m_cuts->length.in(unit), 1) + ' ' + symbolOf(unit).data()));
    }
    return facts.join(" · ");
}

QString sawAngleText(double degrees)
{
    return LayoutSteps::tr("Saw at %1, slanting like %2").arg(angleText(std::abs(degrees)), degrees > 0 ? "\\" : "/");
}

QString LayoutSteps::cutText() const
{
    const Cut& cut = m_cuts->cuts[m_step - 1];
    QStringList facts{tr("Cut %1 of %2").arg(m_step).arg(count())};
    if (cut.turn)
        facts << (m_job.kind == Kind::Block ? tr("Turn the block") : tr("Turn the panel"));
    if (m_job.kind == Kind::Block)
        facts << tr("Across %1").arg(QChar("XYZ"[cut.axis]));
    if (cut.angle != 0)
        facts << sawAngleText(cut.angle);
    facts << (isMereTrim(cut)
                  ? tr("Edge trim")
                  : tr("Fence at %1").arg(toQt(formatLengthWithUnit(measurable(cut.fence, m_job.unit), m_job.unit))));
    for (const int piece : cut.frees)
        facts << tr("Frees %1").arg(oneLine(labelOf(m_job.parts[m_layout.pieces[piece].part])));
    return facts.join(" · ");
}

QString LayoutSteps::pieceText() const
{
    return QStringList{tr("Piece %1 of %2").arg(m_step).arg(count()),
                       oneLine(labelOf(m_job.parts[m_layout.pieces[m_step - 1].part])),
                       tr("Anchor %1").arg(coordinatesText(m_job, m_layout.pieces[m_step - 1].at)),
                       tr("Empty spaces: %1").arg(m_spaces.size())}
        .join(" · ");
}

Emphasis LayoutSteps::emphasisOf(const Shape& shape) const
{
    if (shape.role == Shape::Role::Offcut)
        return m_byPieces ? Emphasis::Hidden : Emphasis::Dimmed;
    if (shape.piece < 0 && shape.cut < 0)
        return Emphasis::Normal;
    const int due = shape.cut >= 0 ? shape.cut + 1 : stepThatFrees(shape.piece);
    if (due > m_step)
        return m_byPieces || shape.cut >= 0 ? Emphasis::Hidden : Emphasis::Dimmed;
    return due == m_step ? Emphasis::Lit : Emphasis::Normal;
}

void LayoutSteps::paintMarks(QPainter& painter, const Scene& scene) const
{
    if (m_step == 0 || m_job.kind == Kind::Linear)
        return;
    if (m_byPieces)
        paintAnchors(painter, scene, m_job, std::span(m_layout.pieces).first(m_step), m_spaces);
    else
        paintCutMarks(painter, scene, m_job, *cut());
}

} // namespace kerfplan
