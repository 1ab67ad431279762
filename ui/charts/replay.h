#pragma once

#include "ui/document/document.h"

#include <QTimer>
#include <QWidget>

class QLabel;
class QPushButton;
class QSlider;

namespace kerfplan {

class ConvergenceChart;
class PlanEditor;

/// A plan that a solver reported on its way.
struct ReplayFrame {
    double seconds = 0; ///< on the curve's clock
    std::shared_ptr<const Job> job;
    std::shared_ptr<const Plan> plan;
};

/// Moves along a chart's curve, slowly enough to follow, and shows the best plan of each moment.
class Replay final : public QWidget {
    Q_OBJECT
public:
    explicit Replay(ConvergenceChart& chart, QWidget* parent = nullptr);

    /// Oldest first. They belong to the chart's one curve.
    void setFrames(std::vector<ReplayFrame> frames);
    bool hasFrames() const { return !m_frames.empty(); }

    /// Null before the first.
    const Plan* planOnShow() const;

    /// After the chart's curve or axes have changed.
    void follow();

protected:
    void hideEvent(QHideEvent* event) override;

private:
    void play(bool on);
    const ReplayFrame* frameAt(double across) const;

    ConvergenceChart& m_chart;
    std::vector<ReplayFrame> m_frames;
    Document m_nothing; ///< the editor needs one, and only ever shows live plans
    PlanEditor* m_editor;
    QPushButton* m_play;
    QSlider* m_slider;
    QLabel* m_text;
    QTimer m_timer;
};

} // namespace kerfplan
