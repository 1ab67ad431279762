#include "ui/charts/replay.h"

#include "core/model/totals.h"
#include "ui/charts/convergence_chart.h"
#include "ui/plan/layout_overview.h"
#include "ui/style/theme.h"

#include <QBoxLayout>
#include <QLabel>
#include <QPushButton>
#include <QSlider>

#include <algorithm>

namespace kerfplan {

Replay::Replay(ConvergenceChart& chart, QWidget* parent)
    : QWidget(parent)
    , m_chart(chart)
    , m_editor(new PlanEditor(m_nothing, this))
    , m_play(new QPushButton(tr("Replay")))
    , m_slider(new QSlider(Qt::Horizontal))
    , m_text(plainLabel())
{
    constexpr int notches = 200;
    constexpr int wholeMilliseconds = 10'000;
    m_play->setObjectName("replayButton");
    m_play->setCheckable(true);
    m_play->setAutoDefault(false);
    m_slider->setObjectName("replaySlider");
    m_slider->setAccessibleName(tr("Moment of the replay"));
    m_slider->setRange(0, notches);
    m_slider->setValue(notches);
    m_text->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    m_timer.setInterval(wholeMilliseconds / notches);

    auto* row = new QHBoxLayout;
    row->addWidget(m_play);
    row->addWidget(m_slider, 1);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->addLayout(row);
    column->addWidget(m_text);
    auto* overview = new LayoutOverview(*m_editor);
    overview->setObjectName("replayLayouts");
    column->addWidget(overview, 1);

    connect(m_play, &QPushButton::toggled, this, &Replay::play);
    connect(m_slider, &QSlider::valueChanged, this, &Replay::follow);
    connect(m_slider, &QSlider::sliderPressed, m_play, [this] { m_play->setChecked(false); });
    connect(&m_timer, &QTimer::timeout, this, [this] {
        m_slider->setValue(m_slider->value() + 1);
        m_play->setChecked(m_slider->value() < m_slider->maximum());
    });
}

void Replay::setFrames(std::vector<ReplayFrame> frames)
{
    m_frames = std::move(frames);
    m_play->setChecked(false);
    m_slider->setValue(m_slider->maximum());
    follow();
}

const Plan* Replay::planOnShow() const
{
    return m_editor->hasPlan() ? &m_editor->plan() : nullptr;
}

void Replay::play(bool on)
{
    if (on && m_slider->value() == m_slider->maximum())
        m_slider->setValue(0);
    if (on)
        m_timer.start();
    else
        m_timer.stop();
}

/// A plan is reported a little after it is found, so it is shown from when the curve reaches its objective.
const ReplayFrame* Replay::frameAt(double across) const
{
    const Sample* now = nullptr;
    for (const Sample& sample : m_chart.curves().curves.front().samples) {
        if ((m_chart.view().byTime ? sample.seconds : static_cast<double>(sample.iteration)) <= across)
            now = &sample;
    }
    if (!now)
        return nullptr;
    const double seconds = m_chart.view().byTime ? across : now->seconds;
    const auto later = std::ranges::upper_bound(m_frames, seconds, {}, &ReplayFrame::seconds);
    const ReplayFrame* reported = later == m_frames.begin() ? nullptr : &*(later - 1);
    const auto isBest = [&](const ReplayFrame& frame) {
        return now->best && nearlyEqual(frame.plan->objective, *now->best);
    };
    const auto found = std::find_if(later, m_frames.end(), isBest);
    return (reported && isBest(*reported)) || found == m_frames.end() ? reported : &*found;
}

void Replay::follow()
{
    const bool atEnd = m_slider->value() == m_slider->maximum();
    const bool hasCurve = hasFrames() && !m_chart.curves().curves.empty();
    const double share = static_cast<double>(m_slider->value()) / m_slider->maximum();
    m_chart.setPlayhead(atEnd || !hasCurve ? std::nullopt : std::optional(share));
    const ReplayFrame* frame = nullptr;
    if (hasCurve)
        frame = atEnd && !m_chart.isZoomed() ? &m_frames.back() : frameAt(m_chart.acrossAt(share));
    m_editor->showLive(frame ? frame->job : nullptr, frame ? frame->plan : nullptr);
    const QString place = m_chart.readingAt(m_chart.acrossAt(share)).front();
    m_text->setText(
        place + " · "
        + (frame ? tr("Plan %1 of %2").arg(frame - m_frames.data() + 1).arg(m_frames.size()) + " · "
                   + tr("Objective %1").arg(chartFigure(frame->plan->objective * m_chart.curves().yardstick.factor))
                 : tr("No plan is kept from so early.")));
}

void Replay::hideEvent(QHideEvent*)
{
    m_play->setChecked(false);
    m_slider->setValue(m_slider->maximum());
}

} // namespace kerfplan
