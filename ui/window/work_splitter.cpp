#include "ui/window/work_splitter.h"

#include <QCoreApplication>
#include <QEvent>
#include <QSettings>

#include <algorithm>

namespace kerfplan {
namespace {

constexpr const char* jobShareKey = "window/jobShare";
constexpr double usualJobShare = 0.435;
constexpr double mostShareBesidePlan = 0.48;
constexpr double mostJobShare = 0.8;

} // namespace

/// Can be narrower than the plan needs, which it then cuts off on the right: while the job's form is open, the tables
/// beside it matter more than the plan's edge.
class PlanHolder final : public QWidget {
public:
    explicit PlanHolder(QWidget* plan)
        : m_plan(plan)
    {
        plan->setParent(this);
    }

    void allowCutting(int width)
    {
        if (std::exchange(m_mayCut, width) != width)
            updateGeometry();
    }

    QSize minimumSizeHint() const override
    {
        const QSize least = m_plan->minimumSizeHint();
        return {std::max(least.width() - m_mayCut, std::min(least.width(), m_mayCut)), least.height()};
    }

protected:
    bool event(QEvent* event) override
    {
        if (event->type() == QEvent::LayoutRequest)
            updateGeometry();
        if (event->type() == QEvent::LayoutRequest || event->type() == QEvent::Resize)
            m_plan->resize(std::max(width(), m_plan->minimumSizeHint().width()), height());
        return QWidget::event(event);
    }

private:
    QWidget* m_plan;
    int m_mayCut = 0;
};

WorkSplitter::WorkSplitter(QWidget* job, QWidget* plan)
    : m_plan(new PlanHolder(plan))
    , m_jobShare(std::clamp(QSettings().value(jobShareKey, usualJobShare).toDouble(), 0.0, mostJobShare))
    , m_shareIsChosen(QSettings().contains(jobShareKey))
{
    addWidget(job);
    addWidget(m_plan);
    setCollapsible(1, false);
    connect(this, &QSplitter::splitterMoved, this, [this] {
        m_dragged = m_wish.planIsEmpty;
        m_shareIsChosen = true;
        m_jobShare = std::max(0.0, static_cast<double>(sizes().constFirst() - m_wish.details) / width());
        QSettings().setValue(jobShareKey, m_jobShare);
    });
}

void WorkSplitter::lendRoom(const Wish& wish)
{
    if (std::exchange(m_wish, wish) == wish)
        return;
    m_plan->allowCutting(wish.planIsEmpty ? 0 : wish.details);
    m_dragged &= wish.planIsEmpty;
    shareOut();
}

bool WorkSplitter::cutsPlanOff() const
{
    QCoreApplication::sendPostedEvents(nullptr, QEvent::LayoutRequest);
    return m_plan->childrenRect().width() > m_plan->width();
}

void WorkSplitter::resizeEvent(QResizeEvent* event)
{
    QSplitter::resizeEvent(event);
    shareOut();
}

void WorkSplitter::shareOut()
{
    int most = m_shareIsChosen ? 0 : qRound(mostShareBesidePlan * width());
    if (m_wish.planIsEmpty && !m_dragged)
        most = qRound(mostJobShare * width()) - m_wish.details;
    const int job = std::max(qRound(m_jobShare * width()), std::min(m_wish.tables, most)) + m_wish.details;
    setSizes({job, width() - handleWidth() - job});
}

} // namespace kerfplan
