#include "core/papers/salles_neto/combination.h"

#include <algorithm>
#include <numeric>

namespace kerfplan::papers::salles {
namespace {

/// Up to these many runs, every way to share them between two, or three, patterns is tried.
constexpr Count mostRunsSharedByTwo = 1000;
constexpr Count mostRunsSharedByThree = 30;
constexpr Count stepsPerCombination = 20'000;

class Combination {
public:
    Combination(const Bars& bars, std::span<const PatternRun* const> runs)
        : m_bars(bars)
        , m_runs(runs)
    {
        for (const PatternRun* run : runs)
            m_total += run->count;
        for (std::size_t part = 0; part < bars.parts(); ++part) {
            Count pieces = 0;
            for (const PatternRun* run : runs)
                pieces += run->pieces[part] * run->count;
            if (pieces > 0) {
                m_outputs.push_back({part, bars.length[part], pieces});
                m_oneOfEach += bars.length[part];
            }
        }
    }

    std::optional<std::vector<PatternRun>> into(std::size_t patterns)
    {
        if (m_oneOfEach > static_cast<Count>(patterns) * m_bars.room)
            return std::nullopt;
        std::ranges::stable_sort(m_outputs, std::greater(), &Output::length);
        m_patterns = patterns;
        if (patterns == 1)
            return withFrequencies({m_total});
        const std::vector<Count> choices =
            frequencyChoices(patterns == 2 ? mostRunsSharedByTwo : mostRunsSharedByThree);
        // The last pattern runs least, and some pattern must run no more often than the rarest part is made.
        const Count rarest = std::ranges::min(m_outputs, {}, &Output::pieces).pieces;
        for (auto last = choices.begin(); last != choices.end() && *last <= rarest && m_steps > 0; ++last) {
            if (patterns == 2 && 2 * *last <= m_total) {
                if (auto found = withFrequencies({m_total - *last, *last}))
                    return found;
            }
            for (auto middle = last; patterns == 3 && middle != choices.end() && *last + *middle < m_total; ++middle) {
                if (auto found = withFrequencies({m_total - *last - *middle, *middle, *last}))
                    return found;
            }
        }
        return std::nullopt;
    }

private:
    using Triple = std::array<Count, 3>;

    struct Output {
        std::size_t part = 0;
        Count length = 0;
        Count pieces = 0;
        Triple share{}; ///< pieces in each new pattern
    };

    /// Ascending: every frequency where the runs are few, else the sums and differences of the old ones.
    std::vector<Count> frequencyChoices(Count few) const
    {
        std::vector<Count> choices(m_total <= few ? m_total : 1);
        std::iota(choices.begin(), choices.end(), 0);
        for (std::size_t run = 0; m_total > few && run < m_runs.size(); ++run) {
            for (std::size_t index = choices.size(); index-- > 0;)
                choices.insert(choices.end(),
                               {choices[index] + m_runs[run]->count, choices[index] - m_runs[run]->count});
        }
        std::erase_if(choices, [](Count frequency) { return frequency <= 0; });
        std::ranges::sort(choices);
        choices.erase(std::unique(choices.begin(), choices.end()), choices.end());
        return choices;
    }

    std::optional<std::vector<PatternRun>> withFrequencies(const Triple& frequencies)
    {
        m_frequencies = frequencies;
        m_room.fill(m_bars.room);
        const auto anyShare = [] { return true; };
        if (!std::ranges::all_of(m_outputs, [&](Output& output) { return share(output, 0, output.pieces, anyShare); })
            || !distribute(0))
            return std::nullopt;
        std::vector<PatternRun> runs;
        for (std::size_t pattern = 0; pattern < m_patterns; ++pattern) {
            runs.push_back({Pattern(m_bars.parts()), frequencies[pattern]});
            for (const Output& output : m_outputs)
                runs.back().pieces[output.part] = output.share[pattern];
        }
        return runs;
    }

    bool distribute(std::size_t index)
    {
        return index == m_outputs.size()
            || share(m_outputs[index], 0, m_outputs[index].pieces, [&] { return distribute(index + 1); });
    }

    /// Tries each way to make `left` pieces from `pattern` on, until `goOn` accepts one.
    template <typename GoOn>
    bool share(Output& output, std::size_t pattern, Count left, const GoOn& goOn)
    {
        const Count frequency = m_frequencies[pattern];
        const bool last = pattern + 1 == m_patterns;
        const Count least = last ? (left + frequency - 1) / frequency : 0;
        for (Count pieces = std::min(left / frequency, m_room[pattern] / output.length);
             pieces >= least && --m_steps > 0; --pieces) {
            output.share[pattern] = pieces;
            m_room[pattern] -= pieces * output.length;
            const bool accepted = last ? goOn() : share(output, pattern + 1, left - pieces * frequency, goOn);
            m_room[pattern] += pieces * output.length;
            if (accepted)
                return true;
        }
        return false;
    }

    const Bars& m_bars;
    std::span<const PatternRun* const> m_runs;
    std::vector<Output> m_outputs;
    Count m_total = 0;
    Count m_oneOfEach = 0;
    Count m_steps = stepsPerCombination;
    std::size_t m_patterns = 0;
    Triple m_frequencies{};
    Triple m_room{};
};

} // namespace

std::optional<std::vector<PatternRun>> combine(const Bars& bars, std::span<const PatternRun* const> runs)
{
    Combination combination(bars, runs);
    for (std::size_t patterns = 1; patterns < runs.size(); ++patterns) {
        if (auto fewer = combination.into(patterns))
            return fewer;
    }
    return std::nullopt;
}

} // namespace kerfplan::papers::salles
