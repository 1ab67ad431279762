#include "ui/plan/step_bar.h"

#include "core/drawing/layers.h"

#include <QBoxLayout>
#include <QLabel>
#include <QShortcut>
#include <QSlider>
#include <QToolButton>

#include <utility>

namespace kerfplan {

StepBar::StepBar(const PlanEditor& editor, LayoutView& view, QWidget* parent)
    : QWidget(parent)
    , m_editor(editor)
    , m_view(view)
    , m_steps(new QSlider(Qt::Horizontal))
    , m_text(new QLabel)
    , m_peelLabel(new QLabel(tr("Peel")))
    , m_peel(new QSlider(Qt::Horizontal))
{
    m_steps->setObjectName("stepSlider");
    m_steps->setAccessibleName(tr("Step through the layout"));
    m_steps->setToolTip(m_steps->accessibleName());
    m_text->setObjectName("stepText");
    m_text->setTextFormat(Qt::PlainText);
    m_text->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    m_peel->setObjectName("peelSlider");
    m_peel->setAccessibleName(m_peelLabel->text());
    m_peel->setPageStep(1);

    auto* back = addViewButton("previousStep", {}, tr("Previous step"), Qt::Key_Comma,
                               [this] { m_steps->triggerAction(QSlider::SliderSingleStepSub); });
    back->setArrowType(Qt::LeftArrow);
    auto* next = addViewButton("nextStep", {}, tr("Next step"), Qt::Key_Period,
                               [this] { m_steps->triggerAction(QSlider::SliderSingleStepAdd); });
    next->setArrowType(Qt::RightArrow);

    constexpr double zoomStep = 1.5;
    auto* row = new QHBoxLayout;
    row->setSpacing(2);
    row->addWidget(back);
    row->addWidget(m_steps, 3);
    row->addWidget(next);
    row->addSpacing(10);
    row->addWidget(m_peelLabel);
    row->addWidget(m_peel, 1);
    row->addWidget(
        addViewButton("zoomOut", "−", tr("Zoom out"), Qt::Key_Minus, [&view] { view.zoomBy(1 / zoomStep); }));
    row->addWidget(addViewButton("zoomIn", "+", tr("Zoom in"), Qt::Key_Plus, [&view] { view.zoomBy(zoomStep); }));
    row->addWidget(
        addViewButton("zoomFit", tr("Fit"), tr("Show the whole layout"), Qt::Key_0, [&view] { view.fit(); }));
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(0);
    column->addLayout(row);
    column->addWidget(m_text);

    connect(m_steps, &QSlider::valueChanged, &view, &LayoutView::goToStep);
    connect(m_peel, &QSlider::valueChanged, &view, &LayoutView::peel);
    connect(&view, &LayoutView::layoutShown, this, &StepBar::showLayout);
    connect(&view, &LayoutView::stepChanged, this, &StepBar::showStep);
    showLayout();
}

QToolButton* StepBar::addViewButton(const QString& name, const QString& text, const QString& tip,
                                    const QKeySequence& key, const std::function<void()>& act)
{
    auto* button = new QToolButton(this);
    button->setObjectName(name);
    button->setText(text);
    button->setAccessibleName(tip);
    button->setToolTip(QString("%1 (%2)").arg(tip, key.toString(QKeySequence::NativeText)));
    button->setAutoRaise(true);
    button->setAutoRepeat(true);
    connect(button, &QToolButton::clicked, this, act);
    connect(new QShortcut(key, &m_view, nullptr, nullptr, Qt::WidgetShortcut), &QShortcut::activated, this, act);
    return button;
}

void StepBar::showLayout()
{
    const LayoutSteps* steps = m_view.steps();
    m_steps->setValue(0);
    m_steps->setMaximum(steps ? steps->count() : 0);
    const bool block = steps && m_editor.job().kind == Kind::Block;
    if (std::exchange(m_peeledLayout, m_editor.layoutIndex()) != m_editor.layoutIndex())
        m_peel->setValue(0);
    m_peel->setMaximum(block ? std::max(0, static_cast<int>(peelHeightsOf(*m_editor.layout()).size()) - 1) : 0);
    if (block)
        m_view.peel(m_peel->value());
    m_peelLabel->setVisible(block);
    m_peel->setVisible(block);
    showStep();
}

void StepBar::showStep()
{
    m_text->setText(m_view.steps() ? m_view.steps()->text() : QString());
}

} // namespace kerfplan
