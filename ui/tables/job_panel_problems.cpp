#include "core/files/qt_text.h"
#include "core/import/roll_orders.h"
#include "ui/tables/details_pane.h"
#include "ui/tables/field_form.h"
#include "ui/tables/job_panel.h"
#include "ui/tables/problems_panel.h"

#include <QAction>

namespace kerfplan {
namespace {

/// A part that fits nothing is marked in its size, unless it is its material that no stock has.
void pointAtMaterials(const Job& job, std::vector<Problem>& problems)
{
    std::set<std::string_view> stocked;
    for (const Stock& stock : job.stock)
        stocked.insert(stock.material);
    for (Problem& problem : problems) {
        if (!problem.blocking && problem.table == Problem::Table::Parts && problem.row >= 0 && problem.field == "size"
            && !stocked.contains(job.parts[problem.row].material))
            problem.field = "material";
    }
}

bool isUnpriced(const Job& job, const Problem& problem)
{
    return problem.table == Problem::Table::Stock && (problem.row < 0 || !job.stock[problem.row].cost);
}

} // namespace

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
            // A shop may keep stock whose price it does not know yet.
            const bool idle = m_scope == Scope::Shop
                && (model.blankRow() == 0 || (problem.field == "cost" && isUnpriced(m_document.job(), problem)));
            return (early && !forSolving) || idle
                || model.draftAt(problem.row, model.columnOf(problem.field, problem.axis));
        });
        view->rows().showProblems(problems);
    }
    m_rules.showProblems(problems);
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
        if (model.table().list(m_document.job()) != place.list)
            continue;
        const int column = model.columnOf(place.field, place.axis);
        reveal(view);
        view->goTo(std::clamp(place.row, 0, model.blankRow()), column);
        if (view->isColumnHidden(column)) {
            m_showDetails->setChecked(true);
            if (QWidget* editor = m_details->form().editorOf(column))
                m_details->reveal(editor);
        }
        return;
    }
    for (FieldForm* form : {m_basicsForm, m_rulesForm}) {
        if (QWidget* editor = form->editorOf(m_rules.columnOf(place.field, place.axis)))
            reveal(editor);
    }
}

} // namespace kerfplan
