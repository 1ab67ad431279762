#include "core/export/cut_list/cut_list_pages.h"

#include "core/export/cut_list/report.h"
#include "core/export/wording.h"
#include "core/model/text.h"

namespace kerfplan {

Pages cutListPages(const Job& job, const Plan& plan, const ExportOptions& options)
{
    const Report report(job, plan, options);
    const auto fill = [&](Flow& flow) {
        addSummary(flow, report);
        Count stockBefore = 0;
        int machine = -1;
        for (std::size_t index = 0; index < plan.layouts.size(); stockBefore += plan.layouts[index++].count) {
            const Layout& layout = plan.layouts[index];
            if (!options.watch.goesOn(index, plan.layouts.size()))
                return;
            if (report.edition.runsOf(layout) == 0)
                continue;
            // Each machine's pages can go to its own operator.
            if (std::exchange(machine, layout.machine) != layout.machine)
                flow.keepTogether(flow.pageHeight());
            addLayout(flow, report, index, stockBefore);
        }
    };
    const std::string name = listOf({translate("Output", "Cut list"), job.name});
    return framedPages(QPageSize(options.paper), frameOf(name, job, plan, options, report.edition), fill);
}

} // namespace kerfplan
