#include "ui/charts/tradeoff_chart.h"

#include "core/model/rules.h"
#include "core/model/totals.h"
#include "ui/columns/cell_text.h"
#include "ui/style/theme.h"

#include <QLineSeries>
#include <QScatterSeries>
#include <QValueAxis>

namespace kerfplan {

TradeoffChart::TradeoffChart(QWidget* parent)
    : ChartView(parent)
    , m_line(new QLineSeries)
    , m_points(new QScatterSeries)
    , m_ring(new QScatterSeries)
{
    setAccessibleName(tr("Chart of stock against setups"));
    setFocusPolicy(Qt::StrongFocus);
    viewport()->setMouseTracking(true);
    chart()->legend()->hide();
    chart()->setMargins({8, 16, 16, 4});
    m_across->setTitleText(tr("Setups"));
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

void TradeoffChart::showPlans(const Job& job, const std::vector<Plan>& plans, std::optional<std::size_t> chosen)
{
    const bool oneStock = job.stock.size() == 1 && job.trimCost.empty()
        && std::ranges::none_of(job.parts, [](const Part& part) { return part.shortageCost > 0; });
    QList<QPointF> points;
    m_descriptions.clear();
    for (const Plan& plan : plans) {
        const Totals totals = totalsOf(job, plan.layouts);
        const double spent = oneStock ? static_cast<double>(totals.stockUsed) : totals.cost() - totals.setupCost;
        points << QPointF(static_cast<double>(totals.setups), job.goal == Goal::Deviation ? totals.deviation : spent);
        m_descriptions << tr("Setups: %1, stock used: %2, yield: %3")
                              .arg(QString::number(totals.setups), figureText(static_cast<double>(totals.stockUsed)),
                                   shareText(totals.yield()));
    }
    m_chosen = chosen;
    m_line->replace(points);
    m_points->replace(points);
    m_ring->replace(chosen ? points.mid(static_cast<qsizetype>(*chosen), 1) : QList<QPointF>());
    if (points.isEmpty())
        return;
    const bool priced = hasPrices(job);
    if (job.goal == Goal::Deviation)
        m_up->setTitleText(tr("Deviation"));
    else
        m_up->setTitleText(oneStock || !priced ? tr("Stock used") : tr("Cost"));
    const auto [left, right] = std::ranges::minmax(points, {}, &QPointF::x);
    const auto [bottom, top] = std::ranges::minmax(points, {}, &QPointF::y);
    const double room = (top.y() - bottom.y()) / 20;
    fitAxis(m_across, left.x() - 1, right.x() + 1, 12, true);
    fitAxis(m_up, bottom.y() - room, top.y() + room, 6, oneStock);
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
    setToolTip(plan ? m_descriptions[static_cast<qsizetype>(*plan)] : QString());
}

void TradeoffChart::keyPressEvent(QKeyEvent* event)
{
    const int step = event->key() == Qt::Key_Right ? 1 : event->key() == Qt::Key_Left ? -1 : 0;
    if (step == 0 || m_points->count() == 0)
        ChartView::keyPressEvent(event);
    else
        emit picked(m_chosen ? std::clamp(static_cast<int>(*m_chosen) + step, 0, m_points->count() - 1) : 0);
}

} // namespace kerfplan
