#pragma once

#include "core/model/run.h"
#include "ui/charts/chart_view.h"

class QLineSeries;

namespace kerfplan {

/// The objective against iterations or time: of one run in detail, or of several laid over each other.
class ConvergenceChart final : public ChartView {
    Q_OBJECT
public:
    explicit ConvergenceChart(QWidget* parent = nullptr);

    /// The best and the current objective, the bound, and the temperature where there is one.
    void showCurve(const std::vector<Sample>& curve);
    void showRuns(const std::vector<const Run*>& runs, bool byTime);

private:
    struct Line {
        QString name;
        QPen pen;
        QList<QPointF> points;
        bool setsScale = true;
    };

    void draw(const std::vector<Line>& lines, bool byTime);
    void drawTemperature(const QList<QPointF>& points);

    std::vector<QLineSeries*> m_series;
    QLineSeries* m_temperature;
    QValueAxis* m_temperatureAxis;
};

} // namespace kerfplan
