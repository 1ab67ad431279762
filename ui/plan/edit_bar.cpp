#include "ui/plan/edit_bar.h"

#include "core/files/qt_text.h"
#include "core/model/limits.h"
#include "core/model/rules.h"
#include "core/model/text.h"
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
    m_menu->addSeparator();
    m_split = addEdit("splitRun", tr("Split off one run"), {}, [this] { m_editor.splitRun(); });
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
    view.addActions({m_turn, m_takeOff});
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
        const bool sameMaterial = job.stock[plan.layouts[layout].stock].material == job.parts[held.piece.part].material;
        if (layout != held.layout && sameMaterial && !m_editor.isLocked(layout)) {
            m_moveTo->addAction(asCaption(layoutSummary(job, plan, layout)), this,
                                [this, held, layout] { m_editor.dropInFreePlace(held, layout); });
        }
    }
}

void EditBar::refresh()
{
    const Job& job = m_editor.job();
    const Layout none;
    const Layout& layout = m_editor.layout() ? *m_editor.layout() : none;
    const bool unlocked = !m_editor.isLocked(m_editor.layoutIndex());
    const bool hasPiece = unlocked && m_editor.pieceIndex() >= 0;
    setEnabled(m_editor.hasPlan() && !m_editor.isLive());
    for (QWidget* control : std::initializer_list<QWidget*>{m_count, m_done, m_pin})
        control->setEnabled(m_editor.layout() != nullptr);

    const QSignalBlocker countBlocker(m_count);
    const QSignalBlocker doneBlocker(m_done);
    m_count->setRange(std::max(1, forSpinBox(layout.done)), forSpinBox(limits::quantity));
    m_count->setValue(forSpinBox(layout.count));
    m_done->setMaximum(forSpinBox(layout.count));
    m_done->setValue(forSpinBox(layout.done));
    m_machine->clear();
    for (const Machine& machine : job.machines)
        m_machine->addItem(oneLine(machine.id));
    m_machine->setCurrentIndex(layout.machine);
    m_machine->setVisible(job.machines.size() > 1);
    m_machine->setEnabled(unlocked);
    m_pin->setChecked(layout.pinned);

    m_turn->setVisible(job.kind != Kind::Linear);
    m_turn->setEnabled(hasPiece && orientationsOf(job, job.parts[m_editor.selectedPiece().piece.part]).size() > 1);
    m_takeOff->setEnabled(hasPiece);
    m_moveTo->setEnabled(hasPiece && m_editor.plan().layouts.size() > 1);
    m_split->setEnabled(layout.count > 1 && layout.done < layout.count);
    m_remove->setEnabled(unlocked);
}

} // namespace kerfplan
