#pragma once

#include "ui/plan/plan_editor.h"

#include <QListWidget>

namespace kerfplan {

/// The parts with pieces still to place. Activating one puts a piece into the selected layout.
class PieceTray final : public QListWidget {
    Q_OBJECT
public:
    explicit PieceTray(PlanEditor& editor, QWidget* parent = nullptr);

    /// A piece of the part at this point of the viewport.
    std::optional<HeldPiece> pieceAt(QPoint point) const;
    void setDropTarget(bool isTarget);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    void refresh();
    HeldPiece pieceIn(int row) const;

    PlanEditor& m_editor;
    bool m_isTarget = false;
};

} // namespace kerfplan
