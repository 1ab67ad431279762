#pragma once

#include "ui/plan/plan_editor.h"

#include <QTimer>

class QMouseEvent;
class QWidget;

namespace kerfplan {

class LayoutOverview;
class LayoutView;
class PieceTray;

/// Carries a piece with the mouse between the overview, the large view and the tray. A piece never leaves the panel,
/// so this follows the mouse itself: QDrag would run a nested event loop while plans arrive.
class PieceDrag final : public QObject {
    Q_OBJECT
public:
    PieceDrag(PlanEditor& editor, LayoutOverview& overview, LayoutView& view, PieceTray& tray);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    /// Where the piece would go.
    struct Landing {
        enum class Target { Nowhere, Tray, Place, FreePlace };
        Target target = Target::Nowhere;
        int layout = -1;
        Piece piece;
    };

    /// These return whether the event is used up.
    bool press(QWidget* source, const QMouseEvent& event);
    bool move(const QMouseEvent& event);
    bool release();

    Landing landingAt(QPoint global) const;
    Piece placedInView(QPoint point) const;
    void showLanding();
    /// Pixels to scroll by. The layout that is aimed at must not move away, so the edge through which the pointer comes
    /// in does not pull, and the others only after a pause.
    int edgePull();
    void scrollOverview();
    void end();

    PlanEditor& m_editor;
    LayoutOverview& m_overview;
    LayoutView& m_view;
    PieceTray& m_tray;

    std::optional<HeldPiece> m_held;
    QWidget* m_source = nullptr;
    bool m_carrying = false; ///< it has moved far enough to be more than a click
    Size m_grip{}; ///< from the piece's low corner to the pointer
    QPoint m_pressed; ///< global, as is the next
    QPoint m_pointer;
    bool m_snaps = true;
    QTimer m_scrolling{this};
    bool m_wasWellInside = false; ///< the overview, since the pointer last entered it
    int m_ticksAtEdge = 0;
};

} // namespace kerfplan
