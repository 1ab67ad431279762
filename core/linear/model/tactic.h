#pragma once

#include "core/linear/model/effort.h"
#include "core/rules/features.h"

namespace kerfplan::linear {

/// The rules that Problem and Tally know. A tactic that judges patterns and plans only through those obeys them all.
constexpr Features modelled = [] {
    using enum Feature;
    return Features{Families,  PartMachines, MachineStock, MinPieces,    MaxPieces,        MaxDifferent, MaxTrim,
                    MinSize,   Fillers,      Defects,      KeepFromEdge, Mitres,           StockOnHand,  UnderRun,
                    OverRun,   MinRuns,      RunMultiple,  MaxSetups,    AvailableMinutes, LoadBalance,  SecondPass,
                    SetupCost, TrimCost,     ShortageCost, HoldingCost,  LatenessCost,     HourlyCost,   CycleTime,
                    CutTime,   GradeChange,  OffcutCredit};
}();

/// One way to a better plan or bound. A worker takes turns among several. Each names the rules that it handles in a
/// constant `handles`, and is not made for a job with any other.
class Tactic {
public:
    Tactic() = default;
    Tactic(const Tactic&) = delete;
    Tactic& operator=(const Tactic&) = delete;
    virtual ~Tactic() = default;

    /// The share of the worker's effort that it deserves now; 0 if it has nothing to do.
    virtual double share() const = 0;

    /// Works for some milliseconds, and goes on from there the next time.
    virtual void advance() = 0;
};

} // namespace kerfplan::linear
