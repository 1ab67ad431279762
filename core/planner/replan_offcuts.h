#pragma once

#include "core/model/solution.h"

/// The morning's offcuts are the afternoon's stock.
namespace kerfplan {

struct DoneOffcuts {
    Job job;
    std::vector<Stock> withheld; ///< those that have no row in `job`, like ones together
};

/// The job, with a stock row for each offcut that the earlier plan has cut up, and on `offer` for the biggest others
/// that its done runs have left. Each is named by its label id, and costs the credit that it earned.
DoneOffcuts withDoneOffcuts(Job job, const Solution& earlier, bool offer);

/// Drops those rows that no layout uses, and renumbers the layouts.
void dropUnusedOffcuts(Job& job, std::vector<Layout>& layouts);

} // namespace kerfplan
