#pragma once

#include "core/model/plan.h"

#include <span>

/// A second pass. Each parent roll of a plan is a part to the first pass and a stock to the second, so the plan's job
/// has a row of each for it, after its own rows. Those rows are never stored or shown in the job's tables.
namespace kerfplan {

bool hasSecondPass(const Job& job);

/// The job's own rows, then a part and a stock for each parent, in order. Rows of other parents are dropped.
Job withParents(Job job, std::span<const Parent> parents);

Job withoutParents(Job job);

/// The job as the user entered it: without parents, and without the offcuts that a re-plan took from done runs.
Job ownRowsOf(Job job);

/// The parents that the job has rows for.
std::vector<Parent> parentsOf(const Job& job);

/// The stock row of the parent that this part row stands for, and the other way round.
int stockOfParent(const Job& job, int part);
int partOfParent(const Job& job, int stock);

/// Drops the rows of the parents that no layout uses, and renumbers the layouts.
void dropUnusedParents(Job& job, std::vector<Layout>& layouts);

} // namespace kerfplan
