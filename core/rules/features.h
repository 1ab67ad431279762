#pragma once

#include "core/model/job.h"

#include <initializer_list>

namespace kerfplan {

/// A rule or cost that a job may use. A search names those that it handles, and is not offered a job with any other.
enum class Feature {
    // Who may share a layout.
    Families,
    PartMachines,
    MachineStock,
    // What a layout may hold.
    MinPieces,
    MaxPieces,
    MaxDifferent,
    MaxTrim,
    MinSize,
    Fillers,
    // Where a piece may lie.
    Stages,
    Defects,
    KeepFromEdge,
    MaxStrip,
    MinWaste,
    Match,
    Mitres,
    // How often a layout may run.
    StockOnHand,
    UnderRun,
    OverRun,
    MinRuns,
    RunMultiple,
    MaxSetups,
    AvailableMinutes,
    LoadBalance,
    SecondPass,
    // What it costs. Times count only on a machine whose load is priced or limited, or where lateness costs.
    SetupCost,
    TrimCost,
    ShortageCost,
    HoldingCost,
    LatenessCost,
    HourlyCost,
    CycleTime,
    CutTime,
    GradeChange,
    OffcutCredit,
    ByLength,
};

constexpr int featureCount = static_cast<int>(Feature::ByLength) + 1;

class Features {
public:
    constexpr Features() = default;
    constexpr Features(std::initializer_list<Feature> features)
    {
        for (const Feature feature : features)
            add(feature);
    }

    constexpr void add(Feature feature, bool used = true) { m_bits |= used ? bitOf(feature) : 0; }
    constexpr bool has(Feature feature) const { return (m_bits & bitOf(feature)) != 0; }
    constexpr bool hasAny(Features others) const { return (m_bits & others.m_bits) != 0; }
    constexpr bool within(Features handled) const { return (m_bits & ~handled.m_bits) == 0; }
    constexpr Features operator|(Features other) const { return withBits(m_bits | other.m_bits); }
    constexpr Features operator-(Features other) const { return withBits(m_bits & ~other.m_bits); }
    constexpr bool operator==(const Features&) const = default;

    /// The lowest, if there is any.
    std::optional<Feature> first() const;

private:
    static constexpr std::uint64_t bitOf(Feature feature) { return std::uint64_t{1} << static_cast<int>(feature); }
    static constexpr Features withBits(std::uint64_t bits)
    {
        Features features;
        features.m_bits = bits;
        return features;
    }

    std::uint64_t m_bits = 0;
};

/// Those that can change which plans are allowed, or what they cost.
Features featuresOf(const Job& job);

/// The field of the job file that brings it in, such as "max_strip".
std::string_view fieldOf(Feature feature);

} // namespace kerfplan
