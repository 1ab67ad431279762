#pragma once

#include "core/model/run.h"
#include "ui/charts/chart_view.h"

class QLineSeries;

namespace kerfplan {

/// How a job's objective reads.
struct Yardstick {
    double factor = 1; ///< from the objective to the figure that is shown
    bool maximise = false;
};

/// The objective against iterations or time: of one run in detail, or of several laid over each other.
class ConvergenceChart final : public ChartView {
    Q_OBJECT
public:
    explicit ConvergenceChart(QWidget* parent = nullptr);

    /// The best and the current objective, the bound, and the temperature where there is one.
    void showCurve(const std::vector<Sample>& curve, Yardstick yardstick);
    void showRuns(const std::vector<const Run*>& runs, bool byTime, Yardstick yardstick);

private:
    /// How much of a line the upright axis must cover.
    enum class Scale { Whole, End, None };

    struct Line {
        QString name;
        QPen pen;
        QList<QPointF> points;
        Scale scale = Scale::Whole;
    };

    void draw(const std::vector<Line>& lines, bool byTime, Yardstick yardstick);
    void drawTemperature(const QList<QPointF>& points);

    std::vector<QLineSeries*> m_series;
    QLineSeries* m_temperature;
    QValueAxis* m_temperatureAxis;
};

} // namespace kerfplan
