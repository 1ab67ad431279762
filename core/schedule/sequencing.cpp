#include "core/schedule/sequencing.h"

#include <algorithm>
#include <set>
#include <tuple>
#include <utility>

namespace kerfplan {
namespace {

constexpr int candidatesCompared = 16;
constexpr std::size_t mostTasksImproved = 400;

/// What need not change between two tasks: the stock, and the pieces of equal length.
int keptBetween(const Task& first, const Task& second)
{
    int kept = first.stock == second.stock;
    auto other = second.lengths.begin();
    for (const auto& [length, pieces] : first.lengths) {
        while (other != second.lengths.end() && other->length > length)
            ++other;
        if (other != second.lengths.end() && other->length == length)
            kept += std::min(pieces, other->pieces);
    }
    return kept;
}

class Sequencer {
public:
    Sequencer(std::vector<Task> tasks, Count effort, Count openAllowed)
        : m_tasks(std::move(tasks))
        , m_effort(effort)
        , m_openAllowed(openAllowed)
    {
        for (int task = 0; task < std::ssize(m_tasks); ++task) {
            for (const int order : m_tasks[task].orders) {
                m_tasksOfOrder.resize(std::max<std::size_t>(m_tasksOfOrder.size(), order + 1));
                m_tasksOfOrder[order].push_back(task);
                ++m_incidences;
            }
        }
        m_seen.resize(m_tasksOfOrder.size());
    }

    std::vector<int> run()
    {
        std::vector<int> best = greedy();
        if (best.size() < 2)
            return best;
        if (best.size() > mostTasksImproved) {
            turnRemnantsToTheEnd(best);
            return best;
        }
        for (const Task& first : m_tasks) {
            for (const Task& second : m_tasks)
                m_kept.push_back(keptBetween(first, second));
        }
        // The peak alone is too flat to descend on, so the first pass follows the whole profile of open orders.
        improve(best, m_effort / 2, [](const Rating& r) { return std::tuple(r.mostOpen, r.openSquares, -r.kept); });
        turnRemnantsToTheEnd(best);
        tryEmptiestLast(best);
        improve(best, 0, inTheEnd);
        return best;
    }

private:
    struct Rating {
        Count mostOpen = 0;
        Count openSquares = 0;
        Count kept = 0;
        Count lateness = 0;
    };

    using Verdict = std::array<Count, 4>;

    /// Lower is better.
    static Verdict inTheEnd(const Rating& rating)
    {
        return {rating.mostOpen, -rating.kept, -rating.lateness, rating.openSquares};
    }

    /// Rank, orders that it would open, minus those of its orders that are open, stock, task.
    using Key = std::array<int, 5>;

    std::vector<int> greedy()
    {
        std::vector<Key> keys;
        keys.reserve(m_tasks.size());
        for (const Task& task : m_tasks)
            keys.push_back(
                {task.rank, static_cast<int>(task.orders.size()), 0, task.stock, static_cast<int>(keys.size())});
        std::set<Key> waiting(keys.begin(), keys.end());
        std::vector<int> sequence;
        while (!waiting.empty()) {
            const int next = pick(waiting, sequence);
            waiting.erase(keys[next]);
            sequence.push_back(next);
            for (const int order : m_tasks[next].orders) {
                if (m_seen[order]++ > 0 || m_tasksOfOrder[order].size() == 1)
                    continue;
                for (const int task : m_tasksOfOrder[order]) {
                    if (auto node = waiting.extract(keys[task])) {
                        --keys[task][1];
                        --keys[task][2];
                        node.value() = keys[task];
                        waiting.insert(std::move(node));
                    }
                }
            }
        }
        std::ranges::fill(m_seen, 0);
        return sequence;
    }

    /// Of the tasks that open fewest orders, the one that finishes most, then keeps most.
    int pick(const std::set<Key>& waiting, std::span<const int> sequence) const
    {
        const Key& front = *waiting.begin();
        std::pair<std::ptrdiff_t, int> bestMerit{-1, 0};
        int best = 0;
        int compared = 0;
        for (const Key& key : waiting) {
            if (key[0] != front[0] || key[1] != front[1] || compared++ == candidatesCompared)
                break;
            const Task& task = m_tasks[key[4]];
            const std::pair merit(
                std::ranges::count_if(task.orders,
                                      [&](int order) { return m_seen[order] + 1 == m_tasksOfOrder[order].size(); }),
                sequence.empty() ? 0 : keptBetween(m_tasks[sequence.back()], task));
            if (merit > bestMerit) {
                bestMerit = merit;
                best = key[4];
            }
        }
        return best;
    }

    /// Grows as the big remnants come later.
    Count latenessOf(std::span<const int> sequence, Count from = 0) const
    {
        Count lateness = 0;
        for (Count place = 0; place < std::ssize(sequence); ++place) {
            const auto percent = static_cast<Count>(100 * m_tasks[sequence[place]].remnant);
            lateness += (from + place) * percent * percent;
        }
        return lateness;
    }

    /// A run of one rank is as good backwards.
    void turnRemnantsToTheEnd(std::vector<int>& sequence) const
    {
        const std::vector<int> backwards(sequence.rbegin(), sequence.rend());
        if (m_tasks[sequence.front()].rank == m_tasks[sequence.back()].rank
            && latenessOf(backwards) > latenessOf(sequence))
            sequence = backwards;
    }

