#pragma once

#include "core/model/job.h"

/// The shop's own clock, with no time zones and no summer time.
namespace kerfplan {

/// Minutes since 1970-01-01T00:00.
using Moment = double;

constexpr double minutesPerDay = 24 * 60;

/// Takes YYYY-MM-DD, which is that day's first minute, and YYYY-MM-DDTHH:MM.
std::optional<Moment> readMoment(std::string_view text);

/// Minutes since midnight, from HH:MM.
std::optional<int> readTimeOfDay(std::string_view text);

/// YYYY-MM-DDTHH:MM, rounded up to the minute.
std::string writeMoment(Moment moment);

/// The end of the day on which the part is due.
std::optional<Moment> deadlineOf(const Part& part);

/// When a machine works. Its fields must have passed the job's check.
class Calendar {
public:
    explicit Calendar(const Machine& machine);

    /// None if the machine has no start time, and then nothing else here may be asked.
    std::optional<Moment> start() const { return m_start; }

    /// When so many minutes of work are over that begin at `from` or as soon as the machine works again.
    Moment after(Moment from, double minutes) const;

    double workBetween(Moment from, Moment to) const;

    struct Span {
        Moment from = 0;
        Moment to = 0;
    };

    /// The first stretch of work that ends after `from`, cut to begin no earlier.
    Span workFrom(Moment from) const;

private:
    Span shiftFrom(Moment from) const;

    std::optional<Moment> m_start;
    std::vector<Span> m_week; ///< apart and ascending, in minutes from Monday's midnight; none: round the clock
    std::vector<Span> m_stops; ///< ascending
};

} // namespace kerfplan
