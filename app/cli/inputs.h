#pragma once

#include "app/cli/console.h"
#include "core/files/file_lock.h"
#include "core/files/whole_file.h"
#include "core/model/solution.h"

namespace kerfplan::cli {

/// Fails with the result's errors, as mistakes in that file.
template <typename Value>
Value valueOrFail(const QString& path, Result<Value> result)
{
    if (!result.value)
        throw Failure{.lines = aboutFile(path, result.errors)};
    return std::move(*result.value);
}

/// A project, or a job file as a project without solutions.
struct Input {
    QString path;
    QByteArray bytes; ///< of the file when it was opened
    Project project;
    bool plansLeftOut = false; ///< the file holds plans that failed their check
    bool isProject = false;
    std::shared_ptr<FileLock> saving; ///< see lockAndCatchUp()
};

Input openInput(const QString& path);

/// Gives a letter to each part of the project's job that has none.
void giveLetters(Project& project);

/// A plan file for this job. Fails unless it keeps every rule. The job must be sound.
Solution openPlan(const QString& path, const Job& job);

/// Adds the solution as the chosen one, and sees that its letters and numbers are never given again.
void addSolution(Project& project, Solution solution);

bool isOutOfDate(const Project& project, const Solution& solution);

QStringList whyUnsolvable(const Job& job);

/// Fails with those reasons, if there are any.
void requireSoundJob(const QString& path, const Job& job);

} // namespace kerfplan::cli
