#include "core/json/plan_json.h"

#include "core/json/reader.h"
#include "core/json/syntax.h"
#include "core/json/writer.h"

namespace kerfplan {
namespace {

using Spacing = json::Writer::Spacing;

void addPlan(json::Writer& writer, const Plan& plan)
{
    writer.open('{', Spacing::LineEach);
    writer.writeFields(plan);
    writer.close('}');
}

} // namespace

Result<Plan> readPlan(const QByteArray& json, const Job& job)
{
    const auto [object, errors] = json::parseObject(json);
    if (!object)
        return {.errors = errors};
    Plan plan;
    json::Reader reader(job);
    reader.read(*object, plan);
    if (!errors.isEmpty() || !reader.errors().isEmpty())
        return {.errors = errors + reader.errors()};
    return {.value = std::move(plan)};
}

QByteArray writePlan(const Job& job, const Plan& plan)
{
    json::Writer writer(job);
    addPlan(writer, plan);
    return writer.text();
}

QByteArray writePlans(const Job& job, std::span<const Plan> plans)
{
    json::Writer writer(job);
    writer.open('{');
    writer.startField("plans");
    writer.open('[', Spacing::LineEach);
    for (const Plan& plan : plans) {
        writer.next();
        addPlan(writer, plan);
    }
    writer.close(']');
    writer.close('}');
    return writer.text();
}

} // namespace kerfplan
