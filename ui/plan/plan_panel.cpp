#include "ui/plan/plan_panel.h"

#include "core/planner/replan.h"
#include "ui/document/document.h"
#include "ui/plan/edit_bar.h"
#include "ui/plan/layout_overview.h"
#include "ui/plan/piece_drag.h"
#include "ui/plan/piece_tray.h"
#include "ui/plan/plan_text.h"
#include "ui/plan/step_bar.h"
#include "ui/plan/violation_list.h"
#include "ui/style/theme.h"

#include <QBoxLayout>
#include <QLabel>
#include <QPushButton>
#include <QSplitter>
#include <QStackedLayout>
#include <QToolButton>

#include <map>

namespace kerfplan {
namespace {

QWidget* packed(QBoxLayout::Direction direction, std::initializer_list<QWidget*> widgets)
{
    auto* box = new QWidget;
    auto* layout = new QBoxLayout(direction, box);
    layout->setContentsMargins({});
    layout->setSpacing(direction == QBoxLayout::TopToBottom ? 3 : 8);
    if (direction == QBoxLayout::LeftToRight)
        box->setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Fixed);
    for (QWidget* widget : widgets) {
        if (widget)
            layout->addWidget(widget);
        else
            layout->addStretch();
    }
    return box;
}

} // namespace

PlanPanel::PlanPanel(Document& document, QWidget* parent)
    : QWidget(parent)
    , m_document(document)
    , m_editor(new PlanEditor(document, this))
    , m_pages(new QStackedLayout(this))
    , m_empty(new QLabel)
{
    setObjectName("planPanel");
    m_empty->setObjectName("noPlan");
    m_empty->setAlignment(Qt::AlignCenter);
    m_empty->setWordWrap(true);
    m_pages->addWidget(m_empty);
    m_pages->addWidget(buildPlanPage());
    connect(m_editor, &PlanEditor::partPicked, this, &PlanPanel::partPicked);
    connect(m_editor, &PlanEditor::planChanged, this, &PlanPanel::refresh);
    connect(&document, &Document::chosenSolutionCutChanged, this, &PlanPanel::refresh);
    connect(m_editor, &PlanEditor::selectionChanged, this, &PlanPanel::showTitle);
    refresh();
    showTitle();
}

QWidget* PlanPanel::buildPlanPage()
{
    m_overviewOnly = new QToolButton;
    m_overviewOnly->setObjectName("overviewOnly");
    m_overviewOnly->setText(tr("All layouts"));
    m_overviewOnly->setToolTip(tr("Give the overview all the room"));
    m_overviewOnly->setCheckable(true);
    m_byOrder = new QToolButton;
    m_byOrder->setObjectName("colourByOrder");
    m_byOrder->setText(tr("By order"));
    m_byOrder->setToolTip(tr("Give each customer's order a colour"));
    m_byOrder->setCheckable(true);
    m_orders = new QLabel;
    m_orders->setObjectName("orderColours");
    m_orders->setTextFormat(Qt::RichText);
    m_orders->setWordWrap(true);
    m_cutMark = plainLabel("✓ " + tr("This plan is marked as cut."));
    m_cutMark->setObjectName("markedAsCut");
    m_cutMark->setStyleSheet(QString("padding: 4px; font-weight: bold; background: %1")
                                 .arg(colours::tint(colours::good).name(QColor::HexArgb)));
    auto* edits = new EditBar(*m_editor);
    m_replan = new QPushButton(tr("Solve the rest"));
    m_replan->setObjectName("solveTheRest");
    m_replan->setToolTip(tr("Solve again, keeping pinned layouts and runs that are done"));
    m_controls = packed(QBoxLayout::LeftToRight, {m_overviewOnly, m_byOrder, nullptr, edits, m_replan});

    auto* overview = new LayoutOverview(*m_editor);
    auto* view = new LayoutView(*m_editor);
    m_title = new QLabel;
    m_title->setObjectName("layoutTitle");
    m_title->setTextFormat(Qt::PlainText);
    m_title->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    m_splitter = new QSplitter;
    m_splitter->setChildrenCollapsible(false);
    m_splitter->addWidget(overview);
    m_splitter->addWidget(packed(QBoxLayout::TopToBottom, {m_title, view, new StepBar(*m_editor, *view)}));
    m_splitter->setSizes({1000, 3000});

    auto* tray = new PieceTray(*m_editor);
    m_trayRow = packed(QBoxLayout::LeftToRight, {new QLabel(tray->accessibleName()), tray});
    auto* violations = new ViolationList(*m_editor);
    QWidget* page =
        packed(QBoxLayout::TopToBottom, {m_controls, m_cutMark, m_orders, m_splitter, m_trayRow, violations});
    static_cast<QBoxLayout*>(page->layout())->setStretchFactor(m_splitter, 1);
    page->layout()->setContentsMargins(4, 4, 4, 4);

    new PieceDrag(*m_editor, *overview, *view, *tray);
    edits->serve(*view);
    edits->serve(*overview);
    connect(m_replan, &QPushButton::clicked, this, &PlanPanel::replanRequested);
    connect(m_byOrder, &QToolButton::toggled, this,
            [this](bool on) { m_editor->setColourBy(on ? ColourBy::Order : ColourBy::Part); });
    connect(m_overviewOnly, &QToolButton::toggled, this, [this, overview] {
        overview->setFocus();
        refresh();
        QMetaObject::invokeMethod(
            overview, [overview] { overview->scrollTo(overview->currentIndex()); }, Qt::QueuedConnection);
    });
    connect(overview, &QListView::activated, this, [this, view] {
        m_overviewOnly->setChecked(false);
        view->setFocus();
    });
    return page;
}

