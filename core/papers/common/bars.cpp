#include "core/papers/common/bars.h"

#include "core/model/rules.h"
#include "core/model/totals.h"
#include "core/papers/common/scope.h"
#include "core/search/grid.h"

#include <algorithm>
#include <numeric>

namespace kerfplan::papers {
namespace {

void dropSurplus(std::vector<PatternRun>& runs, std::size_t part, Count most)
{
    Count surplus = -most;
    for (const PatternRun& run : runs)
        surplus += run.pieces[part] * run.count;
    for (std::size_t index = runs.size(); index-- > 0 && surplus > 0;) {
        PatternRun& run = runs[index];
        const Count fromEach = std::min(run.pieces[part], surplus / run.count);
        run.pieces[part] -= fromEach;
        surplus -= fromEach * run.count;
        if (surplus > 0 && run.pieces[part] > 0) {
            PatternRun shorter{run.pieces, surplus};
            --shorter.pieces[part];
            run.count -= surplus;
            runs.push_back(std::move(shorter));
            return;
        }
    }
}

} // namespace

Count Bars::lengthOf(const Pattern& pattern) const
{
    return std::inner_product(pattern.begin(), pattern.end(), length.begin(), Count{0});
}

std::vector<int> Bars::longestFirst() const
{
    std::vector<int> order(parts());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(order, std::greater(), [&](int part) { return length[part]; });
    return order;
}

Bars barsOf(const Job& job)
{
    const Grid grid(job);
    Bars bars{.room = grid.room(job.stock.front(), 0)};
    for (const Part& part : job.parts) {
        bars.length.push_back(grid.cells(part.size[0]));
        bars.demand.push_back(demandOf(job, part));
    }
    return bars;
}

Count stockUsedBy(std::span<const PatternRun> runs)
{
    Count used = 0;
    for (const PatternRun& run : runs)
        used += run.count;
    return used;
}

PatternRun exhaust(Pattern pattern, std::vector<Count>& demand)
{
    Count count = unlimited;
    for (std::size_t part = 0; part < pattern.size(); ++part) {
        if (pattern[part] > 0)
            count = std::min(count, demand[part] / pattern[part]);
    }
    if (count == unlimited)
        return {};
    for (std::size_t part = 0; part < pattern.size(); ++part)
        demand[part] -= pattern[part] * count;
    return {std::move(pattern), count};
}

std::vector<PatternRun> firstFitDecreasing(Bars bars)
{
    const std::vector<int> order = bars.longestFirst();
    std::vector<PatternRun> runs;
    while (true) {
        Pattern pattern(bars.parts());
        Count room = bars.room;
        for (const int part : order) {
            pattern[part] = std::min(bars.demand[part], room / bars.length[part]);
            room -= pattern[part] * bars.length[part];
        }
        if (room == bars.room)
            return runs;
        runs.push_back(exhaust(std::move(pattern), bars.demand));
    }
}

std::vector<Layout> layoutsOf(const Job& job, std::vector<PatternRun> runs)
{
    std::erase_if(runs, [](const PatternRun& run) { return run.count <= 0; });
    for (std::size_t part = 0; part < job.parts.size(); ++part)
        dropSurplus(runs, part, mostOf(job, job.parts[part]));
    std::vector<Layout> layouts;
    for (const PatternRun& run : runs) {
        std::vector<PartCount> contents;
        for (int part = 0; part < std::ssize(run.pieces); ++part) {
            if (run.pieces[part] > 0)
                contents.push_back({part, run.pieces[part]});
        }
        if (!contents.empty())
            layouts.push_back(barLayout(job, 0, 0, run.count, contents));
    }
    return layouts;
}

double objectiveOf(const Job& job, std::span<const Layout> layouts)
{
    return totalsOf(job, layouts).objective(job.goal);
}

} // namespace kerfplan::papers
