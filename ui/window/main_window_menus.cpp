#include "core/model/rules.h"
#include "ui/dialogs/manual_window.h"
#include "ui/files/project_files.h"
#include "ui/importing/import_actions.h"
#include "ui/library/library_actions.h"
#include "ui/operator/operator_view.h"
#include "ui/printing/output_actions.h"
#include "ui/rack/rack_actions.h"
#include "ui/results/result_panel.h"
#include "ui/solving/solve_bar.h"
#include "ui/style/finish_typing.h"
#include "ui/style/icons.h"
#include "ui/style/theme.h"
#include "ui/tables/job_panel.h"
#include "ui/window/main_window.h"
#include "ui/window/start_page.h"

#include <QActionGroup>
#include <QMenuBar>
#include <QMessageBox>
#include <QSettings>
#include <QToolBar>
#include <QToolButton>

namespace kerfplan {
namespace {

void addThemeMenu(QMenu& view)
{
    QMenu* menu = view.addMenu(MainWindow::tr("&Colours"));
    auto* group = new QActionGroup(menu);
    const QStringList titles{MainWindow::tr("As the system"), MainWindow::tr("Light"), MainWindow::tr("Dark")};
    const int remembered =
        std::clamp(QSettings().value("window/theme").toInt(), 0, static_cast<int>(titles.size()) - 1);
    for (int theme = 0; theme < titles.size(); ++theme) {
        QAction* action = group->addAction(menu->addAction(titles[theme], [theme] {
            QSettings().setValue("window/theme", theme);
            applyTheme(static_cast<Appearance>(theme));
        }));
        action->setCheckable(true);
        action->setChecked(theme == remembered);
    }
    applyTheme(static_cast<Appearance>(remembered));
}

} // namespace

void MainWindow::makeMenus()
{
    makeFileMenu();
    makeEditMenu();
    makeViewMenu();
    QMenu* plan = menuBar()->addMenu(tr("&Plan"));
    plan->addActions(m_solveBar->menuActions());
    plan->addSeparator();
    plan->addAction(makeOperatorAction());
    m_workActions << plan->menuAction();
    menuBar()->addMenu(tr("&Library"))->addActions(m_library->actions());
    menuBar()->addMenu(tr("&Offcuts"))->addActions(m_rack->actions());
    makeHelpMenu();

    for (QMenu* menu : menuBar()->findChildren<QMenu*>()) {
        connect(menu, &QMenu::aboutToShow, this, [this] { finishTyping(*this); });
        for (QAction* action : menu->actions())
            action->installEventFilter(this);
    }
}

QAction* MainWindow::makeOperatorAction()
{
    auto* action = new QAction(tr("&Operator's view"), this);
    action->setObjectName("operatorView");
    action->setShortcut(Qt::Key_F11);
    connect(action, &QAction::triggered, this, [this] { OperatorView::open(m_document, this); });
    const auto enable = [this, action] {
        action->setEnabled(m_document.chosenSolution() && !m_solving.runner().isBusy());
    };
    enable();
    connect(&m_document, &Document::chosenSolutionChanged, action, enable);
    connect(&m_solving.runner(), &Runner::started, action, enable);
    connect(&m_solving.runner(), &Runner::idle, action, enable);
    return action;
}

void MainWindow::makeFileMenu()
{
    QMenu* file = menuBar()->addMenu(tr("&File"));
    m_newMenu = file->addMenu(iconNamed("new"), tr("&New"));
    for (const Trade trade : allTrades)
        m_newMenu->addAction(StartPage::iconOf(trade), wordsOf(trade).title, this,
                             [this, trade] { startNewJob(trade); });
    auto* likeThis = new QAction(this);
    likeThis->setShortcut(QKeySequence::New);
    connect(likeThis, &QAction::triggered, this, [this] { startNewJob(tradeOf(m_document.job())); });
    addAction(likeThis);

    file->addActions(m_files->actions());
    file->addSeparator();
    m_import->importParts()->setIcon(iconNamed("import"));
    file->addActions(m_import->actions());
    file->addSeparator();
    m_exportMenu = file->addMenu(iconNamed("export"), tr("&Export"));
    m_exportMenu->addActions(m_output->exportActions());
    m_output->printAction()->setIcon(iconNamed("print"));
    m_output->previewAction()->setIcon(iconNamed("search"));
    file->addActions(
        {m_output->previewAction(), m_output->printAction(), m_output->labelsAction(), m_output->sendToSawAction()});
    file->addSeparator();
    file->addActions({m_output->quoteAction(), m_output->purchasesAction()});
    file->addSeparator();
    file->addAction(tr("&Quit"), Qt::CTRL | Qt::Key_Q, this, &QWidget::close)->setMenuRole(QAction::QuitRole);
}

void MainWindow::makeEditMenu()
{
    m_undo = m_document.undoStack().createUndoAction(this);
    m_undo->setObjectName("undo");
    m_undo->setShortcut(QKeySequence::Undo);
    m_undo->setIcon(iconNamed("undo"));
    m_redo = m_document.undoStack().createRedoAction(this);
    QList<QKeySequence> redoKeys = QKeySequence::keyBindings(QKeySequence::Redo);
    if (!redoKeys.contains(Qt::CTRL | Qt::Key_Y))
        redoKeys << (Qt::CTRL | Qt::Key_Y);
    m_redo->setShortcuts(redoKeys);
    m_redo->setIcon(iconNamed("redo"));
    for (QAction* action : {m_undo, m_redo}) {
        disconnect(action, &QAction::triggered, &m_document.undoStack(), nullptr);
        connect(action, &QAction::triggered, this, [this, action] { stepThroughHistory(action == m_undo); });
    }
    QMenu* edit = menuBar()->addMenu(tr("&Edit"));
    edit->addActions({m_undo, m_redo});
    edit->addSeparator();
    edit->addActions(m_job->editActions());
    m_workActions << edit->menuAction();
}

void MainWindow::stepThroughHistory(bool back)
{
    QUndoStack& history = m_document.undoStack();
    const QUndoCommand* step = history.command(history.index() - (back ? 1 : 0));
    if (step && m_rack->allowsStep(*step))
        back ? history.undo() : history.redo();
}

void MainWindow::makeViewMenu()
{
    QMenu* view = menuBar()->addMenu(tr("&View"));
    int digit = Qt::Key_1;
    const auto addPage = [&](const QString& title, auto* panel, auto page) {
        m_workActions << view->addAction(title, Qt::CTRL | static_cast<Qt::Key>(digit++), panel,
                                         [=] { panel->showPage(page); });
    };
    addPage(Tables::tr("Parts"), m_job, JobPanel::Page::Parts);
    addPage(Tables::tr("Stock"), m_job, JobPanel::Page::Stock);
    addPage(Tables::tr("Machines"), m_job, JobPanel::Page::Machines);
    addPage(Tables::tr("Rules"), m_job, JobPanel::Page::Rules);
    view->addSeparator();
    addPage(ResultPanel::tr("Layouts"), m_results, ResultPanel::Page::Layouts);
    addPage(ResultPanel::tr("Orders"), m_results, ResultPanel::Page::Orders);
    addPage(ResultPanel::tr("Run order"), m_results, ResultPanel::Page::Machines);
    addPage(ResultPanel::tr("What if"), m_results, ResultPanel::Page::WhatIf);
    addPage(ResultPanel::tr("Solutions"), m_results, ResultPanel::Page::Solutions);
    view->addSeparator();
    view->addAction(m_job->detailsAction());
    m_workActions << m_job->detailsAction();
    m_advanced = view->addAction(iconNamed("advanced"), tr("&Advanced"));
    m_advanced->setObjectName("advanced");
    m_advanced->setCheckable(true);
    m_advanced->setIconVisibleInMenu(false);
    m_advanced->setToolTip(tr("Show every field and rule, and the methods"));
    connect(m_advanced, &QAction::toggled, m_job, &JobPanel::setAdvanced);
    connect(m_advanced, &QAction::toggled, m_solveBar, &SolveBar::setAdvanced);
    connect(m_advanced, &QAction::triggered, this, [this](bool on) {
        if (on)
            m_job->detailsAction()->setChecked(true); // where most of those fields are
    });
    addThemeMenu(*view);
}

void MainWindow::makeHelpMenu()
{
    QMenu* help = menuBar()->addMenu(tr("&Help"));
    help->addAction(iconNamed("help"), ManualWindow::tr("Manual"), Qt::Key_F1, this, [this] {
        auto* manual = findChild<ManualWindow*>();
        if (!manual)
            manual = new ManualWindow(this);
        manual->show();
        manual->raise();
    });
    const auto about = [this] {
        QMessageBox::about(this, tr("About Kerfplan"),
                           QStringList{"Kerfplan " KERFPLAN_VERSION,
                                       tr("Cutting plans for bars, rolls, sheets and blocks."),
                                       tr("Free software under the GNU General Public License, version 3 or later.")}
                               .join("\n\n"));
    };
    help->addAction(tr("About Kerfplan"), this, about)->setMenuRole(QAction::AboutRole);
}

QToolBar* MainWindow::makeToolBar()
{
    auto* bar = new QToolBar;
    bar->setIconSize({20, 20});

    const auto add = [this, bar](QAction* action, const QString& caption = {}) {
        bar->addAction(action);
        auto* button = static_cast<QToolButton*>(bar->widgetForAction(action));
        button->setPopupMode(QToolButton::InstantPopup);
        button->installEventFilter(this);
        if (!caption.isEmpty()) {
            action->setIconText(caption);
            button->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
        }
    };
    add(m_newMenu->menuAction());
    add(m_files->openAction());
    add(m_files->saveAction());
    bar->addSeparator();
    add(m_undo);
    add(m_redo);
    bar->addSeparator();
    add(m_import->importParts(), tr("Import"));
    add(m_exportMenu->menuAction(), m_exportMenu->menuAction()->iconText());
    add(m_output->printAction(), m_output->printAction()->iconText());
    bar->addSeparator();
    add(m_advanced, m_advanced->iconText());
    return bar;
}

} // namespace kerfplan
