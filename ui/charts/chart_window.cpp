#include "ui/charts/chart_window.h"

#include "ui/charts/convergence_chart.h"
#include "ui/style/theme.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QComboBox>
#include <QLabel>
#include <QPushButton>
#include <QScreen>
#include <QSpinBox>
#include <QSplitter>

namespace kerfplan {

ChartWindow::ChartWindow(ConvergenceChart& small)
    : QDialog(&small, Qt::Window)
    , m_small(small)
    , m_chart(new ConvergenceChart)
    , m_replay(new Replay(*m_chart))
    , m_across(new QComboBox)
    , m_up(new QComboBox)
    , m_logAcross(new QCheckBox(tr("Logarithmic")))
    , m_logUp(new QCheckBox(tr("Logarithmic")))
    , m_oneSolution(new QPushButton(tr("Back to the solution")))
    , m_seedsRow(makeSeedsRow())
{
    setObjectName("chartWindow");
    setWindowTitle(tr("Progress of the search"));
    setCursor(Qt::ArrowCursor);
    small.viewport()->setCursor(Qt::PointingHandCursor);
    small.setStatusTip(tr("Click the chart to enlarge it."));
    m_chart->setObjectName("largeChart");
    m_across->setObjectName("chartAcross");
    m_across->setAccessibleName(tr("Level axis"));
    m_across->addItems({ConvergenceChart::tr("Iterations"), ConvergenceChart::tr("Seconds")});
    m_logAcross->setObjectName("chartLogAcross");
    m_up->setObjectName("chartUp");
    m_up->setAccessibleName(tr("Upright axis"));
    m_up->addItems({ConvergenceChart::tr("Objective"), tr("Gap to the bound")});
    m_logUp->setObjectName("chartLogUp");

    auto* row = new QHBoxLayout;
    row->addWidget(m_up);
    row->addWidget(m_logUp);
    row->addSpacing(16);
    row->addWidget(m_across);
    row->addWidget(m_logAcross);
    row->addStretch();
    row->addWidget(m_oneSolution);
    row->addWidget(m_seedsRow);
    auto* splitter = new QSplitter;
    splitter->addWidget(m_chart);
    splitter->addWidget(m_replay);
    splitter->setSizes({3000, 2000});
    auto* column = new QVBoxLayout(this);
    column->addLayout(row);
    column->addWidget(splitter, 1);
    column->addWidget(quietLabel(tr("Zoom with the wheel, or drag a box. A double click shows all again.")));
    resize(QSize(1200, 660).boundedTo(screen()->availableSize() * 0.9));

    const auto keepingScale = [this] { applyView(m_chart->view().logAcross); };
    connect(m_across, &QComboBox::activated, this, keepingScale);
    connect(m_up, &QComboBox::activated, this, keepingScale);
    connect(m_logUp, &QCheckBox::clicked, this, keepingScale);
    connect(m_logAcross, &QCheckBox::clicked, this, [this](bool on) { applyView(on); });
    connect(m_oneSolution, &QPushButton::clicked, this, &ChartWindow::followSmall);
    connect(&small, &ConvergenceChart::clicked, this, &ChartWindow::enlarge);
    connect(&small, &ConvergenceChart::curvesChanged, this, [this] {
        if (isVisible() && !m_showsSeeds)
            followSmall();
    });
    showState();
}

QWidget* ChartWindow::makeSeedsRow()
{
    auto* seeds = new QSpinBox;
    seeds->setObjectName("seedCount");
    seeds->setAccessibleName(tr("Seeds"));
    seeds->setRange(2, 50);
    seeds->setValue(10);
    auto* solution = new QPushButton(tr("Run with several seeds"));
    solution->setObjectName("runSeeds");
    solution->setToolTip(tr("Solve so many times with the same method and settings, and show mean and spread"));
    solution->setAutoDefault(false);
    m_oneSolution->setAutoDefault(false);
    connect(solution, &QPushButton::clicked, this, [this, seeds] { emit seedsRequested(seeds->value()); });
    auto* widget = new QWidget(this);
    auto* row = new QHBoxLayout(widget);
    row->setContentsMargins({});
    row->addWidget(solution);
    row->addWidget(seeds);
    widget->hide();
    return widget;
}

void ChartWindow::enlarge()
{
    if (!isVisible()) {
        m_across->setCurrentIndex(m_small.view().byTime ? 1 : 0);
        applyView(m_chart->view().logAcross);
        followSmall();
    }
    show();
    raise();
    activateWindow();
}

void ChartWindow::setFrames(std::vector<ReplayFrame> frames)
{
    m_replay->setFrames(std::move(frames));
    showState();
}

void ChartWindow::offerSeeds(bool offered)
{
    m_seedsRow->setVisible(offered);
}

void ChartWindow::showSeeds(const std::vector<std::vector<Sample>>& curves)
{
    m_showsSeeds = true;
    m_chart->showSeeds(curves, m_small.curves().yardstick);
    showState();
}

void ChartWindow::followSmall()
{
    m_showsSeeds = false;
    m_chart->showCurves(m_small.curves());
    showState();
}

void ChartWindow::applyView(std::optional<bool> logAcross)
{
    m_chart->setView({m_across->currentIndex() == 1, m_up->currentIndex() == 1, logAcross, m_logUp->isChecked()});
    showState();
}

void ChartWindow::showState()
{
    m_logAcross->setChecked(m_chart->isLogAcross());
    m_up->setEnabled(finalBoundOf(m_chart->curves()) > 0.0);
    m_oneSolution->setVisible(m_showsSeeds);
    m_replay->setVisible(m_replay->hasFrames() && m_chart->curves().kind == Curves::Kind::One);
    m_replay->follow();
}

} // namespace kerfplan
