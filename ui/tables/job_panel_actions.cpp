#include "core/files/qt_text.h"
#include "core/model/fronts.h"
#include "ui/document/job_edits.h"
#include "ui/style/icons.h"
#include "ui/tables/defects_dialog.h"
#include "ui/tables/job_panel.h"

#include <QAction>
#include <QInputDialog>
#include <QLineEdit>
#include <QMessageBox>

namespace kerfplan {

QAction* JobPanel::addTableAction(const QString& text, const QKeySequence& keys,
                                  const std::function<void(JobTableView*)>& act)
{
    auto* action = new QAction(text, this);
    action->setShortcut(keys);
    action->setShortcutContext(Qt::WidgetShortcut);
    connect(action, &QAction::triggered, this, [this, act] {
        reveal(m_lastFocused);
        act(m_lastFocused);
    });
    m_editActions << action;
    return action;
}

void JobPanel::makeActions()
{
    m_showDetails->setObjectName("details");
    m_showDetails->setCheckable(true);
    m_showDetails->setIconVisibleInMenu(false);
    m_showDetails->setShortcut(Qt::Key_F4);
    m_showDetails->setToolTip(tr("The other fields of the selected rows"));
    addAction(m_showDetails);

    const auto separate = [this] { m_editActions.emplace_back(new QAction(this))->setSeparator(true); };
    addTableAction(tr("Cu&t"), QKeySequence::Cut, &JobTableView::cut);
    addTableAction(tr("&Copy"), QKeySequence::Copy, &JobTableView::copy);
    addTableAction(tr("&Paste"), QKeySequence::Paste, &JobTableView::paste);
    separate();
    addTableAction(JobTableModel::tr("Duplicate rows"), Qt::CTRL | Qt::Key_D, &JobTableView::duplicateRows)
        ->setIcon(iconNamed("duplicate"));
    addTableAction(JobTableModel::tr("Delete rows"), Qt::CTRL | Qt::Key_Delete, &JobTableView::deleteRows)
        ->setIcon(iconNamed("delete"));
    separate();
    for (JobTableView* view : m_tables) {
        view->addActions(m_editActions);
        view->addAction(m_showDetails);
        view->setContextMenuPolicy(Qt::ActionsContextMenu);
    }
    if (m_scope == Scope::Shop)
        return;

    QAction* match =
        addTableAction(tr("Match &grain"), Qt::CTRL | Qt::Key_G, [this](JobTableView*) { changeFronts(true); });
    match->setObjectName("match-grain");
    QAction* unmatch = addTableAction(tr("Stop matching grain"), {}, [this](JobTableView*) { changeFronts(false); });
    unmatch->setObjectName("unmatch-grain");
    QAction* defects = addTableAction(tr("Mark defects on the stock…"), {}, [this](JobTableView*) { drawDefects(); });
    defects->setObjectName("defects");
    QAction* column = addTableAction(tr("Add a column to the parts…"), {}, [this](JobTableView*) { addOwnColumn(); });
    QAction* filter = addTableAction(tr("Filter the parts"), QKeySequence::Find, [this](JobTableView*) {
        showPage(Page::Parts);
        reveal(m_filter);
    });
    filter->setShortcutContext(Qt::WindowShortcut);
    table(Page::Parts).addActions({match, unmatch, column, filter});
    table(Page::Stock).addAction(defects);

    const auto offer = [=, this] {
        const Job& job = m_document.job();
        match->setVisible(job.kind == Kind::Sheet);
        unmatch->setVisible(std::ranges::any_of(job.parts, [](const Part& part) { return !part.match.empty(); }));
        defects->setVisible(job.kind != Kind::Block && !job.stock.empty());
    };
    offer();
    connect(&m_document, &Document::jobChanged, this, offer);
}

void JobPanel::changeFronts(bool match)
{
    const std::set<int> rows = table(Page::Parts).selectedRows();
    const QString step = match ? tr("Match grain") : tr("Stop matching grain");
    Job job = m_document.job();
    if (!match) {
        unmatchGrain(job, rows);
    } else if (const std::optional<std::string> reason = matchGrain(job, rows)) {
        QMessageBox box(QMessageBox::Information, step, toQt(*reason), QMessageBox::Ok, this);
        box.setTextFormat(Qt::PlainText);
        box.exec();
        return;
    }
    commitJob(m_document, std::move(job), step);
}

void JobPanel::drawDefects()
{
    JobTableView& stock = table(Page::Stock);
    showPage(Page::Stock);
    const int row = std::clamp(stock.currentRow(), 0, stock.rows().blankRow() - 1);
    if (Job job = m_document.job(); editDefects(this, job, row))
        stock.rows().enter(std::move(job), row, stock.rows().columnOf("defects", -1));
}

void JobPanel::addOwnColumn()
{
    const QString name =
        QInputDialog::getText(this, tr("Add a column"), tr("Its text goes on the lists and labels. Title:")).trimmed();
    if (name.isEmpty())
        return;
    JobTableView& parts = table(Page::Parts);
    const std::vector<Column>& columns = parts.rows().table().columns;
    auto column = static_cast<int>(std::ranges::find(columns, name, &Column::title) - columns.begin());
    if (column >= parts.rows().summaryColumn())
        column = parts.rows().addColumn(Tables::extra(name));
    lead(parts.rows().placeOf(0, column));
}

} // namespace kerfplan
