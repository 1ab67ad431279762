#include "core/json/job_json.h"

#include "core/json/reader.h"
#include "core/json/syntax.h"
#include "core/json/writer.h"
#include "core/model/parents.h"

namespace kerfplan {

Result<Job> readJob(const QByteArray& json)
{
    const auto [object, errors] = json::parseObject(json);
    if (!object)
        return {.errors = errors};
    Job job;
    json::Reader reader(job);
    reader.read(*object, job);
    if (!errors.isEmpty() || !reader.errors().isEmpty())
        return {.errors = errors + reader.errors()};
    return {.value = std::move(job)};
}

QByteArray writeJob(const Job& job)
{
    json::Writer writer(job);
    writer.open('{', json::Writer::Spacing::LineEach);
    writer.writeFields(hasSecondPass(job) ? withoutParents(job) : job);
    writer.close('}');
    return writer.text();
}

} // namespace kerfplan
