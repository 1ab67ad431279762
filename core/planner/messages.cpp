#include "core/planner/messages.h"

#include "core/model/text.h"

namespace kerfplan {

std::string failureMessage()
{
    std::string cause;
    try {
        throw;
    } catch (const std::bad_alloc&) {
        return translate("Planner", "The solver ran out of memory and was stopped.");
    } catch (const std::exception& failure) {
        cause = failure.what();
    } catch (...) {
        cause = "unknown exception";
    }
    return translate("Planner", "The solver failed and was stopped: %1").with(cause);
}

std::string noPlanMessage(const Obstacle& obstacle)
{
    const Phrase verdict = obstacle.proven
        ? translate("Planner", "No plan can meet the rules; this is proven. %1")
        : translate("Planner", "No plan was found before time ran out; one may still exist. %1");
    return verdict.with(obstacle.rule);
}

std::string partialPlanMessage(bool proven)
{
    return proven ? translate("Planner", "No plan can cut every piece; this is proven.")
                  : translate("Planner", "A longer search may cut more pieces.");
}

} // namespace kerfplan
