#pragma once

#include "ui/charts/chart_view.h"

#include <optional>

class QLineSeries;
class QScatterSeries;

namespace kerfplan {

/// Cost against setups or saw time, a point for each plan. A click or the arrow keys pick one.
class TradeoffChart final : public ChartView {
    Q_OBJECT
public:
    explicit TradeoffChart(QWidget* parent = nullptr);

    struct Point {
        QPointF at;
        QString details;
    };

    struct Curve {
        QString across;
        QString up;
        bool wholeAcross = true;
        std::vector<Point> points; ///< from left to right
        std::optional<Point> chosen; ///< it need not lie on the curve
    };

    void showCurve(Curve curve);

    /// Where a plan's point is in the viewport.
    QPoint placeOf(std::size_t plan) const;

signals:
    void picked(std::size_t plan);

protected:
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    std::optional<std::size_t> planAt(const QPoint& place) const;

    QLineSeries* m_line;
    QScatterSeries* m_points;
    QScatterSeries* m_ring;
    Curve m_curve;
};

} // namespace kerfplan
