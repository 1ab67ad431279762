#include "core/export/material_unit.h"

#include "core/model/rules.h"

#include <cmath>

namespace kerfplan {

Unit largeUnitOf(const Job& job)
{
    return isImperial(job.unit) ? Unit::Foot : Unit::Metre;
}

std::optional<MaterialUnit> materialUnitOf(const Job& job)
{

    const bool valued = !job.parts.empty() && job.parts.front().value;
    if (job.goal == Goal::Fill ? valued : job.goal != Goal::Cost || hasPrices(job))
        return std::nullopt;
    constexpr std::array powers{"", "²", "³"};
    return MaterialUnit{std::pow(Length{nanometresIn(job.unit)}.in(largeUnitOf(job)), job.axes()),
                        std::string(symbolOf(largeUnitOf(job))) + powers[job.axes() - 1]};
}

} // namespace kerfplan
