#include "core/papers/common/first_incumbent.h"

#include <algorithm>
#include <cmath>
#include <utility>

namespace kerfplan::papers {
namespace {

struct Branch {
    int variable = 0;
    Count below = 0; ///< the whole number under its value
    bool up = true;
};

std::optional<Branch> branchFor(const std::vector<double>& values)
{
    constexpr double whole = 1e-6;
    std::optional<Branch> branch;
    double largest = whole;
    for (int variable = 0; variable < std::ssize(values); ++variable) {
        const double below = std::floor(values[variable] + whole);
        if (values[variable] - below > largest) {
            largest = values[variable] - below;
            branch = {variable, static_cast<Count>(below)};
        }
    }
    return branch;
}

std::vector<Range> narrowed(std::vector<Range> ranges, const std::vector<Branch>& path)
{
    for (const Branch& branch : path) {
        if (branch.up)
            ranges[branch.variable].least = branch.below + 1;
        else
            ranges[branch.variable].most = branch.below;
    }
    return ranges;
}

} // namespace

Incumbent firstIncumbent(LinearProgram& program, const std::vector<Range>& ranges,
                         const std::function<void(std::vector<Range>&)>& tighten, Count nodes,
                         const LinearProgram::Stop& stop)
{
    std::vector<Branch> path;
    std::vector<Range> held(ranges.size(), {0, -1});
    bool sound = true;
    for (; nodes > 0 && !stop(); --nodes) {
        std::vector<Range> node = narrowed(ranges, path);
        tighten(node);
        const bool open = std::ranges::all_of(node, [](const Range& range) { return range.least <= range.most; });
        for (int variable = 0; open && variable < std::ssize(node); ++variable) {
            if (const Range range = node[variable]; range != std::exchange(held[variable], range))
                program.setColumnBounds(variable, static_cast<double>(range.least), static_cast<double>(range.most));
        }
        const LinearProgram::Result result = open ? program.solve(stop) : LinearProgram::Result::Infeasible;
        if (result == LinearProgram::Result::Optimal) {
            const std::vector<double> values = program.values();
            if (const std::optional<Branch> branch = branchFor(values)) {
                path.push_back(*branch);
                continue;
            }
            std::vector<Count> solution(values.size());
            std::ranges::transform(values, solution.begin(), [](double value) { return std::llround(value); });
            return {std::move(solution)};
        }
        sound &= result == LinearProgram::Result::Infeasible;
        while (!path.empty() && !path.back().up)
            path.pop_back();
        if (path.empty())
            return {.provenNone = sound};
        path.back().up = false;
    }
    return {};
}

} // namespace kerfplan::papers
