#pragma once

#include <cstddef>
#include <functional>
#include <stop_token>

namespace kerfplan {

/// Lets long work say how far it is, and hear that it should give up.
struct Watch {
    std::stop_token stop;
    std::function<void(double share)> progress; ///< from 0 to 1; may be empty

    /// False if the work is to stop.
    bool goesOn(std::size_t done, std::size_t all) const
    {
        if (progress && all > 0)
            progress(static_cast<double>(done) / static_cast<double>(all));
        return !stop.stop_requested();
    }

    /// For a step that takes the whole from one share to another.
    Watch between(double from, double to) const
    {
        if (!progress)
            return *this;
        return {stop, [from, to, whole = progress](double share) { whole(from + share * (to - from)); }};
    }
};

} // namespace kerfplan
