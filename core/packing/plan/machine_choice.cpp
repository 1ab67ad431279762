#include "core/packing/plan/machine_choice.h"

#include "core/model/machine_time.h"
#include "core/model/rules.h"
#include "core/model/totals.h"
#include "core/search/search.h"

#include <algorithm>
#include <cmath>

namespace kerfplan::packing {
namespace {

class MachineChoice {
public:
    MachineChoice(const Job& job, std::vector<Layout> layouts)
        : m_job(job)
        , m_machines(machinesOf(job))
        , m_layouts(mergeEqualLayouts(std::move(layouts)))
        , m_load(m_machines.size())
    {
    }

    std::vector<Layout> run()
    {
        keepWithinSetups();
        std::ranges::stable_sort(m_layouts, std::greater(), &Layout::count);
        for (Layout& layout : m_layouts)
            giveCheapestMachine(layout);
        // Moves only ever lower the breach; the cap keeps a long crawl from delaying the plan.
        for (int repairs = 0; breach(m_load) > minutesTolerance; ++repairs) {
            const bool patient = repairs < 200 + 2 * std::ssize(m_layouts) && repairs < 5000;
            if (!patient || (!moveRuns() && !spreadPieces()))
                dropRuns();
        }
        return std::move(m_layouts);
    }

private:
    bool suits(int index, int stock, std::span<const Piece> pieces) const
    {
        const Machine& machine = m_machines[index];
        return std::ssize(pieces) >= machine.minPieces.value_or(1)
            && std::ssize(pieces) <= machine.maxPieces.value_or(unlimited) && takes(machine, m_job.stock[stock])
            && std::ranges::all_of(pieces, [&](const Piece& piece) { return mayCut(machine, m_job.parts[piece.part]); })
            && !std::ranges::all_of(pieces,
                                    [&](const Piece& piece) { return isFiller(m_job, m_job.parts[piece.part]); });
    }

    double minutes(int machine, Count runs) const { return minutesOf(m_machines[machine], runs, 1, 0); }

    double valueOfRun(const Layout& layout) const
    {
        double value = 0;
        for (const Piece& piece : layout.pieces)
            value += valueOf(m_job, m_job.parts[piece.part]);
        return value;
    }

    double overload(const std::vector<double>& load, std::size_t machine) const
    {
        return std::max(0.0, load[machine] - m_machines[machine].availableMinutes.value_or(load[machine]));
    }

    /// Minutes over the limits, summed over machines and pairs of machines.
    double breach(const std::vector<double>& load) const
    {
        double sum = 0;
        for (std::size_t one = 0; one < load.size(); ++one) {
            sum += static_cast<double>(load.size()) * overload(load, one);
            for (std::size_t other = 0; other < one && m_job.maxLoadDifference; ++other)
                sum += std::max(0.0, std::abs(load[one] - load[other]) - *m_job.maxLoadDifference);
        }
        return sum;
    }

    bool setupLeft() const
    {
        return !m_job.maxSetups
            || std::ranges::count_if(m_layouts, [](const Layout& layout) { return layout.count > 0; })
            < *m_job.maxSetups;
    }

    void setCount(Layout& layout, Count count)
    {
        m_load[layout.machine] += minutes(layout.machine, count) - minutes(layout.machine, layout.count);
        layout.count = count;
    }

    void addLayout(Layout layout)
    {
        m_load[layout.machine] += minutes(layout.machine, layout.count);
        m_layouts.push_back(std::move(layout));
    }

    void keepWithinSetups()
    {
        if (std::ssize(m_layouts) <= m_job.maxSetups.value_or(unlimited))
            return;
        std::ranges::stable_sort(m_layouts, std::greater(), [&](const Layout& layout) {
            return static_cast<double>(layout.count) * valueOfRun(layout);
        });
        m_layouts.resize(*m_job.maxSetups);
    }

    void giveCheapestMachine(Layout& layout)
    {
        std::optional<std::tuple<bool, double, double, int>> best;
        for (int machine = 0; machine < std::ssize(m_machines); ++machine) {
            const double load = m_load[machine] + minutes(machine, layout.count);
            const std::tuple rank(load > m_machines[machine].availableMinutes.value_or(load),
                                  m_machines[machine].setupCost, load, machine);
            if ((!best || rank < *best) && suits(machine, layout.stock, layout.pieces))
                best = rank;
        }
        if (best)
            m_load[layout.machine = std::get<int>(*best)] = std::get<2>(*best);
        else
            layout.count = 0;
    }

