#include "ui/document/job_identity.h"

#include "core/model/naming.h"
#include "core/model/parents.h"

#include <algorithm>
#include <unordered_map>
#include <unordered_set>

namespace kerfplan {
namespace {

Job workOf(Job job)
{
    job.name.clear();
    job.markupPercent = 0;
    job.trade.reset();
    job = ownRowsOf(std::move(job));
    for (int row = 0; row < std::ssize(job.parts); ++row)
        job.parts[row].key = keyOf(job, row);
    return job;
}

} // namespace

bool isSameWork(const Job& planned, const Job& current)
{
    return planned == current || workOf(planned) == workOf(current);
}

void inheritKeys(std::vector<Part>& rows, const std::vector<Part>& parts, int first, int count)
{
    std::unordered_set<int> taken;
    std::unordered_map<std::string_view, const Part*> replaced;
    for (int row = 0; row < std::ssize(parts); ++row) {
        if (row < first || row >= first + count)
            taken.insert(parts[row].key);
        else
            replaced.emplace(parts[row].id, &parts[row]);
    }
    for (Part& row : rows) {
        if (!taken.insert(row.key).second)
            row.key = 0;
    }
    for (Part& row : rows) {
        const auto found = row.key == 0 ? replaced.find(row.id) : replaced.end();
        if (found == replaced.end())
            continue;
        const Part& earlier = *found->second;
        if (earlier.name == row.name && earlier.size == row.size && taken.insert(earlier.key).second)
            row.key = earlier.key;
    }
}

int highestKey(const Job& job)
{
    int highest = 0;
    for (int row = 0; row < std::ssize(job.parts); ++row) {
        if (!job.parts[row].parent)
            highest = std::max(highest, keyOf(job, row));
    }
    return highest;
}

int highestLayoutNumber(const Plan& plan, bool onlyDone)
{
    int highest = 0;
    for (std::size_t place = 0; place < plan.layouts.size(); ++place) {
        if (!onlyDone || plan.layouts[place].done > 0)
            highest = std::max(highest, layoutNumber(plan.layouts[place], place));
    }
    return highest;
}

} // namespace kerfplan
