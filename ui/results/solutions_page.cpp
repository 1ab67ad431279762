#include "ui/results/solutions_page.h"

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

QString settingsText(const Solution& solution)
{
    const auto line = [](const QString& title, const QString& value) {
        return SolutionsPage::tr("%1: %2").arg(title, value);
    };
    const QDateTime created = QDateTime::fromString(toQt(solution.created), Qt::ISODate).toLocalTime();
    QStringList lines{QLocale().toString(created, QLocale::ShortFormat),
                      line(SolutionsPage::tr("Method"), methodTitle(solution.settings.method)),
                      line(SolutionsPage::tr("Seconds"), figureText(solution.settings.seconds)),
                      line(SolutionsPage::tr("Seed"), QString::number(solution.settings.seed))};
    if (solution.settings.iterations)
        lines << line(SolutionsPage::tr("Iterations"), QString::number(*solution.settings.iterations));
    for (const auto& [key, value] : solution.settings.parameters)
        lines << line(toQt(key), figureText(value, 9));
    return lines.join('\n');
}

QString resultText(const Document& document, const Solution& solution)
{
    QStringList words{breaksRules(solution) ? Summary::tr("This plan breaks a rule")
                                            : toQt(verdictOf(*solution.job, solution.plan))};
    if (solution.edited)
        words.prepend(SolutionsPage::tr("Edited"));
    if (document.isOutOfDate(solution))
        words.prepend(SolutionsPage::tr("Out of date"));
    return words.join(u" · ");
}

ReportModel::Report solutionsReport(Document& document)
{
    const auto lines = std::make_shared<QList<QStringList>>();
    for (const Solution& solution : document.solutions()) {
        const Totals totals = totalsOf(*solution.job, solution.plan.layouts);
        *lines << QStringList{toQt(solution.name),
                              toQt(solution.settings.method),
                              Reports::objectiveText(*solution.job, solution.plan.objective),
                              QString::number(totals.stockUsed),
                              shareText(totals.yield()),
                              QString::number(totals.setups),
                              figureText(solution.plan.seconds, 1),
                              resultText(document, solution),
                              settingsText(solution)};
    }
    const QStringList titles{Tables::tr("Name"),           SolutionsPage::tr("Method"), SolutionsPage::tr("Objective"),
                             Tables::tr("Stock"),          Summary::tr("Yield"),        Reports::tr("Setups"),
                             SolutionsPage::tr("Seconds"), SolutionsPage::tr("Result")};
    ReportModel::Report report{.rows = static_cast<int>(lines->size())};
    for (int column = 0; column < titles.size(); ++column)
        report.fields.push_back({titles[column], [=](int row) { return lines->at(row)[column]; },
                                 column >= 2 && column + 1 < titles.size()});
    report.fields.front().enter = [&document](int row, const QString& name) {
        if (!name.trimmed().isEmpty() && row < std::ssize(document.solutions()))
            document.renameSolution(row, name.trimmed().toStdString());
    };
    report.icon = [chosen = document.chosen()](int row) {
        return iconNamed("chosen", chosen == static_cast<std::size_t>(row) ? QColor() : QColor(Qt::transparent));
    };
    report.toolTip = [lines](int row) { return lines->at(row).back(); };
    return report;
}

bool mayDelete(const Solution& solution, QWidget* window)
{
    return !chosenRack().cutMark(solution.uid).value.value_or(true)
        || askQuestion(window,
                       SolutionsPage::tr("\"%1\" is marked as cut. If you delete it, the mark cannot be reversed.")
                           .arg(toQt(solution.name)),
                       {},
                       {{RackActions::tr("Cancel"), QMessageBox::RejectRole},
                        {SolutionsPage::tr("Delete"), QMessageBox::DestructiveRole}})
        == QMessageBox::DestructiveRole;
}

} // namespace