    /// Makes the move of some runs to another machine that lowers the breach most, a whole layout if that is as good.
    bool moveRuns()
    {
        struct Move {
            std::pair<double, double> rank; ///< the breach, then the setup cost added
            std::size_t layout = 0;
            int to = -1;
            Count runs = 0;
        };
        Move best{{breach(m_load) - minutesTolerance, 0}};
        const bool maySplit = setupLeft();
        std::vector<double> load;
        for (std::size_t index = 0; index < m_layouts.size(); ++index) {
            const Layout& layout = m_layouts[index];
            const int from = layout.machine;
            for (int to = 0; to < std::ssize(m_machines); ++to) {
                for (Count runs = layout.count; runs > 0 && to != from; runs = maySplit ? runs * 3 / 4 : 0) {
                    load = m_load;
                    load[from] += minutes(from, layout.count - runs) - minutes(from, layout.count);
                    load[to] += minutes(to, runs);
                    const std::pair rank(
                        breach(load),
                        m_machines[to].setupCost
                            - (runs == layout.count ? m_machines[from].setupCost + minutesTolerance : 0));
                    if (rank < best.rank && suits(to, layout.stock, layout.pieces))
                        best = {rank, index, to, runs};
                }
            }
        }
        if (best.to < 0)
            return false;
        Layout& layout = m_layouts[best.layout];
        setCount(layout, layout.count - best.runs);
        addLayout({layout.stock, best.to, best.runs, layout.pieces});
        return true;
    }

    /// Gives the idlest machine work by moving some pieces of one run to one more stock.
    bool spreadPieces()
    {
        const auto to = static_cast<int>(std::ranges::min_element(m_load) - m_load.begin());
        std::vector<double> load = m_load;
        load[to] += minutes(to, 1);
        if (!setupLeft() || breach(load) >= breach(m_load) - minutesTolerance)
            return false;
        const std::vector<Count> used = totalsOf(m_job, m_layouts).used;
        for (Layout& layout : m_layouts) {
            const std::span<const Piece> pieces = layout.pieces;
            if (layout.count == 0 || used[layout.stock] >= m_job.stock[layout.stock].quantity.value_or(unlimited))
                continue;
            const auto taken = std::min<std::size_t>(pieces.size() / 2, m_machines[to].maxPieces.value_or(unlimited));
            const std::span<const Piece> moved = pieces.first(taken);
            const std::span<const Piece> kept = pieces.subspan(taken);
            if (!suits(to, layout.stock, moved) || !suits(layout.machine, layout.stock, kept)
                || (layout.count > 1 && m_job.maxSetups))
                continue;
            Layout added{layout.stock, to, 1, {moved.begin(), moved.end()}};
            Layout thinned{layout.stock, layout.machine, 1, {kept.begin(), kept.end()}};
            setCount(layout, layout.count - 1);
            addLayout(std::move(added));
            addLayout(std::move(thinned));
            return true;
        }
        return false;
    }

    /// Drops the least valuable runs of the machine that is furthest over.
    void dropRuns()
    {
        int worst = 0;
        double excess = 0;
        for (int machine = 0; machine < std::ssize(m_machines); ++machine) {
            const double lead = m_load[machine] - std::ranges::min(m_load);
            const double over = std::max(overload(m_load, machine), lead - m_job.maxLoadDifference.value_or(lead));
            if (over > excess)
                std::tie(worst, excess) = std::pair(machine, over);
        }
        Layout& poorest = *std::ranges::min_element(m_layouts, {}, [&](const Layout& layout) {
            return std::pair(layout.machine != worst || layout.count == 0, valueOfRun(layout));
        });
        if (poorest.machine != worst || poorest.count == 0) {
            m_load[worst] = 0; // only rounding was left
            return;
        }
        const double runs = std::ceil(excess / std::max(minutesTolerance, m_machines[worst].minutesPerRun));
        setCount(poorest, poorest.count - static_cast<Count>(std::min(static_cast<double>(poorest.count), runs)));
    }

    const Job& m_job;
    std::span<const Machine> m_machines;
    std::vector<Layout> m_layouts;
    std::vector<double> m_load;
};

} // namespace

std::vector<Layout> fitToMachines(const Job& job, std::vector<Layout> layouts)
{
    return MachineChoice(job, std::move(layouts)).run();
}

} // namespace kerfplan::packing
