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

#include <QBoxLayout>
#include <QLabel>
#include <QPushButton>
#include <QSplitter>
#include <QStackedLayout>
#include <QToolButton>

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
    connect(&document, &Document::chosenRunCutChanged, this, &PlanPanel::refresh);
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
    auto* edits = new EditBar(*m_editor);
    m_replan = new QPushButton(tr("Solve the rest"));
    m_replan->setObjectName("solveTheRest");
    m_replan->setToolTip(tr("Solve again, keeping pinned layouts and runs that are done"));
    m_controls = packed(QBoxLayout::LeftToRight, {m_overviewOnly, nullptr, edits, m_replan});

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
    QWidget* page = packed(QBoxLayout::TopToBottom, {m_controls, m_splitter, m_trayRow, violations});
    page->layout()->setContentsMargins(4, 4, 4, 4);

    new PieceDrag(*m_editor, *overview, *view, *tray);
    edits->serve(*view);
    edits->serve(*overview);
    connect(m_replan, &QPushButton::clicked, this, &PlanPanel::replanRequested);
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

void PlanPanel::refresh()
{
    const bool live = m_editor->isLive();
    const bool waiting = live && m_editor->plan().layouts.empty();
    m_empty->setText(live ? tr("Looking for a first plan…") : tr("Enter parts and stock, then press Solve."));
    m_pages->setCurrentIndex(m_editor->hasPlan() && !waiting ? 1 : 0);
    m_controls->setVisible(!live);
    m_trayRow->setVisible(!live);
    m_splitter->widget(1)->setVisible(!live && !m_overviewOnly->isChecked());
    m_replan->setEnabled(keepsAnything(m_editor->plan()) && !m_document.chosenRunIsCut());

    const bool bars = m_editor->job().kind == Kind::Linear;
    if (m_editor->hasPlan() && bars != (m_splitter->orientation() == Qt::Vertical)) {
        m_splitter->setOrientation(bars ? Qt::Vertical : Qt::Horizontal);
        m_splitter->setSizes(bars ? QList{3000, 1000} : QList{1000, 3000});
    }
}

void PlanPanel::showTitle()
{
    const int layout = m_editor->layoutIndex();
    m_title->setText(layout < 0 ? tr("The plan has no layouts.")
                                : layoutSummary(m_editor->job(), m_editor->plan(), layout));
}

} // namespace kerfplan
