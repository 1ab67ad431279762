#pragma once

#include "ui/charts/timeline.h"

#include <QWidget>

namespace kerfplan {

/// A bar for each machine with its layouts in run order, and under them when each order is finished and how late.
/// A layout can be dragged to another place or machine, or moved there with Ctrl and the arrow keys.
class TimeChart final : public QWidget {
    Q_OBJECT
public:
    explicit TimeChart(QWidget* parent = nullptr);

    void showTimeline(Timeline timeline, bool editable);

    /// Where this layout of the plan is drawn, and where a machine's bar is.
    QRectF placeOfLayout(int layout) const;
    QRectF placeOfLane(std::size_t lane) const;

signals:
    void heightChanged(int height);
    void layoutOpened(int layout);
    /// `place` counts the machine's other layouts that are to run before it.
    void layoutMoved(int layout, int machine, int place);

protected:
    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    struct Spot {
        int lane = 0;
        int place = 0;
    };

    int laneHeight() const;
    double ordersTop() const;
    double xOf(double time) const;
    QRectF placeOf(std::size_t lane, Timeline::Span span) const;
    const Timeline::Stretch& stretchAt(Spot spot) const { return m_timeline.lanes[spot.lane].stretches[spot.place]; }
    std::optional<Spot> spotAt(QPointF point) const;
    std::optional<Spot> selectedSpot() const;
    Spot dropSpotAt(QPointF point) const;
    void paintAxis(QPainter& painter) const;
    void paintLane(QPainter& painter, std::size_t lane) const;
    void paintOrders(QPainter& painter) const;
    void paintDrag(QPainter& painter) const;

    Timeline m_timeline;
    bool m_editable = false;
    int m_selected = 0; ///< a layout's number
    std::optional<QPointF> m_pressed;
    std::optional<QPointF> m_dragged;
};

} // namespace kerfplan
