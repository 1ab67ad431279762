#include "ui/window/work_splitter.h"

#include <QSettings>

#include <algorithm>

namespace kerfplan {
namespace {

constexpr const char* jobShareKey = "window/jobShare";
constexpr double usualJobShare = 0.435;
constexpr double mostJobShare = 0.8;

} // namespace

WorkSplitter::WorkSplitter(QWidget* job, QWidget* plan)
    : m_jobShare(std::clamp(QSettings().value(jobShareKey, usualJobShare).toDouble(), 0.0, mostJobShare))
{
    addWidget(job);
    addWidget(plan);
    setCollapsible(1, false);
    connect(this, &QSplitter::splitterMoved, this, [this] {
        m_dragged = m_lentWidth > 0;
        m_jobShare = static_cast<double>(sizes().constFirst()) / width();
        QSettings().setValue(jobShareKey, m_jobShare);
    });
}

void WorkSplitter::lendRoom(int jobWidth)
{
    if (std::exchange(m_lentWidth, jobWidth) == jobWidth)
        return;
    m_dragged &= jobWidth > 0;
    shareOut();
}

void WorkSplitter::resizeEvent(QResizeEvent* event)
{
    QSplitter::resizeEvent(event);
    shareOut();
}

void WorkSplitter::shareOut()
{
    const int lent = m_dragged ? 0 : std::min(m_lentWidth, qRound(mostJobShare * width()));
    const int job = std::max(qRound(m_jobShare * width()), lent);
    setSizes({job, width() - handleWidth() - job});
}

} // namespace kerfplan
