#pragma once

#include "core/model/job.h"

#include <QWidget>

namespace kerfplan {

/// A sheet or bar with its defects. Dragging on a clear place draws a new one, and dragging one moves it.
class DefectCanvas final : public QWidget {
    Q_OBJECT
public:
    DefectCanvas(const Size& stock, int axes, Unit unit, QWidget* parent = nullptr);

    const std::vector<Defect>& defects() const { return m_defects; }
    /// -1 if none is selected.
    int selected() const { return m_selected; }
    void setDefects(std::vector<Defect> defects, int selected);

    /// Where a point of the stock is on the widget.
    QPointF pointOf(const Size& at) const;

    QSize sizeHint() const override;

signals:
    /// The user has changed the defects or the selection.
    void edited();

protected:
    void keyPressEvent(QKeyEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void paintEvent(QPaintEvent* event) override;

private:
    QRectF stockRect() const;
    QRectF rectOf(const Defect& defect) const;
    /// On the stock, and rounded to a length that a person would type.
    Size placeOf(const QPointF& point) const;
    Length step() const;

    Size m_stock;
    int m_axes;
    Unit m_unit;
    std::vector<Defect> m_defects;
    int m_selected = -1;
    std::optional<Size> m_pressed;
    std::optional<Size> m_movedFrom; ///< none while one is drawn
    std::optional<Size> m_pointer;
};

} // namespace kerfplan
