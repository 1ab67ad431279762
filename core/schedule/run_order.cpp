#include "core/schedule/run_order.h"

#include "core/model/rules.h"
#include "core/model/score.h"
#include "core/schedule/knives.h"
#include "core/schedule/schedule.h"
#include "core/schedule/sequencing.h"

#include <algorithm>
#include <map>

namespace kerfplan {
namespace {

/// Steps of improvement for a whole plan: about 5 ms.
constexpr Count sequencingEffort = 2'000'000;

/// For each part, the place of its due date among the job's. Parts without one come last.
std::vector<int> dueRanks(const Job& job)
{
    std::map<std::string_view, int> dates;
    for (const Part& part : job.parts) {
        if (!part.due.empty())
            dates[part.due] = 0;
    }
    int rank = 0;
    for (auto& date : dates)
        date.second = rank++;
    std::vector<int> ranks;
    ranks.reserve(job.parts.size());
    for (const Part& part : job.parts)
        ranks.push_back(part.due.empty() ? rank : dates[part.due]);
    return ranks;
}

std::vector<Task> tasksFor(const Job& job, std::span<const Layout> run, std::span<const int> orderOfPart,
                           std::span<const int> dueOfPart)
{
    std::vector<Task> tasks;
    int begunRank = -static_cast<int>(run.size());
    for (const Layout& layout : run) {
        Task task{.rank = static_cast<int>(job.parts.size()),
                  .stock = layout.stock,
                  .remnant = remnantShare(job, layout),
                  .orders = ordersIn(layout, orderOfPart)};
        for (const Piece& piece : layout.pieces)
            task.rank = std::min(task.rank, dueOfPart[piece.part]);
        if (layout.done > 0)
            task.rank = begunRank++;
        if (job.kind == Kind::Linear)
            task.lengths = lengthsIn(layout);
        tasks.push_back(std::move(task));
    }
    return tasks;
}

} // namespace

void putInRunOrder(const Job& job, std::vector<Layout>& layouts)
{
    const std::vector<int> orderOfPart = orderNumbers(job);
    const std::vector<int> dueOfPart = dueRanks(job);
    std::vector<std::vector<Layout>> runs(machinesOf(job).size());
    for (Layout& layout : layouts)
        runs[layout.machine].push_back(std::move(layout));
    const Count effortEach = sequencingEffort / std::max<Count>(1, std::ssize(layouts));
    layouts.clear();
    for (std::vector<Layout>& run : runs) {
        const std::size_t first = layouts.size();
        for (const int index : sequenceTasks(tasksFor(job, run, orderOfPart, dueOfPart), effortEach * std::ssize(run)))
            layouts.push_back(std::move(run[index]));
        if (job.kind == Kind::Linear)
            keepKnivesStanding(job, std::span(layouts).subspan(first));
    }
}

} // namespace kerfplan
