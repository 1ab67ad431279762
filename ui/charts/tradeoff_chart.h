#pragma once

#include "core/model/plan.h"
#include "ui/charts/chart_view.h"

class QLineSeries;
class QScatterSeries;

namespace kerfplan {

/// Stock against setups, a point for each plan. A click or the arrow keys pick one.
class TradeoffChart final : public ChartView {
    Q_OBJECT
public:
    explicit TradeoffChart(QWidget* parent = nullptr);

    void showPlans(const Job& job, const std::vector<Plan>& plans, std::optional<std::size_t> chosen);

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
    QStringList m_descriptions;
    std::optional<std::size_t> m_chosen;
};

} // namespace kerfplan
