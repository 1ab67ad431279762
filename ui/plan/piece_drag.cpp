#include "ui/plan/piece_drag.h"

#include "core/edit/snapping.h"
#include "core/model/rules.h"
#include "ui/plan/layout_overview.h"
#include "ui/plan/layout_view.h"
#include "ui/plan/piece_tray.h"

#include <QApplication>
#include <QMouseEvent>
#include <QScrollBar>

#include <utility>

namespace kerfplan {
namespace {

std::optional<QPoint> pointIn(const QWidget& widget, QPoint global)
{
    const QPoint point = widget.mapFromGlobal(global);
    return widget.isVisible() && widget.rect().contains(point) ? std::optional(point) : std::nullopt;
}

Size offsetBetween(const Size& from, const Size& to)
{
    return {to[0] - from[0], to[1] - from[1], Length()};
}

} // namespace

PieceDrag::PieceDrag(PlanEditor& editor, LayoutOverview& overview, LayoutView& view, PieceTray& tray)
    : QObject(&view)
    , m_editor(editor)
    , m_overview(overview)
    , m_view(view)
    , m_tray(tray)
{
    for (QWidget* widget :
         std::initializer_list<QWidget*>{&overview, overview.viewport(), &view, &tray, tray.viewport()})
        widget->installEventFilter(this);
    connect(&editor, &PlanEditor::planChanged, this, &PieceDrag::end);
    m_scrolling.setObjectName("dragScrolling");
    m_scrolling.setInterval(30);
    connect(&m_scrolling, &QTimer::timeout, this, &PieceDrag::scrollOverview);
    connect(overview.verticalScrollBar(), &QScrollBar::valueChanged, this, [this] {
        if (m_carrying)
            showLanding();
    });
}

bool PieceDrag::eventFilter(QObject* watched, QEvent* event)
{
    switch (event->type()) {
    case QEvent::MouseButtonPress:
        return press(static_cast<QWidget*>(watched), *static_cast<QMouseEvent*>(event));
    case QEvent::MouseMove:
        return m_held && move(*static_cast<QMouseEvent*>(event));
    case QEvent::MouseButtonRelease:
        return m_held && release();
    case QEvent::KeyPress:
        if (!m_carrying)
            return false;
        if (static_cast<QKeyEvent*>(event)->key() == Qt::Key_Escape)
            end();
        return true;
    default:
        return false;
    }
}

bool PieceDrag::press(QWidget* source, const QMouseEvent& event)
{
    end();
    const QPoint point = event.position().toPoint();
    if (event.button() == Qt::RightButton && source == m_overview.viewport())
        m_editor.select(m_overview.layoutAt(point), m_overview.pieceAt(point)); // for the context menu
    if (event.button() != Qt::LeftButton || event.modifiers().testFlag(Qt::ShiftModifier) || m_editor.isLive())
        return false;
    HeldPiece held;
    if (source == &m_view)
        held = {m_editor.layoutIndex(), m_view.pieceAt(point)};
    else if (source == m_overview.viewport())
        held = {m_overview.layoutAt(point), m_overview.pieceAt(point)};
    if (held.index >= 0) {
        held.piece = m_editor.plan().layouts[held.layout].pieces[held.index];
        m_held = held;
    } else if (source == m_tray.viewport()) {
        m_held = m_tray.pieceAt(point);
    }
    if (!m_held)
        return false;
    const Piece& piece = m_held->piece;
    m_grip = {piece.size[0] / 2, piece.size[1] / 2, Length()};
    if (source == &m_view)
        m_grip = offsetBetween(piece.at, m_view.projection().placeAt(point, piece.at[2]));
    m_source = source;
    m_pressed = event.globalPosition().toPoint();
    // The overview keeps its selection until the release, so that a piece can be carried into the large view.
    return source != m_tray.viewport();
}

bool PieceDrag::move(const QMouseEvent& event)
{
    m_pointer = event.globalPosition().toPoint();
    m_snaps = !event.modifiers().testFlag(Qt::ControlModifier);
    if (!m_carrying && (m_pointer - m_pressed).manhattanLength() < QApplication::startDragDistance())
        return true;
    if (m_held->layout >= 0 && !m_editor.unlockedOrNotice(m_held->layout)) {
        end();
        return true;
    }
    if (!std::exchange(m_carrying, true))
        m_scrolling.start();
    if (edgePull() == 0)
        m_ticksAtEdge = 0;
    showLanding();
    return true;
}

bool PieceDrag::release()
{
    HeldPiece held = *m_held;
    const bool carried = m_carrying;
    const Landing landing = carried ? landingAt(m_pointer) : Landing();
    end();
    if (!carried && held.layout >= 0)
        m_editor.select(held.layout, held.layout == m_editor.layoutIndex() ? held.index : -1);
    held.piece = landing.piece;
    if (landing.target == Landing::Target::Tray)
        m_editor.dropInTray(held);
    else if (landing.target == Landing::Target::Place)
        m_editor.drop(held, landing.layout);
    else if (landing.target == Landing::Target::FreePlace)
        m_editor.dropInFreePlace(held, landing.layout);
    return m_source != m_tray.viewport();
}

Piece PieceDrag::placedInView(QPoint point) const
{
    constexpr double snapPixels = 14;
    const Job& job = m_editor.job();
    const Layout& layout = *m_editor.layout();
    const Projection projection = m_view.projection();
    Piece piece = m_held->piece;
    const Size usable = usableSize(job.stock[layout.stock]);
    for (const Size& way : orientationsOf(job, job.parts[piece.part])) {
        if (!fitsInside(piece.size, usable) && fitsInside(way, usable) && edit::canTurn(job, piece))
            piece.size = way;
    }
    const Length height = piece.at[2];
    piece.at = offsetBetween(m_grip, projection.placeAt(point, height));
    piece.at[2] = height;
    if (job.kind != Kind::Linear) {
        piece.at = edit::snapped(job, layout, m_held->layout == m_editor.layoutIndex() ? m_held->index : -1, piece,
                                 m_snaps ? projection.lengthOf(snapPixels) : Length());
    }
    return piece;
}

PieceDrag::Landing PieceDrag::landingAt(QPoint global) const
{
    using Target = Landing::Target;
    const Kind kind = m_editor.job().kind;
    Piece piece = m_held->piece;
    if (pointIn(m_tray, global) && m_held->layout >= 0)
        return {Target::Tray, -1, piece};
    if (const auto point = pointIn(m_view, global); point && m_editor.layout()) {
        // The pointer cannot tell at what height a newcomer to a block should lie.
        if (kind == Kind::Block && m_held->layout != m_editor.layoutIndex())
            return {Target::FreePlace, m_editor.layoutIndex(), piece};
        return {Target::Place, m_editor.layoutIndex(), placedInView(*point)};
    }
    const auto point = pointIn(*m_overview.viewport(), global);
    const int layout = point ? m_overview.layoutAt(*point) : -1;
    if (layout >= 0 && kind == Kind::Linear) {
        piece.at = offsetBetween(m_grip, m_overview.projectionOf(layout).placeAt(*point));
        return {Target::Place, layout, piece};
    }
    return {layout >= 0 && layout != m_held->layout ? Target::FreePlace : Target::Nowhere, layout, piece};
}

void PieceDrag::showLanding()
{
    using Target = Landing::Target;
    const Job& job = m_editor.job();
    const Landing landing = landingAt(m_pointer);
    const bool allowed =
        landing.target == Target::Tray || (landing.target != Target::Nowhere && !m_editor.isLocked(landing.layout));
    m_source->setCursor(allowed ? Qt::ClosedHandCursor : Qt::ForbiddenCursor);
    m_tray.setDropTarget(landing.target == Target::Tray);
    m_overview.setDropTarget(allowed ? landing.layout : -1);

    const int shown = m_editor.layoutIndex();
    const bool arrives = allowed && landing.target == Target::Place && landing.layout == shown;
    const bool fromShown = shown >= 0 && m_held->layout == shown;
    if (!arrives && !(allowed && fromShown)) {
        m_view.endPreview();
        return;
    }
    Layout layout = *m_editor.layout();
    int index = -1;
    if (!arrives)
        edit::takePiece(job, layout, m_held->index);
    else if (fromShown)
        index = edit::movePiece(job, layout, m_held->index, landing.piece.at);
    else
        index = edit::putPiece(job, layout, landing.piece);
    m_view.preview(std::move(layout), index);
}

int PieceDrag::edgePull()
{
    constexpr int margin = 14; // pixels
    const auto point = pointIn(*m_overview.viewport(), m_pointer);
    const int pull = point
        ? std::min(0, point->y() - margin) + std::max(0, point->y() + margin - m_overview.viewport()->height())
        : 0;
    m_wasWellInside = point && (m_wasWellInside || pull == 0);
    return m_wasWellInside ? pull : 0;
}

void PieceDrag::scrollOverview()
{
    constexpr int ticksToWait = 15;
    const int pull = edgePull();
    m_ticksAtEdge = pull == 0 ? 0 : m_ticksAtEdge + 1;
    if (m_ticksAtEdge > ticksToWait)
        m_overview.verticalScrollBar()->setValue(m_overview.verticalScrollBar()->value() + pull);
}

void PieceDrag::end()
{
    m_held.reset();
    m_scrolling.stop();
    m_wasWellInside = false;
    if (!std::exchange(m_carrying, false))
        return;
    m_source->unsetCursor();
    m_tray.setDropTarget(false);
    m_overview.setDropTarget(-1);
    m_view.endPreview();
}

} // namespace kerfplan
