#pragma once

#include "ui/solving/solving.h"

#include <QWidget>

class QStackedWidget;
class QTabWidget;

namespace kerfplan {

class Banner;
class ChartWindow;
class ConvergenceChart;
class TimeChart;
class PlanPanel;
class ReportView;
class SolutionsPage;
class SolveBar;
class Summary;
class WhatIfPage;

/// All about the plan: the chosen solution's, or the solver's best while it works.
class ResultPanel final : public QWidget {
    Q_OBJECT
public:
    enum class Page { Layouts, Orders, Machines, WhatIf, Solutions };

    ResultPanel(Document& document, Solving& solving, const SolveBar& solveBar, QWidget* parent = nullptr);

    PlanPanel& layouts() const { return *m_layouts; }
    void showPage(Page page);

    /// Whether there is no plan to show, and none on its way.
    bool isEmpty() const;

signals:
    void emptyChanged();

private:
    QWidget* makeEmptyPage();
    QWidget* makePlanPage(const SolveBar& solveBar);
    void followRunner();
    void followCharts();
    void showChosenSolution();
    void showState();
    void refreshPage();

    Document& m_document;
    Solving& m_solving;
    std::shared_ptr<const Plan> m_livePlan;

    QStackedWidget* m_stack;
    Banner* m_messages;
    Banner* m_outOfDate;
    Banner* m_uncut;
    Summary* m_summary;
    ConvergenceChart* m_chart;
    ChartWindow* m_bigChart;
    QTabWidget* m_tabs;
    PlanPanel* m_layouts;
    ReportView* m_orders;
    TimeChart* m_times;
    ReportView* m_schedule;
    WhatIfPage* m_whatIf;
    SolutionsPage* m_solutions;
};

} // namespace kerfplan
