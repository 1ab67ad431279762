#include "core/search/master/residual.h"

#include "core/model/machine_time.h"
#include "core/model/rules.h"

#include <algorithm>

namespace kerfplan {

Residual::Residual(const Rulebook& rules)
    : m_rules(&rules)
    , m_mostSetups(rules.job().maxSetups.value_or(unlimited))
    , m_made(rules.job().parts.size())
    , m_loads(machinesOf(rules.job()).size())
{
    for (const Part& part : rules.job().parts) {
        m_least.push_back(leastOf(rules.job(), part));
        m_most.push_back(mostOf(rules.job(), part));
    }
    for (const Stock& stock : rules.job().stock)
        m_stockLeft.push_back(stock.quantity.value_or(unlimited));
}

void Residual::book(Layout layout)
{
    for (const Piece& piece : layout.pieces)
        m_made[piece.part] += layout.count;
    m_stockLeft[layout.stock] -= layout.count;
    m_loads[layout.machine] += minutesOf(m_rules->job(), layout);
    m_layouts.push_back(std::move(layout));
}

Count Residual::missing(int part) const
{
    return std::max<Count>(0, m_least[part] - m_made[part]);
}

Count Residual::wanted(int part) const
{
    const Job& job = m_rules->job();
    return job.goal == Goal::Fill ? allowed(part) : std::max<Count>(0, job.parts[part].quantity - m_made[part]);
}

Count Residual::allowed(int part) const
{
    return m_most[part] - m_made[part];
}

void Residual::limitSetups(Count more)
{
    m_mostSetups = std::min(m_mostSetups, std::ssize(m_layouts) + more);
}

Count Residual::mostRuns(const LayoutRules& feed, Count cuts) const
{
    if (setupsLeft() <= 0)
        return 0;
    const Machine& machine = machinesOf(m_rules->job())[feed.machine()];
    const Count inTime = runsThatFit(machine, m_loads[feed.machine()], feed.stack(), cuts);
    return feed.runsAtMost(std::min(m_stockLeft[feed.stock()], inTime));
}

bool setupsMatter(const Rulebook& rules)
{
    using enum Feature;
    const bool timed = rules.features().hasAny({AvailableMinutes, LoadBalance, HourlyCost});
    return rules.features().hasAny({SetupCost, MaxSetups, MinRuns})
        || (timed && std::ranges::any_of(rules.job().machines, [](const Machine& machine) {
                return machine.setupMinutes > 0;
            }));
}

} // namespace kerfplan
