#include "core/check/job_check.h"
#include "core/json/job_json.h"

#include <cstdlib>

using namespace kerfplan;

/// Any bytes give a job or errors. A job can be checked, and comes back the same from its own file.
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size)
{
    const auto [job, errors] = readJob(QByteArray(reinterpret_cast<const char*>(data), static_cast<qsizetype>(size)));
    if (job.has_value() != errors.isEmpty())
        std::abort();
    if (job) {
        checkJob(*job);
        if (readJob(writeJob(*job)).value != job)
            std::abort();
    }
    return 0;
}
