#include "core/model/calendar.h"

#include <algorithm>
#include <charconv>
#include <chrono>
#include <cmath>
#include <cstdio>

namespace kerfplan {
namespace {

constexpr double minutesPerWeek = 7 * minutesPerDay;
constexpr Moment firstMonday = 4 * minutesPerDay;
constexpr Moment never = std::numeric_limits<double>::infinity();
constexpr Moment endOfYear9999 = 2'932'896 * minutesPerDay;

std::optional<int> digitsAt(std::string_view text, std::size_t from, std::size_t digits)
{
    unsigned value = 0;
    const char* const end = text.data() + from + digits;
    return std::from_chars(text.data() + from, end, value).ptr == end ? std::optional<int>(value) : std::nullopt;
}

std::vector<Calendar::Span> joinedSpans(std::vector<Calendar::Span> spans)
{
    std::ranges::sort(spans, {}, &Calendar::Span::from);
    std::vector<Calendar::Span> joined;
    for (const Calendar::Span& span : spans) {
        if (joined.empty() || span.from > joined.back().to)
            joined.push_back(span);
        joined.back().to = std::max(joined.back().to, span.to);
    }
    return joined;
}

} // namespace

std::optional<int> readTimeOfDay(std::string_view text)
{
    if (text.size() != 5 || text[2] != ':')
        return std::nullopt;
    const auto hour = digitsAt(text, 0, 2);
    const auto minute = digitsAt(text, 3, 2);
    if (!hour || !minute || *minute > 59 || 60 * *hour + *minute > minutesPerDay)
        return std::nullopt;
    return 60 * *hour + *minute;
}

std::optional<Moment> readMoment(std::string_view text)
{
    if (text.size() < 10 || text[4] != '-' || text[7] != '-' || (text.size() > 10 && text[10] != 'T'))
        return std::nullopt;
    const std::optional<int> time = text.size() > 10 ? readTimeOfDay(text.substr(11)) : 0;
    using namespace std::chrono;
    const year_month_day date(year(digitsAt(text, 0, 4).value_or(0)), month(digitsAt(text, 5, 2).value_or(0)),
                              day(digitsAt(text, 8, 2).value_or(0)));
    if (!time || !date.ok() || date.year() == year(0))
        return std::nullopt;
    return static_cast<double>(sys_days(date).time_since_epoch().count()) * minutesPerDay + *time;
}

std::string writeMoment(Moment moment)
{
    const double whole = std::min(std::ceil(moment - 1e-6), endOfYear9999);
    const double dayNumber = std::floor(whole / minutesPerDay);
    const auto minute = static_cast<int>(whole - dayNumber * minutesPerDay);
    const std::chrono::year_month_day date{std::chrono::sys_days(std::chrono::days(static_cast<int>(dayNumber)))};
    std::array<char, 48> text{};
    std::snprintf(text.data(), text.size(), "%04d-%02u-%02uT%02d:%02d", static_cast<int>(date.year()),
                  static_cast<unsigned>(date.month()), static_cast<unsigned>(date.day()), minute / 60, minute % 60);
    return text.data();
}

std::optional<Moment> deadlineOf(const Part& part)
{
    const std::optional<Moment> day = readMoment(part.due);
    return day ? std::optional(*day + minutesPerDay) : std::nullopt;
}

Calendar::Calendar(const Machine& machine)
    : m_start(readMoment(machine.start))
{
    for (const Shift& shift : machine.shifts) {
        const double from = readTimeOfDay(shift.from).value_or(0);
        const double to = readTimeOfDay(shift.to).value_or(0);
        for (std::size_t day = 0; day < shift.days.size(); ++day) {
            if (!shift.days[day])
                continue;
            const double midnight = static_cast<double>(day) * minutesPerDay;
            const Span span{midnight + from, midnight + to + (to <= from ? minutesPerDay : 0)};
            m_week.push_back({span.from, std::min(span.to, minutesPerWeek)});
            if (span.to > minutesPerWeek)
                m_week.push_back({0, span.to - minutesPerWeek});
        }
    }
    std::erase_if(m_week, [](const Span& span) { return span.to <= span.from; });
    m_week = joinedSpans(std::move(m_week));
    for (const Stop& stop : machine.stops) {
        const Span span{readMoment(stop.from).value_or(0), readMoment(stop.to).value_or(0)};
        if (span.from < span.to)
            m_stops.push_back(span);
    }
    m_stops = joinedSpans(std::move(m_stops));
}

Calendar::Span Calendar::shiftFrom(Moment from) const
{
    if (m_week.empty())
        return {from, never};
    Moment monday = firstMonday + std::floor((from - firstMonday) / minutesPerWeek) * minutesPerWeek;
    auto shift = std::ranges::find_if(m_week, [&](const Span& span) { return monday + span.to > from; });
    if (shift == m_week.end()) {
        shift = m_week.begin();
        monday += minutesPerWeek;
    }
    return {std::max(from, monday + shift->from), monday + shift->to};
}

Calendar::Span Calendar::workFrom(Moment from) const
{
    Span work = shiftFrom(from);
    for (const Span& stop : m_stops) {
        if (stop.from > work.from)
            return {work.from, std::min(work.to, stop.from)};
        if (stop.to > work.from)
            work = shiftFrom(stop.to);
    }
    return work;
}

Moment Calendar::after(Moment from, double minutes) const
{
    double weekly = 0;
    for (const Span& span : m_week)
        weekly += span.to - span.from;
    while (from < endOfYear9999) {
        const Span work = workFrom(from);
        if (minutes <= work.to - work.from + 1e-9)
            return work.from + minutes;
        minutes -= work.to - work.from;
        from = work.to;
        if (weekly > 0 && minutes > 2 * weekly && (m_stops.empty() || m_stops.back().to <= from)) {
            const double weeks = std::floor(minutes / weekly) - 1;
            minutes -= weeks * weekly;
            from += weeks * minutesPerWeek;
        }
    }
    return from + minutes;
}

double Calendar::workBetween(Moment from, Moment to) const
{
    double minutes = 0;
    to = std::min(to, endOfYear9999);
    for (Span work = workFrom(from); work.from < to; work = workFrom(work.to)) {
        minutes += std::min(work.to, to) - work.from;
        if (work.to >= to)
            break;
    }
    return minutes;
}

} // namespace kerfplan
