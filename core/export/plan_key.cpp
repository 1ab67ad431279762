#include "core/export/plan_key.h"

#include "core/model/label_id.h"

namespace kerfplan {

std::string printedPlanKey(const Job& job, const Plan& plan, const ExportOptions& options)
{
    if (!options.runUid.empty())
        return planKeyOf(options.runUid);
    std::string content = job.name;
    for (const Layout& layout : plan.layouts) {
        content += job.stock[layout.stock].id + std::to_string(layout.count);
        for (const Piece& piece : layout.pieces)
            content += job.parts[piece.part].id + std::to_string(piece.at[0].nm + piece.at[1].nm + piece.at[2].nm);
    }
    return planKeyOf(content);
}

} // namespace kerfplan
