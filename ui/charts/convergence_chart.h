#pragma once

#include "ui/charts/axis_scale.h"
#include "ui/charts/chart_view.h"
#include "ui/charts/curve_lines.h"

class QAreaSeries;
class QCategoryAxis;
class QLineSeries;
class QScatterSeries;

namespace kerfplan {

/// The objective against iterations or time: of one solution in detail, of several laid over each other, or over seeds.
/// The wheel and a dragged box zoom, and the values under the pointer are written beside it.
class ConvergenceChart final : public ChartView {
    Q_OBJECT
public:
    struct View {
        bool byTime = false;
        bool asGap = false;
        std::optional<bool> logAcross; ///< none: if the progress would else be squeezed against the left edge
        bool logUp = false;
    };

    explicit ConvergenceChart(QWidget* parent = nullptr);

    /// The best and the current objective, the bound, and the temperature where there is one.
    void showCurve(const std::vector<Sample>& curve, const Yardstick& yardstick);
    /// The scale is made for `selected`, if that is one of them.
    void showSolutions(const std::vector<const Solution*>& solutions, bool byTime, const Yardstick& yardstick,
                       const Solution* selected = nullptr);
    /// Mean and spread.
    void showSeeds(const std::vector<std::vector<Sample>>& curves, const Yardstick& yardstick);
    void showCurves(Curves curves);
    const Curves& curves() const { return m_curves; }

    const View& view() const { return m_view; }
    void setView(const View& view);
    bool isLogAcross() const { return m_acrossScale.knee > 0; }
    bool isZoomed() const { return m_zoom.has_value(); }
    void showAll();

    /// The iteration or time at this share of the axis's length.
    double acrossAt(double share) const;
    /// Fades what lies beyond that share, for a replay.
    void setPlayhead(std::optional<double> share);

    /// The place, then each line's value there.
    QStringList readingAt(double across) const;

signals:
    void curvesChanged();
    /// By the mouse, or by Enter.
    void clicked();

protected:
    void drawForeground(QPainter* painter, const QRectF& rect) override;
    void resizeEvent(QResizeEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void leaveEvent(QEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    /// In places on the axes. Without heights of its own, it is as high as its lines need.
    struct Zoom {
        double from = 0;
        double to = 1;
        std::optional<std::pair<double, double>> heights;
    };

    QCategoryAxis* addTickedAxis(Qt::Alignment side);
    void redraw();
    void fitAxes();
    void fillSeries();
    void zoomAbout(double share, double factor);
    double shareAt(double x) const;
    void paintReading(QPainter& painter, const QRectF& plot) const;

    Curves m_curves;
    View m_view;
    std::vector<CurveLine> m_lines;
    double m_end = 1; ///< the last iteration or second
    AxisScale m_acrossScale;
    AxisScale m_upScale;
    AxisScale m_heatScale;
    std::optional<Zoom> m_zoom;

    QCategoryAxis* m_acrossAxis;
    QCategoryAxis* m_upAxis;
    QCategoryAxis* m_heatAxis;
    std::vector<QLineSeries*> m_series;
    QLineSeries* m_heat;
    QScatterSeries* m_marks;
    QAreaSeries* m_band;

    std::optional<QPointF> m_pointer;
    std::optional<QPointF> m_pressed;
    std::optional<double> m_playhead;
};

} // namespace kerfplan
