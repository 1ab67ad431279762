#include "core/packing/plan/machine_choice.h"

#include "core/model/machine_time.h"
#include "core/model/rules.h"
#include "core/model/totals.h"
#include "core/packing/plan/load_spread.h"
#include "core/search/merging.h"

#include <algorithm>
#include <cmath>
#include <tuple>

namespace kerfplan::packing {
namespace {

class MachineChoice {
public:
    MachineChoice(const Rulebook& rules, std::vector<Layout> layouts)
        : m_rules(rules)
        , m_job(rules.job())
        , m_machines(machinesOf(m_job))
        , m_layouts(mergeEqualLayouts(std::move(layouts)))
        , m_needsSteps(rules.features().hasAny(
              {Feature::CutTime, Feature::MaxStrip, Feature::MinWaste, Feature::Match, Feature::KeepFromEdge}))
    {
    }

    std::vector<Layout> run()
    {
        keepWithinSetups();
        std::ranges::stable_sort(m_layouts, std::greater(), &Layout::count);
        m_load.resize(m_machines.size());
        for (Layout& layout : m_layouts)
            giveCheapestMachine(layout);
        std::erase_if(m_layouts, [](const Layout& layout) { return layout.count == 0; });
        // Moves only ever lower the breach; the cap keeps a long crawl from delaying the plan.
        for (int repairs = 0; breaks(); ++repairs) {
            const bool patient = repairs < 200 + 2 * std::ssize(m_layouts) && repairs < 5000;
            if (!patient || (!moveRuns() && !spreadPieces()))
                dropRuns();
        }
        std::erase_if(m_layouts, [](const Layout& layout) { return layout.count == 0; });
        return std::move(m_layouts);
    }

private:
    /// The layout on this machine, with its steps where rules or times need them. None if it may not be cut there.
    std::optional<Layout> on(int machine, int stock, Count runs, std::span<const Piece> pieces) const
    {
        const LayoutRules* feed = m_rules.feed(stock, machine);
        if (!feed || feed->runsAtMost(runs) != runs)
            return std::nullopt;
        Layout layout{stock, machine, runs, {pieces.begin(), pieces.end()}};
        const auto mayBeCut = [&](const Piece& piece) { return mayCut(m_machines[machine], m_job.parts[piece.part]); };
        const auto isFilling = [&](const Piece& piece) { return isFiller(m_job, m_job.parts[piece.part]); };
        const bool allowed = m_needsSteps ? feed->realise(layout)
                                          : feed->allows(contentsOf(m_job, layout))
                && std::ranges::all_of(pieces, mayBeCut) && !std::ranges::all_of(pieces, isFilling);
        return allowed ? std::optional(std::move(layout)) : std::nullopt;
    }

    const LayoutRules& feedOf(const Layout& layout) const { return *m_rules.feed(layout.stock, layout.machine); }
    double minutes(const Layout& layout, Count runs) const
    {
        return feedOf(layout).minutes(runs, cutsOf(m_job, layout));
    }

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

    double breach(const std::vector<double>& load) const { return LoadSpread(m_job, load).breach(); }

    bool breaks()
    {
        if (m_rules.features().has(Feature::GradeChange)) { // those minutes depend on the whole plan
            std::erase_if(m_layouts, [](const Layout& layout) { return layout.count == 0; });
            m_load = totalsOf(m_job, m_layouts).load;
        }
        return breach(m_load) > minutesTolerance;
    }

    bool setupLeft() const
    {
        return !m_job.maxSetups
            || std::ranges::count_if(m_layouts, [](const Layout& layout) { return layout.count > 0; })
            < *m_job.maxSetups;
    }

    void setCount(Layout& layout, Count count)
    {
        m_load[layout.machine] += minutes(layout, count) - minutes(layout, layout.count);
        layout.count = count;
    }

    void addLayout(Layout layout)
    {
        m_load[layout.machine] += minutes(layout, layout.count);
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
        std::optional<std::pair<std::tuple<bool, double, double>, Layout>> best;
        const Count cuts = std::ssize(layout.pieces); // near enough to compare machines by
        for (int machine = 0; machine < std::ssize(m_machines); ++machine) {
            const LayoutRules* feed = m_rules.feed(layout.stock, machine);
            if (!feed)
                continue;
            const double load = m_load[machine] + feed->minutes(layout.count, cuts);
            const RunPrice price{feed->setupCost(), feed->costPerRun(),
                                 feed->costPerCycle() + static_cast<double>(cuts) * feed->costPerCut(), feed->stack()};
            const std::tuple rank(load > m_machines[machine].availableMinutes.value_or(load), price.of(layout.count),
                                  load);
            if (best && rank >= best->first)
                continue;
            if (std::optional<Layout> moved = on(machine, layout.stock, layout.count, layout.pieces))
                best = {rank, std::move(*moved)};
        }
        layout.count = 0;
        if (best) {
            layout = std::move(best->second);
            m_load[layout.machine] += minutes(layout, layout.count);
        }
    }

