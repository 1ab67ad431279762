#include "ui/charts/timeline.h"

#include "core/files/qt_text.h"
#include "core/model/naming.h"
#include "core/model/rules.h"
#include "core/schedule/schedule.h"
#include "ui/columns/cell_text.h"

#include <QDateTime>
#include <QLocale>

#include <cmath>
#include <map>

namespace kerfplan {
namespace {

QDateTime dateTimeOf(Moment moment)
{
    return QDateTime::fromString(toQt(writeMoment(moment)) + ":00Z", Qt::ISODate);
}

QString figuresOf(const Job& job, const Machine& machine, const MachineWork& work, bool timed)
{
    QStringList figures;
    if (machine.outOfService)
        figures << Timeline::tr("Out of service");
    if (timed && machine.availableMinutes)
        figures << Timeline::tr("%1 of %2 min").arg(figureText(work.load, 1), figureText(*machine.availableMinutes, 1));
    else if (timed)
        figures << Timeline::tr("%1 min").arg(figureText(work.load, 1));
    figures << Timeline::tr("Setups: %1").arg(work.setups);
    if (std::ranges::any_of(job.stock, [&](const Stock& stock) { return stackOf(job, stock, machine) > 1; }))
        figures << Timeline::tr("Saw cycles: %1").arg(work.sawCycles);
    if (machine.maxOpenStacks)
        figures << Timeline::tr("Open stacks: %1, room for %2").arg(work.mostOpenOrders).arg(*machine.maxOpenStacks);
    return figures.join(u" · ");
}

std::vector<Timeline::Span> workingSpans(const Machine& machine, Timeline::Span extent)
{
    constexpr std::size_t most = 2000;
    std::vector<Timeline::Span> spans;
    const Calendar calendar(machine);
    for (Moment from = calendar.start().value_or(extent.to); from < extent.to && spans.size() < most;) {
        const Calendar::Span work = calendar.workFrom(from);
        if (work.from < extent.to)
            spans.push_back({work.from, std::min(work.to, extent.to)});
        from = work.to;
    }
    return spans;
}

} // namespace

Timeline::Timeline(const Job& job, const Plan& plan)
{
    const Schedule schedule = scheduleOf(job, plan.layouts);
    const auto machines = machinesOf(job);
    if (schedule.minutes > 0) {
        const bool clock =
            std::ranges::all_of(schedule.layouts, [](const Slot& slot) { return slot.from.has_value(); });
        axis = clock ? Axis::Clock : Axis::Minutes;
    }
    for (const Machine& machine : machines) {
        const MachineWork& work = schedule.machines[lanes.size()];
        lanes.push_back({toQt(machine.id), figuresOf(job, machine, work, axis != Axis::Runs), work.overStackLimit});
    }
    extent = axis == Axis::Clock ? Span{*schedule.layouts[0].from, *schedule.layouts[0].from + 1} : Span{0, 1e-9};
    std::map<std::string_view, int> grades;
    for (int place = 0; place < std::ssize(plan.layouts); ++place) {
        const Layout& layout = plan.layouts[place];
        const Slot& slot = schedule.layouts[place];
        const Stock& stock = job.stock[layout.stock];
        std::vector<Stretch>& stretches = lanes[layout.machine].stretches;
        const double before = stretches.empty() ? 0 : stretches.back().span.to;
        Stretch stretch{.span = {before, before + static_cast<double>(layout.count)},
                        .doneShare = static_cast<double>(layout.done) / static_cast<double>(layout.count),
                        .layout = place,
                        .number = layoutNumber(layout, place),
                        .grade = grades.try_emplace(stock.material, grades.size()).first->second};
        stretch.details =
            tr("Layout %1").arg(stretch.number) + QStringLiteral(" × %1 · ").arg(layout.count) + toQt(stock.id);
        const double preparing = slot.end - slot.start - minutesOf(job, layout) + machines[layout.machine].setupMinutes;
        if (axis == Axis::Clock) {
            stretch.span = {*slot.from, *slot.to};
            stretch.setupEnd = Calendar(machines[layout.machine]).after(*slot.from, preparing);
            stretch.details += '\n' + momentText(*slot.from) + " – " + momentText(*slot.to);
        } else {
            stretch.span = axis == Axis::Minutes ? Span{slot.start, slot.end} : stretch.span;
            stretch.setupEnd = stretch.span.from + preparing;
        }
        extent = {std::min(extent.from, stretch.span.from), std::max(extent.to, stretch.span.to)};
        stretches.push_back(std::move(stretch));
    }
    // A limit far beyond the work would squeeze the bars to nothing.
    for (const Machine& machine : machines) {
        if (axis == Axis::Minutes && machine.availableMinutes && *machine.availableMinutes <= 4 * schedule.minutes)
            extent.to = std::max(extent.to, *machine.availableMinutes);
    }
    for (std::size_t lane = 0; lane < lanes.size(); ++lane) {
        const double limit = axis == Axis::Minutes ? machines[lane].availableMinutes.value_or(extent.to) : extent.to;
        lanes[lane].working = axis == Axis::Clock ? workingSpans(machines[lane], extent)
                                                  : std::vector<Span>{{0, std::min(limit, extent.to)}};
    }
    if (axis == Axis::Clock)
        addOrders(job, plan);
}

void Timeline::addOrders(const Job& job, const Plan& plan)
{
    constexpr std::size_t most = 200;
    const std::vector<std::optional<Moment>> finished = finishingTimesOf(job, plan.layouts);
    const std::vector<int> numbers = orderNumbers(job);
    std::map<std::pair<int, std::string_view>, Order> found;
    for (std::size_t index = 0; index < job.parts.size(); ++index) {
        const Part& part = job.parts[index];
        if (part.parent || !finished[index] || (part.order.empty() && part.due.empty()))
            continue;
        const Order first{toQt(part.order.empty() ? labelOf(part) : part.order), *finished[index], deadlineOf(part)};
        Order& order = found.try_emplace({numbers[index], part.due}, first).first->second;
        order.finished = std::max(order.finished, *finished[index]);
    }
    for (auto& entry : found)
        orders.push_back(std::move(entry.second));
    std::ranges::stable_sort(orders, {}, [](const Order& order) {
        return std::pair(std::min(0.0, order.deadline.value_or(order.finished) - order.finished), order.finished);
    });
    orders.resize(std::min(orders.size(), most));
}

std::vector<std::pair<double, QString>> Timeline::ticks(int most) const
{
    const double least = (extent.to - extent.from) / std::max(1, most);
    double step = 1;
    if (axis == Axis::Clock) {
        for (const double minutes : {5, 15, 30, 60, 120, 180, 360, 720, 1440})
            step = step < least ? minutes : step;
        step = step < least ? minutesPerDay * std::ceil(least / minutesPerDay) : step;
    } else {
        for (int turn = 0; step < least; ++turn)
            step *= turn % 3 == 1 ? 2.5 : 2;
    }
    std::vector<std::pair<double, QString>> marks;
    for (auto mark = static_cast<Count>(std::ceil(extent.from / step)); static_cast<double>(mark) * step <= extent.to;
         ++mark) {
        const double at = static_cast<double>(mark) * step;
        if (axis != Axis::Clock)
            marks.emplace_back(at, axis == Axis::Minutes ? tr("%1 min").arg(figureText(at)) : figureText(at));
        else if (step >= minutesPerDay)
            marks.emplace_back(at, QLocale().toString(dateTimeOf(at).date(), u"ddd d MMM"));
        else
            marks.emplace_back(at, QLocale().toString(dateTimeOf(at), u"ddd HH:mm"));
    }
    return marks;
}

QString momentText(double moment)
{
    return QLocale().toString(dateTimeOf(moment), u"ddd d MMM HH:mm");
}

QString latenessText(double days)
{
    if (days <= 0)
        return {};
    return days < 2 ? Timeline::tr("%1 h").arg(figureText(std::ceil(240 * days) / 10, 1))
                    : Timeline::tr("%1 days").arg(figureText(days, 1));
}

} // namespace kerfplan
