#pragma once

#include "core/drawing/drawing.h"
#include "ui/plan/plan_editor.h"

#include <QAbstractItemDelegate>
#include <QCache>

namespace kerfplan {

/// Paints the overview's layouts: a card for a sheet or block, a row for a bar. All share one scale. A layout is
/// drawn when it is first seen.
class LayoutCards final : public QAbstractItemDelegate {
    Q_OBJECT
public:
    LayoutCards(const PlanEditor& editor, QWidget* view);

    /// After the plan has changed.
    void refresh();

    /// Chooses the cards' width for this room. Each is as high as its stock needs.
    void arrange(QSize room);

    /// Frames the layout that a drop would go to, or none for -1.
    void setDropTarget(int layout) { m_dropTarget = layout; }

    DrawOptions optionsFor(int layout) const;
    /// Good until the next call.
    const Drawing& drawingOf(int layout) const;
    QTransform placeOf(int layout, const QRect& card) const;

    void paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const override;
    QSize sizeHint(const QStyleOptionViewItem&, const QModelIndex& index) const override;

private:
    bool showsBars() const { return m_editor.job().kind == Kind::Linear; }
    int lineHeight() const;
    int heightOf(int layout) const;
    int heightOfAll(int columns) const;
    QRect headingOf(const QRect& card) const;
    void paintHeading(QPainter& painter, const QRect& heading, const ShownLayout& shown) const;

    const PlanEditor& m_editor;
    QWidget* m_view;
    DrawOptions m_options{.cuts = false, .longSideAcross = true, .foldTo = 2};
    std::vector<double> m_heights; ///< of each layout's drawing, in millimetres
    double m_widest = 1; ///< of the drawings
    std::vector<bool> m_broken; ///< by layout
    mutable QCache<int, Drawing> m_drawings{300};
    int m_width = 0; ///< of a card
    int m_dropTarget = -1;
};

} // namespace kerfplan
