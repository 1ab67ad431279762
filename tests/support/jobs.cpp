#include "tests/support/jobs.h"

#include "core/check/plan_check.h"

namespace kerfplan::test {

Size mm(double length, double width, double height)
{
    return {Length::of(length, Unit::Millimetre), Length::of(width, Unit::Millimetre),
            Length::of(height, Unit::Millimetre)};
}

Job makeJob(const Size& stock, const std::vector<Wanted>& parts)
{
    Job job;
    job.kind = stock[2] > Length() ? Kind::Block : (stock[1] > Length() ? Kind::Sheet : Kind::Linear);
    job.stock.push_back({.id = "s1", .size = stock, .cost = 1});
    for (const Wanted& part : parts)
        job.parts.push_back(
            {.id = "p" + std::to_string(job.parts.size() + 1), .size = part.size, .quantity = part.quantity});
    return job;
}

Layout barOf(const Job& job, std::initializer_list<int> parts, Count count)
{
    Layout layout{.stock = 0, .count = count};
    Length at = job.stock[0].edgeTrim[0].low;
    for (const int part : parts) {
        layout.pieces.push_back({.part = part, .at = {at}, .size = job.parts[part].size});
        at += job.parts[part].size[0] + job.kerf;
    }
    return layout;
}

std::string violationsOf(const Job& job, const Plan& plan)
{
    std::string lines;
    for (const Violation& violation : checkPlan(job, plan))
        lines += violation.message + '\n';
    return lines;
}

} // namespace kerfplan::test
