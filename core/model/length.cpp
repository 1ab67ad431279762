#include "core/model/length.h"

#include "core/model/limits.h"

#include <algorithm>
#include <cmath>

namespace kerfplan {

std::optional<Unit> unitWithSymbol(std::string_view symbol)
{
    const auto found = std::ranges::find(unitSymbols, symbol);
    if (found == unitSymbols.end())
        return std::nullopt;
    return static_cast<Unit>(found - unitSymbols.begin());
}

Length Length::of(double value, Unit unit)
{
    constexpr double most = 10.0 * limits::lengthNanometres;
    const double nanometres = value * static_cast<double>(nanometresIn(unit));
    return {std::llround(std::isnan(nanometres) ? most : std::clamp(nanometres, -most, most))};
}

} // namespace kerfplan
