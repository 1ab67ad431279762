#include "ui/charts/convergence_chart.h"

#include "core/files/qt_text.h"
#include "ui/style/theme.h"

#include <QAreaSeries>
#include <QCategoryAxis>
#include <QGraphicsLayout>
#include <QLegendMarker>
#include <QLineSeries>
#include <QScatterSeries>

#include <algorithm>
#include <cmath>
#include <map>

#include <ranges>

namespace kerfplan {
namespace {

void setTicks(QCategoryAxis& axis, const AxisScale& scale, double low, double high, int most, bool whole)
{
    const std::vector<AxisScale::Tick> ticks = scale.ticksBetween(low, high, std::max(most, 3), whole);
    std::vector<AxisScale::Tick> shown;
    for (const QString& label : axis.categoriesLabels())
        shown.push_back({axis.endValue(label), label});
    axis.setRange(low, high);
    if (shown == ticks)
        return;
    for (const AxisScale::Tick& tick : std::views::reverse(shown))
        axis.remove(tick.label);
    axis.setStartValue(low - (high - low));
    for (const AxisScale::Tick& tick : ticks)
        axis.append(tick.label, tick.place);
}

/// Whether a main line does all its moving in the first tenth of the axis.
bool isSqueezed(const std::vector<CurveLine>& lines, double end)
{
    return std::ranges::any_of(lines, [&](const CurveLine& line) {
        return line.role == CurveLine::Role::Main && line.points.size() > 1
            && (line.points.back().x() < end / 10
                || (line.heightAt(end / 10) == line.points.back().y()
                    && line.points.front().y() != line.points.back().y()));
    });
}

std::pair<double, double> withRoom(double low, double high)
{
    const double room = high - low > 1e-9 * std::abs(high) ? (high - low) / 12 : std::max(std::abs(high) / 50, 0.5);
    return {low - room, high + room};
}

} // namespace

ConvergenceChart::ConvergenceChart(QWidget* parent)
    : ChartView(parent)
    , m_acrossAxis(addTickedAxis(Qt::AlignBottom))
    , m_upAxis(addTickedAxis(Qt::AlignLeft))
    , m_heatAxis(addTickedAxis(Qt::AlignRight))
    , m_heat(new QLineSeries)
    , m_marks(new QScatterSeries)
    , m_band(new QAreaSeries(new QLineSeries(this), new QLineSeries(this)))
{
    setAccessibleName(tr("Chart of the objective"));
    setMouseTracking(true);
    setFocusPolicy(Qt::TabFocus);
    setViewportUpdateMode(FullViewportUpdate);
    chart()->legend()->setAlignment(Qt::AlignTop);
    chart()->setMargins({4, 0, 4, 0});
    m_across->hide();
    m_up->hide();
    m_acrossAxis->setGridLineVisible(false);
    m_heatAxis->setGridLineVisible(false);
    m_heatAxis->setTitleText(tr("Temperature"));
    for (QAbstractSeries* series : std::initializer_list<QAbstractSeries*>{m_band, m_heat, m_marks}) {
        chart()->addSeries(series);
        series->attachAxis(m_acrossAxis);
        series->attachAxis(series == m_heat ? m_heatAxis : m_upAxis);
    }
    m_band->setName(tr("Standard deviation"));
    m_band->setPen(Qt::NoPen);
    m_band->setBrush(colours::tint(colours::accent));
    m_marks->setMarkerSize(5);
    m_marks->setMarkerShape(QScatterSeries::MarkerShapeRotatedRectangle);
    m_marks->setBrush(colours::mistake);
    redraw();
}

QCategoryAxis* ConvergenceChart::addTickedAxis(Qt::Alignment side)
{
    auto* axis = new QCategoryAxis;
    axis->setLabelsPosition(QCategoryAxis::AxisLabelsPositionOnValue);
    adoptAxis(axis, side);
    return axis;
}

void ConvergenceChart::showCurve(const std::vector<Sample>& curve, const Yardstick& yardstick)
{
    showCurves({.curves = {{{}, curve}}, .yardstick = yardstick});
}

void ConvergenceChart::showSolutions(const std::vector<const Solution*>& solutions, bool byTime,
                                     const Yardstick& yardstick, const Solution* selected)
{
    Curves curves{.kind = Curves::Kind::Overlay, .yardstick = yardstick};
    for (const Solution* solution : solutions) {
        if (solution == selected)
            curves.selected = static_cast<int>(curves.curves.size());
        curves.curves.push_back({toQt(solution->name + " · " + solution->settings.method), solution->curve});
    }
    m_view.byTime = byTime;
    showCurves(std::move(curves));
}

void ConvergenceChart::showSeeds(const std::vector<std::vector<Sample>>& curves, const Yardstick& yardstick)
{
    Curves seeds{.kind = Curves::Kind::Seeds, .yardstick = yardstick};
    for (const std::vector<Sample>& curve : curves)
        seeds.curves.push_back({{}, curve});
    showCurves(std::move(seeds));
}

void ConvergenceChart::showCurves(Curves curves)
{
    // A zoom lasts while one curve grows.
    const auto startOf = [](const Curves& some) {
        const bool isOne = some.kind == Curves::Kind::One && !some.curves.empty() && !some.curves[0].samples.empty();
        return isOne ? std::optional(some.curves[0].samples.front()) : std::nullopt;
    };
    if (!startOf(curves) || startOf(curves) != startOf(m_curves))
        m_zoom.reset();
    m_curves = std::move(curves);
    redraw();
    emit curvesChanged();
}

void ConvergenceChart::setView(const View& view)
{
    m_view = view;
    showAll();
}

void ConvergenceChart::showAll()
{
    m_zoom.reset();
    redraw();
}

void ConvergenceChart::redraw()
{
    m_lines = linesOf(m_curves, m_view.byTime, m_view.asGap);
    m_end = 0;
    for (const CurveLine& line : m_lines)
        m_end = std::max(m_end, line.points.isEmpty() ? 0 : line.points.back().x());
    m_end = m_end > 0 ? m_end : 1;
    const bool isGap = m_view.asGap && finalBoundOf(m_curves) > 0.0;
    if (!m_zoom) {
        const double knee = m_view.byTime ? std::min(0.01, m_end / 100) : 1;
        m_acrossScale.knee = m_view.logAcross.value_or(m_end > 20 * knee && isSqueezed(m_lines, m_end)) ? knee : 0;
        const auto [low, high] = heightsToCover(m_lines, 0, m_end, false);
        const double smallest = isGap ? 0.1 : std::max(std::abs(low), std::max(std::abs(high), 1e-6) / 1000) / 10;
        m_upScale.knee = m_view.logUp ? smallest : 0;
    }
    const QString& title = m_curves.yardstick.title;
    const QString measure = isGap ? tr("Gap (%)") : (title.isEmpty() ? tr("Objective") : title);
    constexpr int linesBesideThePlot = 5; // the legend, the level axis and their margins
    const bool fitsUp =
        fontMetrics().horizontalAdvance(measure) <= height() - linesBesideThePlot * fontMetrics().height();
    m_upAxis->setTitleText(fitsUp ? measure.toHtmlEscaped() : QString());
    if (fitsUp)
        m_acrossAxis->setTitleText(m_view.byTime ? tr("Seconds") : tr("Iterations"));
    else
        m_acrossAxis->setTitleText(
            (m_view.byTime ? tr("%1 against seconds") : tr("%1 against iterations")).arg(measure.toHtmlEscaped()));
    fillSeries();
    fitAxes();
    setAccessibleDescription(upshotOf(m_curves));
}

void ConvergenceChart::fillSeries()
{
    const auto placed = [this](const CurveLine& line, const AxisScale& up) {
        QList<QPointF> points = line.points;
        for (QPointF& point : points)
            point = {m_acrossScale.placeOf(point.x()), up.placeOf(point.y())};
        return points;
    };
    std::map<QAbstractSeries*, bool> listed; // those in use, and whether the legend has them
    std::size_t used = 0;
    for (const CurveLine& line : m_lines) {
        if (line.points.isEmpty())
            continue;
        if (line.role == CurveLine::Role::BandEdge) {
            (listed.try_emplace(m_band, true).second ? m_band->upperSeries() : m_band->lowerSeries())
                ->replace(placed(line, m_upScale));
            continue;
        }
        const bool isHeat = line.role == CurveLine::Role::Temperature;
        QXYSeries* series = isHeat ? static_cast<QXYSeries*>(m_heat) : m_marks;
        if (isHeat) {
            const double hottest = std::max(1e-9, std::ranges::max(line.points, {}, &QPointF::y).y());
            m_heatScale.knee = m_view.logUp ? hottest / 10'000 : 0;
            setTicks(*m_heatAxis, m_heatScale, 0, 1.05 * m_heatScale.placeOf(hottest), height() / 80, false);
        } else if (line.role != CurveLine::Role::Marks) {
            if (used == m_series.size()) {
                chart()->addSeries(m_series.emplace_back(new QLineSeries));
                m_series.back()->attachAxis(m_acrossAxis);
                m_series.back()->attachAxis(m_upAxis);
            }
            series = m_series[used++];
        }
        series->setName(line.name.toHtmlEscaped()); // the legend reads markup
        series->setPen(line.pen);
        series->replace(placed(line, isHeat ? m_heatScale : m_upScale));
        listed[series] = !line.name.isEmpty() && (!isHeat || width() > 40 * fontMetrics().height());
    }
    for (QAbstractSeries* series : chart()->series()) {
        series->setVisible(listed.contains(series));
        if (auto* unused = qobject_cast<QXYSeries*>(series); unused && !series->isVisible())
            unused->replace(QList<QPointF>());
        for (QLegendMarker* marker : chart()->legend()->markers(series))
            marker->setVisible(series->isVisible() && listed[series]);
    }
    m_heatAxis->setVisible(m_heat->isVisible());
    chart()->legend()->layout()->invalidate(); // it does not make room for a marker that is shown again
}

void ConvergenceChart::fitAxes()
{
    const Zoom zoom = m_zoom.value_or(Zoom{0, 1.015 * m_acrossScale.placeOf(m_end), {}});
    setTicks(*m_acrossAxis, m_acrossScale, zoom.from, zoom.to, width() / 130, !m_view.byTime);
    const bool skipsStart = !isLogAcross() && !m_view.logUp && !m_zoom;
    const auto [least, greatest] = heightsToCover(m_lines, acrossAt(0), acrossAt(1), skipsStart);
    const auto [low, high] = zoom.heights.value_or(withRoom(m_upScale.placeOf(least), m_upScale.placeOf(greatest)));
    const bool whole = !zoom.heights && !m_view.asGap && least == std::floor(least) && greatest == std::floor(greatest);
    setTicks(*m_upAxis, m_upScale, low, high, height() / 55, whole);
    viewport()->update();
}

double ConvergenceChart::acrossAt(double share) const
{
    return std::min(m_end, m_acrossScale.figureAt(std::lerp(m_acrossAxis->min(), m_acrossAxis->max(), share)));
}

QStringList ConvergenceChart::readingAt(double across) const
{
    QStringList reading{m_view.byTime ? tr("%1 s").arg(chartFigure(across))
                                      : tr("Iteration %1").arg(chartFigure(std::floor(across)))};
    for (const CurveLine& line : m_lines) {
        if (const auto height = line.heightAt(across);
            height && !line.name.isEmpty() && line.role != CurveLine::Role::Marks)
            reading << tr("%1: %2").arg(line.name, chartFigure(*height));
    }
    if (m_curves.kind != Curves::Kind::One || m_curves.curves.empty())
        return reading;
    std::vector<Sample> soFar = m_curves.curves[0].samples;
    std::erase_if(soFar, [&](const Sample& sample) {
        return (m_view.byTime ? sample.seconds : static_cast<double>(sample.iteration)) > across;
    });
    const auto state =
        std::find_if(soFar.rbegin(), soFar.rend(), [](const Sample& sample) { return sample.current.has_value(); });
    if (state != soFar.rend() && state->breaksRule)
        reading << tr("The current state breaks a rule.");
    if (const QString gap = upshotOf({.curves = {{{}, soFar}}, .yardstick = m_curves.yardstick});
        !gap.isEmpty() && !m_view.asGap)
        reading << gap;
    return reading;
}

} // namespace kerfplan
