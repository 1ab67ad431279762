#include "ui/window/main_window.h"

#include "ui/document/job_edits.h"
#include "ui/files/project_files.h"
#include "ui/files/shop_library.h"
#include "ui/importing/import_actions.h"
#include "ui/library/library_actions.h"
#include "ui/plan/plan_panel.h"
#include "ui/printing/output_actions.h"
#include "ui/rack/rack_actions.h"
#include "ui/results/result_panel.h"
#include "ui/solving/solve_bar.h"
#include "ui/style/finish_typing.h"
#include "ui/tables/job_panel.h"
#include "ui/window/shop_supplies.h"
#include "ui/window/start_page.h"
#include "ui/window/work_splitter.h"

#include <QBoxLayout>
#include <QCloseEvent>
#include <QDir>
#include <QMenu>
#include <QMimeData>
#include <QScreen>
#include <QSettings>
#include <QStackedWidget>
#include <QStatusBar>
#include <QToolBar>

namespace kerfplan {
namespace {

constexpr int noticeMilliseconds = 10'000;
constexpr QSize usualWindowSize(1366, 768);
constexpr QSize windowFrame(8, 44); // no system says how large the title bar is before the window shows

QString notSolvableText()
{
    return MainWindow::tr("The job cannot be solved yet. See the problems below the tables.");
}

QString droppedFile(const QMimeData& mime)
{
    return mime.urls().size() == 1 ? mime.urls().constFirst().toLocalFile() : QString();
}

} // namespace

MainWindow::MainWindow()
    : m_files(new ProjectFiles(m_document, this))
    , m_import(new ImportActions(m_document, this))
    , m_output(new OutputActions(m_document, this))
    , m_rack(new RackActions(
          m_document, [this] { return m_files->isReadOnly(); }, this))
    , m_library(new LibraryActions(m_document, this))
    , m_job(new JobPanel(m_document))
    , m_solveBar(new SolveBar(m_document, m_solving, [this] { return readyToSolve(); }))
    , m_results(new ResultPanel(m_document, m_solving, *m_solveBar))
    , m_start(new StartPage(m_files->openAction(), m_import->importParts()))
    , m_work(new WorkSplitter(m_job, m_results))
    , m_pages(new QStackedWidget)
{
    setCentralWidget(m_pages);
    setAcceptDrops(true);
    statusBar()->setSizeGripEnabled(false);
    makeMenus();
    m_pages->addWidget(m_start);
    m_pages->addWidget(makeWorkPage());
    connectParts();
    restoreLook();
    showWork(false);
}

MainWindow::~MainWindow()
{
    // These refer to the document, which as a member would go before them.
    m_document.disconnect();
    m_job->disconnect(this);
    for (QObject* part : std::initializer_list<QObject*>{m_library, m_pages, m_rack, m_output, m_import, m_files})
        delete part;
}

QWidget* MainWindow::makeWorkPage()
{
    // Solve stands beside the toolbar, not in it, so that a narrow window never folds it away.
    auto* top = new QHBoxLayout;
    top->setContentsMargins(4, 4, 6, 0);
    top->addWidget(makeToolBar(), 1);
    top->addWidget(m_solveBar);
    auto* page = new QWidget;
    auto* layout = new QVBoxLayout(page);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addLayout(top);
    layout->addWidget(m_work, 1);
    return page;
}

void MainWindow::connectParts()
{
    const auto notice = [this](const QString& text) { statusBar()->showMessage(text, noticeMilliseconds); };
    m_files->setSolver({.isBusy = [this] { return m_solving.runner().isBusy(); },
                        .stopAndWait = [this] { m_solving.runner().stopAndWait(); },
                        .abandon = [this] { m_solving.runner().abandon(); }});
    connect(m_files, &ProjectFiles::notice, this, notice);
    connect(m_library, &LibraryActions::notice, this, notice);
    m_job->setLibrary(m_library->addMenu(), m_library->priceOffer(), shopSupplies());
    connect(m_rack, &RackActions::notice, this, notice);
    connect(&m_solving.runner(), &Runner::started, this, [this] { m_rack->setSolving(true); });
    connect(&m_solving.runner(), &Runner::idle, this, [this] { m_rack->setSolving(false); });
    const auto uncoverPlan = [this] {
        if (m_work->cutsPlanOff())
            m_job->detailsAction()->setChecked(false);
    };
    connect(&m_solving.runner(), &Runner::started, this, uncoverPlan, Qt::QueuedConnection);
    connect(m_job, &JobPanel::wantedWidthChanged, this, &MainWindow::lendRoomToJob);
    connect(m_results, &ResultPanel::emptyChanged, this, &MainWindow::lendRoomToJob);
    connect(m_output, &OutputActions::exported, this,
            [notice](const QString& path) { notice(tr("Written to %1").arg(QDir::toNativeSeparators(path))); });
    connect(m_start, &StartPage::newJobChosen, this, &MainWindow::startNewJob);
    connect(m_start, &StartPage::fileChosen, this, &MainWindow::open);
    connect(m_job, &JobPanel::listPasted, this, [this](const QString& text) { m_import->importText(text); });
    connect(m_job, &JobPanel::moreListsWanted, this, [this] { m_import->addLists(); });
    connect(m_job, &JobPanel::listToBeReplaced, this,
            [this](const QString& id) { m_import->replaceList(id.toStdString()); });
    connect(m_job, &JobPanel::partPicked, &m_results->layouts(), &PlanPanel::highlightPart);
    connect(&m_results->layouts(), &PlanPanel::partPicked, m_job, &JobPanel::showPart);
    connect(&m_document, &Document::changed, this, [this] { showWork(true); });
    connect(&m_document, &Document::jobChanged, this, [this] {
        if (statusBar()->currentMessage() == notSolvableText())
            statusBar()->clearMessage();
    });
    connect(&m_document, &Document::wasReset, this, [this] {
        m_job->showPage(JobPanel::Page::Parts);
        m_results->layouts().highlightPart({});
    });
}

void MainWindow::start(const QString& path)
{
    if (!m_files->offerRecovery() && !path.isEmpty())
        open(path);
}

void MainWindow::open(const QString& path)
{
    if (ImportActions::isList(path))
        m_import->importFile(path);
    else
        m_files->open(path);
}

void MainWindow::startNewJob(Trade trade)
{
    m_files->startNew({.job = withShopRules(shopLibrary(), newJob(trade))});
}

void MainWindow::showWork(bool working)
{
    m_pages->setCurrentIndex(working ? 1 : 0);

    for (QAction* action : std::as_const(m_workActions))
        action->setVisible(working);
}

void MainWindow::lendRoomToJob()
{
    m_work->lendRoom({m_job->wantedWidth(), m_job->detailsWidth(), m_results->isEmpty()});
}

bool MainWindow::readyToSolve()
{
    showWork(true);
    finishTyping(*this);
    if (!m_job->leadToBlockingProblem())
        return true;
    statusBar()->showMessage(notSolvableText(), noticeMilliseconds);
    return false;
}

bool MainWindow::eventFilter(QObject* watched, QEvent* event)
{
    if (event->type() == QEvent::Shortcut || event->type() == QEvent::MouseButtonPress)
        finishTyping(*this);
    return QMainWindow::eventFilter(watched, event);
}

void MainWindow::closeEvent(QCloseEvent* event)
{
    rememberLook();
    event->setAccepted(m_files->askBeforeClosing());
}

void MainWindow::dragEnterEvent(QDragEnterEvent* event)
{
    if (!droppedFile(*event->mimeData()).isEmpty()) {
        event->setDropAction(Qt::CopyAction);
        event->accept();
    }
}

void MainWindow::dropEvent(QDropEvent* event)
{
    // Later, so that the program that it came from is not held up by a dialog.
    QTimer::singleShot(0, this, [this, path = droppedFile(*event->mimeData())] { open(path); });
    event->setDropAction(Qt::CopyAction);
    event->accept();
}

void MainWindow::restoreLook()
{
    const QSettings settings;
    if (!restoreGeometry(settings.value("window/geometry").toByteArray()))
        resize(usualWindowSize.boundedTo(screen()->availableSize() - windowFrame));
    m_job->splitter().restoreState(settings.value("window/jobSplitter").toByteArray());
    m_advanced->setChecked(settings.value("window/advanced").toBool());
    m_job->detailsAction()->setChecked(settings.value("window/details").toBool());
}

void MainWindow::rememberLook() const
{
    QSettings settings;
    settings.setValue("window/geometry", saveGeometry());
    settings.setValue("window/advanced", m_advanced->isChecked());
    settings.setValue("window/details", m_job->detailsAction()->isChecked());
    if (m_work->isVisible())
        settings.setValue("window/jobSplitter", m_job->splitter().saveState());
}

} // namespace kerfplan
