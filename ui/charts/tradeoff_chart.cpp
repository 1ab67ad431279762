#include "ui/charts/tradeoff_chart.h"

#include "ui/style/theme.h"

#include <QLineSeries>
#include <QScatterSeries>
#include <QValueAxis>

#include <cmath>

namespace kerfplan {

TradeoffChart::TradeoffChart(QWidget* parent)
    : ChartView(parent)
    , m_line(new QLineSeries)
    , m_points(new QScatterSeries)
    , m_ring(new QScatterSeries)
{
    setAccessibleName(tr("Trade-off chart"));
    setFocusPolicy(Qt::StrongFocus);
    viewport()->setMouseTracking(true);
    chart()->legend()->hide();
    chart()->setMargins({8, 16, 16, 4});
    m_line->setPen(QPen(colours::accent, 1.5));
    m_points->setMarkerSize(11);
    m_points->setPen(QPen(colours::accent));
    m_points->setBrush(colours::accent);
    m_ring->setMarkerSize(21);
    m_ring->setPen(QPen(colours::warning, 2.5));
    m_ring->setBrush(Qt::transparent);
    for (QXYSeries* series : std::initializer_list<QXYSeries*>{m_line, m_ring, m_points})
        addSeries(series, m_up);
}

void TradeoffChart::showCurve(Curve curve)
{
    m_curve = std::move(curve);
    QList<QPointF> points;
    for (const Point& point : m_curve.points)
        points << point.at;
    m_line->replace(points);
    m_points->replace(points);
    m_ring->replace(m_curve.chosen ? QList{m_curve.chosen->at} : QList<QPointF>());
    points += m_ring->points();
    if (points.isEmpty())
        return;

    m_across->setTitleText(m_curve.across);
    m_up->setTitleText(m_curve.up);
    const auto [left, right] = std::ranges::minmax(points, {}, &QPointF::x);
    const auto [bottom, top] = std::ranges::minmax(points, {}, &QPointF::y);
    const double beside = std::max(1.0, (right.x() - left.x()) / 20);
    const double above = (top.y() - bottom.y()) / 12;
    const bool wholeUp = std::ranges::all_of(points, [](QPointF point) { return point.y() == std::floor(point.y()); });
    fitAxis(m_across, std::max(0.0, left.x() - beside), right.x() + beside, 10, m_curve.wholeAcross);
    fitAxis(m_up, bottom.y() - above, top.y() + above, 6, wholeUp);
}

QPoint TradeoffChart::placeOf(std::size_t plan) const
{
    return mapFromScene(chart()->mapToScene(chart()->mapToPosition(m_points->at(static_cast<int>(plan)), m_points)));
}

std::optional<std::size_t> TradeoffChart::planAt(const QPoint& place) const
{
    std::optional<std::size_t> nearest;
    int reach = 24;
    for (std::size_t plan = 0; std::cmp_less(plan, m_points->count()); ++plan) {
        if (const int distance = (placeOf(plan) - place).manhattanLength(); distance < reach) {
            reach = distance;
            nearest = plan;
        }
    }
    return nearest;
}

void TradeoffChart::mousePressEvent(QMouseEvent* event)
{
    if (const auto plan = planAt(event->position().toPoint()))
        emit picked(*plan);
}

void TradeoffChart::mouseMoveEvent(QMouseEvent* event)
{
    const auto plan = planAt(event->position().toPoint());
    viewport()->setCursor(plan ? Qt::PointingHandCursor : Qt::ArrowCursor);
    setToolTip(plan ? asToolTip(m_curve.points[*plan].details) : QString());
}

void TradeoffChart::keyPressEvent(QKeyEvent* event)
{
    const int step = event->key() == Qt::Key_Right ? 1 : event->key() == Qt::Key_Left ? -1 : 0;
    if (step == 0 || m_curve.points.empty()) {
        ChartView::keyPressEvent(event);
        return;
    }
    const auto count = [&](auto liesLeft) {
        const auto holds = [&](const Point& point) {
            return m_curve.chosen && liesLeft(point.at.x(), m_curve.chosen->at.x());
        };
        return static_cast<int>(std::ranges::count_if(m_curve.points, holds));
    };
    emit picked(std::clamp(step > 0 ? count(std::less_equal()) : count(std::less()) - 1, 0, m_points->count() - 1));
}

} // namespace kerfplan
