#include "ui/tables/job_panel.h"

#include "core/files/qt_text.h"
#include "core/import/roll_orders.h"
#include "ui/style/icons.h"
#include "ui/tables/presets_menu.h"
#include "ui/tables/problems_panel.h"
#include "ui/tables/rules_form.h"

#include <QApplication>
#include <QBoxLayout>
#include <QInputDialog>
#include <QLineEdit>
#include <QScrollArea>
#include <QSplitter>
#include <QStyle>
#include <QTabWidget>
#include <QToolButton>

namespace kerfplan {
namespace {

constexpr std::chrono::milliseconds pauseBeforeCheck(120);

/// A part that fits nothing is marked in its size, unless it is its material that no stock has.
void pointAtMaterials(const Job& job, std::vector<Problem>& problems)
{
    std::set<std::string_view> stocked;
    for (const Stock& stock : job.stock)
        stocked.insert(stock.material);
    for (Problem& problem : problems) {
        if (!problem.blocking && problem.table == Problem::Table::Parts
            && !stocked.contains(job.parts[problem.row].material))
            problem.field = "material";
    }
}

} // namespace

JobPanel::JobPanel(Document& document, QWidget* parent)
    : QWidget(parent)
    , m_document(document)
    , m_basics(new RulesForm(document, Tables::basics(), Qt::Horizontal))
    , m_rules(new RulesForm(document, Tables::rules(), Qt::Vertical))
    , m_upper(new QTabWidget)
    , m_lower(new QTabWidget)
    , m_splitter(new QSplitter(Qt::Vertical))
    , m_filter(new QLineEdit)
    , m_presets(new QToolButton)
    , m_problems(new ProblemsPanel)
{
    std::ranges::transform(std::array{Tables::parts, Tables::stock, Tables::machines, Tables::tapes, Tables::trimCost},
                           m_tables.begin(), [&](auto describe) { return new JobTableView(document, describe); });
    m_lastFocused = m_tables.front();
    makeTabs();
    makeActions();

    m_splitter->setChildrenCollapsible(false);
    m_splitter->addWidget(m_upper);
    m_splitter->addWidget(m_lower);
    m_splitter->setStretchFactor(0, 1);
    m_splitter->setSizes({400, 190});
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(10, 8, 4, 0);
    layout->setSpacing(8);
    layout->addWidget(m_basics);
    layout->addWidget(m_splitter, 1);
    layout->addWidget(m_problems);

    m_checkSoon.setSingleShot(true);
    m_checkSoon.setInterval(pauseBeforeCheck);
    const auto checkSoon = qOverload<>(&QTimer::start);
    connect(&m_checkSoon, &QTimer::timeout, this, [this] { check(false); });
    connect(&document, &Document::jobChanged, &m_checkSoon, checkSoon);
    connect(&document, &Document::jobChanged, this, &JobPanel::showTabs);
    connect(&document, &Document::wasReset, m_filter, &QLineEdit::clear);
    connect(&document, &Document::draftsChanged, &m_checkSoon, checkSoon);
    for (const JobTableView* view : m_tables) {
        connect(view, &JobTableView::rowFinished, &m_checkSoon, checkSoon);
        connect(&view->widths(), &ColumnWidths::changed, this, &JobPanel::wantedWidthChanged);
    }
    connect(&document, &Document::jobChanged, this, &JobPanel::wantedWidthChanged);

    JobTableView* parts = &table(Page::Parts);
    parts->setImportsLists(true);
    connect(parts, &JobTableView::listPasted, this, &JobPanel::listPasted);
    connect(parts, &JobTableView::filterDropped, m_filter, &QLineEdit::clear);
    connect(m_filter, &QLineEdit::textChanged, parts, &JobTableView::setFilter);
    const auto pickPart = [this, parts] {
        const int row = parts->currentRow();
        if (parts->isAncestorOf(QApplication::focusWidget()))
            emit partPicked(row >= 0 && row < parts->rows().blankRow() ? toQt(m_document.job().parts[row].id)
                                                                       : QString());
    };
    connect(parts, &JobTableView::currentRowChanged, this, pickPart);
    connect(parts, &JobTableView::clicked, this, pickPart);
}

void JobPanel::makeTabs()
{
    for (JobTableView* view : m_tables)
        (view == m_tables.front() ? m_upper : m_lower)->addTab(view, view->rows().table().title);
    auto* rules = new QScrollArea;
    rules->setFrameShape(QFrame::NoFrame);
    rules->setFocusPolicy(Qt::NoFocus);
    rules->setWidgetResizable(true);
    rules->setWidget(m_rules);
    m_upper->addTab(rules, tr("Rules"));

    m_filter->setPlaceholderText(tr("Filter"));
    m_filter->setAccessibleName(tr("Filter"));
    m_filter->setClearButtonEnabled(true);
    m_filter->addAction(iconNamed("search"), QLineEdit::LeadingPosition);
    m_upper->setCornerWidget(m_filter);
    connect(m_upper, &QTabWidget::currentChanged, this, [this](int tab) { m_filter->setEnabled(tab == 0); });

    m_presetMenus = {new PresetsMenu(m_document, table(Page::Stock), PresetsMenu::Of::Stock, this),
                     new PresetsMenu(m_document, table(Page::Machines), PresetsMenu::Of::Machines, this)};
    m_presets->setText(m_presetMenus[0]->title());
    m_presets->setIcon(iconNamed("preset"));
    m_presets->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    m_presets->setAutoRaise(true);
    m_presets->setPopupMode(QToolButton::InstantPopup);
    m_lower->setCornerWidget(m_presets);
    connect(m_lower, &QTabWidget::currentChanged, this, &JobPanel::showPresets);
    showPresets();
    showTabs();
}

void JobPanel::makeActions()
{
    const auto add = [this](const QString& text, const QKeySequence& keys, auto act) {
        auto* action = new QAction(text, this);
        action->setShortcut(keys);
        action->setShortcutContext(Qt::WidgetShortcut);
        connect(action, &QAction::triggered, this, [this, act] {
            reveal(m_lastFocused);
            std::invoke(act, m_lastFocused);
        });
        m_editActions << action;
        return action;
    };
    const auto separate = [this] { m_editActions.emplace_back(new QAction(this))->setSeparator(true); };
    add(tr("Cu&t"), QKeySequence::Cut, &JobTableView::cut);
    add(tr("&Copy"), QKeySequence::Copy, &JobTableView::copy);
    add(tr("&Paste"), QKeySequence::Paste, &JobTableView::paste);
    separate();
    add(JobTableModel::tr("Duplicate rows"), Qt::CTRL | Qt::Key_D, &JobTableView::duplicateRows)
        ->setIcon(iconNamed("duplicate"));
    add(JobTableModel::tr("Delete rows"), Qt::CTRL | Qt::Key_Delete, &JobTableView::deleteRows)
        ->setIcon(iconNamed("delete"));
    const QList<QAction*> forAllTables = m_editActions;
    separate();
    add(tr("Add a column to the parts…"), {}, [this](JobTableView*) { addOwnColumn(); });
    add(tr("Filter the parts"), QKeySequence::Find, [this](JobTableView*) {
        showPage(Page::Parts);
        reveal(m_filter);
    })->setShortcutContext(Qt::WindowShortcut);

    for (JobTableView* view : m_tables) {
        view->addActions(view == m_tables.front() ? m_editActions : forAllTables);
        view->setContextMenuPolicy(Qt::ActionsContextMenu);
    }
    connect(qApp, &QApplication::focusChanged, &m_checkSoon, [this](QWidget*, QWidget* now) {
        if (const auto found = std::ranges::find(m_tables, now); found != m_tables.end())
            m_lastFocused = *found;
    });
}

void JobPanel::addOwnColumn()
{
    const QString name =
        QInputDialog::getText(this, tr("Add a column"), tr("Its text goes on the lists and labels. Title:")).trimmed();
    if (name.isEmpty())
        return;
    JobTableView& parts = table(Page::Parts);
    const std::vector<Column>& columns = parts.rows().table().columns;
    const auto column = static_cast<int>(std::ranges::find(columns, name, &Column::title) - columns.begin());
    if (column == std::ssize(columns))
        parts.rows().addColumn(Tables::extra(name));
    reveal(&parts);
    parts.goTo(0, column);
}

void JobPanel::showTabs()
{
    const Job& job = m_document.job();
    const auto show = [this](Page page, bool visible) {
        const int tab = m_lower->indexOf(&table(page));
        if (m_lower->isTabVisible(tab) != visible)
            m_lower->setTabVisible(tab, visible);
    };
    show(Page::Tapes, job.kind == Kind::Sheet || !job.tapes.empty());
    show(Page::TrimCost, (job.kind == Kind::Linear && m_advanced) || !job.trimCost.empty());
}

void JobPanel::showPresets()
{
    const auto tab = static_cast<std::size_t>(m_lower->currentIndex());
    m_presets->setEnabled(tab < m_presetMenus.size());
    if (tab < m_presetMenus.size())
        m_presets->setMenu(m_presetMenus[tab]);
}

void JobPanel::setAdvanced(bool advanced)
{
    m_advanced = advanced;
    for (JobTableView* view : m_tables)
        view->setAdvanced(advanced);
    m_rules->setAdvanced(advanced);
    showTabs();
}

int JobPanel::wantedWidth() const
{
    const QMargins margins = layout()->contentsMargins();
    const int tabFrame = 2 * style()->pixelMetric(QStyle::PM_DefaultFrameWidth) + 2;
    int widest = 0;
    for (const JobTableView* view : m_tables) {
        if (view == m_tables.front() || view->rows().blankRow() > 0)
            widest = std::max(widest, view->widths().wanted());
    }
    return margins.left() + tabFrame + widest + tabFrame + margins.right();
}

void JobPanel::reveal(QWidget* widget)
{
    for (QTabWidget* tabs : {m_upper, m_lower}) {
        for (int tab = 0; tab < tabs->count(); ++tab) {
            if (tabs->widget(tab)->isAncestorOf(widget))
                tabs->setCurrentIndex(tab);
        }
    }
    widget->setFocus();
}

void JobPanel::showPage(Page page)
{
    if (page == Page::Rules) {
        reveal(m_rules->editorOf("goal"));
        return;
    }
    if (table(page).currentRow() < 0)
        table(page).goTo(0, 0);
    reveal(&table(page));
}

void JobPanel::showPart(const QString& id)
{
    const std::vector<Part>& parts = m_document.job().parts;
    const auto found = std::ranges::find(parts, id.toStdString(), &Part::id);
    if (found != parts.end())
        table(Page::Parts).goTo(static_cast<int>(found - parts.begin()), 0);
}

bool JobPanel::leadToBlockingProblem()
{
    check(true);
    return m_problems->leadToBlocking();
}

void JobPanel::check(bool forSolving)
{
    m_checkSoon.stop();
    std::vector<Problem> problems = checkJob(m_document.job());
    pointAtMaterials(m_document.job(), problems);
    std::ranges::move(checkOrders(m_document.job()), std::back_inserter(problems));
    for (JobTableView* view : m_tables) {
        const JobTableModel& model = view->rows();
        // An empty table says itself what to do, a row that is being typed is not wrong yet, and a draft tells more.
        std::erase_if(problems, [&](const Problem& problem) {
            if (!model.table().owns(problem))
                return false;
            const bool early = model.blankRow() == 0 || (problem.row >= 0 && problem.row == view->unfinishedRow());
            return (early && !forSolving) || model.draftAt(problem.row, model.columnOf(problem.field, problem.axis));
        });
        view->rows().showProblems(problems);
    }
    for (RulesForm* form : {m_basics, m_rules})
        form->showProblems(problems);
    std::vector<ProblemsPanel::Line> lines;
    for (const auto& [place, draft] : m_document.drafts())
        lines.push_back({reasonLine(place, draft), true, [this, cell = place] { lead(cell); }});
    for (const Problem& problem : problems)
        lines.push_back({toQt(problem.message), problem.blocking, [this, place = placeOf(problem)] { lead(place); }});
    m_problems->showLines(std::move(lines));
}

CellPlace JobPanel::placeOf(const Problem& problem) const
{
    for (const JobTableView* view : m_tables) {
        if (view->rows().table().owns(problem))
            return {view->rows().table().list(m_document.job()), problem.row, problem.field, problem.axis};
    }
    return {.field = problem.field};
}

void JobPanel::lead(const CellPlace& place)
{
    for (JobTableView* view : m_tables) {
        const JobTableModel& model = view->rows();
        if (model.table().list(m_document.job()) == place.list) {
            reveal(view);
            view->goTo(std::clamp(place.row, 0, model.blankRow()), model.columnOf(place.field, place.axis));
            return;
        }
    }
    for (const RulesForm* form : {m_basics, m_rules}) {
        if (QWidget* editor = form->editorOf(place.field))
            reveal(editor);
    }
}

} // namespace kerfplan
