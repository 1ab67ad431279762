#include "ui/results/runs_page.h"

#include "core/check/verdict.h"
#include "core/files/qt_text.h"
#include "core/model/totals.h"
#include "core/store/shop_files.h"
#include "ui/charts/convergence_chart.h"
#include "ui/columns/table.h"
#include "ui/files/questions.h"
#include "ui/rack/rack_actions.h"
#include "ui/results/reports.h"
#include "ui/results/result_panel.h"
#include "ui/results/summary.h"
#include "ui/solving/solving.h"
#include "ui/style/icons.h"
#include "ui/style/theme.h"

#include <QAction>
#include <QBoxLayout>
#include <QComboBox>
#include <QDateTime>
#include <QSplitter>
#include <QToolButton>

namespace kerfplan {
namespace {

QString settingsText(const Run& run)
{
    const auto line = [](const QString& title, const QString& value) {
        return RunsPage::tr("%1: %2").arg(title, value);
    };
    const QDateTime created = QDateTime::fromString(toQt(run.created), Qt::ISODate).toLocalTime();
    QStringList lines{QLocale().toString(created, QLocale::ShortFormat),
                      line(RunsPage::tr("Method"), methodTitle(run.settings.method)),
                      line(RunsPage::tr("Seconds"), figureText(run.settings.seconds)),
                      line(RunsPage::tr("Seed"), QString::number(run.settings.seed))};
    if (run.settings.iterations)
        lines << line(RunsPage::tr("Iterations"), QString::number(*run.settings.iterations));
    for (const auto& [key, value] : run.settings.parameters)
        lines << line(toQt(key), figureText(value, 9));
    return lines.join('\n');
}

QString resultText(const Document& document, const Run& run)
{
    QStringList words{breaksRules(run) ? Summary::tr("This plan breaks a rule") : toQt(verdictOf(*run.job, run.plan))};
    if (run.edited)
        words.prepend(RunsPage::tr("Edited"));
    if (document.isOutOfDate(run))
        words.prepend(RunsPage::tr("Out of date"));
    return words.join(u" · ");
}

ReportModel::Report runsReport(Document& document)
{
    const auto lines = std::make_shared<QList<QStringList>>();
    for (const Run& run : document.runs()) {
        const Totals totals = totalsOf(*run.job, run.plan.layouts);
        *lines << QStringList{toQt(run.name),
                              toQt(run.settings.method),
                              Reports::objectiveText(*run.job, run.plan.objective),
                              QString::number(totals.stockUsed),
                              shareText(totals.yield()),
                              QString::number(totals.setups),
                              figureText(run.plan.seconds, 1),
                              resultText(document, run),
                              settingsText(run)};
    }
    const QStringList titles{Tables::tr("Name"),      RunsPage::tr("Method"), RunsPage::tr("Objective"),
                             Tables::tr("Stock"),     Summary::tr("Yield"),   Reports::tr("Setups"),
                             RunsPage::tr("Seconds"), RunsPage::tr("Result")};
    ReportModel::Report report{.rows = static_cast<int>(lines->size())};
    for (int column = 0; column < titles.size(); ++column)
        report.fields.push_back({titles[column], [=](int row) { return lines->at(row)[column]; },
                                 column >= 2 && column + 1 < titles.size()});
    report.fields.front().enter = [&document](int row, const QString& name) {
        if (!name.trimmed().isEmpty() && row < std::ssize(document.runs()))
            document.renameRun(row, name.trimmed().toStdString());
    };
    report.icon = [chosen = document.chosen()](int row) {
        return iconNamed("chosen", chosen == static_cast<std::size_t>(row) ? QColor() : QColor(Qt::transparent));
    };
    report.toolTip = [lines](int row) { return lines->at(row).back(); };
    return report;
}

bool mayDelete(const Run& run, QWidget* window)
{
    return !chosenRack().cutMark(run.uid).value.value_or(true)
        || askQuestion(window,
                       RunsPage::tr("\"%1\" is marked as cut. If you delete it, the mark cannot be reversed.")
                           .arg(toQt(run.name)),
                       {},
                       {{RackActions::tr("Cancel"), QMessageBox::RejectRole},
                        {RunsPage::tr("Delete"), QMessageBox::DestructiveRole}})
        == QMessageBox::DestructiveRole;
}

} // namespace

RunsPage::RunsPage(Document& document, QAction* methods, QWidget* parent)
    : QWidget(parent)
    , m_document(document)
    , m_list(new ReportView(ResultPanel::tr("Runs")))
    , m_chart(new ConvergenceChart)
    , m_across(new QComboBox)
{
    QAction* choose =
        addRunAction("chooseRun", tr("Use as the plan"), {}, [this] { m_document.chooseRun(selectedRuns().front()); });
    addRunAction("renameRun", tr("Rename"), Qt::Key_F2,
                 [this] { m_list->edit(m_list->model()->index(static_cast<int>(selectedRuns().front()), 0)); });
    addRunAction("deleteRun", tr("Delete"), QKeySequence::Delete, [this] { deleteSelected(); });
    connect(m_list->itemDelegate(), &QAbstractItemDelegate::closeEditor, this, &RunsPage::refresh,
            Qt::QueuedConnection);
    m_list->setContextMenuPolicy(Qt::ActionsContextMenu);
    connect(m_list, &QAbstractItemView::activated, choose, &QAction::trigger);
    connect(m_list->selectionModel(), &QItemSelectionModel::selectionChanged, this, &RunsPage::showSelection);

    m_across->setAccessibleName(tr("Curves"));
    m_across->addItems({tr("Curves by time"), tr("Curves by iteration")});
    connect(m_across, &QComboBox::currentIndexChanged, this, &RunsPage::showSelection);

    auto* buttons = new QHBoxLayout;
    buttons->setContentsMargins(4, 4, 4, 4);
    buttons->setSpacing(6);
    for (QAction* action : m_list->actions() + QList{methods}) {
        auto* button = new QToolButton;
        button->setDefaultAction(action);
        buttons->addWidget(button);
    }
    buttons->addStretch();
    buttons->addWidget(m_across);
    auto* splitter = new QSplitter(Qt::Vertical);
    splitter->addWidget(m_list);
    splitter->addWidget(m_chart);
    splitter->setSizes({2000, 3000});
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addLayout(buttons);
    layout->addWidget(splitter, 1);
}

QAction* RunsPage::addRunAction(const char* name, const QString& text, const QKeySequence& keys,
                                std::function<void()> act)
{
    QAction* action = m_list->addAction(text, keys, this, std::move(act));
    action->setObjectName(name);
    action->setShortcutContext(Qt::WidgetShortcut);
    return action;
}

void RunsPage::refresh()
{
    if (m_list->isEditing())
        return; // a new report would close the editor, and drop the name being typed
    m_list->showReport(runsReport(m_document));
    if (selectedRuns().empty() && m_document.chosen())
        m_list->selectRow(static_cast<int>(*m_document.chosen()));
    showSelection();
}

std::vector<std::size_t> RunsPage::selectedRuns() const
{
    std::vector<std::size_t> runs;
    for (const QModelIndex& row : m_list->selectionModel()->selectedRows()) {
        if (row.row() < std::ssize(m_document.runs()))
            runs.push_back(row.row());
    }
    std::ranges::sort(runs);
    return runs;
}

void RunsPage::deleteSelected()
{
    const std::vector<std::size_t> runs = selectedRuns();
    if (!std::ranges::all_of(runs, [this](std::size_t run) { return mayDelete(m_document.runs()[run], window()); }))
        return;
    m_document.undoStack().beginMacro(Document::tr("Delete run"));
    std::for_each(runs.rbegin(), runs.rend(), [this](std::size_t run) { m_document.removeRun(run); });
    m_document.undoStack().endMacro();
}

void RunsPage::showSelection()
{
    const std::vector<std::size_t> selected = selectedRuns();
    for (QAction* action : m_list->actions())
        action->setEnabled(!selected.empty());
    // With one run selected, it is shown among the latest others of the same job.
    constexpr std::size_t mostCurves = 6;
    const std::vector<Run>& runs = m_document.runs();
    std::vector<const Run*> shown;
    shown.reserve(selected.size());
    for (const std::size_t run : selected)
        shown.push_back(&runs[run]);
    for (auto run = runs.rbegin(); selected.size() == 1 && run != runs.rend() && shown.size() < mostCurves; ++run) {
        if (&*run != shown.front() && (run->job == shown.front()->job || *run->job == *shown.front()->job))
            shown.push_back(&*run);
    }
    std::ranges::sort(shown);
    m_chart->showRuns(shown, m_across->currentIndex() == 0,
                      shown.empty() ? Yardstick() : Reports::yardstickOf(*shown.front()->job),
                      selected.size() == 1 ? &runs[selected.front()] : nullptr);
}

} // namespace kerfplan
