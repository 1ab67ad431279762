#pragma once

#include "core/packing/bound/rest_table.h"

#include <queue>
#include <unordered_map>

namespace kerfplan::packing {

/// The most valuable guillotine layout of one sheet, by joining builds two by two, the most promising first
/// (Viswanathan and Bagchi 1993). It keeps to the stages and the quantities, and is blind to other rules.
class BestFirst {
public:
    static constexpr Count mostOfAnItem = 127; ///< in the pool

    /// For the instance's first type. The pool and the table must outlive it.
    BestFirst(const Instance& instance, const Pool& pool, const RestTable& table);

    /// Only layouts worth more than this are looked for from now on.
    void mustBeat(double worth) { m_toBeat = std::max(m_toBeat, worth); }

    /// Joins the most promising build with all before it, and returns how many those are. None if it is done.
    std::optional<Count> advance();

    /// No layout that is looked for is worth more. 0 if there is none.
    double limit() const { return m_open.empty() || m_open.top().first <= m_toBeat ? 0 : m_open.top().first; }

    std::size_t builds() const { return m_builds.size(); }

    /// Of those looked for; 0 and empty if none was found.
    double bestWorth() const { return m_best < 0 ? 0 : m_builds[m_best].value; }
    Pattern bestPattern() const;

private:
    struct Build {
        Vec size{};
        double value = 0;
        double charged = 0;
        std::uint64_t contents = 0; ///< a sum of hashes
        int first = 0; ///< the item, in a single piece
        int second = -1;
        int axis = -1; ///< along which the halves follow each other
        int rounds = 0; ///< of cuts; 0 where the stages have no limit
        int sameContents = -1; ///< the build before it that has them
        bool outdone = false;
    };

    /// What the scan for partners reads.
    struct Partner {
        int length = 0;
        int width = 0;
        double charged = 0;
    };

    std::span<const std::uint8_t> countsOf(int build) const;
    void join(int first, int second, int axis, double promise);
    void add(Build build, double promise);
    double mostInTheRest(double area) const;
    bool isOutdone(const Build& build, int other);
    void unpack(int build, Vec at, std::vector<Placement>& pieces) const;

    const Instance& m_instance;
    const Pool& m_pool;
    const RestTable& m_table;
    Vec m_room;
    double m_toBeat = 0;
    int m_best = -1;
    std::vector<int> m_densestFirst; ///< items
    std::vector<Build> m_builds;
    std::vector<std::uint8_t> m_counts; ///< by build and item
    std::vector<std::uint8_t> m_newCounts; ///< of the build at hand
    std::unordered_map<std::uint64_t, int> m_lastWith; ///< by contents
    std::priority_queue<std::pair<double, int>> m_open; ///< with their promise
    std::vector<int> m_closed;
    std::vector<Partner> m_partners; ///< the same builds
};

} // namespace kerfplan::packing
