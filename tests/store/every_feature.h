#pragma once

#include "core/model/run.h"

#include <QString>

/// What the files in tests/store/version1 hold. A field added to the model later keeps its default here.
namespace kerfplan::test {

/// Rolls on two machines, with trim bands, tolerances and a complete plan.
Run millRun();

/// Sheets with tapes, stages, an offcut from the rack and a partial plan.
Run kitchenRun();

/// Blocks in inches, with a plan that was edited by hand and has two pieces in one place.
Run foamRun();

/// The three runs, and a half-typed job.
Project everyFeature();

/// Names the first thing in which they differ; empty if nothing.
QString differenceBetween(const Project& first, const Project& second);

} // namespace kerfplan::test
