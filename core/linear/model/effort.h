#pragma once

#include "core/search/random.h"
#include "core/search/search.h"

namespace kerfplan::linear {

/// One worker's dice, memory and account of work. Work is estimated from what the loops did, in units of about a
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

    /// What the placer found out about a row of pieces.
    struct KnownRow {
        std::uint64_t key = 0;
        Length joints; ///< added up
        bool found = false;
        bool exhaustive = false;
    };

    /// The place for a key, which may hold another's row.
    KnownRow& knownRow(std::uint64_t key)
    {
        constexpr std::size_t places = 1 << 16;
        m_knownRows.resize(places);
        return m_knownRows[key % places];
    }

    Random random;

private:
    Search& m_search;
    std::int64_t m_spent = 0;
    std::vector<KnownRow> m_knownRows;
};

} // namespace kerfplan::linear
