#pragma once

#include <cstdint>
#include <iterator>
#include <utility>

namespace kerfplan {

/// SplitMix64 (Steele, Lea and Flood 2014). Unlike the standard distributions, it draws the same on every platform.
class Random {
public:
    /// Streams of one seed are independent: give each worker its own.
    explicit Random(std::uint64_t seed, std::uint64_t stream = 0)
        : m_state(seed * 0xd1342543de82ef95 + stream * 0xaf251af3b0f025b5)
    {
    }

    std::uint64_t next()
    {
        std::uint64_t z = m_state += 0x9e3779b97f4a7c15;
        z = (z ^ (z >> 30)) * 0xbf58476d1ce4e5b9;
        z = (z ^ (z >> 27)) * 0x94d049bb133111eb;
        return z ^ (z >> 31);
    }

    /// 0 to count − 1, for a count below 2³¹.
    int below(std::size_t count) { return static_cast<int>(((next() >> 32) * count) >> 32); }

    /// Both ends included.
    std::int64_t between(std::int64_t low, std::int64_t high)
    {
        return low + static_cast<std::int64_t>(next() % static_cast<std::uint64_t>(high - low + 1));
    }

    /// In [0, 1).
    double uniform() { return static_cast<double>(next() >> 11) * 0x1p-53; }
    double uniform(double low, double high) { return low + (high - low) * uniform(); }
    bool chance(double probability) { return uniform() < probability; }

    template <typename Range>
    void shuffle(Range& range)
    {
        for (std::size_t left = std::size(range); left > 1; --left)
            std::swap(range[left - 1], range[below(left)]);
    }

private:
    std::uint64_t m_state;
};

} // namespace kerfplan
