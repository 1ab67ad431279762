#include "core/json/plan_json.h"

#include "core/json/reader.h"
#include "core/json/syntax.h"
#include "core/json/writer.h"
#include "core/model/parents.h"
#include "core/schedule/schedule.h"

namespace kerfplan {
namespace {

using Spacing = json::Writer::Spacing;

void addRunFigures(json::Writer& writer, const Job& job, Count sawCycles, Count knifeMoves)
{
    writer.field("saw_cycles", sawCycles);
    if (job.kind == Kind::Linear)
        writer.field("knife_moves", knifeMoves);
}

void addSchedule(json::Writer& writer, const Job& job, const Schedule& schedule)
{
    writer.startField("schedule");
    writer.open('{', Spacing::LineEach);
    writer.field("minutes", schedule.minutes);
    addRunFigures(writer, job, schedule.sawCycles, schedule.knifeMoves);
    writer.field("most_open_orders", schedule.mostOpenOrders);
    writer.rows("machines", job.machines.size(), [&](std::size_t index) {
        const MachineWork& work = schedule.machines[index];
        writer.field("machine", job.machines[index].id);
        writer.field("load", work.load);
        writer.field("setups", work.setups);
        addRunFigures(writer, job, work.sawCycles, work.knifeMoves);
        writer.field("most_open_orders", work.mostOpenOrders);
    });
    writer.rows("layouts", schedule.layouts.size(), [&](std::size_t index) {
        const Slot& slot = schedule.layouts[index];
        writer.field("start", slot.start);
        writer.field("end", slot.end);
        if (slot.from && slot.to) {
            writer.field("from", writeMoment(*slot.from));
            writer.field("to", writeMoment(*slot.to));
        }
        addRunFigures(writer, job, slot.sawCycles, slot.knifeMoves);
        writer.field("open_orders", slot.openOrders);
    });
    writer.close('}');
}

void addPlan(json::Writer& writer, const Job& given, const Plan& plan)
{
    const std::optional<Job> withRows =
        plan.parents.empty() ? std::nullopt : std::optional(withParents(given, plan.parents));
    const Job& job = withRows ? *withRows : given;
    writer.setJob(job);
    writer.open('{', Spacing::LineEach);
    writer.writeFields(plan);
    addSchedule(writer, job, scheduleOf(job, plan.layouts));
    writer.close('}');
}

} // namespace

Result<Plan> readPlan(const QByteArray& json, const Job& job)
{
    auto [object, errors] = json::parseObject(json);
    if (!object)
        return {.errors = errors};
    object->remove("schedule"); // it follows from the layouts
    Plan plan;
    // The layouts name the parents, so those are read first.
    json::Reader(job).read(QJsonObject{{"parents", object->value("parents")}}, plan);
    const Job whole = withParents(job, plan.parents);
    json::Reader reader(whole);
    reader.read(*object, plan);
    if (!errors.isEmpty() || !reader.errors().isEmpty())
        return {.errors = errors + reader.errors()};
    return {.value = std::move(plan)};
}

QByteArray writePlan(const Job& job, const Plan& plan)
{
    constexpr std::size_t bytesPerRow = 100; // more than most take
    std::size_t rows = 0;
    for (const Layout& layout : plan.layouts)
        rows += 3 + layout.pieces.size() + layout.steps.size() + layout.offcuts.size();
    json::Writer writer(job);
    writer.reserve(bytesPerRow * rows);
    addPlan(writer, job, plan);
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
        addPlan(writer, job, plan);
    }
    writer.close(']');
    writer.close('}');
    return writer.text();
}

} // namespace kerfplan
