#include "core/model/text.h"
#include "core/papers/common/scope.h"
#include "core/papers/jahromi/jahromi.h"
#include "core/papers/jahromi/sequence.h"

#include <algorithm>
#include <deque>

namespace kerfplan::papers {
namespace {

using jahromi::Sequence;

/// The sequences visited last, each known by a hash that a swap changes in four terms.
class TabuList {
public:
    explicit TabuList(std::size_t length)
        : m_length(length)
    {
    }

    bool forbids(const Sequence& sequence, Sequence::Swap swap) const
    {
        return std::ranges::find(m_visited, hashAfter(sequence, swap)) != m_visited.end();
    }

    /// Call before the swap is made.
    void visit(const Sequence& sequence, Sequence::Swap swap)
    {
        m_visited.push_back(hashAfter(sequence, swap));
        if (m_visited.size() > m_length)
            m_visited.pop_front();
    }

private:
    std::uint64_t hashAfter(const Sequence& sequence, Sequence::Swap swap) const
    {
        std::uint64_t hash = m_visited.back();
        for (const std::size_t place : {swap.first, swap.second})
            hash ^=
                Random(place, sequence.partAt(swap.first)).next() ^ Random(place, sequence.partAt(swap.second)).next();
        return hash;
    }

    std::size_t m_length;
    std::deque<std::uint64_t> m_visited{0};
};

/// The best of some random swaps that is not tabu. If all are tabu, the best of them, should it beat the aspiration.
std::optional<Sequence::Swap> chooseSwap(const Sequence& sequence, const TabuList& tabu, int candidates,
                                         double aspiration, Random& random)
{
    std::optional<Sequence::Swap> free;
    std::optional<Sequence::Swap> aspiring;
    double freeTrim = 0;
    for (int candidate = 0; candidate < candidates; ++candidate) {
        const Sequence::Swap swap = sequence.anySwap(random);
        const double trim = sequence.trimAfter(swap);
        if (free && trim >= freeTrim)
            continue;
        if (!tabu.forbids(sequence, swap)) {
            free = swap;
            freeTrim = trim;
        } else if (trim < aspiration) {
            aspiring = swap;
            aspiration = trim;
        }
    }
    return free ? free : aspiring;
}

void searchWithTabuList(Search& search)
{
    Random random(search.settings().seed);
    Sequence sequence = Sequence::shuffled(barsOf(search.job()), random);
    jahromi::SequenceReporter reporter(search, sequence);
    if (sequence.size() < 2)
        return;
    TabuList tabu(static_cast<std::size_t>(search.parameter("tabu_length")));
    const auto candidates = static_cast<int>(search.parameter("candidates"));
    const auto moves = static_cast<std::size_t>(search.parameter("moves"));
    for (std::size_t move = 1; move <= moves && !search.finished() && !search.proven(); ++move) {
        search.count();
        if (const auto swap = chooseSwap(sequence, tabu, candidates, sequence.trim(), random)) {
            tabu.visit(sequence, *swap);
            sequence.apply(*swap);
            reporter.consider(sequence);
        }
        if (move % sequence.size() == 0)
            reporter.report(sequence);
    }
    reporter.report(sequence);
}

} // namespace

Method tabuMethod()
{
    return {.name = "tabu",
            .title = translate("Methods", "Tabu search"),
            .summary = translate(
                "Methods", "Swaps pieces in the cutting order and avoids recent orders (Jahromi and others 2012)."),
            .parameters = {{"tabu_length", translate("Methods", "Length of the tabu list"), 50, 1, 10'000, true},
                           {"candidates", translate("Methods", "Candidates for each move"), 20, 1, 1000, true},
                           {"moves", translate("Methods", "Most moves"), 100'000, 1, 1e9, true}},
            .handles = plainFeatures,
            .refusal = jahromi::sequenceRefusal,
            .solve = searchWithTabuList};
}

} // namespace kerfplan::papers
