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
struct Input {
    QString path;
    QByteArray bytes; ///< of the file when it was opened
    Project project;
    bool plansLeftOut = false; ///< the file holds plans that failed their check
};

Input openInput(const QString& path);

/// Saves the project. In the place of its own file it loses nothing: it refuses if that has changed meanwhile, and
/// keeps a copy if plans were left out. Returns why it failed, or nothing.
[[nodiscard]] std::optional<QString> saveAsProject(const QString& path, const Input& input);

/// Fails unless the plan keeps every rule. The job must be sound.
Plan openPlan(const QString& path, const Job& job);

/// Adds a plan of the project's job as its chosen run.
Run& addRun(Project& project, Plan plan);

QStringList whyUnsolvable(const Job& job);

/// Fails with those reasons, if there are any.
void requireSoundJob(const QString& path, const Job& job);

} // namespace kerfplan::cli