SolutionsPage::SolutionsPage(Document& document, QAction* methods, QWidget* parent)
    : QWidget(parent)
    , m_document(document)
    , m_list(new ReportView(ResultPanel::tr("Solutions")))
    , m_chart(new ConvergenceChart)
    , m_across(new QComboBox)
{
    QAction* choose = addSolutionAction("chooseSolution", tr("Use as the plan"), {},
                                        [this] { m_document.chooseSolution(selectedSolutions().front()); });
    addSolutionAction("renameSolution", tr("Rename"), Qt::Key_F2, [this] {
        m_list->edit(m_list->model()->index(static_cast<int>(selectedSolutions().front()), 0));
    });
    addSolutionAction("deleteSolution", tr("Delete"), QKeySequence::Delete, [this] { deleteSelected(); });
    connect(m_list->itemDelegate(), &QAbstractItemDelegate::closeEditor, this, &SolutionsPage::refresh,
            Qt::QueuedConnection);
    m_list->setContextMenuPolicy(Qt::ActionsContextMenu);
    connect(m_list, &QAbstractItemView::activated, choose, &QAction::trigger);
    connect(m_list->selectionModel(), &QItemSelectionModel::selectionChanged, this, &SolutionsPage::showSelection);

    m_across->setAccessibleName(tr("Curves"));
    m_across->addItems({tr("Curves by time"), tr("Curves by iteration")});
    connect(m_across, &QComboBox::currentIndexChanged, this, &SolutionsPage::showSelection);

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

QAction* SolutionsPage::addSolutionAction(const char* name, const QString& text, const QKeySequence& keys,
                                          std::function<void()> act)
{
    QAction* action = m_list->addAction(text, keys, this, std::move(act));
    action->setObjectName(name);
    action->setShortcutContext(Qt::WidgetShortcut);
    return action;
}

void SolutionsPage::refresh()
{
    if (m_list->isEditing())
        return; // a new report would close the editor, and drop the name being typed
    m_list->showReport(solutionsReport(m_document));
    if (selectedSolutions().empty() && m_document.chosen())
        m_list->selectRow(static_cast<int>(*m_document.chosen()));
    showSelection();
}

std::vector<std::size_t> SolutionsPage::selectedSolutions() const
{
    std::vector<std::size_t> solutions;
    for (const QModelIndex& row : m_list->selectionModel()->selectedRows()) {
        if (row.row() < std::ssize(m_document.solutions()))
            solutions.push_back(row.row());
    }
    std::ranges::sort(solutions);
    return solutions;
}

void SolutionsPage::deleteSelected()
{
    const std::vector<std::size_t> solutions = selectedSolutions();
    if (!std::ranges::all_of(
            solutions, [this](std::size_t solution) { return mayDelete(m_document.solutions()[solution], window()); }))
        return;
    m_document.undoStack().beginMacro(Document::tr("Delete solution"));
    std::for_each(solutions.rbegin(), solutions.rend(),
                  [this](std::size_t solution) { m_document.removeSolution(solution); });
    m_document.undoStack().endMacro();
}

void SolutionsPage::showSelection()
{
    const std::vector<std::size_t> selected = selectedSolutions();
    for (QAction* action : m_list->actions())
        action->setEnabled(!selected.empty());
    // With one solution selected, it is shown among the latest others of the same job.
    constexpr std::size_t mostCurves = 6;
    const std::vector<Solution>& solutions = m_document.solutions();
    std::vector<const Solution*> shown;
    shown.reserve(selected.size());
    for (const std::size_t solution : selected)
        shown.push_back(&solutions[solution]);
    for (auto solution = solutions.rbegin();
         selected.size() == 1 && solution != solutions.rend() && shown.size() < mostCurves; ++solution) {
        if (&*solution != shown.front()
            && (solution->job == shown.front()->job || *solution->job == *shown.front()->job))
            shown.push_back(&*solution);
    }
    std::ranges::sort(shown);
    m_chart->showSolutions(shown, m_across->currentIndex() == 0,
                           shown.empty() ? Yardstick() : Reports::yardstickOf(*shown.front()->job),
                           selected.size() == 1 ? &solutions[selected.front()] : nullptr);
}

} // namespace kerfplan
