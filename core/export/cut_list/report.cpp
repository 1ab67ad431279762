#include "core/export/cut_list/report.h"

#include "core/model/naming.h"
#include "core/model/rules.h"

namespace kerfplan {

Report::Report(const Job& ofJob, const Plan& ofPlan, const ExportOptions& asked)
    : job(ofJob)
    , plan(ofPlan)
    , options(asked)
    , edition(job, plan, options, Printout::What::CutList)
    , changes(changesIn(edition.printout(), options.printouts))
    , totals(totalsOf(job, plan.layouts))
    , schedule(scheduleOf(job, plan.layouts))
    , timings(timingsOf(job, plan.layouts))
    , secondPasses(showingOrderOf(job, plan.layouts))
    , theme(options.colour ? Theme::Paper : Theme::BlackAndWhite)
    , colourBy(options.byOrder ? ColourBy::Order : ColourBy::Part)
    , colourKeys(colourKeysOf(job, colourBy))
    , isSlit(job.kind == Kind::Linear && tradeOf(job) == Trade::Rolls)
    , showsPrices(hasPrices(job) && !options.operatorCopy)
{
    std::erase_if(secondPasses, [](const ShownLayout& shown) { return shown.under < 0; });
}

int Report::numberOf(std::size_t layout) const
{
    return layoutNumber(plan.layouts[layout], layout);
}

void Report::sortParts(std::vector<int>& parts) const
{
    std::ranges::sort(parts, {}, [&](int part) {
        return std::pair(options.byOrder ? std::string_view(job.parts[part].order) : std::string_view(), part);
    });
}

} // namespace kerfplan
