#pragma once

#include "ui/plan/layout_cards.h"
#include "ui/plan/projection.h"

#include <QAbstractListModel>
#include <QListView>

namespace kerfplan {

/// A row for each layout, with its text for screen readers.
class LayoutListModel final : public QAbstractListModel {
    Q_OBJECT
public:
    LayoutListModel(const PlanEditor& editor, QObject* parent);

    /// Adds or drops rows at the end, since a reset would lose the scroll position ten times a second.
    void refresh();

    int rowCount(const QModelIndex& parent = {}) const override { return parent.isValid() ? 0 : m_rows; }
    QVariant data(const QModelIndex& index, int role) const override;

private:
    const PlanEditor& m_editor;
    int m_rows = 0;
};

/// Every layout of the plan, once, with its count. Points are the viewport's.
class LayoutOverview final : public QListView {
    Q_OBJECT
public:
    explicit LayoutOverview(PlanEditor& editor, QWidget* parent = nullptr);

    /// Each gives -1 if there is none.
    int layoutAt(QPoint point) const { return layoutIn(indexAt(point)); }
    int pieceAt(QPoint point) const;

    Projection projectionOf(int layout) const;
    void setDropTarget(int layout);

protected:
    void currentChanged(const QModelIndex& current, const QModelIndex& previous) override;
    bool viewportEvent(QEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void updateGeometries() override;

private:
    void refresh();
    void follow();
    void arrange();
    int layoutIn(const QModelIndex& card) const;
    const kerfplan::Shape* shapeUnder(QPoint point) const;

    PlanEditor& m_editor;
    LayoutListModel* m_model;
    LayoutCards* m_cards;
    bool m_following = false; ///< the current row is being set from the editor, not by the user
};

} // namespace kerfplan
