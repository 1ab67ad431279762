#include "ui/plan/edit_bar.h"

#include "core/edit/runs.h"
#include "core/files/qt_text.h"
#include "core/model/limits.h"
#include "core/model/rules.h"
#include "core/model/text.h"
#include "core/rules/rulebook.h"
#include "ui/plan/plan_text.h"
#include "ui/style/theme.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QLabel>
#include <QMenu>
#include <QSpinBox>
#include <QToolButton>

namespace kerfplan {
namespace {

/// Sized for usual counts, not for the limit.
QSpinBox* runsBox(const QString& name, const QString& label, const QString& tip, QBoxLayout& row)
{
    auto* box = new QSpinBox;
    box->setObjectName(name);
    box->setAccessibleName(label);
    box->setToolTip(tip);
    box->setKeyboardTracking(false);
    box->setMaximum(99'999);
    box->setFixedWidth(box->sizeHint().width());
    row.addWidget(new QLabel(label));
    row.addWidget(box);
    return box;
}

int forSpinBox(Count count)
{
    return static_cast<int>(std::min(count, limits::quantity));
}

} // namespace

EditBar::EditBar(PlanEditor& editor, QWidget* parent)
    : QWidget(parent)
    , m_editor(editor)
    , m_machine(new QComboBox)
    , m_pin(new QToolButton)
    , m_menu(new QMenu(this))
{
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins({});
    m_count = runsBox("layoutRuns", tr("Count"), tr("How many times this layout is cut"), *row);
    m_done = runsBox("layoutDone", tr("Done"), tr("Runs that are cut already. Solving the rest keeps them."), *row);
    m_machine->setObjectName("layoutMachine");
    m_machine->setAccessibleName(tr("Machine"));
    m_machine->setToolTip(tr("Machine"));
    m_machine->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    m_machine->setMinimumContentsLength(7);
    row->addWidget(m_machine);
    m_pin->setObjectName("layoutPin");
    m_pin->setText(tr("Pin"));
    m_pin->setToolTip(tr("Solving the rest keeps a pinned layout."));
    m_pin->setCheckable(true);
    row->addWidget(m_pin);
    auto* more = new QToolButton;
    more->setObjectName("layoutEdits");
    more->setText(tr("Edit"));
    more->setMenu(m_menu);
    more->setPopupMode(QToolButton::InstantPopup);
    row->addWidget(more);
    buildMenu();

    connect(m_count, &QSpinBox::valueChanged, &editor, &PlanEditor::setCount);
    connect(m_done, &QSpinBox::valueChanged, &editor, &PlanEditor::setDone);
    connect(m_machine, &QComboBox::activated, &editor, &PlanEditor::setMachine);
    connect(m_pin, &QToolButton::clicked, &editor, &PlanEditor::setPinned);
    connect(&editor, &PlanEditor::selectionChanged, this, &EditBar::refresh);
    refresh();
}

QAction* EditBar::addEdit(const QString& name, const QString& text, const QKeySequence& key,
                          const std::function<void()>& act)
{
    QAction* action = m_menu->addAction(text);
    action->setObjectName(name);
    action->setShortcut(key);
    action->setShortcutContext(Qt::WidgetShortcut);
    connect(action, &QAction::triggered, this, act);
    return action;
}

void EditBar::buildMenu()
{
    m_turn = addEdit("turnPiece", tr("Turn piece"), Qt::Key_R, [this] { m_editor.turnPiece(); });
    m_takeOff = addEdit("takePieceOff", tr("Take piece off"), QKeySequence::Delete,
                        [this] { m_editor.dropInTray(m_editor.selectedPiece()); });
    m_moveTo = m_menu->addMenu(tr("Move piece to"));
    m_moveTo->setObjectName("movePieceTo");
    m_nest = addEdit("nestMitres", tr("Nest the mitres"), Qt::Key_N, [this] { m_editor.nestMitres(); });
    m_menu->addSeparator();
    m_cutAgain = addEdit("cutAgain", tr("Cut again"), Qt::Key_C, [this] { m_editor.cutAgain(); });
    m_keep = addEdit("keepAfterAll", tr("Keep the piece after all"), {}, [this] { m_editor.keepAfterAll(); });
    m_menu->addSeparator();
    m_earlier = addEdit("runEarlier", tr("Run earlier"), Qt::CTRL | Qt::Key_Up, [this] { shiftLayout(-1); });
    m_later = addEdit("runLater", tr("Run later"), Qt::CTRL | Qt::Key_Down, [this] { shiftLayout(1); });
    m_split = addEdit("splitRun", {}, {},
                      [this] { m_editor.splitRuns(edit::fewestToSplit(m_editor.job(), *m_editor.layout())); });
    m_splitRest = addEdit("splitRest", tr("Split off the runs that are left"), {},
                          [this] { m_editor.splitRuns(m_editor.layout()->count - m_editor.layout()->done); });
    m_remove = addEdit("removeLayout", tr("Remove layout"), {}, [this] { m_editor.removeLayout(); });
    m_addStock = m_menu->addMenu(tr("Add stock"));
    m_addStock->setObjectName("addStock");
    connect(m_moveTo, &QMenu::aboutToShow, this, &EditBar::listLayouts);
    connect(m_addStock, &QMenu::aboutToShow, this, &EditBar::listStock);
    // A solver's plan may arrive while the menu is open, and its rows would then mean other things.
    connect(&m_editor, &PlanEditor::planChanged, this, [this] {
        for (QMenu* menu : {m_moveTo, m_addStock, m_menu})
            menu->close();
    });
}

void EditBar::serve(QWidget& view)
{
    view.addActions({m_turn, m_takeOff, m_nest, m_cutAgain, m_earlier, m_later});
    view.setContextMenuPolicy(Qt::CustomContextMenu);
    connect(&view, &QWidget::customContextMenuRequested, this, [this, &view](QPoint point) {
        if (isEnabled())
            m_menu->popup(view.mapToGlobal(point));
    });
}

void EditBar::listStock()
{
    const Job& job = m_editor.job();
    m_addStock->clear();
    for (int stock = 0; stock < std::ssize(job.stock); ++stock) {
        const QString size = toQt(formatSizeWithUnit(job.stock[stock].size, job.axes(), job.unit));
        m_addStock->addAction(asCaption(oneLine(job.stock[stock].id) + " · " + size), this,
                              [this, stock] { m_editor.addStock(stock); });
    }
}

void EditBar::listLayouts()
{
    const Job& job = m_editor.job();
    const Plan& plan = m_editor.plan();
    const HeldPiece held = m_editor.selectedPiece();
    m_moveTo->clear();
    for (int layout = 0; layout < std::ssize(plan.layouts); ++layout) {
        const Layout& target = plan.layouts[layout];
        const bool suits = LayoutRules(job, target.stock, target.machine).admits(held.piece.part)
            && (target.pieces.empty() || job.parts[target.pieces[0].part].family == job.parts[held.piece.part].family);
        if (layout != held.layout && suits && !m_editor.isLocked(layout)) {
            m_moveTo->addAction(asCaption(layoutSummary(job, plan, layout)), this,
                                [this, held, layout] { m_editor.dropInFreePlace(held, layout); });
        }
    }
}

void EditBar::shiftLayout(int by)
{
    const int layout = m_editor.layoutIndex();
    m_editor.moveLayout(layout, m_editor.layout()->machine, edit::placeOnMachine(m_editor.plan(), layout) + by);
}

void EditBar::refresh()
{
    const Job& job = m_editor.job();
    const Layout none;
    const Layout& layout = m_editor.layout() ? *m_editor.layout() : none;
    const bool unlocked = !m_editor.isLocked(m_editor.layoutIndex());
    setEnabled(m_editor.hasPlan() && !m_editor.isLive() && !m_editor.isCut());
    for (QWidget* control : std::initializer_list<QWidget*>{m_count, m_done, m_pin})
        control->setEnabled(m_editor.layout() != nullptr);

    const QSignalBlocker countBlocker(m_count);
    const QSignalBlocker doneBlocker(m_done);
    m_count->setRange(std::max(1, forSpinBox(layout.done)), forSpinBox(limits::quantity));
    m_count->setValue(forSpinBox(layout.count));
    m_done->setRange(forSpinBox(edit::fewestDone(layout)), forSpinBox(layout.count));
    m_done->setValue(forSpinBox(m_editor.isCut() ? layout.count : layout.done));
    m_machine->clear();
    for (const Machine& machine : job.machines)
        m_machine->addItem(oneLine(machine.id));
    m_machine->setCurrentIndex(layout.machine);
    m_machine->setVisible(job.machines.size() > 1);
    m_machine->setEnabled(unlocked);
    m_pin->setChecked(layout.pinned);
    refreshMenu(layout);
}

void EditBar::refreshMenu(const Layout& layout)
{
    const Job& job = m_editor.job();
    const int piece = m_editor.pieceIndex();
    const bool isOpen = isEnabled() && m_editor.layout() != nullptr;
    const bool unlocked = !m_editor.isLocked(m_editor.layoutIndex());
    const bool hasPiece = unlocked && piece >= 0;
    const bool isMitred = std::ranges::any_of(layout.pieces, [](const Piece& one) { return one.ends != Ends{}; });
    m_turn->setVisible(job.kind != Kind::Linear || isMitred);
    m_turn->setEnabled(hasPiece && edit::canTurn(job, layout.pieces[piece]));
    m_takeOff->setEnabled(hasPiece);
    m_moveTo->setEnabled(hasPiece && m_editor.plan().layouts.size() > 1);
    m_nest->setVisible(isMitred);
    m_nest->setEnabled(unlocked);
    m_cutAgain->setEnabled(isOpen && piece >= 0 && edit::lastWholeRun(layout, piece));
    m_keep->setVisible(isOpen && isSpoiled(layout, piece));

    const int place = isOpen ? edit::placeOnMachine(m_editor.plan(), m_editor.layoutIndex()) : 0;
    const bool hasRunsLeft = isOpen && layout.done < layout.count;
    m_earlier->setEnabled(hasRunsLeft && layout.done == 0 && place > 0);
    m_later->setEnabled(hasRunsLeft
                        && place + 1 < std::ranges::count(m_editor.plan().layouts, layout.machine, &Layout::machine));
    const Count fewest = isOpen ? edit::fewestToSplit(job, layout) : 0;
    m_split->setText(fewest > 1 ? tr("Split off %1 runs").arg(fewest) : tr("Split off one run"));
    m_split->setEnabled(fewest > 0);
    m_splitRest->setVisible(hasRunsLeft && layout.done > 0);
    m_remove->setEnabled(unlocked);
}

} // namespace kerfplan
