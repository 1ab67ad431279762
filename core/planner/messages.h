#pragma once

#include "core/search/search.h"

/// What the planner tells the user beside a plan, or in its place.
namespace kerfplan {

/// For the exception that is being handled: call it from a catch block.
std::string failureMessage();

/// The rule that left no plan, and whether that is proven.
std::string noPlanMessage(const Obstacle& obstacle);

/// Whether more time could complete a partial plan. The rule in the way stands with each uncut part.
std::string partialPlanMessage(bool proven);

} // namespace kerfplan
