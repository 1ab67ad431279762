#pragma once

#include "core/files/whole_file.h"
#include "core/model/job.h"

namespace kerfplan {

/// Reports every mistake of shape or type, each with its place. What the values mean is left to checkJob(), so a
/// half-typed job comes back as it was written.
Result<Job> readJob(const QByteArray& json);

/// Fields that hold their default are left out.
QByteArray writeJob(const Job& job);

} // namespace kerfplan
