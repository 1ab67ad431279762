#include "core/planner/auto_method.h"

#include "core/linear/engine.h"
#include "core/model/text.h"
#include "core/packing/engine.h"

namespace kerfplan {

void solveByOwnEngine(Search& search)
{
    if (search.job().kind == Kind::Linear)
        linear::solve(search);
    else
        packing::solve(search);
}

Method autoMethod()
{
    return {.name = "auto",
            .title = translate("Planner", "Automatic"),
            .summary = translate("Planner", "Kerfplan's own engines, for every kind of job and every rule."),
            .refusal = [](const Job&) { return std::optional<std::string>(); },
            .solve = solveByOwnEngine};
}

} // namespace kerfplan
