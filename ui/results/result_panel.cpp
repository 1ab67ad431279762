#include "ui/results/result_panel.h"

#include "core/files/qt_text.h"
#include "core/model/rules.h"
#include "ui/charts/chart_window.h"
#include "ui/charts/convergence_chart.h"
#include "ui/charts/time_chart.h"
#include "ui/plan/plan_panel.h"
#include "ui/results/reports.h"
#include "ui/results/solutions_page.h"
#include "ui/results/summary.h"
#include "ui/results/what_if_page.h"
#include "ui/solving/solve_bar.h"
#include "ui/style/banner.h"
#include "ui/style/theme.h"

#include <QAction>
#include <QBoxLayout>
#include <QLabel>
#include <QPushButton>
#include <QScrollArea>
#include <QStackedWidget>
#include <QTabWidget>

namespace kerfplan {
namespace {

QString uncutText(const Job& job, const Plan& plan)
{
    constexpr std::size_t mostLines = 2;
    QStringList lines;
    for (const Uncut& uncut : std::span(plan.uncut).first(std::min(mostLines, plan.uncut.size()))) {
        lines << ResultPanel::tr("Left uncut: %1 × %2. %3")
                     .arg(QString::number(uncut.quantity), toQt(labelOf(job.parts[uncut.part])), toQt(uncut.reason));
    }
    if (plan.uncut.size() > mostLines)
        lines << ResultPanel::tr("More parts left uncut: %1").arg(plan.uncut.size() - mostLines);
    return lines.join('\n');
}

} // namespace

ResultPanel::ResultPanel(Document& document, Solving& solving, const SolveBar& solveBar, QWidget* parent)
    : QWidget(parent)
    , m_document(document)
    , m_solving(solving)
    , m_stack(new QStackedWidget)
    , m_messages(new Banner)
    , m_outOfDate(new Banner)
    , m_uncut(new Banner)
    , m_summary(new Summary)
    , m_chart(new ConvergenceChart)
    , m_bigChart(new ChartWindow(*m_chart))
    , m_tabs(new QTabWidget)
    , m_layouts(new PlanPanel(document))
    , m_orders(new ReportView(tr("Orders")))
    , m_times(new TimeChart)
    , m_schedule(new ReportView(tr("Run order")))
    , m_whatIf(new WhatIfPage(document, solving, solveBar.questionActions()))
    , m_solutions(new SolutionsPage(document, solveBar.methodsAction()))
{
    m_messages->setObjectName("messages");
    m_outOfDate->setObjectName("outOfDate");
    m_uncut->setObjectName("uncut");
    m_chart->setObjectName("liveChart");
    m_stack->addWidget(makeEmptyPage());
    m_stack->addWidget(makePlanPage(solveBar));
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(4, 8, 10, 0);
    layout->addWidget(m_messages);
    layout->addWidget(m_stack, 1);

    connect(m_messages->addButton(tr("Close")), &QPushButton::clicked, m_messages, &QWidget::hide);
    connect(m_uncut->addButton(tr("Show all")), &QPushButton::clicked, this, [this] { showPage(Page::Orders); });
    connect(m_layouts, &PlanPanel::replanRequested, solveBar.solveAction(), &QAction::trigger);
    connect(m_stack, &QStackedWidget::currentChanged, this, &ResultPanel::emptyChanged);
    connect(m_tabs, &QTabWidget::currentChanged, this, &ResultPanel::refreshPage);
    connect(&document, &Document::chosenSolutionChanged, this, &ResultPanel::showChosenSolution);
    connect(&document, &Document::jobChanged, this, &ResultPanel::showState);
    connect(&document, &Document::chosenSolutionCutChanged, this, &ResultPanel::showState);
    connect(&document, &Document::solutionsChanged, this, &ResultPanel::showState);
    connect(&document, &Document::wasReset, this, [this] { m_tabs->setCurrentWidget(m_layouts); });
    followRunner();
    followCharts();
    showState();
}

QWidget* ResultPanel::makeEmptyPage()
{
    QLabel* title = plainLabel(tr("No plan yet"));
    setHeadingFont(title, 1.4);
    auto* page = new QWidget;
    auto* layout = new QVBoxLayout(page);
    layout->setSpacing(10);
    layout->setAlignment(Qt::AlignCenter);
    layout->addWidget(title);
    for (const QString& step :
         {tr("1. Type or paste the parts."), tr("2. Check the stock and the kerf."), tr("3. Press Solve.")})
        layout->addWidget(quietLabel(step));
    return page;
}

QWidget* ResultPanel::makePlanPage(const SolveBar& solveBar)
{
    connect(m_outOfDate->addButton(tr("Solve again")), &QPushButton::clicked, solveBar.solveAction(),
            &QAction::trigger);
    auto* loads = new QScrollArea;
    loads->setFrameShape(QFrame::NoFrame);
    loads->setWidgetResizable(true);
    loads->setWidget(m_times);
    loads->setFocusPolicy(Qt::NoFocus);
    connect(m_times, &TimeChart::heightChanged, loads, &QWidget::setMaximumHeight);
    auto* machines = new QWidget;
    auto* machinesLayout = new QVBoxLayout(machines);
    machinesLayout->setContentsMargins({});
    machinesLayout->setSpacing(0);
    machinesLayout->addWidget(loads, 3);
    machinesLayout->addWidget(m_schedule, 2);
    m_tabs->setObjectName("resultTabs");
    m_tabs->addTab(m_layouts, tr("Layouts"));
    m_tabs->addTab(m_orders, tr("Orders"));
    m_tabs->addTab(machines, tr("Run order"));
    m_tabs->addTab(m_whatIf, tr("What if"));
    m_tabs->addTab(m_solutions, tr("Solutions"));

    auto* top = new QHBoxLayout;
    top->setSpacing(16);
    top->addWidget(m_summary, 1);
    top->addWidget(m_chart, 1);
    auto* page = new QWidget;
    auto* layout = new QVBoxLayout(page);
    layout->setContentsMargins({});
    layout->addLayout(top);
    layout->addWidget(m_outOfDate);
    layout->addWidget(m_uncut);
    layout->addWidget(m_tabs, 1);
    return page;
}

void ResultPanel::followRunner()
{
    const Runner* runner = &m_solving.runner();
    connect(runner, &Runner::started, this, [this, runner] {
        m_livePlan.reset();
        m_layouts->highlightPart({});
        m_layouts->showLive(runner->current().job, nullptr);
        m_summary->showWaiting();
        m_chart->showCurve(m_solving.wholeCurve({}), Reports::yardstickOf(*runner->current().job));
        m_bigChart->setFrames({});
        m_uncut->hide();
        showState();
    });
    connect(runner, &Runner::progressed, this, [this, runner](const Progress& progress) {
        m_chart->showCurve(m_solving.wholeCurve(progress.curve), Reports::yardstickOf(*runner->current().job));
        if (!progress.plan || std::exchange(m_livePlan, progress.plan) == progress.plan)
            return;
        m_layouts->showLive(progress.job, m_livePlan);
        m_summary->showPlan(*progress.job, *m_livePlan);
    });
    connect(runner, &Runner::idle, this, [this] {
        m_livePlan.reset();
        m_layouts->endLive();
        showChosenSolution();
        showState();
    });
    connect(&m_solving, &Solving::reported, this, [this](const QStringList& messages, bool failed) {
        constexpr int mostMessages = 5;
        m_messages->say(messages.mid(0, mostMessages).join('\n'), failed ? Banner::Tone::Error : Banner::Tone::Warning);
    });
    connect(&m_solving, &Solving::tradeoffChanged, this, [this] {
        showState();
        if (!m_solving.tradeoff().plans.empty())
            showPage(Page::WhatIf);
    });
    connect(&m_solving, &Solving::compared, this, [this] {
        showState();
        showPage(Page::WhatIf);
    });
}

void ResultPanel::followCharts()
{
    connect(m_bigChart, &ChartWindow::seedsRequested, &m_solving, &Solving::trySeeds);
    connect(&m_solving, &Solving::seedsTried, m_bigChart, &ChartWindow::showSeeds);
    connect(m_times, &TimeChart::layoutMoved, m_layouts, &PlanPanel::moveLayout);
    connect(m_times, &TimeChart::layoutOpened, this, [this](int layout) {
        showPage(Page::Layouts);
        m_layouts->selectLayout(layout);
    });
}

bool ResultPanel::isEmpty() const
{
    return !m_solving.runner().isBusy() && m_document.solutions().empty() && m_solving.tradeoff().plans.empty()
        && !m_solving.comparison().job;
}

void ResultPanel::showPage(Page page)
{
    m_tabs->setCurrentIndex(static_cast<int>(page));
    m_tabs->setFocus();
}

void ResultPanel::showChosenSolution()
{
    if (m_solving.runner().isBusy())
        return;
    const Solution* solution = m_document.chosenSolution();
    // While pieces are moved by hand, the tray tells of them. A strip that came and went would shift the view.
    m_uncut->say(solution && !solution->edited ? uncutText(*solution->job, solution->plan) : QString(),
                 Banner::Tone::Error);
    if (solution) {
        m_summary->showPlan(*solution->job, solution->plan, breaksRules(*solution));
        m_chart->showCurve(solution->curve, Reports::yardstickOf(*solution->job));
        std::vector<ReplayFrame> frames;
        for (const auto& [seconds, job, plan] : m_solving.framesOf(*solution))
            frames.push_back({seconds, job, plan});
        m_bigChart->setFrames(std::move(frames));
    }
}

void ResultPanel::showState()
{
    const bool busy = m_solving.runner().isBusy();
    const Solution* solution = m_document.chosenSolution();
    // Out of sight, the plan's page must not hold on to its width.
    m_stack->widget(1)->setSizePolicy(isEmpty() ? QSizePolicy::Ignored : QSizePolicy::Preferred,
                                      QSizePolicy::Preferred);
    m_stack->setCurrentIndex(isEmpty() ? 0 : 1);
    m_summary->setVisible(busy || solution);
    m_chart->setVisible(busy || (solution && !solution->curve.empty()));
    m_outOfDate->say(!busy && solution && m_document.isOutOfDate(*solution)
                         ? tr("The job has changed since this plan was made.")
                         : QString(),
                     Banner::Tone::Warning);
    m_chart->setFixedHeight((busy ? 15 : 9) * fontMetrics().height());
    m_bigChart->offerSeeds(!busy && solution && !solution->plan.boundKeeps);
    refreshPage();
}

/// Only the page in view is kept up, so that edits stay quick in a big project.
void ResultPanel::refreshPage()
{
    const Solution* solution = m_document.chosenSolution();
    switch (static_cast<Page>(m_tabs->currentIndex())) {
    case Page::Layouts:
        break;
    case Page::Orders:
        m_orders->showReport(solution ? Reports::orders(*solution) : ReportModel::Report());
        break;
    case Page::Machines:
        m_schedule->showReport(solution ? Reports::schedule(*solution) : ReportModel::Report());
        m_times->showTimeline(solution ? Timeline(*solution->job, solution->plan) : Timeline(),
                              !m_solving.runner().isBusy() && !m_document.chosenSolutionIsCut());
        break;
    case Page::WhatIf:
        m_whatIf->refresh();
        break;
    case Page::Solutions:
        m_solutions->refresh();
        break;
    }
}

} // namespace kerfplan