void PlanPanel::showLive(std::shared_ptr<const Job> job, std::shared_ptr<const Plan> plan)
{
    m_editor->showLive(std::move(job), std::move(plan));
}

void PlanPanel::endLive()
{
    m_editor->endLive();
}

void PlanPanel::highlightPart(const QString& id)
{
    m_editor->lightPart(id);
}

void PlanPanel::moveLayout(int layout, int machine, int place)
{
    m_editor->moveLayout(layout, machine, place);
}

void PlanPanel::selectLayout(int layout)
{
    m_editor->select(layout);
}

void PlanPanel::showOrders()
{
    constexpr int mostNamed = 24;
    const Job& job = m_editor->job();
    const std::vector<int> keys = colourKeysOf(job, ColourBy::Order);
    std::map<int, std::string> orders;
    for (std::size_t part = 0; part < keys.size(); ++part) {
        if (keys[part] > 0 && keys[part] <= mostNamed)
            orders.try_emplace(keys[part], job.parts[part].order);
    }
    QStringList swatches;
    for (const auto& [key, order] : orders) {
        swatches << QString("<span style='background: %1; color: black'>&nbsp;%2&nbsp;</span>")
                        .arg(colourOfKey(key).name(), oneLine(order).left(30).toHtmlEscaped().replace(' ', "&nbsp;"));
    }
    m_byOrder->setVisible(orders.size() > 1 || m_byOrder->isChecked());
    m_orders->setText(swatches.join(' '));
    m_orders->setVisible(m_byOrder->isChecked() && !orders.empty());
}

void PlanPanel::refresh()
{
    const bool live = m_editor->isLive();
    const bool waiting = live && m_editor->plan().layouts.empty();
    m_empty->setText(live ? tr("Looking for a first plan…") : tr("Enter parts and stock, then press Solve."));
    m_pages->setCurrentIndex(m_editor->hasPlan() && !waiting ? 1 : 0);
    m_controls->setVisible(!live);
    m_cutMark->setVisible(m_editor->isCut());
    m_trayRow->setVisible(!live && !m_editor->isCut());
    showOrders();
    m_splitter->widget(1)->setVisible(!live && !m_overviewOnly->isChecked());
    m_replan->setEnabled(keepsAnything(m_editor->plan()) && !m_document.chosenSolutionIsCut());

    const bool bars = m_editor->job().kind == Kind::Linear;
    if (m_editor->hasPlan() && bars != (m_splitter->orientation() == Qt::Vertical)) {
        m_splitter->setOrientation(bars ? Qt::Vertical : Qt::Horizontal);
        m_splitter->setSizes(bars ? QList{3000, 1000} : QList{1000, 3000});
    }
}

void PlanPanel::showTitle()
{
    const int layout = m_editor->layoutIndex();
    if (layout < 0) {
        m_title->setText(tr("The plan has no layouts."));
        return;
    }
    QStringList facts{layoutSummary(m_editor->job(), m_editor->plan(), layout)};
    if (const Count done = m_editor->doneRunsOf(layout); done > 0)
        facts << runsText(m_editor->layout()->count, done);
    if (const int parent = m_editor->shown()[m_editor->rowOf(layout)].under; parent >= 0)
        facts << tr("From layout %1").arg(m_editor->numberOf(parent));
    m_title->setText(facts.join(" · "));
}

} // namespace kerfplan
