#include "ui/tables/job_panel.h"

#include "core/files/qt_text.h"
#include "core/model/rules.h"
#include "ui/style/icons.h"
#include "ui/style/theme.h"
#include "ui/tables/details_pane.h"
#include "ui/tables/field_form.h"
#include "ui/tables/problems_panel.h"

#include <QApplication>
#include <QBoxLayout>
#include <QLineEdit>
#include <QMenu>
#include <QPushButton>
#include <QScrollArea>
#include <QSplitter>
#include <QStyle>
#include <QTabWidget>
#include <QToolButton>

namespace kerfplan {
namespace {

constexpr std::chrono::milliseconds pauseBeforeCheck(120);

QToolButton* cornerButton()
{
    auto* button = new QToolButton;
    button->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    button->setAutoRaise(true);
    return button;
}

int tabHolding(const QTabWidget& tabs, const QWidget* widget)
{
    for (int tab = 0; tab < tabs.count(); ++tab) {
        if (tabs.widget(tab)->isAncestorOf(widget))
            return tab;
    }
    return -1;
}

} // namespace

JobPanel::JobPanel(Document& document, Scope scope, QWidget* parent)
    : QWidget(parent)
    , m_document(document)
    , m_scope(scope)
    , m_rules(document, scope == Scope::Job ? Tables::rules : Tables::shopRules)
    , m_basicsForm(new FieldForm(document, m_rules, FieldForm::Shape::Line))
    , m_rulesForm(new FieldForm(document, m_rules, FieldForm::Shape::Page))
    , m_upper(new QTabWidget)
    , m_lower(new QTabWidget)
    , m_splitter(new QSplitter(Qt::Vertical))
    , m_filter(new QLineEdit)
    , m_details(new DetailsPane(document))
    , m_showDetails(new QAction(iconNamed("details"), tr("&Details"), this))
    , m_problems(new ProblemsPanel)
{
    std::ranges::transform(std::array{Tables::parts, Tables::lists, Tables::stock, Tables::machines, Tables::materials,
                                      Tables::tapes, Tables::trimCost},
                           m_tables.begin(), [&](auto describe) { return new JobTableView(document, describe); });
    m_splitter->setChildrenCollapsible(false);
    m_splitter->addWidget(m_upper);
    m_splitter->addWidget(m_lower);
    m_splitter->setStretchFactor(0, 1);
    m_splitter->setSizes({400, 190});
    auto* tables = new QVBoxLayout;
    tables->addWidget(m_basicsForm);
    tables->addWidget(m_splitter, 1);
    tables->addWidget(m_problems);
    auto* beside = new QHBoxLayout;
    beside->addLayout(tables, 1);
    beside->addWidget(m_details);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(10, 8, 4, 0);
    layout->setSpacing(8);
    layout->addLayout(beside, 1);

    makeActions();
    makeTabs();
    m_details->hide();
    followTable(table(scope == Scope::Job ? Page::Parts : Page::Stock));
    connectTables();
}

JobPanel::~JobPanel()
{
    // The forms refer to a member, which would go before them.
    disconnect(qApp, nullptr, this, nullptr);
    for (QTabWidget* tabs : {m_upper, m_lower})
        tabs->disconnect(this);
    for (QWidget* form : std::initializer_list<QWidget*>{m_basicsForm, m_rulesForm, m_details})
        delete form;
}

void JobPanel::connectTables()
{
    m_checkSoon.setSingleShot(true);
    m_checkSoon.setInterval(pauseBeforeCheck);
    const auto checkSoon = qOverload<>(&QTimer::start);
    connect(&m_checkSoon, &QTimer::timeout, this, [this] { check(false); });
    connect(&m_document, &Document::jobChanged, &m_checkSoon, checkSoon);
    connect(&m_document, &Document::jobChanged, this, &JobPanel::showTabs);
    connect(&m_document, &Document::jobChanged, this, &JobPanel::wantedWidthChanged);
    connect(&m_document, &Document::wasReset, m_filter, &QLineEdit::clear);
    connect(&m_document, &Document::draftsChanged, &m_checkSoon, checkSoon);
    m_checkSoon.start();
    for (const JobTableView* view : m_tables) {
        connect(view, &JobTableView::rowFinished, &m_checkSoon, checkSoon);
        connect(view, &JobTableView::detailsWanted, this, [this] { m_showDetails->setChecked(true); });
        connect(&view->widths(), &ColumnWidths::changed, this, &JobPanel::wantedWidthChanged);
    }
    connect(m_details, &DetailsPane::closed, m_showDetails, &QAction::toggle);
    connect(m_showDetails, &QAction::toggled, this, [this](bool shown) {
        if (m_details->isAncestorOf(QApplication::focusWidget()))
            m_lastFocused->setFocus();
        m_details->setVisible(shown);
        emit wantedWidthChanged();
    });
    connect(qApp, &QApplication::focusChanged, this, [this](QWidget*, QWidget* now) {
        if (const auto found = std::ranges::find(m_tables, now); found != m_tables.end())
            followTable(**found);
    });
    for (QTabWidget* tabs : {m_upper, m_lower}) {
        connect(tabs, &QTabWidget::currentChanged, this, &JobPanel::wantedWidthChanged);
        connect(tabs, &QTabWidget::tabBarClicked, this, [this, tabs](int tab) {
            if (auto* view = qobject_cast<JobTableView*>(tabs->widget(tab)))
                followTable(*view);
        });
    }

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

void JobPanel::followTable(JobTableView& view)
{
    m_lastFocused = &view;
    m_details->follow(view);
}

void JobPanel::makeTabs()
{
    m_upper->addTab(&table(Page::Parts), {});
    m_upper->addTab(makeListsPage(), {});
    for (const Page page : {Page::Stock, Page::Machines, Page::Materials, Page::Tapes, Page::TrimCost})
        (m_scope == Scope::Job ? m_lower : m_upper)->addTab(&table(page), {});
    m_lower->setHidden(m_scope == Scope::Shop);
    auto* rules = new QScrollArea;
    rules->setFrameShape(QFrame::NoFrame);
    rules->setFocusPolicy(Qt::NoFocus);
    rules->setWidgetResizable(true);
    rules->setWidget(m_rulesForm);
    m_upper->addTab(rules, m_rules.table().title);
    m_upper->setCornerWidget(makeCorner());
    showTabs();
}

QWidget* JobPanel::makeCorner()
{
    m_filter->setPlaceholderText(tr("Filter"));
    m_filter->setAccessibleName(tr("Filter"));
    m_filter->setClearButtonEnabled(true);
    m_filter->addAction(iconNamed("search"), QLineEdit::LeadingPosition);
    m_filter->setMaximumWidth(17 * fontMetrics().horizontalAdvance('0'));
    connect(m_upper, &QTabWidget::currentChanged, this, [this](int tab) { m_filter->setEnabled(tab == 0); });
    QToolButton* details = cornerButton();
    details->setDefaultAction(m_showDetails);
    auto* corner = new QWidget;
    auto* layout = new QHBoxLayout(corner);
    layout->setContentsMargins({});
    layout->addWidget(m_filter);
    layout->addWidget(details);
    m_filter->setHidden(m_scope == Scope::Shop);
    return corner;
}

QWidget* JobPanel::makeListsPage()
{
    JobTableView* lists = &table(Page::Lists);
    auto* add = new QPushButton(tr("Add lists…"));
    auto* replace = new QPushButton(tr("Replace…"));
    replace->setToolTip(tr("Take this order's parts from another file. Unchanged parts keep their letters."));
    auto* remove = new QPushButton(tr("Remove"));
    remove->setToolTip(tr("Take the list and its parts out of the job."));
    const auto enable = [=] {
        replace->setEnabled(lists->selectedRows().size() == 1);
        remove->setEnabled(!lists->selectedRows().empty());
    };
    enable();
    connect(lists, &JobTableView::selectedRowsChanged, replace, enable);
    connect(&m_document, &Document::jobChanged, replace, enable);
    connect(add, &QPushButton::clicked, this, &JobPanel::moreListsWanted);
    connect(remove, &QPushButton::clicked, lists, &JobTableView::deleteRows);
    connect(replace, &QPushButton::clicked, this,
            [this, lists] { emit listToBeReplaced(toQt(m_document.job().lists[*lists->selectedRows().begin()].id)); });
    auto* buttons = new QHBoxLayout;
    buttons->setContentsMargins(6, 0, 6, 6);
    for (QPushButton* button : {add, replace, remove})
        buttons->addWidget(button);
    buttons->addStretch();
    auto* page = new QWidget;
    auto* layout = new QVBoxLayout(page);
    layout->setContentsMargins({});
    layout->addWidget(lists, 1);
    layout->addLayout(buttons);
    return page;
}

void JobPanel::setLibrary(QMenu* menu, QWidget* offer, const Supplies& supplies)
{
    QToolButton* button = cornerButton();
    button->setText(menu->title());
    button->setIcon(iconNamed("preset"));
    button->setPopupMode(QToolButton::InstantPopup);
    button->setMenu(menu);
    m_lower->setCornerWidget(button);
    static_cast<QBoxLayout*>(layout())->insertWidget(0, offer);
    table(Page::Parts).rows().setSupplies(supplies);
    table(Page::Stock).rows().setSupplies({.names = supplies.names});
}

void JobPanel::showTabs()
{
    const Job& job = m_document.job();
    const Trade trade = tradeOf(job);
    const bool shop = m_scope == Scope::Shop;
    const auto show = [this](Page page, bool visible) {
        QTabWidget* tabs = m_lower->isAncestorOf(&table(page)) ? m_lower : m_upper;
        const int tab = tabHolding(*tabs, &table(page));
        if (const QString title = asCaption(table(page).rows().table().title); tabs->tabText(tab) != title)
            tabs->setTabText(tab, title);
        if (tabs->isTabVisible(tab) != visible)
            tabs->setTabVisible(tab, visible);
    };
    const bool namesMaterials =
        std::ranges::any_of(job.stock, [](const Stock& stock) { return !stock.material.empty(); });
    show(Page::Parts, !shop);
    show(Page::Lists, !shop && (m_advanced || !job.lists.empty()));
    show(Page::Stock, true);
    show(Page::Machines, true);
    show(Page::Materials, shop || m_advanced || namesMaterials || !job.materials.empty());
    show(Page::Tapes, trade == Trade::Panels || !job.tapes.empty() || (job.kind == Kind::Sheet && m_advanced));
    show(Page::TrimCost, (job.kind == Kind::Linear && m_advanced) || !job.trimCost.empty());
}

void JobPanel::setAdvanced(bool advanced)
{
    m_advanced = advanced;
    m_details->setAdvanced(advanced);
    m_rulesForm->setAdvanced(advanced);
    showTabs();
}

int JobPanel::wantedWidth() const
{
    const QMargins margins = layout()->contentsMargins();
    const int tabFrame = 2 * style()->pixelMetric(QStyle::PM_DefaultFrameWidth) + 2;
    int widest = table(Page::Parts).widths().wanted();
    if (const auto* lower = qobject_cast<JobTableView*>(m_lower->currentWidget()))
        widest = std::max(widest, lower->widths().wanted());
    return margins.left() + tabFrame + widest + tabFrame + margins.right();
}

int JobPanel::detailsWidth() const
{
    return m_details->isHidden() ? 0 : m_details->minimumWidth() + layout()->spacing();
}

void JobPanel::reveal(QWidget* widget)
{
    for (QTabWidget* tabs : {m_upper, m_lower}) {
        if (const int tab = tabHolding(*tabs, widget); tab >= 0) {
            tabs->setTabVisible(tab, true);
            tabs->setCurrentIndex(tab);
        }
    }
    if (auto* view = qobject_cast<JobTableView*>(widget))
        followTable(*view);
    widget->setFocus();
}

void JobPanel::showPage(Page page)
{
    if (page == Page::Rules) {
        reveal(m_rulesForm->firstEditor());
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
    if (found == parts.end())
        return;
    table(Page::Parts).goTo(static_cast<int>(found - parts.begin()), 0);
    followTable(table(Page::Parts));
}

} // namespace kerfplan
