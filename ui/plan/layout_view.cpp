#include "ui/plan/layout_view.h"

#include "core/drawing/layers.h"
#include "core/model/totals.h"
#include "ui/plan/plan_text.h"
#include "ui/style/theme.h"

#include <QHelpEvent>
#include <QPainter>
#include <QToolTip>

#include <cmath>
#include <utility>

namespace kerfplan {

LayoutView::LayoutView(PlanEditor& editor, QWidget* parent)
    : QWidget(parent)
    , m_editor(editor)
{
    setObjectName("layoutView");
    setAccessibleName(tr("Selected layout"));
    setFocusPolicy(Qt::StrongFocus);
    setMinimumSize(200, 7 * fontInfo().pixelSize());
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
    connect(&editor, &PlanEditor::planChanged, this, [this] {
        m_stale = true;
        m_steps.reset();
    });
    connect(&editor, &PlanEditor::selectionChanged, this, &LayoutView::follow);
    follow();
}

void LayoutView::follow()
{
    // A live plan changes ten times a second, and only the overview shows it.
    const int index = m_editor.isLive() ? -1 : m_editor.layoutIndex();
    if (std::exchange(m_stale, false) || index != m_shown) {
        if (std::exchange(m_shown, index) != index) {
            m_options.peelFrom.reset();
            m_zoom = 1;
            m_pan = {};
        }
        m_steps = index < 0 ? nullptr : std::make_unique<LayoutSteps>(m_editor.job(), *m_editor.layout());
        endPreview();
        emit layoutShown();
    }
    const int piece = m_editor.pieceIndex();
    setAccessibleDescription(piece < 0 ? QString() : partTitle(m_editor.job(), m_editor.layout()->pieces[piece].part));
    update();
}

void LayoutView::redraw()
{
    m_options.cuts = !m_preview;
    m_options.colourBy = m_editor.colourBy();
    m_options.foldTo = static_cast<double>(width()) / height();
    if (m_steps && m_editor.job().stock[m_editor.layout()->stock].byLength) {
        // Some of the rest of the roll, for pieces to be dragged onto. It must hold still while they are.
        const Length spare = m_editor.job().stock[m_editor.layout()->stock].size[1];
        m_options.rollShown = m_editor.layout()->pieces.empty()
            ? spare * 2
            : lengthUsedBy(m_editor.job(), *m_editor.layout()) + spare / 2;
    }
    m_drawing =
        m_steps ? drawLayout(m_editor.job(), m_preview ? *m_preview : *m_editor.layout(), m_options) : Drawing();
    update();
}

void LayoutView::markWrong(const std::vector<Violation>& violations, int layout)
{
    if (!m_steps)
        return;
    m_wrong.assign((m_preview ? *m_preview : *m_editor.layout()).pieces.size(), false);
    for (const Violation& violation : violations) {
        if (violation.layout != layout)
            continue;
        for (const int piece : violation.pieces)
            m_wrong[piece] = true;
    }
}

void LayoutView::preview(Layout layout, int heldPiece)
{
    m_preview = std::move(layout);
    m_heldPiece = heldPiece;
    markWrong(checkLayout(m_editor.job(), *m_preview, 0), 0);
    redraw();
}

void LayoutView::endPreview()
{
    m_preview.reset();
    markWrong(m_editor.violations(), m_shown);
    redraw();
}

void LayoutView::goToStep(int step)
{
    if (!m_steps)
        return;
    m_steps->goTo(step);
    update();
    emit stepChanged();
}

void LayoutView::peel(int layers)
{
    if (!m_steps)
        return;
    const std::vector<Length> heights = peelHeightsOf(*m_editor.layout());
    m_options.peelFrom.reset();
    if (layers > 0 && layers < std::ssize(heights))
        m_options.peelFrom = heights[heights.size() - layers];
    redraw();
}

QTransform LayoutView::place() const
{
    const Style style = planStyleOf(*this);
    QRectF room = QRectF(rect()).adjusted(6, 4, -6, -4);
    const bool bar = m_drawing.view == Drawing::View::Bar;
    if (const double spare = room.height() - 1.3 * heightAt(m_drawing, room.width(), style); bar && spare > 0)
        room.adjust(0, spare / 2, 0, -spare / 2);
    const QPointF centre = QRectF(rect()).center();
    return fitted(m_drawing, room, style) * QTransform::fromTranslate(-centre.x(), -centre.y())
        * QTransform::fromScale(m_zoom, bar ? 1 : m_zoom)
        * QTransform::fromTranslate(centre.x() + m_pan.x(), centre.y() + (bar ? 0 : m_pan.y()));
}

Projection LayoutView::projection() const
{
    return {m_editor.job(), m_editor.layout()->stock, m_options, place(), m_drawing.fold};
}

void LayoutView::zoomBy(double factor)
{
    zoomAbout(QRectF(rect()).center(), factor);
}

void LayoutView::zoomAbout(QPointF point, double factor)
{
    constexpr double closest = 500;
    const double zoom = std::clamp(m_zoom * factor, 1.0, closest);
    const QPointF fromCentre = point - QRectF(rect()).center();
    m_pan = fromCentre - (fromCentre - m_pan) * (zoom / m_zoom);
    m_zoom = zoom;
    pull({}, true);
}

void LayoutView::fit()
{
    m_options.turn = DrawOptions().turn;
    m_options.tilt = DrawOptions().tilt;
    m_zoom = 1;
    m_pan = {};
    redraw();
}

void LayoutView::pull(QPointF by, bool panOnly)
{
    if (m_drawing.view == Drawing::View::Isometric && !panOnly) {
        m_options.turn -= by.x() / 2;
        m_options.tilt = std::clamp(m_options.tilt + by.y() / 2, 5.0, 90.0);
        redraw();
        return;
    }
    const QSizeF slack = QSizeF(size()) * (m_zoom - 1) / 2;
    m_pan = {std::clamp(m_pan.x() + by.x(), -slack.width(), slack.width()),
             std::clamp(m_pan.y() + by.y(), -slack.height(), slack.height())};
    update();
}

const Shape* LayoutView::seenAt(QPointF point) const
{
    const Shape* shape = m_steps && !m_preview ? shapeAt(m_drawing, place().inverted().map(point)) : nullptr;
    return shape && emphasisOf(*shape) != Emphasis::Hidden ? shape : nullptr;
}

int LayoutView::pieceAt(QPointF point) const
{
    const Shape* shape = seenAt(point);
    return shape ? shape->piece : -1;
}

Emphasis LayoutView::emphasisOf(const Shape& shape) const
{
    if (m_steps->step() > 0 && !m_preview)
        return m_steps->emphasisOf(shape);
    const Emphasis plain =
        m_editor.doneRunsOf(m_shown) == m_editor.layout()->count ? Emphasis::Dimmed : Emphasis::Normal;
    if (shape.role != Shape::Role::Piece)
        return plain;
    if (m_wrong[shape.piece])
        return Emphasis::Wrong;
    const bool lit = m_preview ? shape.piece == m_heldPiece : shape.part == m_editor.litPart();
    if (!m_preview && isSpoiled(*m_editor.layout(), shape.piece))
        return Emphasis::Spoiled;
    return lit ? Emphasis::Lit : plain;
}

void LayoutView::paintEvent(QPaintEvent*)
{
    QPainter painter(this);
    const Style style = planStyleOf(*this);
    const Colours colours = coloursOf(style.theme);
    painter.fillRect(rect(), colours.background);
    painter.setPen(palette().color(hasFocus() ? QPalette::Highlight : QPalette::Mid));
    painter.drawRect(rect().adjusted(0, 0, -1, -1));
    if (!m_steps)
        return;
    painter.setClipRect(rect().adjusted(1, 1, -1, -1));
    paint(painter, m_drawing, place(), style, {rect(), [this](const Shape& shape) { return emphasisOf(shape); }});
    painter.setRenderHint(QPainter::Antialiasing);
    if (m_preview)
        return;
    if (m_steps->step() > 0)
        m_steps->paintMarks(painter, {m_drawing, place(), projection(), style, rect()});
    else if (m_editor.pieceIndex() >= 0)
        paintHandles(painter, m_editor.pieceIndex(), colours);
}

void LayoutView::paintHandles(QPainter& painter, int piece, const Colours& colours) const
{
    painter.setPen(QPen(colours.background, 1));
    painter.setBrush(colours.lit);
    const QTransform placed = place();
    for (const Shape& shape : m_drawing.shapes) {
        if (shape.role != Shape::Role::Piece || shape.piece != piece)
            continue;
        for (const QPointF corner : placed.map(shape.points))
            painter.drawRect(QRectF(corner - QPointF(3.5, 3.5), QSizeF(7, 7)));
    }
}

bool LayoutView::event(QEvent* event)
{
    if (event->type() != QEvent::ToolTip)
        return QWidget::event(event);
    const auto* help = static_cast<QHelpEvent*>(event);
    const Shape* shape = seenAt(help->pos());
    QToolTip::showText(help->globalPos(),
                       shape ? asToolTip(linesAbout(m_editor.job(), *m_editor.layout(), *shape).join('\n')) : QString(),
                       this);
    return true;
}

void LayoutView::resizeEvent(QResizeEvent*)
{
    if (m_drawing.fold.rowLength > 0)
        redraw();
}

void LayoutView::wheelEvent(QWheelEvent* event)
{
    zoomAbout(event->position(), std::pow(1.25, event->angleDelta().y() / 120.0));
}

void LayoutView::mousePressEvent(QMouseEvent* event)
{
    if (event->button() == Qt::RightButton) {
        m_editor.select(m_shown, pieceAt(event->position()));
        return;
    }
    m_pulledFrom = event->position();
    m_pulled = false;
}

void LayoutView::mouseMoveEvent(QMouseEvent* event)
{
    constexpr double jitter = 4; // pixels
    if (!m_pulledFrom || (!m_pulled && (event->position() - *m_pulledFrom).manhattanLength() < jitter))
        return;
    m_pulled = true;
    const QPointF from = *std::exchange(m_pulledFrom, event->position());
    pull(event->position() - from, event->buttons().testFlag(Qt::MiddleButton) || event->modifiers() != Qt::NoModifier);
}

void LayoutView::mouseReleaseEvent(QMouseEvent* event)
{
    if (!std::exchange(m_pulledFrom, std::nullopt) || m_pulled || event->button() != Qt::LeftButton)
        return;
    if (const int piece = pieceAt(event->position()); piece >= 0)
        m_editor.select(m_shown, piece);
    else
        m_editor.pickPart(-1);
}

void LayoutView::mouseDoubleClickEvent(QMouseEvent* event)
{
    if (pieceAt(event->position()) < 0)
        fit();
}

void LayoutView::selectNextPiece(int direction)
{
    const auto pieces = static_cast<int>(m_editor.layout()->pieces.size());
    const int from = m_editor.pieceIndex() < 0 && direction < 0 ? 0 : m_editor.pieceIndex();
    if (pieces > 0)
        m_editor.select(m_shown, (from + direction + pieces) % pieces);
}

void LayoutView::revealSelectedPiece()
{
    if (m_editor.pieceIndex() < 0)
        return;
    const Piece piece = m_editor.selectedPiece().piece;
    Size middle = piece.at;
    for (std::size_t axis = 0; axis < middle.size(); ++axis)
        middle[axis] += piece.size[axis] / 2;
    if (const QPointF point = projection().pointOf(middle); !QRectF(rect()).contains(point))
        pull(QRectF(rect()).center() - point, true);
}

void LayoutView::keyPressEvent(QKeyEvent* event)
{
    const int key = event->key();
    const QPointF arrow((key == Qt::Key_Right) - (key == Qt::Key_Left), (key == Qt::Key_Down) - (key == Qt::Key_Up));
    constexpr double pixelsPerKey = 30;
    if (!m_steps) {
        event->ignore();
        return;
    }
    if (key == Qt::Key_Space) {
        selectNextPiece(event->modifiers().testFlag(Qt::ShiftModifier) ? -1 : 1);
    } else if (key == Qt::Key_Escape) {
        m_editor.pickPart(-1);
    } else if (key == Qt::Key_PageUp || key == Qt::Key_PageDown) {
        m_editor.nudgePiece(2, key == Qt::Key_PageUp);
    } else if (arrow.isNull()) {
        event->ignore();
    } else if (m_editor.pieceIndex() >= 0) {
        const auto [axis, up] = projection().axisTowards(arrow);
        m_editor.nudgePiece(axis, up);
    } else {
        pull(-arrow * pixelsPerKey, event->modifiers().testFlag(Qt::ShiftModifier));
    }
    if (event->isAccepted())
        revealSelectedPiece();
}

} // namespace kerfplan
