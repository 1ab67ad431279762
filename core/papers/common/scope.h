#pragma once

#include "core/rules/features.h"

namespace kerfplan::papers {

/// What every method takes: it cuts the ordered quantities, which any range allows, and these costs count in its
/// objective whether it searches on them or not. Scope::stockOnHand says how little stock it can work with.
constexpr Features plainFeatures{Feature::PartMachines, Feature::MachineStock, Feature::Fillers,   Feature::StockOnHand,
                                 Feature::UnderRun,     Feature::OverRun,      Feature::SetupCost, Feature::TrimCost,
                                 Feature::ShortageCost, Feature::HourlyCost};

/// The kinds, goals and sizes of job that a paper's model covers. Its rules are in Method::handles.
struct Scope {
    bool linear = true; ///< false: sheets and blocks with free cuts
    std::vector<Goal> goals{Goal::Cost};
    bool severalStocks = false; ///< of one material
    bool stockOnHand = false;
    bool severalMachines = false;
    Count mostParts = 1000;
    Count mostPiecesPerStock = 2000;
};

/// The first kind, goal or size of the job that lies outside the scope, as a translated sentence.
std::optional<std::string> refusalOf(const Job& job, const Scope& scope);

/// The sentence for a job whose pieces number more than `most`, if they do.
std::optional<std::string> tooManyPieces(const Job& job, Count most);

/// No layout holds more pieces than this, going by length, area or volume.
Count mostPiecesOnAStock(const Job& job);

/// What the methods without under-runs cut of a part: its quantity, or none of a filler.
Count demandOf(const Job& job, const Part& part);

} // namespace kerfplan::papers
