#pragma once

#include <version> // before <compare>, which moc cannot read first

#include <array>
#include <compare>
#include <cstdint>
#include <optional>
#include <string_view>

namespace kerfplan {

enum class Unit { Millimetre, Centimetre, Metre, Inch, Foot };

/// In the order of Unit.
constexpr std::array<std::string_view, 5> unitSymbols{"mm", "cm", "m", "in", "ft"};

constexpr std::string_view symbolOf(Unit unit)
{
    return unitSymbols[static_cast<std::size_t>(unit)];
}

std::optional<Unit> unitWithSymbol(std::string_view symbol);

constexpr bool isImperial(Unit unit)
{
    return unit == Unit::Inch || unit == Unit::Foot;
}

constexpr std::int64_t nanometresIn(Unit unit)
{
    constexpr std::array<std::int64_t, 5> nanometres{1'000'000, 10'000'000, 1'000'000'000, 25'400'000, 304'800'000};
    return nanometres[static_cast<std::size_t>(unit)];
}

/// Whole nanometres, so 0.001 mm and 1/64 in are exact. There is no product of two: a 3.1 m square overflows.
struct Length {
    std::int64_t nm = 0;

    /// Rounds to the nearest nanometre. A value far past limits::lengthNanometres is clamped, and stays past it.
    static Length of(double value, Unit unit);
    constexpr double in(Unit unit) const { return static_cast<double>(nm) / static_cast<double>(nanometresIn(unit)); }

    constexpr auto operator<=>(const Length&) const = default;
    constexpr Length operator-() const { return {-nm}; }
    constexpr Length operator+(Length other) const { return {nm + other.nm}; }
    constexpr Length operator-(Length other) const { return {nm - other.nm}; }
    constexpr Length operator*(std::int64_t times) const { return {nm * times}; }
    constexpr Length operator/(std::int64_t shares) const { return {nm / shares}; }
    constexpr Length& operator+=(Length other) { return *this = *this + other; }
    constexpr Length& operator-=(Length other) { return *this = *this - other; }
};

/// Length, width and height, or a position on those axes. Axes that the job's kind lacks are zero.
using Size = std::array<Length, 3>;

constexpr Length operator""_mm(unsigned long long millimetres)
{
    return {static_cast<std::int64_t>(millimetres) * nanometresIn(Unit::Millimetre)};
}

inline Length operator""_mm(long double millimetres)
{
    return Length::of(static_cast<double>(millimetres), Unit::Millimetre);
}

} // namespace kerfplan
