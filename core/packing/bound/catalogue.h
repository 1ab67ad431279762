#pragma once

#include "core/packing/model/instance.h"

#include <functional>
#include <unordered_map>

namespace kerfplan::packing {

/// Every set of pieces that guillotine cuts can free from one stock within the stages, found by joining smaller sets
/// in every way (Wang 1983). It grows a piece at a time, biggest items first, and is exact for the pieces taken so far.
/// Under free cuts, it keeps every set that FreeFit does not rule out. It keeps groups apart, and is blind to most
/// other rules, so no valid layout is missing.
class Catalogue {
public:
    static constexpr std::size_t mostStocks = 32;

    /// `wanted`: pieces by item. The instance may have at most `mostStocks` stocks.
    Catalogue(const Instance& instance, std::vector<Count> wanted);

    /// Takes one more piece. False, with nothing added, if none is left or if `stop` says so.
    bool grow(const std::function<bool()>& stop);

    /// By item: the pieces that the catalogue speaks for.
    const std::vector<Count>& taken() const { return m_taken; }
    bool complete() const { return m_taken == m_wanted; }

    /// Joins tried so far.
    Count work() const { return m_work; }

    struct Choice {
        double worth = 0;
        std::vector<PartCount> contents;
    };

    /// By stock: the set that is worth most.
    std::vector<Choice> best(std::span<const double> values) const;

private:
    /// The box around some arrangement of a set. Without a limit on stages, only the size counts.
    struct Shape {
        Vec size{};
        int axis = -1; ///< that the first round of cuts divides; -1 for a single piece
        int rounds = 0;
    };

    struct Set {
        std::uint64_t key = 0; ///< the counts as digits, the biggest item's lowest
        int item = -1; ///< the smallest
        int rest = 0; ///< the set that has one piece of it fewer
        double volume = 0;
        std::uint32_t stocks = 0; ///< a bit for each that holds it
        std::vector<Shape> shapes; ///< none is as good as another in every way
    };

    std::vector<PartCount> contentsOf(const Set& set) const;
    void findStocks(Set& set);
    void fitFreely(std::span<const PartCount> contents, std::uint32_t candidates, Set& set);
    std::uint32_t stocksHolding(const Vec& size) const;
    void joinHalves(std::span<const PartCount> contents, Set& set);
    void join(const Set& first, const Set& second, Set& joined);
    void addShape(const Shape& shape, Set& set) const;
    void nextItem();

    const Instance& m_instance;
    std::vector<Count> m_wanted;
    std::vector<Count> m_taken;
    std::vector<int> m_queue; ///< the items to come, the next one last
    std::vector<std::uint64_t> m_digit; ///< by item: what one piece adds to a key
    std::vector<std::pair<int, Vec>> m_rooms; ///< with their stock, the smallest first
    double m_biggestVolume = 0;
    Count m_mostDifferent = 0;
    std::vector<Set> m_sets; ///< by rising key, so each comes after its subsets; the first is empty
    std::size_t m_newest = 0; ///< where the sets begin that hold all the taken pieces of the next item
    std::unordered_map<std::uint64_t, int> m_setWithKey;
    Count m_work = 0;
};

} // namespace kerfplan::packing
