#pragma once

#include "core/model/job.h"

#include <span>

/// Moving rows and rules between a job and a section of the library.
namespace kerfplan {

/// Stock that is bought: no offcut, and no parent roll.
bool isBought(const Stock& stock);

/// Whether the row's price is what that size costs to buy: it is not damaged, nor a lot beside an unlimited row.
bool isRegular(const Job& job, const Stock& stock);

bool hasStockOf(const Job& job, const std::string& material);

/// The index of the bought stock with this one's material and size, and if there are several its name. Or -1.
int indexOfLike(std::span<const Stock> rows, const Stock& stock);

/// Appends it under a name that no other stock of the job has.
Stock& addWithFreeId(Job& job, Stock stock);

/// The same record for a job in another unit.
Material inUnit(Material material, Unit from, Unit to);

/// The job's own fields and trim cost, without its name and rows.
Job rulesOf(const Job& job);

/// `job` with those of `rules`.
Job withRulesOf(const Job& rules, Job job);

} // namespace kerfplan
