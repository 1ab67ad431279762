#include "ui/charts/curve_lines.h"

#include "ui/charts/axis_scale.h"
#include "ui/charts/convergence_chart.h"
#include "ui/style/theme.h"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <set>

namespace kerfplan {
namespace {

using SampleFigure = std::optional<double> Sample::*;
using LineRole = CurveLine::Role;

double placeOf(const Sample& sample, bool byTime)
{
    return byTime ? sample.seconds : static_cast<double>(sample.iteration);
}

void stepTo(QList<QPointF>& points, QPointF next)
{
    if (!points.isEmpty())
        points << QPointF(next.x(), points.back().y());
    points << next;
}

/// For a figure that holds until it changes.
QList<QPointF> stepsOf(const std::vector<Sample>& curve, SampleFigure figure, bool byTime)
{
    QList<QPointF> points;
    for (const Sample& sample : curve) {
        if (sample.*figure && (points.isEmpty() || points.back().y() != *(sample.*figure)))
            stepTo(points, {placeOf(sample, byTime), *(sample.*figure)});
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

/// For a figure that wanders. A jagged line is slow to draw, so it gets about a point for each pixel, and more at the
/// start, which a logarithmic axis stretches.
QList<QPointF> traceOf(const std::vector<Sample>& curve, SampleFigure figure, bool byTime, bool onlyBroken = false)
{
    constexpr std::size_t mostPoints = 400;
    QList<QPointF> points;
    for (std::size_t index = 0; index < curve.size(); ++index) {
        if (curve[index].*figure && (!onlyBroken || curve[index].breaksRule)) {
            points << QPointF(placeOf(curve[index], byTime), *(curve[index].*figure));
            index += std::min(curve.size() / mostPoints, index / 30);
        }
    }
    return points;
}

QColor faded(QColor colour, int alpha)
{
    colour.setAlpha(alpha);
    return colour;
}

CurveLine boundLine(QList<QPointF> points)
{
    return {ConvergenceChart::tr("Bound"), LineRole::Bound, QPen(colours::good, 1.5, Qt::DashLine), std::move(points)};
}

std::vector<CurveLine> linesOfOne(const std::vector<Sample>& curve, bool byTime, bool maximise)
{
    const QList<QPointF> best = bestOf(curve, byTime, maximise);
    QList<QPointF> fine = stepsOf(curve, &Sample::fine, byTime);
    fine.removeIf([&](QPointF point) { return !best.isEmpty() && point.x() < best.front().x(); });
    return {{ConvergenceChart::tr("Current"), best.isEmpty() ? LineRole::Main : LineRole::Wandering,
             QPen(faded(colours::neutral, 150), 1), traceOf(curve, &Sample::current, byTime)},
            {ConvergenceChart::tr("Breaks a rule"), LineRole::Marks, QPen(colours::mistake),
             traceOf(curve, &Sample::current, byTime, true)},
            {ConvergenceChart::tr("Best"), LineRole::Main, QPen(colours::accent, 2), best},
            {ConvergenceChart::tr("Fine measure"), LineRole::Main, QPen(colours::ofSeries(3), 1.5), fine},
            boundLine(stepsOf(curve, &Sample::bound, byTime)),
            {ConvergenceChart::tr("Temperature"), LineRole::Temperature, QPen(colours::warning, 1.5, Qt::DotLine),
             traceOf(curve, &Sample::temperature, byTime)}};
}

std::vector<CurveLine> linesOfOverlay(const Curves& curves, bool byTime)
{
    constexpr std::array dashes{Qt::SolidLine, Qt::DashLine, Qt::DotLine, Qt::DashDotLine};
    std::vector<CurveLine> lines;
    for (const Curves::Curve& curve : curves.curves) {
        const bool isSelected = std::ssize(lines) == curves.selected;
        lines.push_back({curve.name, isSelected || curves.selected < 0 ? LineRole::Main : LineRole::Beside,
                         QPen(colours::ofSeries(lines.size()), isSelected ? 3.5 : 2,
                              isSelected ? Qt::SolidLine : dashes[lines.size() % dashes.size()]),
                         bestOf(curve.samples, byTime, curves.yardstick.maximise)});
    }
    return lines;
}

/// The mean, and the standard deviation of a sample.
std::pair<double, double> spreadOf(const std::vector<double>& values)
{
    const auto count = static_cast<double>(values.size());
    const double mean = std::reduce(values.begin(), values.end()) / count;
    double squares = 0;
    for (const double value : values)
        squares += (value - mean) * (value - mean);
    return {mean, std::sqrt(squares / std::max(1.0, count - 1))};
}

/// The mean starts once every seed has a plan. One that has stopped keeps its last.
std::vector<CurveLine> linesOfSeeds(const Curves& curves, bool byTime)
{
    std::vector<CurveLine> lines;
    std::set<double> places;
    for (const Curves::Curve& curve : curves.curves) {
        const QList<QPointF> best = bestOf(curve.samples, byTime, curves.yardstick.maximise);
        for (const QPointF point : best)
            places.insert(point.x());
        if (!best.isEmpty())
            lines.push_back({{}, LineRole::Bound, QPen(faded(colours::neutral, 110), 1), best});
    }
    CurveLine mean{ConvergenceChart::tr("Mean"), LineRole::Main, QPen(colours::accent, 2.5), {}};
    CurveLine above{ConvergenceChart::tr("Mean + standard deviation"), LineRole::BandEdge, {}, {}};
    CurveLine below{ConvergenceChart::tr("Mean − standard deviation"), LineRole::BandEdge, {}, {}};
    for (const double place : places) {
        std::vector<double> values;
        for (const CurveLine& seed : lines) {
            if (const std::optional<double> value = seed.heightAt(place))
                values.push_back(*value);
        }
        if (values.size() < lines.size())
            continue;
        const auto [middle, deviation] = spreadOf(values);
        stepTo(mean.points, {place, middle});
        stepTo(above.points, {place, middle + deviation});
        stepTo(below.points, {place, middle - deviation});
    }
    lines.insert(lines.end(), {above, mean, below});
    if (const std::optional<double> bound = finalBoundOf(curves); bound && !places.empty())
        lines.push_back(boundLine({{*places.begin(), *bound}, {*places.rbegin(), *bound}}));
    return lines;
}

std::optional<double> lastOf(const std::vector<Sample>& curve, SampleFigure figure)
{
    const auto last =
        std::find_if(curve.rbegin(), curve.rend(), [&](const Sample& sample) { return (sample.*figure).has_value(); });
    return last == curve.rend() ? std::nullopt : (*last).*figure;
}

double gapPercent(double objective, double bound, bool maximise)
{
    return 100 * (maximise ? bound - objective : objective - bound) / bound;
}

std::vector<double> heightsBetween(const CurveLine& line, double from, double to)
{
    std::vector<double> heights;
    if (const std::optional<double> first = line.heightAt(from))
        heights.push_back(*first);
    for (const QPointF point : line.points) {
        if (point.x() >= from && point.x() <= to)
            heights.push_back(point.y());
    }
    return heights;
}

} // namespace

std::optional<double> CurveLine::heightAt(double across) const
{
    const auto next = std::ranges::upper_bound(points, across, {}, &QPointF::x);
    return next == points.begin() ? std::nullopt : std::optional((next - 1)->y());
}

std::optional<double> finalBoundOf(const Curves& curves)
{
    std::optional<double> tightest;
    for (const Curves::Curve& curve : curves.curves) {
        const std::optional<double> bound = curve.samples.empty() ? std::nullopt : curve.samples.back().bound;
        if (bound && (!tightest || (*bound < *tightest) == curves.yardstick.maximise))
            tightest = bound;
    }
    return tightest;
}

std::vector<CurveLine> linesOf(const Curves& curves, bool byTime, bool asGap)
{
    if (curves.curves.empty())
        return {};
    const Yardstick& yardstick = curves.yardstick;
    std::vector<CurveLine> lines;
    if (curves.kind == Curves::Kind::One)
        lines = linesOfOne(curves.curves.front().samples, byTime, yardstick.maximise);
    else
        lines = curves.kind == Curves::Kind::Overlay ? linesOfOverlay(curves, byTime) : linesOfSeeds(curves, byTime);
    const double bound = asGap ? finalBoundOf(curves).value_or(0) : 0;
    for (CurveLine& line : lines) {
        for (QPointF& point : line.points) {
            if (line.role != LineRole::Temperature)
                point.setY(bound > 0 ? gapPercent(point.y(), bound, yardstick.maximise) : point.y() * yardstick.factor);
        }
    }
    return lines;
}

std::pair<double, double> heightsToCover(const std::vector<CurveLine>& lines, double from, double to, bool skipsStart)
{
    std::vector<double> covered;
    std::vector<double> beside;
    for (const CurveLine& line : lines) {
        std::vector<double> heights = heightsBetween(line, from, to);
        if (heights.empty())
            continue;
        if (line.role == LineRole::Main) {
            const std::vector<double> later = heightsBetween(line, from + (to - from) / 100, to);
            const bool movesLater = std::ranges::adjacent_find(later, std::not_equal_to()) != later.end();
            std::ranges::copy(skipsStart && movesLater ? later : heights, std::back_inserter(covered));
        } else if (line.role == LineRole::Wandering) {
            std::ranges::sort(heights);
            covered.insert(covered.end(), {heights[heights.size() / 6], heights[heights.size() * 5 / 6]});
        } else if (line.role == LineRole::Bound || line.role == LineRole::BandEdge) {
            covered.push_back(heights.back());
        } else if (line.role == LineRole::Beside) {
            beside.push_back(heights.back());
        }
    }
    if (covered.empty())
        covered = beside.empty() ? std::vector<double>{0, 1} : beside;
    const auto [least, greatest] = std::ranges::minmax(covered);
    const double reach = 3 * (greatest - least);
    std::ranges::copy_if(beside, std::back_inserter(covered), [reach, low = least, high = greatest](double end) {
        return reach == 0 || (end >= low - reach && end <= high + reach);
    });
    return {std::ranges::min(covered), std::ranges::max(covered)};
}

QString upshotOf(const Curves& curves)
{
    std::vector<double> ends;
    for (const Curves::Curve& curve : curves.curves) {
        if (const std::optional<double> best = lastOf(curve.samples, &Sample::best))
            ends.push_back(*best);
    }
    const Yardstick& yardstick = curves.yardstick;
    if (ends.empty() || curves.kind == Curves::Kind::Overlay)
        return {};
    if (curves.kind == Curves::Kind::One) {
        const double bound = finalBoundOf(curves).value_or(0);
        const double gap = bound > 0 ? std::round(100 * gapPercent(ends.front(), bound, yardstick.maximise)) / 100 : 0;
        return bound > 0 ? ConvergenceChart::tr("Gap %1 %").arg(chartFigure(std::max(0.0, gap))) : QString();
    }
    const auto shown = [&](double objective) { return chartFigure(objective * yardstick.factor); };
    const auto [mean, deviation] = spreadOf(ends);
    const auto [least, greatest] = std::ranges::minmax(ends);
    return ConvergenceChart::tr("Seeds: %1 · Mean %2 · Standard deviation %3 · Best %4 · Worst %5")
        .arg(QString::number(ends.size()), shown(mean), shown(deviation), shown(yardstick.maximise ? greatest : least),
             shown(yardstick.maximise ? least : greatest));
}

} // namespace kerfplan
