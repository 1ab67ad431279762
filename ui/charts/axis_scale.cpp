#include "ui/charts/axis_scale.h"

#include <QLocale>

#include <algorithm>
#include <array>
#include <cmath>

namespace kerfplan {
namespace {

QString tickLabel(double figure, double step)
{
    return QLocale().toString(figure, 'f', std::max(0, static_cast<int>(-std::floor(std::log10(step) + 1e-9))));
}

} // namespace

double AxisScale::placeOf(double figure) const
{
    return knee > 0 ? std::asinh(figure / knee) : figure;
}

double AxisScale::figureAt(double place) const
{
    return knee > 0 ? knee * std::sinh(place) : place;
}

std::vector<AxisScale::Tick> AxisScale::ticksBetween(double low, double high, int most, bool whole) const
{
    const double least = figureAt(low);
    const double greatest = figureAt(high);
    std::vector<Tick> ticks;
    if (!(greatest > least))
        return ticks;
    if (knee > 0 && greatest > 10 * std::max(least, knee)) {
        const double apart = (high - low) / (1.5 * most);
        const auto addIfRoom = [&](double figure, double step) {
            const double place = placeOf(figure);
            if (place >= low && place <= high
                && std::ranges::none_of(ticks, [&](const Tick& tick) { return std::abs(tick.place - place) < apart; }))
                ticks.push_back({place, tickLabel(figure, step)});
        };
        addIfRoom(0, 1);
        const auto lowestPower = static_cast<int>(std::floor(std::log10(std::max(least, knee))));
        const bool isShort = greatest < 1000 * std::max(least, knee);
        for (const int digit : isShort ? std::vector{1, 5, 2} : std::vector{1}) {
            for (auto power = static_cast<int>(std::floor(std::log10(greatest))); power >= lowestPower; --power)
                addIfRoom(digit * std::pow(10, power), std::pow(10, power));
        }
        std::ranges::sort(ticks, {}, &Tick::place);
        return ticks;
    }
    const double rough = std::max((greatest - least) / most, whole ? 1.0 : 0.0);
    const double power = std::pow(10, std::floor(std::log10(rough)));
    constexpr std::array multiples{1.0, 2.0, 5.0, 10.0};
    const double step = power * *std::lower_bound(multiples.begin(), multiples.end() - 1, rough / power - 1e-9);
    const double first = std::ceil(least / step - 1e-9);
    for (int tick = 0; tick <= most && (first + tick) * step <= greatest + 1e-9 * step; ++tick) {
        const double figure = (first + tick) * step + 0.0; // which turns -0 into 0
        ticks.push_back({placeOf(figure), tickLabel(figure, step)});
    }
    return ticks;
}

QString chartFigure(double figure)
{
    const double size = std::abs(figure);
    const int decimals = figure == std::floor(figure) || size >= 10'000 ? 0 : 2;
    return size > 0 && size < 0.1 ? QLocale().toString(figure, 'g', 2) : QLocale().toString(figure, 'f', decimals);
}

} // namespace kerfplan
