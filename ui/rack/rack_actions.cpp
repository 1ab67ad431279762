#include "ui/rack/rack_actions.h"

#include "core/files/qt_text.h"
#include "core/model/rules.h"
#include "core/store/rack_stock.h"
#include "core/store/shop_files.h"
#include "ui/document/document.h"
#include "ui/files/questions.h"
#include "ui/rack/rack_dialog.h"
#include "ui/style/icons.h"

#include <QAction>
#include <QGuiApplication>
#include <QInputDialog>

namespace kerfplan {
namespace {

qsizetype countRackStock(const Job& job)
{
    return std::ranges::count_if(job.stock, isFromRack);
}

bool keepsOffcuts(const Job& job)
{
    return std::ranges::any_of(job.stock, [&](const Stock& stock) { return minOffcutOf(job, stock).has_value(); });
}

} // namespace

RackActions::RackActions(Document& document, std::function<bool()> isReadOnly, QWidget* window)
    : QObject(window)
    , m_document(document)
    , m_window(window)
    , m_reservation(document, std::move(isReadOnly))
{
    const auto add = [this](const char* name, const QString& text, auto slot) {
        auto* action = new QAction(text, this);
        action->setObjectName(name);
        connect(action, &QAction::triggered, this, slot);
        m_actions << action;
        return action;
    };
    const auto separate = [this] {
        m_actions << new QAction(this);
        m_actions.last()->setSeparator(true);
    };
    QAction* show = add("showRack", tr("Offcut &rack…"), [this] {
        RackDialog(m_document.job(), m_window).exec();
        askRackAgain();
    });
    show->setIcon(iconNamed("rack"));
    separate();
    m_use = add("useOffcuts", tr("&Use offcuts from the rack"), &RackActions::useOffcuts);
    m_stopUsing = add("stopUsingOffcuts", tr("&Stop using offcuts"),
                      [this] { m_document.replaceJob(withOffcuts(m_document.job(), {}), tr("Stop using offcuts")); });
    m_reserve = add("reserveOffcuts", tr("Reserve &offcuts for this plan"), &RackActions::reserve);
    separate();
    m_mark = add("markAsCut", tr("&Mark plan as cut…"), &RackActions::markAsCut);
    m_unmark = add("unmarkAsCut", tr("Mark plan as &not cut"), &RackActions::unmarkAsCut);

    connect(&document, &Document::changed, this, &RackActions::enableActions);
    // Another window may have marked the plan meanwhile.
    connect(qGuiApp, &QGuiApplication::applicationStateChanged, this, &RackActions::askRackAgain);
    connect(&m_reservation, &Reservation::failed, this, &RackActions::warnNotReserved);
    enableActions();
}

void RackActions::setSolving(bool solving)
{
    m_solving = solving;
    enableActions();
}

bool RackActions::allowsStep(const QUndoCommand& step)
{
    const Solution* cut = firstCutRun(m_document.solutionsChangedBy(step));
    if (cut)
        emit notice(tr("This would change \"%1\", which is marked as cut.").arg(toQt(cut->name)));
    return !cut;
}

bool RackActions::isCut(const Solution& solution)
{
    const Result<bool> mark = chosenRack().cutMark(solution.uid);
    if (!mark.value)
        emit notice(mark.errors.join(' '));
    else if (*mark.value)
        m_cutPlans.insert(solution.uid);
    else
        m_cutPlans.erase(solution.uid);
    return m_cutPlans.contains(solution.uid);
}

const Solution* RackActions::firstCutRun(const std::vector<const Solution*>& solutions)
{
    const auto cut = std::ranges::find_if(solutions, [this](const Solution* solution) { return isCut(*solution); });
    return cut == solutions.end() ? nullptr : *cut;
}

void RackActions::askRackAgain()
{
    m_askedPlan.clear();
    enableActions();
}

void RackActions::enableActions()
{
    const Solution* solution = m_document.chosenSolution();
    if (solution && solution->uid != m_askedPlan) {
        m_askedPlan = solution->uid;
        m_cut = isCut(*solution);
    }
    m_document.setChosenSolutionIsCut(solution && m_cut);
    m_use->setEnabled(!m_document.job().parts.empty());
    m_stopUsing->setEnabled(countRackStock(m_document.job()) > 0);
    m_reserve->setEnabled(solution && !m_cut && !rackIdsUsedBy(*solution).empty());
    m_mark->setEnabled(solution && !m_cut && !m_solving);
    m_unmark->setEnabled(solution && m_cut);
}

void RackActions::useOffcuts()
{
    Result<RackContents> rack = chosenRack().contents();
    if (!rack.value) {
        showWarning(m_window, RackDialog::tr("The offcut rack cannot be opened."), rack.errors);
        return;
    }
    const std::vector<std::string> own = m_reservation.ownPlans();
    std::erase_if(rack.value->offcuts, [&](const RackOffcut& offcut) {
        return offcut.takenBy && std::ranges::find(own, *offcut.takenBy) == own.end();
    });
    m_document.replaceJob(withOffcuts(m_document.job(), rack.value->offcuts), tr("Use offcuts"));
    if (const qsizetype offered = countRackStock(m_document.job()); offered > 0) {
        emit notice(tr("Offcuts now in the stock list: %1. Solve to use them.").arg(offered));
    } else {
        showWarning(m_window, tr("No free offcut suits this job."),
                    {tr("An offcut must have the same material as a part, and be big enough for it.")});
    }
}

void RackActions::reserve()
{
    if (const auto error = m_reservation.reserveChosen())
        warnNotReserved(*error);
    else
        emit notice(tr("The offcuts for this plan are reserved."));
}

void RackActions::warnNotReserved(const QString& reason)
{
    showWarning(m_window, tr("The offcuts for this plan cannot be reserved."),
                {reason, tr("Choose \"Use offcuts from the rack\" to get those that are free now, and solve again.")});
}

/// Solutions are mostly other ways to cut the same order, so a second mark would book its offcuts twice.
bool RackActions::mayMarkAnother()
{
    std::vector<const Solution*> others;
    for (const Solution& solution : m_document.solutions()) {
        if (&solution != m_document.chosenSolution())
            others.push_back(&solution);
    }
    const Solution* cut = firstCutRun(others);
    return !cut
        || askQuestion(
               m_window, tr("\"%1\" is marked as cut already.").arg(toQt(cut->name)),
               tr("Mark this plan too only if both were cut. Otherwise the rack gets offcuts that do not exist."),
               {{tr("Cancel"), QMessageBox::RejectRole}, {tr("Mark plan as cut")}})
        == QMessageBox::AcceptRole;
}

void RackActions::markAsCut()
{
    if (!mayMarkAnother())
        return;
    const Solution solution = *m_document.chosenSolution(); // a copy, since events go on while the question is open
    const double left = countOffcutsLeftBy(solution);
    const QString counts = tr("Offcuts taken out of the rack: %1").arg(rackIdsUsedBy(solution).size()) + '\n'
        + tr("New offcuts put in: %1").arg(QLocale().toString(left, 'f', 0));
    const QString title = tr("Mark plan as cut");
    bool confirmed = false;
    QString place;
    if (left > 0) {
        place = QInputDialog::getText(m_window, title, counts + "\n\n" + tr("Place of the new offcuts:"),
                                      QLineEdit::Normal, {}, &confirmed);
    } else {
        const QString hint =
            keepsOffcuts(*solution.job) ? QString() : tr("To keep offcuts, give the job a smallest offcut size.");
        confirmed = askQuestion(m_window, counts, hint, {{title}, {tr("Cancel"), QMessageBox::RejectRole}})
            == QMessageBox::AcceptRole;
    }
    if (!confirmed)
        return;
    const auto error = chosenRack().markAsCut(solution, Reservation::nameFor(solution), place.trimmed().toStdString(),
                                              m_reservation.ownPlans());
    askRackAgain();
    if (error)
        showWarning(m_window, tr("The rack was not changed."), {*error});
    else
        emit notice(tr("The plan is marked as cut."));
}

void RackActions::unmarkAsCut()
{
    const auto error = chosenRack().unmarkAsCut(m_document.chosenSolution()->uid);
    askRackAgain();
    if (error)
        showWarning(m_window, tr("The rack was not changed."), {*error});
    else
        emit notice(tr("The rack is as it was before this plan was cut."));
}

} // namespace kerfplan
