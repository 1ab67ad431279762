#pragma once

#include "core/files/whole_file.h"
#include "core/model/plan.h"

#include <span>

namespace kerfplan {

/// Reports mistakes of shape or type, and ids that the job lacks. The rules are left to checkPlan().
Result<Plan> readPlan(const QByteArray& json, const Job& job);

/// Adds the figures of the run order, which readPlan() passes over. The plan's indices must be valid for the job.
QByteArray writePlan(const Job& job, const Plan& plan);

/// {"plans": [...]}
QByteArray writePlans(const Job& job, std::span<const Plan> plans);

} // namespace kerfplan
