#pragma once

#include "core/model/job.h"

namespace kerfplan::papers {

/// The jobs that a paper's model covers.
struct Scope {
    bool linear = true; ///< false: sheets and blocks with free cuts
    std::vector<Goal> goals{Goal::Cost};
    bool severalStocks = false; ///< of one material
    bool stockOnHand = false;
    bool severalMachines = false;
    bool minutes = false; ///< available minutes and load balance, without setup minutes
    bool minPieces = false;
    bool maxPieces = false;
    bool maxTrim = false;
    bool maxSetups = false;
    Count mostParts = 1000;
    Count mostPiecesPerStock = 2000;
};

/// The first kind, goal, rule or size of the job that lies outside the scope, as a translated sentence.
std::optional<std::string> refusalOf(const Job& job, const Scope& scope);

/// The sentence for a job whose pieces number more than `most`, if they do.
std::optional<std::string> tooManyPieces(const Job& job, Count most);

/// No layout holds more pieces than this, going by length, area or volume.
Count mostPiecesOnAStock(const Job& job);

/// What the methods without under-runs cut of a part: its quantity, or none of a filler.
Count demandOf(const Job& job, const Part& part);

} // namespace kerfplan::papers
