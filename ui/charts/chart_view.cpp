#include "ui/charts/chart_view.h"

#include <QGraphicsLayout>
#include <QValueAxis>
#include <QXYSeries>

#include <cmath>

namespace kerfplan {
namespace {

/// 1, 2 or 5 times a power of ten. The axis's labels get the decimals that it needs.
double chooseStep(QValueAxis* axis, double span, int ticks, bool whole)
{
    const double rough = std::max(span / ticks, whole ? 1.0 : 0.0);
    const double power = std::pow(10, std::floor(std::log10(rough)));
    const double step = power * (rough <= power ? 1 : rough <= 2 * power ? 2 : rough <= 5 * power ? 5 : 10);
    const int decimals = std::max(0, static_cast<int>(-std::floor(std::log10(step) + 1e-9)));
    axis->setLabelFormat(QStringLiteral("%.") + QString::number(decimals) + 'f');
    return step;
}

} // namespace

ChartView::ChartView(QWidget* parent)
    : QChartView(parent)
    , m_across(addAxis(Qt::AlignBottom))
    , m_up(addAxis(Qt::AlignLeft))
{
    setRenderHint(QPainter::Antialiasing);
    setFocusPolicy(Qt::NoFocus);
    setBackgroundRole(QPalette::Base);
    setMinimumSize(240, 120);
    chart()->setBackgroundVisible(false);
    chart()->setLocalizeNumbers(true);
    chart()->setMargins({4, 6, 4, 0});
    chart()->legend()->setAlignment(Qt::AlignRight);
    chart()->layout()->setContentsMargins(0, 0, 0, 0);
    chart()->legend()->layout()->setContentsMargins(0, 0, 0, 0);
    chart()->legend()->setMarkerShape(QLegend::MarkerShapeFromSeries);
    chart()->legend()->setFont(m_up->labelsFont());
    m_across->setGridLineVisible(false);
}

QValueAxis* ChartView::addAxis(Qt::Alignment side)
{
    auto* axis = new QValueAxis;
    adoptAxis(axis, side);
    return axis;
}

void ChartView::adoptAxis(QValueAxis* axis, Qt::Alignment side)
{
    QFont small = font();
    small.setPointSizeF(small.pointSizeF() * 0.88);
    axis->setLabelsFont(small);
    axis->setTitleFont(small);
    axis->setTruncateLabels(false);
    axis->setLineVisible(side == Qt::AlignBottom);
    chart()->addAxis(axis, side);
    followPalette();
}

void ChartView::addSeries(QXYSeries* series, QValueAxis* upAxis)
{
    chart()->addSeries(series);
    series->attachAxis(m_across);
    series->attachAxis(upAxis);
}

void ChartView::fitAxis(QValueAxis* axis, double low, double high, int ticks, bool whole)
{
    if (high - low <= 1e-9 * std::abs(high)) {
        const double room = std::max(whole ? 1 : 0.1, std::abs(high) / 50);
        low = low >= 0 ? std::max(0.0, low - room) : low - room;
        high += room;
    }
    const double step = chooseStep(axis, high - low, ticks, whole);
    const double first = std::floor(low / step + 1e-9);
    const double last = std::ceil(high / step - 1e-9);
    axis->setTickCount(static_cast<int>(last - first) + 1);
    axis->setRange(first * step, last * step);
}

void ChartView::fitAcrossTo(double end, bool whole)
{
    constexpr int pixelsPerTick = 110;
    const double span = end > 0 ? end : 1;
    const int ticks = width() / pixelsPerTick;
    double step = chooseStep(m_across, span, std::max(ticks, 3), whole);
    if (ticks < 3)
        step *= std::max(1.0, std::floor(span / step)); // only the last
    // Fixed meanwhile: the old step in the new range, or the reverse, could be millions of ticks.
    m_across->setTickType(QValueAxis::TicksFixed);
    m_across->setRange(0, span);
    m_across->setTickInterval(step);
    m_across->setTickType(QValueAxis::TicksDynamic);
}

void ChartView::changeEvent(QEvent* event)
{
    if (event->type() == QEvent::PaletteChange)
        followPalette();
    QChartView::changeEvent(event);
}

void ChartView::followPalette()
{
    const QColor quiet = palette().placeholderText().color();
    QColor faint = quiet;
    faint.setAlpha(50);
    chart()->legend()->setLabelColor(palette().text().color());
    for (QAbstractAxis* axis : chart()->axes()) {
        axis->setLabelsColor(quiet);
        axis->setTitleBrush(quiet);
        axis->setGridLineColor(faint);
        axis->setLinePenColor(faint);
    }
}

} // namespace kerfplan
