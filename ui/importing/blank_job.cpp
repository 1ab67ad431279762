#include "ui/importing/blank_job.h"

#include "core/model/rules.h"
#include "ui/document/job_edits.h"

namespace kerfplan {
namespace {

bool isUntouched(const Job& job, const Library& library)
{
    Job fresh = newJob(tradeOf(job));
    fresh.name = job.name;
    return job == fresh || job == withShopRules(library, fresh);
}

Trade tradeFor(const Job& blank, const Library& library, const lists::Mapping& mapping, const lists::Reading& reading)
{
    if (const auto known = tradeKnowing(library, reading.parts, mapping.kind))
        return *known;
    if (mapping.cutsRolls)
        return Trade::Rolls;
    return tradeOf(blank.kind == mapping.kind ? blank : Job{.kind = mapping.kind});
}

} // namespace

bool isBlank(const Job& job, const Library& library)
{
    return job.parts.empty()
        && (job.stock.empty() || holdsOnlyStarterStock(job)
            || job.stock == withShopRules(library, newJob(tradeOf(job))).stock);
}

Job blankJobFor(const Job& blank, const Library& library, const lists::Mapping& mapping, const lists::Reading& reading)
{
    const Trade trade = tradeFor(blank, library, mapping, reading);
    Job job = blank;
    if (blank.kind != mapping.kind || isUntouched(blank, library)) {
        job = withShopRules(library, newJob(trade));
        job.name = blank.name;
    }
    // A shop works in its own unit, whatever a customer's list is in.
    if (!library.contains(tradeOf(job)) && job.unit != mapping.unit)
        changeUnit(job, mapping.unit);
    job.stock.clear();
    job.materials.clear();
    for (Machine& machine : job.machines) {
        if (machine.stock)
            machine.stock->clear();
    }
    return job;
}

} // namespace kerfplan
