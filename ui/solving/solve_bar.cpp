#include "ui/solving/solve_bar.h"

#include "core/files/qt_text.h"
#include "core/model/machine_time.h"
#include "core/planner/replan_kept.h"
#include "ui/dialogs/methods_dialog.h"
#include "ui/document/job_edits.h"
#include "ui/files/questions.h"
#include "ui/style/icons.h"
#include "ui/style/theme.h"
#include "ui/tables/job_table_model.h"

#include <QAction>
#include <QBoxLayout>
#include <QComboBox>
#include <QLabel>
#include <QProgressBar>
#include <QPushButton>
#include <QSettings>
#include <QToolButton>

#include <cmath>

namespace kerfplan {

SolveBar::SolveBar(Document& document, Solving& solving, std::function<bool()> jobIsReady, QWidget* parent)
    : QWidget(parent)
    , m_document(document)
    , m_solving(solving)
    , m_jobIsReady(std::move(jobIsReady))
{
    makeActions();
    makeWidgets();
    m_tick.setInterval(100);
    connect(&m_tick, &QTimer::timeout, this, &SolveBar::showTimeLeft);
    connect(&solving.runner(), &Runner::started, this, [this] {
        m_polishing = false;
        m_clock.start();
        m_tick.start();
        showTimeLeft();
        showState();
    });
    connect(&solving.runner(), &Runner::progressed, this, [this](const Progress& progress) {
        m_polishing = progress.plan && progress.plan->status == Status::Optimal;
    });
    connect(&solving.runner(), &Runner::idle, &m_tick, &QTimer::stop);
    connect(&solving.runner(), &Runner::idle, this, &SolveBar::showState);
    connect(&document, &Document::changed, this, &SolveBar::showState);
    connect(&document, &Document::chosenSolutionCutChanged, this, &SolveBar::showState);
    showState();
}

void SolveBar::makeActions()
{
    const auto add = [this](const char* name, const QString& text, const QKeySequence& keys, auto act) {
        auto* action = new QAction(iconNamed(name), text, this);
        action->setObjectName(name);
        action->setShortcut(keys);
        connect(action, &QAction::triggered, this, act);
        m_menuActions << action;
        return action;
    };
    m_solve = add("solve", {}, Qt::Key_F5, [this] { solve(true); });
    m_afresh = add("solveAfresh", tr("Solve all &anew"), {}, [this] { solve(false); });
    m_improve = add("improve", Solving::tr("Keep improving"), Qt::CTRL | Qt::Key_F5, [this] {
        if (m_jobIsReady() && m_solving.canImprove())
            m_solving.improve(seconds());
    });
    m_improve->setToolTip(tr("Search on from this plan. It never gets worse."));
    m_stop = add("stop", tr("Stop"), Qt::SHIFT | Qt::Key_F5, [this] { m_solving.runner().stop(); });
    m_menuActions.emplace_back(new QAction(this))->setSeparator(true);
    m_tradeoff = add("tradeoff", tr("Compare stock and setups"), {}, [this] {
        if (m_jobIsReady())
            m_solving.findTradeoff(TradeoffAxis::Setups, seconds());
    });
    m_sawTime = add("sawTime", tr("Compare stock and saw time"), {}, [this] {
        if (m_jobIsReady())
            m_solving.findTradeoff(TradeoffAxis::SawTime, seconds());
    });
    m_sizes = add("compareSizes", tr("Which size should I buy?"), {}, [this] {
        if (m_jobIsReady())
            m_solving.compare(Solving::Question::Sizes, seconds());
    });
    m_pooling = add("comparePooling", tr("What does pooling save?"), {}, [this] {
        if (m_jobIsReady())
            m_solving.compare(Solving::Question::Pooling, seconds());
    });
    m_methods = add("methods", tr("&Methods…"), Qt::CTRL | Qt::Key_M, [this] { askForMethods(); });
}

void SolveBar::makeWidgets()
{
    const auto buttonFor = [](QAction* action) {
        auto* button = new QToolButton;
        button->setDefaultAction(action);
        button->setAutoRaise(true);
        button->setToolButtonStyle(action->icon().isNull() ? Qt::ToolButtonTextOnly : Qt::ToolButtonTextBesideIcon);
        return button;
    };
    m_improveButton = buttonFor(m_improve);
    m_methodsButton = buttonFor(m_methods);

    m_effort = new QComboBox;
    m_effort->setObjectName("effort");
    m_effort->setAccessibleName(tr("Effort"));
    m_effort->setToolTip(tr("The longest that solving may take. It ends sooner when nothing better exists."));
    m_effort->addItem(tr("Quick, 2 s"), 2);
    m_effort->addItem(tr("Normal, 10 s"), 10);
    m_effort->addItem(tr("Thorough, 60 s"), 60);
    m_effort->setCurrentIndex(std::clamp(QSettings().value("solving/effort", 1).toInt(), 0, m_effort->count() - 1));
    connect(m_effort, &QComboBox::activated, this, [](int effort) { QSettings().setValue("solving/effort", effort); });

    m_timeLeft = quietLabel();
    m_progress = new QProgressBar;
    m_progress->setAccessibleName(tr("Progress"));
    m_progress->setRange(0, 1000);
    m_progress->setTextVisible(false);
    m_progress->setFixedSize(130, 10);

    m_button = new QPushButton;
    m_button->setObjectName("solveButton");
    m_button->setStyleSheet(
        QStringLiteral("QPushButton { background: %1; color: white; font-weight: 600; min-width: 5.5em;"
                       "  border: 2px solid %1; border-radius: 5px; padding: 4px 12px }"
                       "QPushButton:hover, QPushButton:pressed { background: %2 }"
                       "QPushButton:focus { border-color: %3 }")
            .arg(colours::accent.name(), colours::accent.darker(118).name(), colours::warning.name()));
    m_button->setFocusPolicy(Qt::TabFocus);
    connect(m_button, &QPushButton::clicked, this,
            [this] { (m_solving.runner().isBusy() ? m_stop : m_solve)->trigger(); });

    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(8);

    for (QWidget* widget :
         std::initializer_list<QWidget*>{m_timeLeft, m_progress, m_methodsButton, m_improveButton, m_effort, m_button})
        layout->addWidget(widget);
}

void SolveBar::setAdvanced(bool advanced)
{
    m_advanced = advanced;
    showState();
}

double SolveBar::seconds() const
{
    return m_effort->currentData().toDouble();
}

void SolveBar::solve(bool keepLayouts)
{
    if (m_jobIsReady() && (!keepLayouts || askToAllowForKept()))
        m_solving.solve({{.seconds = seconds()}}, keepLayouts);
}

/// Where an order has shrunk below what is cut already. False if the user would rather leave the job as it is.
bool SolveBar::askToAllowForKept()
{
    if (!m_solving.hasLayoutsToKeep())
        return true;
    Job job = m_document.job();
    QStringList reasons;
    for (const std::string& reason : allowForKept(job, carryOver(job, *m_document.chosenSolution())))
        reasons << toQt(reason);
    if (reasons.isEmpty())
        return true;
    const auto answer = askQuestion(window(), tr("Raise \"At most\" to what is pinned or done?"), firstLinesOf(reasons),
                                    {{tr("Solve the rest")}, {tr("Cancel"), QMessageBox::RejectRole}});
    if (answer == QMessageBox::AcceptRole)
        commitJob(m_document, std::move(job), JobTableModel::tr("Edit “%1”").arg(Tables::tr("At most")));
    return answer == QMessageBox::AcceptRole;
}

void SolveBar::askForMethods()
{
    if (!m_jobIsReady() || !askToAllowForKept())
        return;
    MethodsDialog dialog(m_document.job(),
                         m_lastQueue.empty() ? std::vector<Settings>{{.seconds = seconds()}} : m_lastQueue, window());
    if (dialog.exec() != QDialog::Accepted)
        return;
    m_lastQueue = dialog.queue();
    m_solving.solve(m_lastQueue, true);
}

void SolveBar::showQuestions()
{
    const auto offer = [&](QAction* action, const QString& whyNot) {
        action->setEnabled(!m_solving.runner().isBusy() && whyNot.isEmpty());
        action->setToolTip(whyNot);
        action->setStatusTip(whyNot);
    };
    const Job& job = m_document.job();
    const bool timed =
        std::ranges::any_of(job.machines, [](const Machine& machine) { return minutesOf(machine, 1, 1, 1) > 0; });
    offer(m_tradeoff, m_solving.whyNoTradeoff());
    offer(m_sawTime, timed ? m_solving.whyNoTradeoff() : tr("Give a machine its minutes first."));
    offer(m_sizes, hasSizesToCompare(job) ? QString() : tr("Add two or more sizes of one material under Stock first."));
    offer(m_pooling,
          pooledOrdersOf(job).size() > 1 ? QString() : tr("This is for a job with 2 to 200 lists or orders."));
}

void SolveBar::showState()
{
    const bool busy = m_solving.runner().isBusy();
    const bool keeps = m_solving.hasLayoutsToKeep();
    m_solve->setText(keeps ? tr("Solve the rest") : Solving::tr("Solve"));
    m_solve->setEnabled(!busy);
    m_afresh->setEnabled(!busy && keeps);
    m_improve->setEnabled(!busy && m_solving.canImprove());
    m_stop->setEnabled(busy);
    m_methods->setEnabled(!busy);
    showQuestions();

    const QAction* shown = busy ? m_stop : m_solve;
    m_button->setText(shown->text());
    m_button->setIcon(iconNamed(shown->objectName(), Qt::white));
    m_button->setToolTip(keeps && !busy ? tr("Pinned layouts and runs that are done stay as they are.")
                                        : shown->shortcut().toString(QKeySequence::NativeText));
    m_timeLeft->setVisible(busy);
    m_progress->setVisible(busy);
    m_effort->setVisible(!busy);
    m_methodsButton->setVisible(!busy && m_advanced);
    m_improveButton->setVisible(m_improve->isEnabled() && m_document.chosenSolution()->plan.status != Status::Optimal);
}

void SolveBar::showTimeLeft()
{
    const Runner& runner = m_solving.runner();
    const double limit = runner.current().seconds;
    const double spent = std::min(limit, static_cast<double>(m_clock.elapsed()) / 1000);
    QStringList news{runner.current().title, tr("%1 s left").arg(static_cast<Count>(std::ceil(limit - spent)))};
    if (m_polishing && runner.current().title.isEmpty())
        news.prepend(tr("Looking for fewer setups"));
    if (runner.waiting() > 0)
        news << tr("Waiting: %1").arg(runner.waiting());
    news.removeAll(QString());
    m_timeLeft->setText(news.join(u" · "));
    m_progress->setValue(static_cast<int>(m_progress->maximum() * spent / limit));
}

} // namespace kerfplan
