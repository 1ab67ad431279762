#pragma once

#include "core/model/naming.h"

namespace kerfplan::test {

/// The job as a document holds it after a reset.
inline Job keyed(Job job)
{
    givePartKeys(job.parts, 0);
    return job;
}

} // namespace kerfplan::test
