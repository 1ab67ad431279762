#pragma once

#include "ui/plan/layout_steps.h"
#include "ui/plan/plan_editor.h"

#include <QWidget>

namespace kerfplan {

/// The selected layout, large: zoom, pan, tooltips, steps, and turning and peeling for blocks.
class LayoutView final : public QWidget {
    Q_OBJECT
public:
    explicit LayoutView(PlanEditor& editor, QWidget* parent = nullptr);

    double zoom() const { return m_zoom; }
    void zoomBy(double factor);
    void fit();

    /// Null if there is no layout.
    const LayoutSteps* steps() const { return m_steps.get(); }
    void goToStep(int step);

    /// Blocks: leaves out so many layers from the top.
    void peel(int layers);

    /// The piece that is seen at this point, or -1.
    int pieceAt(QPointF point) const;

    /// There must be a layout.
    Projection projection() const;

    /// Shows the layout as a drop would leave it, with what that would break.
    void preview(Layout layout, int heldPiece);
    void endPreview();

signals:
    /// Another layout is shown, or this one has changed.
    void layoutShown();
    void stepChanged();

protected:
    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    void follow();
    void redraw();
    void markWrong(const std::vector<Violation>& violations, int layout);
    Emphasis emphasisOf(const Shape& shape) const;
    const Shape* seenAt(QPointF point) const;
    void paintHandles(QPainter& painter, int piece, const Colours& colours) const;

    QTransform place() const;
    void zoomAbout(QPointF point, double factor);
    /// Pans, or turns a block.
    void pull(QPointF by, bool panOnly);
    void selectNextPiece(int direction);
    void revealSelectedPiece();

    PlanEditor& m_editor;
    int m_shown = -1; ///< the layout that the members below belong to
    bool m_stale = true;
    DrawOptions m_options{.longSideAcross = true};
    Drawing m_drawing;
    std::unique_ptr<LayoutSteps> m_steps;
    std::vector<bool> m_wrong; ///< by piece
    std::optional<Layout> m_preview;
    int m_heldPiece = -1; ///< in the preview

    double m_zoom = 1;
    QPointF m_pan; ///< pixels
    std::optional<QPointF> m_pulledFrom;
    bool m_pulled = false;
};

} // namespace kerfplan
