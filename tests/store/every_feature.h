#pragma once

#include "core/model/solution.h"

#include <QString>

/// What the files in tests/store/version1 hold. A field added to the model later keeps its default here.
namespace kerfplan::test {

/// Rolls on two machines, with trim bands, tolerances and a complete plan.
Solution millSolution();

/// Sheets with tapes, stages, an offcut from the rack and a partial plan.
Solution kitchenSolution();

/// Blocks in inches, with a plan that was edited by hand and has two pieces in one place.
Solution foamSolution();

/// The three solutions, and a half-typed job.
Project everyFeature();

/// Names the first thing in which they differ; empty if nothing.
QString differenceBetween(const Project& first, const Project& second);

} // namespace kerfplan::test
