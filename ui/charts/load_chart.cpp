#include "ui/charts/load_chart.h"

#include "core/files/qt_text.h"
#include "core/model/rules.h"
#include "core/schedule/schedule.h"
#include "ui/columns/cell_text.h"
#include "ui/style/theme.h"

#include <QHelpEvent>
#include <QPainter>
#include <QToolTip>

namespace kerfplan {

LoadChart::LoadChart(QWidget* parent)
    : QWidget(parent)
{
    setAccessibleName(tr("Chart of the machines' loads"));
}

void LoadChart::showPlan(const Job& job, const Plan& plan)
{
    const Schedule schedule = scheduleOf(job, plan.layouts);
    const bool timed = schedule.minutes > 0;
    m_lanes.clear();
    m_end = timed ? schedule.minutes : 1;
    QStringList description;
    for (const Machine& machine : machinesOf(job)) {
        const MachineWork& work = schedule.machines[m_lanes.size()];
        QStringList figures{tr("Setups: %1").arg(work.setups)};
        if (timed && machine.availableMinutes)
            figures.prepend(tr("%1 of %2 min").arg(figureText(work.load, 1), figureText(*machine.availableMinutes, 1)));
        else if (timed)
            figures.prepend(tr("%1 min").arg(figureText(work.load, 1)));
        if (machine.stack > 1)
            figures << tr("Saw cycles: %1").arg(work.sawCycles);
        // A limit far beyond the work would squeeze the bars to nothing.
        const bool showsLimit = timed && machine.availableMinutes && *machine.availableMinutes <= 4 * schedule.minutes;
        m_lanes.push_back(
            {toQt(machine.id), figures.join(u" · "), showsLimit ? machine.availableMinutes : std::nullopt});
        m_end = std::max(m_end, m_lanes.back().available.value_or(0));
        description << m_lanes.back().name + ' ' + m_lanes.back().figures;
    }
    for (int index = 0; const Layout& layout : plan.layouts) {
        std::vector<Stretch>& stretches = m_lanes[layout.machine].stretches;
        const auto runs = static_cast<double>(layout.count);
        const double start = stretches.empty() ? 0 : stretches.back().end;
        stretches.push_back({start, timed ? schedule.layouts[index].end : start + runs,
                             machinesOf(job)[layout.machine].setupMinutes, static_cast<double>(layout.done) / runs,
                             index, layout.count});
        m_end = std::max(m_end, stretches.back().end);
        ++index;
    }
    setAccessibleDescription(description.join('\n'));
    setMinimumHeight(static_cast<int>(m_lanes.size()) * laneHeight() + 12);
    emit heightChanged(minimumHeight());
    update();
}

int LoadChart::laneHeight() const
{
    return 2 * fontMetrics().height() + 22;
}

QRectF LoadChart::placeOf(std::size_t lane, double start, double end) const
{
    constexpr double margin = 12;
    const double scale = (width() - 2 * margin) / m_end;
    const double line = fontMetrics().height();
    return {margin + start * scale, static_cast<double>(lane) * laneHeight() + line + margin, (end - start) * scale,
            line + 8};
}

void LoadChart::paintStretch(QPainter& painter, std::size_t lane, const Stretch& stretch) const
{
    const QRectF whole = placeOf(lane, stretch.start, stretch.end);
    QRectF runs = placeOf(lane, stretch.start + stretch.setup, stretch.end);
    if (runs.width() > 3)
        runs.adjust(0, 0, -1, 0);
    painter.fillRect(placeOf(lane, stretch.start, stretch.start + stretch.setup),
                     QBrush(colours::neutral, Qt::Dense4Pattern));
    painter.fillRect(runs, colours::accent);
    painter.fillRect(QRectF(runs.left(), whole.bottom() - 4, runs.width() * stretch.doneShare, 4), colours::warning);
    const QString number = QString::number(stretch.layout + 1);
    painter.setPen(Qt::white);
    if (fontMetrics().horizontalAdvance(number) + 2 < runs.width())
        painter.drawText(runs, Qt::AlignCenter, number);
}

void LoadChart::paintEvent(QPaintEvent*)
{
    QPainter painter(this);
    for (std::size_t index = 0; index < m_lanes.size(); ++index) {
        const Lane& lane = m_lanes[index];
        const QRectF track = placeOf(index, 0, m_end);
        const QRectF caption = track.translated(0, -track.height());
        painter.setPen(palette().text().color());
        painter.drawText(caption, Qt::AlignVCenter, fontMetrics().elidedText(lane.name, Qt::ElideRight, width() / 2));
        painter.setPen(palette().placeholderText().color());
        painter.drawText(caption, Qt::AlignVCenter | Qt::AlignRight, lane.figures);
        painter.fillRect(placeOf(index, 0, lane.available.value_or(m_end)), colours::tint(colours::neutral));
        for (const Stretch& stretch : lane.stretches)
            paintStretch(painter, index, stretch);
    }
}

bool LoadChart::event(QEvent* event)
{
    if (event->type() != QEvent::ToolTip)
        return QWidget::event(event);
    const auto* help = static_cast<QHelpEvent*>(event);
    QString text;
    for (std::size_t lane = 0; lane < m_lanes.size(); ++lane) {
        for (const Stretch& stretch : m_lanes[lane].stretches) {
            if (placeOf(lane, stretch.start, stretch.end).contains(help->pos()))
                text = tr("Layout %1").arg(stretch.layout + 1) + QStringLiteral(" × %1").arg(stretch.runs);
        }
    }
    QToolTip::showText(help->globalPos(), text, this);
    return true;
}

} // namespace kerfplan
