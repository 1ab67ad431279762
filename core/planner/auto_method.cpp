#include "core/planner/auto_method.h"

#include "core/linear/engine.h"
#include "core/model/text.h"
#include "core/packing/engine.h"

namespace kerfplan {

Method autoMethod()
{
    return {
        .name = "auto",
        .title = translate("Planner", "Automatic"),
        .summary = translate("Planner", "Kerfplan's own engines, for every kind of job and every rule."),
        .refusal = [](const Job&) { return std::optional<std::string>(); },
        .solve =
            [](Search& search) { search.job().kind == Kind::Linear ? linear::solve(search) : packing::solve(search); }};
}

} // namespace kerfplan
