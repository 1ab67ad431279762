#include "core/model/rules.h"
#include "core/model/text.h"
#include "core/papers/common/bars.h"
#include "core/papers/common/first_incumbent.h"
#include "core/papers/common/scope.h"
#include "core/papers/common/simple_bound.h"
#include "core/papers/jahromi/jahromi.h"

#include <algorithm>

namespace kerfplan::papers {
namespace {

/// The paper's model (1) to (3) for a given number of stocks, all of which may be used: the trim is then fixed, so any
/// solution will do. Column `stock · parts + part` is x, the pieces of that part on that stock.
class Assignment {
public:
    Assignment(const Bars& bars, Count stocks)
        : m_bars(bars)
    {
        for (const Count demand : bars.demand)
            m_model.addRow(static_cast<double>(demand), static_cast<double>(demand));
        for (Count stock = 0; stock < stocks; ++stock) {
            const int room = m_model.addRow(-LinearProgram::infinity, 1);
            for (int part = 0; part < std::ssize(bars.length); ++part) {
                const double share = static_cast<double>(bars.length[part]) / static_cast<double>(bars.room);
                m_ranges.push_back({0, std::min(bars.demand[part], bars.room / bars.length[part])});
                m_model.addColumn(0, 0, static_cast<double>(m_ranges.back().most), {{part, 1}, {room, share}});
            }
        }
        // The stocks are alike, so pieces too long to share one may as well take the first ones.
        std::size_t first = 0;
        for (std::size_t part = 0; part < bars.parts(); ++part) {
            for (Count piece = 0; 2 * bars.length[part] > bars.room && piece < bars.demand[part]; ++piece) {
                if (first < m_ranges.size())
                    m_ranges[first + part].least = 1;
                first += bars.parts();
            }
        }
    }

    Incumbent solve(Search& search)
    {
        const auto atEachNode = [&](std::vector<Range>& node) {
            search.count();
            tighten(node);
        };
        return firstIncumbent(m_model, m_ranges, atEachNode, unlimited, [&] { return search.finished(); });
    }

    /// None if the linear program's tolerance let a stock be overfilled.
    std::optional<std::vector<PatternRun>> runsOf(const std::vector<Count>& values) const
    {
        std::vector<PatternRun> runs;
        for (auto first = values.begin(); first != values.end(); first += std::ssize(m_bars.length)) {
            Pattern pattern(first, first + std::ssize(m_bars.length));
            const Count length = m_bars.lengthOf(pattern);
            if (length > m_bars.room)
                return std::nullopt;
            if (length > 0)
                runs.push_back({std::move(pattern), 1});
        }
        return runs;
    }

private:
    /// Caps each x by the room that its stock has left.
    void tighten(std::vector<Range>& node) const
    {
        for (std::size_t first = 0; first < node.size(); first += m_bars.parts()) {
            Count room = m_bars.room;
            for (std::size_t part = 0; part < m_bars.parts(); ++part)
                room -= node[first + part].least * m_bars.length[part];
            for (std::size_t part = 0; part < m_bars.parts(); ++part) {
                Range& range = node[first + part];
                range.most = std::min(range.most, room < 0 ? -1 : range.least + room / m_bars.length[part]);
            }
        }
    }

    const Bars& m_bars;
    LinearProgram m_model;
    std::vector<Range> m_ranges;
};

/// First fit gives the first plan. Each further search must do with one stock less, until that is proven impossible.
void solveAssignment(Search& search)
{
    const Job& job = search.job();
    const Bars bars = barsOf(job);
    const auto isCutAtItsLeast = [&](const Part& part) { return demandOf(job, part) == leastOf(job, part); };
    search.proveBound(simpleBound(job));
    for (std::optional runs = firstFitDecreasing(bars); runs;) {
        const Count stocks = stockUsedBy(*runs);
        std::vector<Layout> layouts = mergeEqualLayouts(layoutsOf(job, std::move(*runs)));
        const double objective = objectiveOf(job, layouts);
        search.offer(std::move(layouts));
        search.trace(objective);
        if (stocks < 2 || search.proven() || search.finished())
            return;
        Assignment assignment(bars, stocks - 1);
        const Incumbent found = assignment.solve(search);
        if (found.provenNone && std::ranges::all_of(job.parts, isCutAtItsLeast))
            search.proveBound(simpleBound(job, stocks));
        runs = found.values ? assignment.runsOf(*found.values) : std::nullopt;
    }
}

std::optional<std::string> assignmentRefusal(const Job& job)
{
    // The largest of the paper's jobs has 5,750 pieces.
    constexpr Count mostPieces = 6000;
    constexpr Count mostVariables = 200'000;
    if (auto refusal = refusalOf(job, {}))
        return refusal;
    return tooManyPieces(job, std::min(mostPieces, mostVariables / std::max<Count>(1, std::ssize(job.parts))));
}

} // namespace

Method exactMethod()
{
    return {.name = "exact",
            .title = translate("Methods", "Assignment model"),
            .summary =
                translate("Methods", "Assigns the pieces to stocks by branch and bound (Jahromi and others 2012)."),
            .handles = plainFeatures,
            .refusal = assignmentRefusal,
            .solve = solveAssignment};
}

} // namespace kerfplan::papers
