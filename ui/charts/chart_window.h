#pragma once

#include "ui/charts/replay.h"

#include <QDialog>

class QCheckBox;
class QComboBox;
class QSpinBox;

namespace kerfplan {

/// A small chart enlarged, with a choice of axes and a replay. It opens when that chart is clicked, and follows it.
class ChartWindow final : public QDialog {
    Q_OBJECT
public:
    /// The window becomes a child of the small chart.
    explicit ChartWindow(ConvergenceChart& small);

    void enlarge();

    /// For the small chart's one curve. Without any, there is no replay.
    void setFrames(std::vector<ReplayFrame> frames);

    /// Shows the button that sends seedsRequested().
    void offerSeeds(bool offered);

    /// Mean and spread, in place of the small chart's curves, until the window is opened anew or followSmall() is
    /// called. Call it again as each seed comes in.
    void showSeeds(const std::vector<std::vector<Sample>>& curves);
    void followSmall();

signals:
    /// The user wants the solution's method and settings tried with so many seeds.
    void seedsRequested(int seeds);

private:
    QWidget* makeSeedsRow();
    void applyView(std::optional<bool> logAcross);
    void showState();

    ConvergenceChart& m_small;
    ConvergenceChart* m_chart;
    Replay* m_replay;
    QComboBox* m_across;
    QComboBox* m_up;
    QCheckBox* m_logAcross;
    QCheckBox* m_logUp;
    QPushButton* m_oneSolution;
    QWidget* m_seedsRow;
    bool m_showsSeeds = false;
};

} // namespace kerfplan
