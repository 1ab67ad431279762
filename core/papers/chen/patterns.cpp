#include "core/papers/chen/patterns.h"

#include "core/model/rules.h"
#include "core/rules/rulebook.h"

#include <algorithm>

namespace kerfplan::papers::chen {
namespace {

/// Patterns looked at, kept or not: about 10 ms.
constexpr Count mostVisits = 400'000;

class Enumeration {
public:
    Enumeration(const Job& job, Patterns wanted)
        : m_job(job)
        , m_grid(job)
        , m_wanted(wanted)
    {
    }

    /// False once there are too many.
    bool add(const LayoutRules& feed)
    {
        m_feed = &feed;
        m_choices.clear();
        for (int index = 0; index < std::ssize(m_job.parts); ++index) {
            if (const Part& part = m_job.parts[index]; feed.admits(index))
                m_choices.push_back({index, m_grid.cells(part.size[0]), mostOf(m_job, part)});
        }
        std::ranges::stable_sort(m_choices, {}, &Choice::cells);
        m_setup = {feed.stock(), feed.machine()};
        return extend(0, m_grid.room(m_job.stock[feed.stock()], 0), 0);
    }

    std::vector<Setup> setups;

private:
    struct Choice {
        int part = 0;
        Count cells = 0;
        Count left = 0;
    };

    bool extend(std::size_t first, Count room, Count pieces)
    {
        const Count knivesLeft = m_feed->maxPieces() - pieces;
        const auto shortest = std::ranges::find_if(m_choices, [](const Choice& choice) { return choice.left > 0; });
        const bool maximal = knivesLeft == 0 || shortest == m_choices.end() || shortest->cells > room;
        if (maximal || m_wanted == Patterns::All
            || (m_wanted == Patterns::MaximalAndPure && m_setup.contents.size() == 1))
            keep(pieces);
        if (++m_visits > mostVisits || setups.size() > mostPatterns)
            return false;
        for (std::size_t next = first; next < m_choices.size() && m_choices[next].cells <= room; ++next) {
            Choice& choice = m_choices[next];
            for (Count count = std::min({choice.left, room / choice.cells, knivesLeft}); count > 0; --count) {
                m_setup.contents.push_back({choice.part, count});
                choice.left -= count;
                if (!extend(next + 1, room - count * choice.cells, pieces + count))
                    return false;
                choice.left += count;
                m_setup.contents.pop_back();
            }
        }
        return true;
    }

    void keep(Count pieces)
    {
        const Stock& stock = m_job.stock[m_setup.stock];
        Length trim = stock.size[0];
        bool fillersAlone = true;
        for (const auto& [part, count] : m_setup.contents) {
            trim -= m_job.parts[part].size[0] * count;
            fillersAlone &= isFiller(m_job, m_job.parts[part]);
        }
        if (fillersAlone || pieces < m_feed->minPieces() || trim > m_feed->maxTrim())
            return;
        setups.push_back(m_setup);
        setups.back().runCost = m_feed->costPerRun() + m_feed->trimCost(trim);
        setups.back().setupCost = m_feed->setupCost();
    }

    const Job& m_job;
    Grid m_grid;
    Patterns m_wanted;
    const LayoutRules* m_feed = nullptr;
    std::vector<Choice> m_choices; ///< shortest first
    Setup m_setup;
    Count m_visits = 0;
};

} // namespace

std::optional<std::vector<Setup>> enumerateSetups(const Job& job, Patterns wanted)
{
    const Rulebook rules(job);
    Enumeration enumeration(job, wanted);
    for (int machine = 0; machine < std::ssize(machinesOf(job)); ++machine) {
        for (int stock = 0; stock < std::ssize(job.stock); ++stock) {
            if (const LayoutRules* feed = rules.feed(stock, machine); feed && !enumeration.add(*feed))
                return std::nullopt;
        }
    }
    return std::move(enumeration.setups);
}

} // namespace kerfplan::papers::chen
