#pragma once

#include "tests/support/jobs.h"
#include "ui/plan/layout_overview.h"
#include "ui/plan/layout_view.h"
#include "ui/plan/plan_panel.h"

#include <QListWidget>

namespace kerfplan::test {

/// A plan panel on show, and a user's hands.
struct PanelRig {
    PanelRig(const Job& job, std::vector<Layout> layouts, std::optional<double> bound = std::nullopt);

    /// Sheets of 1000 × 500 with a 4 mm kerf. The first holds two of "p1", 400 × 200; the second one "p2", 300 × 100.
    static Job sheetJob();
    static std::vector<Layout> sheetLayouts();

    template <typename Child>
    Child& child(const char* name)
    {
        return *panel.findChild<Child*>(name);
    }

    const Plan& plan() const { return document.chosenSolution()->plan; }

    /// Global points. Places on a stock are in millimetres.
    QPoint inView(double x, double y = 0, double z = 0);
    QPoint onCard(int layout, double x, double y = 0);
    QPoint inTray();

    void click(QPoint point);
    /// Presses and moves, but does not let go.
    void carry(QPoint from, QPoint to);
    void letGo();
    void drag(QPoint from, QPoint to);

    /// Picks a row from one of the Edit menu's submenus.
    void pick(const char* menu, int row);

    QString tipAt(QPoint point);

    Document document;
    PlanPanel panel{document};
    LayoutView& view = child<LayoutView>("layoutView");
    LayoutOverview& overview = child<LayoutOverview>("layoutOverview");
    QListWidget& tray = child<QListWidget>("pieceTray");
    QListWidget& violations = child<QListWidget>("planViolations");

private:
    QPoint m_pointer;
};

} // namespace kerfplan::test
