// Remakes the pictures of the guide by driving the real window. Usage: kerfplan-screenshots FOLDER

#include "tests/support/registry.h"
#include "ui/document/job_edits.h"
#include "ui/results/result_panel.h"
#include "ui/tables/job_panel.h"
#include "ui/window/main_window.h"

#include <QAction>
#include <QApplication>
#include <QDir>
#include <QStatusBar>

namespace kerfplan {
namespace {

class Studio {
public:
    explicit Studio(const QDir& folder)
        : m_folder(folder)
    {
        m_window.resize(1366, 768);
        m_window.show();
    }

    bool takeAll()
    {
        take("start", m_window.centralWidget(), {200, 30, 966, 660});

        m_window.document().reset({.job = newJob(Trade::Panels)});
        auto* job = m_window.findChild<JobPanel*>();
        std::vector<JobTableModel::Entry> cells;
        for (const char* text :
             {"Side", "72 cm", "560", "4", "Shelf", "564", "53o", "6", "Worktop", "3000", "600", "1"})
            cells.push_back({static_cast<int>(cells.size() / 4), static_cast<int>(cells.size() % 4), text});
        job->table(JobPanel::Page::Parts).rows().enter(cells, {});
        job->detailsAction()->setChecked(true);
        take("entering", job);
        job->detailsAction()->setChecked(false);

        solveExample("kitchen");
        take("window", &m_window);

        auto* results = m_window.findChild<ResultPanel*>();
        solveExample("paper-week");
        results->showPage(ResultPanel::Page::Machines);
        take("machines", results);

        m_window.solving().findTradeoff(TradeoffAxis::Setups, 8);
        waitForSolver();
        m_window.solving().takeTradeoffPlan(m_window.solving().tradeoff().points.size() / 2);
        take("tradeoff", &m_window);

        solveExample("chen-mill",
                     {{.seconds = 2}, {.method = "sailp", .seconds = 2}, {.method = "pair-annealing", .seconds = 2}});
        results->showPage(ResultPanel::Page::Solutions);
        take("solutions", results);
        return m_allSaved;
    }

private:
    void solveExample(const QString& name, const std::vector<Settings>& queue = {{.seconds = 4}})
    {
        m_window.document().markSaved();
        m_window.open(":/examples/" + name + ".json");
        m_window.solving().solve(queue, false);
        waitForSolver();
    }

    void waitForSolver()
    {
        while (m_window.solving().runner().isBusy())
            QTest::qWait(50);
    }

    void take(const QString& name, QWidget* widget, const QRect& part = {0, 0, -1, -1})
    {
        m_window.statusBar()->clearMessage();
        QTest::qWait(400);
        m_allSaved &= widget->grab(part).save(m_folder.filePath(name + ".png"), nullptr, 0);
    }

    QDir m_folder;
    MainWindow m_window;
    bool m_allSaved = true;
};

} // namespace
} // namespace kerfplan

int main(int argc, char** argv)
{
    const kerfplan::test::Sandbox sandbox;
    const QApplication application(argc, argv);
    const QStringList arguments = QApplication::arguments();
    if (arguments.size() != 2) {
        qCritical("Usage: kerfplan-screenshots FOLDER");
        return 2;
    }
    if (QDir().mkpath(arguments[1]) && kerfplan::Studio(QDir(arguments[1])).takeAll())
        return 0;
    qCritical("The pictures could not be written to %s", qPrintable(arguments[1]));
    return 1;
}
