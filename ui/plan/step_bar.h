#pragma once

#include "ui/plan/layout_view.h"

class QLabel;
class QSlider;
class QToolButton;

namespace kerfplan {

/// Under the large view: its steps, a block's layers, and the zoom.
class StepBar final : public QWidget {
    Q_OBJECT
public:
    StepBar(const PlanEditor& editor, LayoutView& view, QWidget* parent = nullptr);

private:
    QToolButton* addViewButton(const QString& name, const QString& text, const QString& tip, const QKeySequence& key,
                               const std::function<void()>& act);
    void showLayout();
    void showStep();

    const PlanEditor& m_editor;
    LayoutView& m_view;
    QSlider* m_steps;
    QLabel* m_text;
    QLabel* m_peelLabel;
    QSlider* m_peel;
    int m_peeledLayout = -1;
};

} // namespace kerfplan
