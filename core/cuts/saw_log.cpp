#include "core/cuts/saw_log.h"

#include "core/model/rules.h"
#include "core/model/totals.h"

#include <algorithm>

namespace kerfplan {
namespace {

/// Offcuts must be this much better to be worth more work at the saw.
constexpr double offcutMargin = 1.1;

} // namespace

SawMerit& SawMerit::operator+=(const SawMerit& other)
{
    faults += other.faults;
    cost += other.cost;
    offcuts += other.offcuts;
    work += other.work;
    return *this;
}

bool SawMerit::betterThan(const SawMerit& other) const
{
    if (faults != other.faults)
        return faults < other.faults;
    if (!nearlyEqual(cost, other.cost))
        return cost < other.cost;
    if (std::max(offcuts, other.offcuts) > offcutMargin * std::min(offcuts, other.offcuts))
        return offcuts > other.offcuts;
    return work < other.work;
}

SawLog::SawLog(const Job& job, const Stock& stock, const std::optional<Size>& minOffcut, Length minWaste,
               SawPrices prices)
    : m_job(&job)
    , m_stock(&stock)
    , m_minOffcut(&minOffcut)
    , m_minWaste(minWaste)
    , m_prices(prices)
{
}

SawLog::SawLog(const Job& job, const Layout& layout, SawPrices prices)
    : SawLog(job, job.stock[layout.stock], minOffcutOf(job, job.stock[layout.stock]),
             machinesOf(job)[layout.machine].minWaste, prices)
{
    m_writes = true;
    m_sawing.steps.reserve(2 * layout.pieces.size());
}

SawLog SawLog::trial() const
{
    return {*m_job, *m_stock, *m_minOffcut, m_minWaste, m_prices};
}

void SawLog::cut(const Panel& panel, int axis, Length at)
{
    m_merit.cost += m_prices.perCut;
    ++m_merit.work;
    if (m_writes)
        m_sawing.steps.push_back({panel.at, axis, at});
}

void SawLog::remnant(const Panel& panel, int axis)
{
    if (isSliver(panel.size[axis]))
        fault();
    else if (panel.size[axis] > Length() && isOffcutSize(*m_job, *m_minOffcut, panel.size))
        salvage(panel);
}

void SawLog::salvage(Panel panel)
{
    std::vector<Step> steps;
    while (const Defect* defect = defectIn(*m_job, *m_stock, panel)) {
        std::optional<Panel> best;
        Step step{.panel = panel.at};
        for (int axis = 0; axis < m_job->axes(); ++axis) {
            const Length beyond = defect->at[axis] + defect->size[axis];
            for (const auto& [side, blade] :
                 {std::pair(panel.between(axis, panel.at[axis], defect->at[axis]), defect->at[axis]),
                  std::pair(panel.between(axis, beyond, panel.end(axis)), beyond - m_job->kerf)}) {
                // An offcut is never thinner than scrap may be, since only a credited one is exempt from that rule.
                if (side.size[axis] >= std::max(m_minWaste, Length{1}) && isOffcutSize(*m_job, *m_minOffcut, side.size)
                    && !isSliver(panel.size[axis] - side.size[axis] - m_job->kerf)
                    && (!best || measureOf(*m_job, side.size) > measureOf(*m_job, best->size))) {
                    best = side;
                    step = {panel.at, axis, blade};
                }
            }
        }
        if (!best)
            return;
        steps.push_back(step);
        panel = *best;
    }
    const double cutting = static_cast<double>(steps.size()) * m_prices.perCut;
    if (cutting > m_prices.creditPerMeasure * measureOf(*m_job, panel.size))
        return;
    m_merit.cost += cutting;
    m_merit.work += static_cast<int>(steps.size());
    if (m_writes)
        m_salvage.insert(m_salvage.end(), steps.begin(), steps.end());
    keep(panel);
}

void SawLog::keep(const Panel& offcut)
{
    const double measure = measureOf(*m_job, offcut.size);
    m_merit.cost -= m_prices.creditPerMeasure * measure;
    m_merit.offcuts += measure * measure;
    if (m_writes)
        m_sawing.offcuts.push_back({offcut.at, offcut.size});
}

Sawing SawLog::finish() &&
{
    m_sawing.steps.insert(m_sawing.steps.end(), m_salvage.begin(), m_salvage.end());
    m_sawing.keepsRules = m_merit.faults == 0;
    std::ranges::stable_sort(m_sawing.offcuts, {},
                             [&](const Offcut& offcut) { return -measureOf(*m_job, offcut.size); });
    return std::move(m_sawing);
}

} // namespace kerfplan
