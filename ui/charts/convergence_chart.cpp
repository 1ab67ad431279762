#include "ui/charts/convergence_chart.h"

#include "core/files/qt_text.h"
#include "ui/style/theme.h"

#include <QLineSeries>
#include <QValueAxis>

#include <cmath>

namespace kerfplan {
namespace {

using SampleFigure = std::optional<double> Sample::*;

double placeOf(const Sample& sample, bool byTime)
{
    return byTime ? sample.seconds : static_cast<double>(sample.iteration);
}

/// For a figure that holds until it changes.
QList<QPointF> stepsOf(const std::vector<Sample>& curve, SampleFigure figure, bool byTime)
{
    QList<QPointF> points;
    for (const Sample& sample : curve) {
        if (!(sample.*figure) || (!points.isEmpty() && points.back().y() == *(sample.*figure)))
            continue;
        if (!points.isEmpty())
            points << QPointF(placeOf(sample, byTime), points.back().y());
        points << QPointF(placeOf(sample, byTime), *(sample.*figure));
    }
    if (!points.isEmpty())
        points << QPointF(std::max(placeOf(curve.back(), byTime), byTime ? 0.0 : 1.0), points.back().y());
    return points;
}

/// The best gets worse only while partial plans give way to fuller ones, so the line starts after that.
QList<QPointF> bestOf(const std::vector<Sample>& curve, bool byTime, bool maximise)
{
    const QList<QPointF> points = stepsOf(curve, &Sample::best, byTime);
    const auto worsens = [maximise](const QPointF& later, const QPointF& earlier) {
        return maximise ? later.y() < earlier.y() : later.y() > earlier.y();
    };
    const auto last = std::adjacent_find(points.rbegin(), points.rend(), worsens);
    return last == points.rend() ? points : points.last(last - points.rbegin() + 1);
}

/// A wild first plan would flatten all that follows, so the first moment counts only if nothing changes after it.
std::vector<double> heightsToCover(const QList<QPointF>& points, double end)
{
    std::vector<double> all;
    std::vector<double> later;
    for (const QPointF& point : points) {
        all.push_back(point.y());
        if (point.x() >= end / 100)
            later.push_back(point.y());
    }
    if (std::ranges::adjacent_find(later, std::not_equal_to()) != later.end())
        return later;
    return all.empty() ? std::vector<double>{0, 1} : all;
}

/// For a figure that wanders. A jagged line is slow to draw, so it gets about a point for each pixel.
QList<QPointF> traceOf(const std::vector<Sample>& curve, SampleFigure figure)
{
    QList<QPointF> points;
    constexpr std::size_t mostPoints = 300;
    const std::size_t stride = curve.size() / mostPoints + 1;
    for (std::size_t index = 0; index < curve.size(); ++index) {
        if (curve[index].*figure) {
            points << QPointF(placeOf(curve[index], false), *(curve[index].*figure));
            index += stride - 1;
        }
    }
    return points;
}

} // namespace

ConvergenceChart::ConvergenceChart(QWidget* parent)
    : ChartView(parent)
    , m_temperature(new QLineSeries)
    , m_temperatureAxis(addAxis(Qt::AlignRight))
{
    setAccessibleName(tr("Chart of the objective"));
    m_temperatureAxis->setGridLineVisible(false);
    m_temperature->setName(tr("Temperature"));
    m_temperature->setPen(QPen(colours::warning, 1.5, Qt::DotLine));
    addSeries(m_temperature, m_temperatureAxis);
    showCurve({}, {});
}

void ConvergenceChart::showCurve(const std::vector<Sample>& curve, Yardstick yardstick)
{
    QColor faint = colours::neutral;
    faint.setAlpha(130);
    const QList<QPointF> best = bestOf(curve, false, yardstick.maximise);
    draw(
        {{tr("Current"), QPen(faint, 1), traceOf(curve, &Sample::current), best.isEmpty() ? Scale::Whole : Scale::None},
         {tr("Best"), QPen(colours::accent, 2), best},
         {tr("Bound"), QPen(colours::good, 1.5, Qt::DashLine), stepsOf(curve, &Sample::bound, false), Scale::End}},
        false, yardstick);
    drawTemperature(traceOf(curve, &Sample::temperature));
}

void ConvergenceChart::showRuns(const std::vector<const Run*>& runs, bool byTime, Yardstick yardstick)
{
    constexpr std::array dashes{Qt::SolidLine, Qt::DashLine, Qt::DotLine, Qt::DashDotLine};
    std::vector<Line> lines;
    lines.reserve(runs.size());
    for (const Run* run : runs) {
        // The legend reads names as markup.
        lines.push_back({toQt(run->name + " · " + run->settings.method).toHtmlEscaped(),
                         QPen(colours::ofSeries(lines.size()), 2, dashes[lines.size() % dashes.size()]),
                         bestOf(run->curve, byTime, yardstick.maximise)});
    }
    draw(lines, byTime, yardstick);
    drawTemperature({});
}

void ConvergenceChart::draw(const std::vector<Line>& lines, bool byTime, Yardstick yardstick)
{
    while (m_series.size() < lines.size())
        addSeries(m_series.emplace_back(new QLineSeries), m_up);
    double end = 0;
    QList<QPointF> covered;
    for (std::size_t index = 0; index < m_series.size(); ++index) {
        Line line = index < lines.size() ? lines[index] : Line();
        for (QPointF& point : line.points)
            point.ry() *= yardstick.factor;
        m_series[index]->setName(line.name);
        m_series[index]->setPen(line.pen);
        m_series[index]->replace(line.points);
        m_series[index]->setVisible(!line.points.isEmpty());
        for (const QPointF& point : line.points) {
            end = std::max(end, point.x());
            if (line.scale == Scale::Whole || (line.scale == Scale::End && &point == &line.points.back()))
                covered << point;
        }
    }
    const std::vector<double> values = heightsToCover(covered, end);
    const auto [low, high] = std::ranges::minmax(values);
    const double room = (high - low) / 20;
    const bool whole = std::ranges::all_of(values, [](double value) { return value == std::floor(value); });
    fitAxis(m_up, low >= 0 ? std::max(0.0, low - room) : low - room, high + room, height() < 220 ? 3 : 5, whole);
    fitAcrossTo(end, !byTime);
    m_across->setTitleText(byTime ? tr("Seconds") : tr("Iterations"));
}

void ConvergenceChart::drawTemperature(const QList<QPointF>& points)
{
    m_temperature->replace(points);
    m_temperature->setVisible(!points.isEmpty());
    m_temperatureAxis->setVisible(!points.isEmpty());
    if (!points.isEmpty())
        fitAxis(m_temperatureAxis, 0, std::ranges::max(points, {}, &QPointF::y).y(), 2, false);
}

} // namespace kerfplan
