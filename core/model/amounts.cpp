#include "core/model/amounts.h"

#include "core/model/rules.h"

#include <cmath>
#include <numbers>

namespace kerfplan {

std::optional<double> rollMetresOf(const Job& job, const Part& part)
{
    if (part.rollMetres)
        return part.rollMetres;
    const Material& material = materialOf(job, part.material);
    if (!part.diameter)
        return material.rollMetres ? material.rollMetres : job.rollMetres;
    const double outer = part.diameter->in(Unit::Metre);
    const double inner = part.core.value_or(Length()).in(Unit::Metre);
    if (material.thickness.value_or(Length()) <= Length() || outer <= inner)
        return std::nullopt;
    return std::numbers::pi * (outer * outer - inner * inner) / (4 * material.thickness->in(Unit::Metre));
}

std::optional<double> grammageOf(const Job& job, const Part& part)
{
    if (part.grammage)
        return part.grammage;
    const std::optional<double> ofMaterial = materialOf(job, part.material).grammage;
    return ofMaterial ? ofMaterial : job.grammage;
}

std::optional<double> kilogramsOf(const Job& job, const Part& part, Length length)
{
    if (const auto perMetre = materialOf(job, part.material).kilogramsPerMetre)
        return *perMetre * length.in(Unit::Metre);
    const auto metres = rollMetresOf(job, part);
    const auto grammage = grammageOf(job, part);
    if (!metres || !grammage)
        return std::nullopt;
    return *metres * (length.in(Unit::Metre) * *grammage / 1000);
}

Size meanSizeOf(const Job& job, const Part& part)
{
    Size size = part.size;
    for (const double end : part.ends) {
        if (end == 0)
            continue;
        const Length depth = materialOf(job, part.material).thickness.value_or(Length());
        size[0].nm -=
            std::llround(static_cast<double>(depth.nm) * std::tan(std::abs(end) * std::numbers::pi / 180) / 2);
    }
    return size;
}

std::optional<double> amountPerPiece(const Job& job, const Part& part, OrderedAmount::Measure measure)
{
    std::optional<double> amount = 1;
    if (measure == OrderedAmount::Measure::Metres)
        amount = rollMetresOf(job, part);
    else if (measure == OrderedAmount::Measure::Kilograms)
        amount = kilogramsOf(job, part, meanSizeOf(job, part)[0]);
    return amount > 0.0 ? amount : std::nullopt;
}

std::optional<Delivery> deliveryOf(const Job& job, const Part& part, Count made)
{
    const auto each = part.ordered ? amountPerPiece(job, part, part.ordered->measure) : std::nullopt;
    if (!each || part.ordered->amount <= 0)
        return std::nullopt;
    constexpr double rounding = 1e-7;
    Delivery delivery{.made = static_cast<double>(made) * *each};
    delivery.percent = 100 * (delivery.made / part.ordered->amount - 1);
    if (part.ordered->tolerancePercent > 0)
        delivery.breach = std::abs(delivery.percent) > part.ordered->tolerancePercent + rounding;
    else
        delivery.breach = delivery.percent < -rounding || delivery.made - *each > part.ordered->amount - rounding;
    return delivery;
}

bool hasToleranceCharge(const Part& part)
{
    return part.ordered.has_value();
}

} // namespace kerfplan