    /// In a long run, improve() spends its effort before it comes to so long a move.
    void tryEmptiestLast(std::vector<int>& sequence)
    {
        std::vector<int> trial = sequence;
        const auto emptiest = std::ranges::max_element(
            trial, {}, [&](int task) { return std::pair(m_tasks[task].rank, m_tasks[task].remnant); });
        std::rotate(emptiest, emptiest + 1, trial.end());
        if (inTheEnd(rate(trial)) < inTheEnd(rate(sequence)))
            sequence = std::move(trial);
    }

    /// Counts a task as run, with so many orders open before it, and leaves that count as it is after it. Returns how
    /// many are open while it runs.
    Count begin(int task, Count& open)
    {
        Count finished = 0;
        for (const int order : m_tasks[task].orders) {
            open += m_seen[order] == 0;
            finished += ++m_seen[order] == m_tasksOfOrder[order].size();
        }
        return std::exchange(open, open - finished);
    }

    /// The share of a stretch that stands at `from` in the sequence, once the tasks before it are begun.
    Rating rateStretch(std::span<const int> sequence, std::size_t from, std::span<const int> stretch, Count open)
    {
        Rating rating{.mostOpen = m_openAllowed, .lateness = latenessOf(stretch, static_cast<Count>(from))};
        int before = from > 0 ? sequence[from - 1] : -1;
        for (const int task : stretch) {
            const Count during = begin(task, open);
            rating.mostOpen = std::max(rating.mostOpen, during);
            rating.openSquares += during * during;
            rating.kept += before < 0 ? 0 : m_kept[before * m_tasks.size() + task];
            before = task;
        }
        if (const std::size_t end = from + stretch.size(); end < sequence.size())
            rating.kept += m_kept[before * m_tasks.size() + sequence[end]];
        for (const int task : stretch) {
            for (const int order : m_tasks[task].orders)
                --m_seen[order];
        }
        return rating;
    }

    void spendOnRating() { m_effort -= m_incidences + std::ssize(m_tasks); }

    Rating rate(std::span<const int> sequence)
    {
        spendOnRating();
        return rateStretch(sequence, 0, sequence, 0);
    }

    /// For each place, the most orders that are open from there on.
    std::vector<Count> peaksFrom(std::span<const int> sequence)
    {
        std::vector<Count> peaks(sequence.size() + 1);
        Count open = 0;
        for (std::size_t place = 0; place < sequence.size(); ++place)
            peaks[place] = begin(sequence[place], open);
        std::ranges::fill(m_seen, 0);
        for (std::size_t place = sequence.size(); place-- > 0;)
            peaks[place] = std::max(peaks[place], peaks[place + 1]);
        return peaks;
    }

    /// Takes every better neighbour, short stretches first, until none is left or the effort has sunk to `reserve`.
    template <typename Ranking>
    void improve(std::vector<int>& sequence, Count reserve, Ranking ranking)
    {
        Rating rating = rate(sequence);
        for (bool improved = true; std::exchange(improved, false);) {
            for (std::size_t length = 2; length <= sequence.size() && m_effort > reserve; ++length)
                improved |= sweep(sequence, rating, length, reserve, ranking);
        }
    }

    /// Reorders each stretch of this length in turn. That changes nothing outside it, so only the stretch is rated.
    template <typename Ranking>
    bool sweep(std::vector<int>& sequence, Rating& rating, std::size_t length, Count reserve, Ranking ranking)
    {
        const std::vector<Count> peaks = peaksFrom(sequence); // they hold beyond every stretch that is changed
        bool improved = false;
        Count open = 0;
        Count peakBefore = 0;
        std::vector<int> trial;
        for (std::size_t from = 0; from + length <= sequence.size() && m_effort > reserve; ++from) {
            const auto stretch = std::span(sequence).subspan(from, length);
            const bool oneRank = m_tasks[stretch.front()].rank == m_tasks[stretch.back()].rank;
            Rating old = oneRank ? rateStretch(sequence, from, stretch, open) : Rating();
            for (int move = 0; oneRank && move < (length == 2 ? 1 : 3); ++move) {
                trial.assign(stretch.begin(), stretch.end());
                if (move == 0)
                    std::ranges::reverse(trial);
                else
                    std::ranges::rotate(trial, move == 1 ? trial.begin() + 1 : trial.end() - 1);
                spendOnRating();
                const Rating now = rateStretch(sequence, from, trial, open);
                const Rating whole{std::max({peakBefore, now.mostOpen, peaks[from + length]}),
                                   rating.openSquares + now.openSquares - old.openSquares,
                                   rating.kept + now.kept - old.kept, rating.lateness + now.lateness - old.lateness};
                if (ranking(whole) < ranking(rating)) {
                    rating = whole;
                    old = now;
                    std::ranges::copy(trial, stretch.begin());
                    improved = true;
                }
            }
            peakBefore = std::max(peakBefore, begin(sequence[from], open));
        }
        std::ranges::fill(m_seen, 0);
        return improved;
    }

    std::vector<Task> m_tasks;
    Count m_effort;
    Count m_openAllowed;
    Count m_incidences = 0;
    std::vector<std::vector<int>> m_tasksOfOrder;
    std::vector<std::size_t> m_seen; ///< by order: its tasks run so far; all zero between uses
    std::vector<int> m_kept; ///< by pair of tasks
};

} // namespace

std::vector<int> sequenceTasks(std::vector<Task> tasks, Count effort, Count openAllowed)
{
    return Sequencer(std::move(tasks), effort, openAllowed).run();
}

} // namespace kerfplan
