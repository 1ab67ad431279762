#include "tests/ui/plan/panel_rig.h"

#include "core/check/verdict.h"

#include <QMenu>
#include <QTest>
#include <QToolTip>

namespace kerfplan::test {

PanelRig::PanelRig(const Job& job, std::vector<Layout> layouts, std::optional<double> bound)
{
    Solution solution{.uid = "run", .job = std::make_shared<const Job>(job), .plan = {.layouts = std::move(layouts)}};
    settle(job, solution.plan, bound);
    document.reset({job, {solution}, 0});
    panel.resize(800, 450);
    panel.show();
    panel.activateWindow();
    if (!QTest::qWaitForWindowActive(&panel))
        qWarning("The panel did not get the focus.");
}

Job PanelRig::sheetJob()
{
    Job job = makeJob(mm(1000, 500), {{mm(400, 200), 2}, {mm(300, 100)}});
    job.kerf = 4_mm;
    return job;
}

std::vector<Layout> PanelRig::sheetLayouts()
{
    return {{.pieces = {{0, mm(0, 0), mm(400, 200)}, {0, mm(0, 204), mm(400, 200)}}},
            {.pieces = {{1, mm(0, 0), mm(300, 100)}}}};
}

QPoint PanelRig::inView(double x, double y, double z)
{
    QCoreApplication::processEvents();
    return view.mapToGlobal(view.projection().pointOf(mm(x, y, z)).toPoint() + QPoint(0, y == 0 ? 10 : 0));
}

QPoint PanelRig::onCard(int layout, double x, double y)
{
    QCoreApplication::processEvents();
    const QPoint point = overview.projectionOf(layout).pointOf(mm(x, y)).toPoint();
    return overview.viewport()->mapToGlobal(point + QPoint(0, y == 0 ? 10 : 0));
}

QPoint PanelRig::inTray()
{
    QCoreApplication::processEvents();
    return tray.viewport()->mapToGlobal(QPoint(20, tray.viewport()->height() / 2));
}

void PanelRig::click(QPoint point)
{
    QTest::mouseClick(panel.windowHandle(), Qt::LeftButton, {}, panel.mapFromGlobal(point));
}

void PanelRig::carry(QPoint from, QPoint to)
{
    QTest::mousePress(panel.windowHandle(), Qt::LeftButton, {}, panel.mapFromGlobal(from));
    for (const QPoint point : {(from + to) / 2, to})
        QTest::mouseMove(panel.windowHandle(), panel.mapFromGlobal(point));
    m_pointer = to;
}

void PanelRig::letGo()
{
    QTest::mouseRelease(panel.windowHandle(), Qt::LeftButton, {}, panel.mapFromGlobal(m_pointer));
}

void PanelRig::drag(QPoint from, QPoint to)
{
    carry(from, to);
    letGo();
}

void PanelRig::pick(const char* menu, int row)
{
    auto& submenu = child<QMenu>(menu);
    submenu.popup(panel.pos());
    QTest::mouseClick(&submenu, Qt::LeftButton, {}, submenu.actionGeometry(submenu.actions().at(row)).center());
    panel.activateWindow();
    QCoreApplication::processEvents();
}

QString PanelRig::tipAt(QPoint point)
{
    QWidget* widget = panel.childAt(panel.mapFromGlobal(point));
    QHelpEvent help(QEvent::ToolTip, widget->mapFromGlobal(point), point);
    QCoreApplication::sendEvent(widget, &help);
    return QToolTip::text();
}

} // namespace kerfplan::test
