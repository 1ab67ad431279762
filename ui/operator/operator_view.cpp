#include "ui/operator/operator_view.h"

#include "ui/operator/instruction.h"
#include "ui/operator/saw_picture.h"
#include "ui/plan/plan_text.h"
#include "ui/printing/one_label.h"
#include "ui/style/theme.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QKeyEvent>
#include <QLabel>
#include <QMenu>
#include <QPushButton>
#include <QScreen>

#include <algorithm>

namespace kerfplan {
namespace {

QLabel* wrappedLabel(const char* name)
{
    QLabel* label = plainLabel();
    label->setObjectName(name);
    label->setWordWrap(true);
    label->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    return label;
}

void setType(QWidget& widget, double pixels, bool bold)
{
    QFont font = widget.font();
    font.setPixelSize(qRound(pixels));
    font.setBold(bold);
    widget.setFont(font);
}

} // namespace

OperatorView* OperatorView::open(Document& document, QWidget* window)
{
    auto* view = window->findChild<OperatorView*>();
    if (!view)
        view = new OperatorView(document, window);
    view->setGeometry(window->screen()->geometry()); // a kiosk may have no window manager to do it
    view->showFullScreen();
    view->activateWindow();
    return view;
}

OperatorView::OperatorView(Document& document, QWidget* window)
    : QWidget(window, Qt::Window)
    , m_document(document)
    , m_cutting(document)
    , m_layouts(new QComboBox)
    , m_progress(plainLabel())
    , m_turn(wrappedLabel("operatorTurn"))
    , m_order(wrappedLabel("operatorOrder"))
    , m_result(wrappedLabel("operatorResult"))
    , m_message(wrappedLabel("operatorMessage"))
    , m_picture(new SawPicture(m_cutting, SawPicture::Subject::Panel))
    , m_whole(new SawPicture(m_cutting, SawPicture::Subject::Stock))
    , m_spoiled(new QMenu(this))
{
    setObjectName("operatorView");
    setWindowTitle(tr("Operator's view"));
    setWindowModality(Qt::WindowModal);
    setFocusPolicy(Qt::StrongFocus);
    m_progress->setObjectName("operatorProgress");
    m_spoiled->setObjectName("operatorSpoiled");
    m_picture->setAccessibleName(tr("The panel on the saw"));
    m_whole->setAccessibleName(tr("The whole layout"));
    m_layouts->setObjectName("operatorLayouts");
    m_layouts->setAccessibleName(tr("Layouts that are left"));
    m_layouts->setPlaceholderText(m_layouts->accessibleName());
    m_layouts->setFocusPolicy(Qt::NoFocus);
    m_layouts->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    QPalette warning = m_turn->palette();
    warning.setColor(QPalette::WindowText, colours::mistake);
    m_turn->setPalette(warning);
    m_message->setPalette(warning);
    arrange();

    connect(m_layouts, &QComboBox::activated, this,
            [this] { m_cutting.chooseLayout(m_layouts->currentData().toInt()); });
    connect(m_back, &QPushButton::clicked, &m_cutting, &Cutting::back);
    connect(m_next, &QPushButton::clicked, this, [this] {
        m_message->clear();
        m_cutting.next();
    });
    connect(m_cutAgain, &QPushButton::clicked, this, &OperatorView::offerCutAgain);
    connect(m_labels, &QPushButton::clicked, this, &OperatorView::switchLabels);
    connect(&m_cutting, &Cutting::changed, this, &OperatorView::refresh);
    connect(&m_cutting, &Cutting::itemsCameOff, this, &OperatorView::printLabels);
    connect(&m_cutting, &Cutting::layoutsLeftChanged, this, &OperatorView::listLayouts);
    listLayouts();
}

/// No button takes the focus, or the space bar would press that one.
QPushButton* OperatorView::addButton(QBoxLayout& row, const char* name, const QString& text)
{
    auto* button = new QPushButton(text);
    button->setObjectName(name);
    button->setFocusPolicy(Qt::NoFocus);
    row.addWidget(button);
    return button;
}

void OperatorView::arrange()
{
    auto* top = new QHBoxLayout;
    top->setSpacing(24);
    top->addWidget(m_layouts, 1);
    top->addWidget(m_progress);
    connect(addButton(*top, "operatorClose", tr("Close (Esc)")), &QPushButton::clicked, this, &QWidget::close);

    auto* words = new QVBoxLayout;
    for (QLabel* label : {m_turn, m_order, m_result, m_message})
        words->addWidget(label);
    words->addStretch();
    words->addWidget(m_whole, 1);
    m_middle = new QHBoxLayout;
    m_middle->setSpacing(24);
    m_middle->addWidget(m_picture, 2);
    m_middle->addLayout(words, 1);

    auto* buttons = new QHBoxLayout;
    m_back = addButton(*buttons, "operatorBack", tr("Back"));
    m_cutAgain = addButton(*buttons, "operatorCutAgain", tr("Cut again (C)"));
    m_labels = addButton(*buttons, "operatorLabels", {});
    m_labels->setCheckable(true);
    m_next = addButton(*buttons, "operatorNext", {});
    buttons->setStretchFactor(m_next, 1);

    auto* column = new QVBoxLayout(this);
    column->setSizeConstraint(QLayout::SetNoConstraint); // the type follows the window, not the reverse
    column->setSpacing(12);
    column->addLayout(top);
    column->addLayout(m_middle, 1);
    column->addLayout(buttons);
}

void OperatorView::resizeEvent(QResizeEvent*)
{
    const double size = std::max(12.0, std::min(height() / 32.0, width() / 54.0));
    for (QWidget* widget : findChildren<QWidget*>(Qt::FindDirectChildrenOnly))
        setType(*widget, size, widget == m_next);
    setType(*m_turn, 1.5 * size, true);
    setType(*m_order, 2.1 * size, true);
    setType(*m_result, 1.1 * size, false);
    m_whole->setMaximumHeight(height() / 3);
    for (QPushButton* button : {m_back, m_cutAgain, m_labels, m_next})
        button->setMinimumSize(qRound(8 * size), qRound(2.6 * size));
}

void OperatorView::listLayouts()
{
    const PlanEditor& editor = m_cutting.editor();
    m_spoiled->close();
    m_layouts->clear();
    for (const int index : m_cutting.layoutsLeft()) {
        const Layout& layout = editor.plan().layouts[index];
        QStringList facts{QCoreApplication::translate("PlanPanel", "Layout %1").arg(editor.numberOf(index)),
                          oneLine(editor.job().stock[layout.stock].id), runsText(layout.count, layout.done)};
        if (editor.job().machines.size() > 1)
            facts.prepend(oneLine(editor.job().machines[layout.machine].id));
        m_layouts->addItem(facts.join(" · "), index);
    }
    refresh();
}

void OperatorView::refresh()
{
    const Instruction instruction(m_cutting);
    const bool hasLayout = m_cutting.layoutIndex() >= 0;
    m_layouts->setCurrentIndex(m_layouts->findData(m_cutting.layoutIndex()));
    m_progress->setText(instruction.progress);
    m_turn->setText(instruction.turn);
    m_order->setText(instruction.order);
    m_result->setText(instruction.result);
    m_picture->setVisible(hasLayout);
    m_whole->setVisible(SawPicture::showsPanels(m_cutting) && m_cutting.step() > 0);
    m_middle->setDirection(m_cutting.job().kind == Kind::Linear ? QBoxLayout::TopToBottom : QBoxLayout::LeftToRight);
    m_middle->setStretch(1, m_cutting.job().kind == Kind::Linear ? 3 : 1);
    m_back->setEnabled(m_cutting.canGoBack());
    m_cutAgain->setEnabled(!m_cutting.partsJustCut().empty());
    m_labels->setText(m_labels->isChecked() ? tr("Labels: on (L)") : tr("Labels: off (L)"));
    m_next->setText(tr("%1 (Space)").arg(instruction.nextTitle));
    m_next->setEnabled(hasLayout);
}

void OperatorView::offerCutAgain()
{
    m_spoiled->clear();
    for (const int part : m_cutting.partsJustCut()) {
        const QString title = partTitle(m_cutting.job(), part);
        const bool isMatched = !frontPlaceOf(m_cutting.job(), part).isEmpty();
        m_spoiled->addAction(asCaption(title), this, [this, part, title, isMatched] {
            m_cutting.cutAgain(part);
            m_message->setText(
                (isMatched ? tr("To be cut again, with its whole front: %1") : tr("To be cut again: %1")).arg(title));
        });
    }
    m_spoiled->popup(m_cutAgain->mapToGlobal(QPoint(0, -m_spoiled->sizeHint().height())));
    m_spoiled->setActiveAction(m_spoiled->actions().value(0));
}

void OperatorView::switchLabels(bool on)
{
    m_labels->setChecked(on && chooseLabelPrinter(this));
    refresh();
}

void OperatorView::printLabels(int layout, Count firstRun, Count runs, const std::vector<int>& items)
{
    if (!m_labels->isChecked())
        return;
    for (const int item : items) {
        for (Count run = firstRun; run < firstRun + runs; ++run) {
            const QString failure =
                printOneLabel(this, *m_document.chosenSolution(), layout, run, item, m_document.project().printouts);
            if (!failure.isEmpty()) {
                m_message->setText(failure);
                return;
            }
        }
    }
}

void OperatorView::keyPressEvent(QKeyEvent* event)
{
    if (event->isAutoRepeat())
        return; // a foot that rests on the switch must not run through the plan
    switch (event->key()) {
    case Qt::Key_Space:
    case Qt::Key_Return:
    case Qt::Key_Enter:
    case Qt::Key_Right:
    case Qt::Key_Down:
    case Qt::Key_PageDown:
        m_next->click();
        break;
    case Qt::Key_Backspace:
    case Qt::Key_Left:
    case Qt::Key_Up:
    case Qt::Key_PageUp:
        m_back->click();
        break;
    case Qt::Key_C:
        m_cutAgain->click();
        break;
    case Qt::Key_L:
        m_labels->click();
        break;
    case Qt::Key_F4:
        m_layouts->showPopup();
        break;
    case Qt::Key_Escape:
        close();
        break;
    default:
        event->ignore();
    }
}

} // namespace kerfplan
