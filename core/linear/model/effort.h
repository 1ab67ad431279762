#pragma once

#include "core/search/random.h"
#include "core/search/search.h"

namespace kerfplan::linear {

/// One worker's dice and its account of work. Work is estimated from what the loops did, in units of about a
/// nanosecond, and never read off the clock, so that a run repeats.
class Effort {
public:
    Effort(Search& search, int worker)
        : random(search.settings().seed, static_cast<std::uint64_t>(worker))
        , m_search(search)
    {
    }

    static constexpr std::int64_t millisecond = 1'000'000;

    void spend(std::int64_t work) { m_spent += work; }
    std::int64_t spent() const { return m_spent; }
    bool stopped() const { return m_search.finished(); }

    /// Counts one iteration. False once the search is finished.
    bool next()
    {
        m_search.count();
        return !stopped();
    }

    Random random;

private:
    Search& m_search;
    std::int64_t m_spent = 0;
};

/// One way to a better plan or bound. A worker takes turns among several.
class Tactic {
public:
    Tactic() = default;
    Tactic(const Tactic&) = delete;
    Tactic& operator=(const Tactic&) = delete;
    virtual ~Tactic() = default;

    /// The share of the worker's effort that it deserves now; 0 if it has nothing to do.
    virtual double share() const = 0;

    /// Works for some milliseconds, and goes on from there the next time.
    virtual void advance() = 0;
};

} // namespace kerfplan::linear
