#include "ui/charts/convergence_chart.h"
#include "ui/style/theme.h"

#include <QApplication>
#include <QCategoryAxis>
#include <QMouseEvent>

#include <algorithm>
#include <cmath>
#include <utility>

namespace kerfplan {

void ConvergenceChart::setPlayhead(std::optional<double> share)
{
    m_playhead = share;
    viewport()->update();
}

double ConvergenceChart::shareAt(double x) const
{
    const QRectF plot = chart()->plotArea();
    return plot.width() > 0 ? std::clamp((x - plot.left()) / plot.width(), 0.0, 1.0) : 0;
}

void ConvergenceChart::drawForeground(QPainter* painter, const QRectF& /*rect*/)
{
    const QRectF plot = chart()->plotArea();
    painter->setFont(m_upAxis->labelsFont());
    if (m_playhead) {
        const double x = std::lerp(plot.left(), plot.right(), *m_playhead);
        QColor veil = palette().base().color();
        veil.setAlpha(200);
        painter->fillRect(QRectF(QPointF(x, plot.top()), plot.bottomRight()), veil);
        painter->setPen(QPen(colours::accent, 1.5));
        painter->drawLine(QLineF(x, plot.top(), x, plot.bottom()));
    } else if (const QString upshot = accessibleDescription(); !upshot.isEmpty()) {
        // In the corner that the curves have left by their end.
        const int corner =
            Qt::AlignRight | (m_curves.yardstick.maximise && !m_view.asGap ? Qt::AlignBottom : Qt::AlignTop);
        const QRectF box = painter->boundingRect(plot.adjusted(4, 1, -4, -1), corner | Qt::TextWordWrap, upshot);
        painter->fillRect(box, palette().base());
        painter->setPen(palette().text().color());
        painter->drawText(box, corner | Qt::TextWordWrap, upshot);
    }
    if (m_pressed && m_pointer && m_pressed != m_pointer) {
        painter->setPen(colours::accent);
        painter->setBrush(colours::tint(colours::accent));
        painter->drawRect(QRectF(*m_pressed, *m_pointer).normalized() & plot);
    } else if (m_pointer && plot.contains(*m_pointer) && !m_lines.empty()) {
        paintReading(*painter, plot);
    }
}

void ConvergenceChart::paintReading(QPainter& painter, const QRectF& plot) const
{
    constexpr double padding = 5;
    const double x = m_pointer->x();
    painter.setPen(QPen(palette().placeholderText().color(), 1, Qt::DashLine));
    painter.drawLine(QLineF(x, plot.top(), x, plot.bottom()));
    const QString text = readingAt(acrossAt(shareAt(x))).join('\n');
    QRectF box = painter.boundingRect(QRectF(), Qt::AlignLeft, text) + QMarginsF(1, 1, 1, 1) * padding;
    box.moveTopLeft({x + 12 + box.width() < width() ? x + 12 : std::max(0.0, x - 12 - box.width()),
                     std::max(0.0, std::min(m_pointer->y(), height() - box.height() - 4))});
    painter.setPen(palette().mid().color());
    painter.setBrush(palette().base());
    painter.drawRoundedRect(box, 3, 3);
    painter.setPen(palette().text().color());
    painter.drawText(box - QMarginsF(1, 1, 1, 1) * padding, Qt::AlignLeft, text);
}

void ConvergenceChart::resizeEvent(QResizeEvent* event)
{
    ChartView::resizeEvent(event);
    redraw();
}

void ConvergenceChart::zoomAbout(double share, double factor)
{
    const double whole = m_acrossScale.placeOf(m_end);
    const double span = std::max((m_acrossAxis->max() - m_acrossAxis->min()) / factor, whole / 1e5);
    if (span >= whole) {
        showAll();
        return;
    }
    const double fixed = std::lerp(m_acrossAxis->min(), m_acrossAxis->max(), share);
    const double from = std::clamp(fixed - share * span, 0.0, whole - span);
    m_zoom = Zoom{from, from + span, {}};
    fitAxes();
}

void ConvergenceChart::wheelEvent(QWheelEvent* event)
{
    zoomAbout(shareAt(event->position().x()), std::pow(1.4, event->angleDelta().y() / 120.0));
    event->accept();
}

void ConvergenceChart::mousePressEvent(QMouseEvent* event)
{
    if (event->button() == Qt::LeftButton)
        m_pointer = m_pressed = event->position();
}

void ConvergenceChart::mouseMoveEvent(QMouseEvent* event)
{
    m_pointer = event->position();
    viewport()->update();
}

void ConvergenceChart::mouseReleaseEvent(QMouseEvent* event)
{
    const std::optional<QPointF> pressed = std::exchange(m_pressed, std::nullopt);
    viewport()->update();
    if (!pressed)
        return;
    if ((event->position() - *pressed).manhattanLength() < QApplication::startDragDistance()) {
        emit clicked();
        return;
    }
    constexpr double leastSide = 8; // pixels
    const QRectF plot = chart()->plotArea();
    const QRectF box = QRectF(*pressed, event->position()).normalized().adjusted(0, 0, 0, 1) & plot;
    const auto across = [&](double x) { return std::lerp(m_acrossAxis->min(), m_acrossAxis->max(), shareAt(x)); };
    const auto up = [&](double y) {
        return std::lerp(m_upAxis->max(), m_upAxis->min(), (y - plot.top()) / plot.height());
    };
    if (box.width() < leastSide || across(box.right()) - across(box.left()) < m_acrossScale.placeOf(m_end) / 1e5)
        return;
    Zoom zoom{across(box.left()), across(box.right()), {}};
    if (box.height() > 2 * leastSide)
        zoom.heights = {up(box.bottom()), up(box.top())};
    m_zoom = zoom;
    fitAxes();
}

void ConvergenceChart::mouseDoubleClickEvent(QMouseEvent*)
{
    showAll();
}

void ConvergenceChart::leaveEvent(QEvent*)
{
    m_pointer.reset();
    viewport()->update();
}

void ConvergenceChart::keyPressEvent(QKeyEvent* event)
{
    const int key = event->key();
    if (key == Qt::Key_Return || key == Qt::Key_Enter)
        emit clicked();
    else if (key == Qt::Key_Plus || key == Qt::Key_Minus)
        zoomAbout(0, key == Qt::Key_Plus ? 2 : 0.5);
    else if (key == Qt::Key_0)
        showAll();
    else
        event->ignore();
}

} // namespace kerfplan
