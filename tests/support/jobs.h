#pragma once

#include "core/model/plan.h"

#include <initializer_list>

/// Short ways to write jobs and layouts in tests. Sizes are in millimetres.
namespace kerfplan::test {

Size mm(double length, double width = 0, double height = 0);

struct Wanted {
    Size size;
    Count quantity = 1;
};

/// Unlimited stock "s1" at cost 1, and parts "p1", "p2" and so on. The stock's size sets the kind.
Job makeJob(const Size& stock, const std::vector<Wanted>& parts);

/// A bar of the first stock with these parts end to end, a kerf apart.
Layout barOf(const Job& job, std::initializer_list<int> parts, Count count = 1);

/// Every rule that the plan breaks, a line each: empty for a valid plan.
std::string violationsOf(const Job& job, const Plan& plan);

} // namespace kerfplan::test