    /// Makes the move of some runs to another machine that lowers the breach most, a whole layout if that is as good.
    bool moveRuns()
    {
        // The change of the breach, in whole tolerances so that equals tie; then the setup cost added.
        std::pair<double, double> bestRank(-2, 0);
        const LoadSpread spread(m_job, m_load);
        std::optional<std::pair<std::size_t, Layout>> best;
        const bool maySplit = setupLeft();
        for (std::size_t index = 0; index < m_layouts.size(); ++index) {
            const Layout& layout = m_layouts[index];
            if (layout.count == 0)
                continue;
            const LayoutRules& own = feedOf(layout);
            const Count cuts = cutsOf(m_job, layout);
            const double before = own.minutes(layout.count, cuts);
            for (const LayoutRules& feed :
                 std::ranges::equal_range(m_rules.feeds(), layout.stock, {}, &LayoutRules::stock)) {
                const int to = feed.machine();
                for (Count runs = layout.count; runs > 0 && to != layout.machine;
                     runs = maySplit ? feed.runsAtMost(runs * 3 / 4) : 0) {
                    const Count kept = layout.count - runs;
                    const double change = spread.changeBy({layout.machine, own.minutes(kept, cuts) - before},
                                                          {to, feed.minutes(runs, cuts)});
                    const std::pair rank(std::round(change / minutesTolerance),
                                         feed.setupCost() - (kept == 0 ? own.setupCost() + minutesTolerance : 0));
                    if (rank >= bestRank || own.runsAtMost(kept) != kept)
                        continue;
                    if (std::optional<Layout> moved = on(to, layout.stock, runs, layout.pieces)) {
                        bestRank = rank;
                        best = {index, std::move(*moved)};
                    }
                }
            }
        }
        if (!best)
            return false;
        Layout& layout = m_layouts[best->first];
        setCount(layout, layout.count - best->second.count);
        addLayout(std::move(best->second));
        return true;
    }

    int idlest() const
    {
        const auto rankOf = [&](int machine) { return std::pair(m_machines[machine].outOfService, m_load[machine]); };
        int found = 0;
        for (int machine = 1; machine < std::ssize(m_machines); ++machine)
            found = rankOf(machine) < rankOf(found) ? machine : found;
        return found;
    }

    /// Gives the idlest machine work by moving some pieces of one run to one more stock.
    bool spreadPieces()
    {
        if (!setupLeft())
            return false;
        const int to = idlest();
        const std::vector<Count> used = totalsOf(m_job, m_layouts).used;
        for (Layout& layout : m_layouts) {
            const LayoutRules* feed = m_rules.feed(layout.stock, to);
            if (layout.count == 0 || !feed || used[layout.stock] >= feed->onHand()
                || (layout.count > 1 && m_job.maxSetups)
                || feedOf(layout).runsAtMost(layout.count - 1) != layout.count - 1)
                continue;
            const std::span<const Piece> pieces = layout.pieces;
            const auto taken = std::min<std::size_t>(pieces.size() / 2, feed->maxPieces());
            std::optional<Layout> added = on(to, layout.stock, 1, pieces.first(taken));
            std::optional<Layout> thinned = on(layout.machine, layout.stock, 1, pieces.subspan(taken));
            if (!added || !thinned)
                continue;
            std::vector<double> load = m_load;
            load[to] += minutes(*added, 1);
            if (breach(load) >= breach(m_load) - minutesTolerance)
                return false;
            setCount(layout, layout.count - 1);
            addLayout(std::move(*added));
            addLayout(std::move(*thinned));
            return true;
        }
        return false;
    }

    /// Drops the least valuable runs of the machine that is furthest over.
    void dropRuns()
    {
        int worst = 0;
        double excess = 0;
        const double leastLoad = m_load[idlest()];
        for (int machine = 0; machine < std::ssize(m_machines); ++machine) {
            const double lead = m_load[machine] - leastLoad;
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
        const double perRun = (minutes(poorest, poorest.count) - machinesOf(m_job)[worst].setupMinutes)
            / static_cast<double>(poorest.count);
        const double runs =
            std::min(static_cast<double>(poorest.count), std::ceil(excess / std::max(minutesTolerance, perRun)));
        setCount(poorest, feedOf(poorest).runsAtMost(poorest.count - static_cast<Count>(runs)));
    }

    const Rulebook& m_rules;
    const Job& m_job;
    std::span<const Machine> m_machines;
    std::vector<Layout> m_layouts;
    bool m_needsSteps;
    std::vector<double> m_load;
};

} // namespace

std::vector<Layout> fitToMachines(const Rulebook& rules, std::vector<Layout> layouts)
{
    return MachineChoice(rules, std::move(layouts)).run();
}

} // namespace kerfplan::packing
