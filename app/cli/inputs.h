#pragma once

#include "app/cli/console.h"
#include "core/files/whole_file.h"
#include "core/model/run.h"

namespace kerfplan::cli {

/// Fails with the result's errors, as mistakes in that file.
template <typename Value>
Value valueOrFail(const QString& path, Result<Value> result)
{
    if (!result.value)
        throw Failure{.lines = aboutFile(path, result.errors)};
    return std::move(*result.value);
}

/// A project, or a job file as a project without runs.
Project openInput(const QString& path);

/// Fails unless the plan keeps every rule. The job must be sound.
Plan openPlan(const QString& path, const Job& job);

/// Adds a plan of the project's job as its chosen run.
Run& addRun(Project& project, Plan plan);

/// Fails with every problem that keeps the job from being solved.
void requireSoundJob(const QString& path, const Job& job);

} // namespace kerfplan::cli
