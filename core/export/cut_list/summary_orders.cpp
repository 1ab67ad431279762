#include "core/export/cut_list/report.h"
#include "core/export/wording.h"
#include "core/model/amounts.h"
#include "core/model/rules.h"
#include "core/model/text.h"

namespace kerfplan {
namespace {

using enum PageColumn::Content;

std::string countOrDash(Count count)
{
    return count > 0 ? std::to_string(count) : "–";
}

void addParts(Flow& flow, const Report& report, const std::vector<int>& parts)
{
    const Job& job = report.job;
    const Totals& totals = report.totals;
    const auto any = [&](const auto& holds) { return std::ranges::any_of(parts, holds); };
    const bool isBegun =
        report.edition.isFinished() || any([&](int part) { return totals.cut[part] + totals.spoiled[part] > 0; });
    const bool anySpoiled = any([&](int part) { return totals.spoiled[part] > 0; });
    const bool asOrdered = !any([&](int part) { return totals.made[part] != job.parts[part].quantity; });
    std::vector<PageRow> rows;
    for (const int index : parts) {
        const Part& part = job.parts[index];
        const Count made = totals.made[index];
        const Count cut = report.edition.isFinished() ? made : totals.cut[index];
        const bool showsMade = !isBegun || !asOrdered;
        rows.push_back({{partLetters(job, index), labelOf(part), part.material, part.order,
                         formatSize(part.size, job.axes(), job.unit), finishedText(job, part),
                         std::to_string(part.quantity), showsMade ? std::to_string(made) : "",
                         showsMade ? countOrDash(part.quantity - made) : "", isBegun ? countOrDash(cut) : "",
                         anySpoiled ? countOrDash(totals.spoiled[index]) : "", isBegun ? countOrDash(made - cut) : ""},
                        report.colourOf(index),
                        made < part.quantity && !part.ordered,
                        report.options.byOrder && !rows.empty() && rows.back().cells[3] != part.order});
    }
    addHeadedTable(flow, translate("Output", "Parts"),
                   {{"", Key},
                    {translate("Output", "Part")},
                    {translate("Output", "Material")},
                    {translate("Output", "Order")},
                    {translate("Output", "Size to cut"), Measure},
                    {translate("Output", "Finished"), Measure},
                    {translate("Output", "Ordered"), Number},
                    {translate("Output", "Made"), Number},
                    {translate("Output", "Short"), Number},
                    {translate("Output", "Already cut"), Number},
                    {translate("Output", "Spoiled"), Number},
                    {translate("Output", "Still to cut"), Number, true}},
                   rows);
}

struct AmountSum {
    double ordered = 0;
    double made = 0;
};

/// An order that was given in this measure counts as given, and any other by its pieces.
std::optional<AmountSum> amountsIn(const Report& report, int index, OrderedAmount::Measure measure)
{
    const Part& part = report.job.parts[index];
    const std::optional<double> each = amountPerPiece(report.job, part, measure);
    if (!each)
        return std::nullopt;
    auto pieces = static_cast<double>(part.quantity);
    if (const auto own = part.ordered ? amountPerPiece(report.job, part, part.ordered->measure) : std::nullopt)
        pieces = part.ordered->amount / *own;
    return AmountSum{pieces * *each, static_cast<double>(report.totals.made[index]) * *each};
}

void addAmounts(Flow& flow, const Report& report, const std::vector<int>& parts)
{
    const Job& job = report.job;
    constexpr std::array measures{OrderedAmount::Measure::Kilograms, OrderedAmount::Measure::Metres};
    std::array<std::optional<AmountSum>, measures.size()> sums;
    const auto append = [](PageRow& row, const std::optional<AmountSum>& amounts) {
        row.cells.push_back(amounts ? formatNumber(amounts->ordered, 0) : "");
        row.cells.push_back(amounts ? formatNumber(amounts->made, 0) : "");
    };
    std::vector<PageRow> rows;
    for (const int index : parts) {
        const Part& part = job.parts[index];
        if (!part.ordered && !rollMetresOf(job, part))
            continue;
        PageRow& row =
            rows.emplace_back(PageRow{{partLetters(job, index), part.order.empty() ? labelOf(part) : part.order,
                                       formatSize(part.size, job.axes(), job.unit)},
                                      report.colourOf(index)});
        for (std::size_t measure = 0; measure < measures.size(); ++measure) {
            const std::optional<AmountSum> amounts = amountsIn(report, index, measures[measure]);
            append(row, amounts);
            if (const AmountSum sum = sums[measure].value_or(AmountSum()); amounts)
                sums[measure] = {sum.ordered + amounts->ordered, sum.made + amounts->made};
        }
        if (const std::optional<Delivery> delivery = deliveryOf(job, part, report.totals.made[index])) {
            const double tolerance = part.ordered->tolerancePercent;
            row.cells.push_back((delivery->percent >= 0.05 ? "+" : "") + percentText(delivery->percent / 100));
            row.cells.push_back(tolerance > 0 ? "±" + percentText(tolerance / 100) : "");
            row.cells.push_back(delivery->breach ? translate("Output", "Outside") : std::string());
            row.warning = delivery->breach;
        }
    }
    if (rows.empty())
        return;
    PageRow& total = rows.emplace_back(PageRow{.cells = {"", translate("Output", "Total"), ""}, .startsGroup = true});
    for (const std::optional<AmountSum>& sum : sums)
        append(total, sum);
    addHeadedTable(flow, translate("Output", "Made against ordered"),
                   {{"", Key},
                    {translate("Output", "Order")},
                    {translate("Output", "Size"), Measure},
                    {translate("Output", "Ordered (kg)"), Number},
                    {translate("Output", "Made (kg)"), Number, true},
                    {translate("Output", "Ordered (m)"), Number},
                    {translate("Output", "Made (m)"), Number, true},
                    {translate("Output", "Difference"), Number},
                    {translate("Output", "Tolerance"), Number},
                    {"", Measure}},
                   rows);
}

struct OrderFinish {
    std::string name;
    std::string due;
    Moment finished = 0;
    double daysLate = 0;
    bool isShort = false;
};

using OrderFinishes = std::map<std::pair<int, std::string>, OrderFinish>; ///< by order number and due date

OrderFinishes orderFinishesOf(const Report& report, const std::vector<int>& parts)
{
    const Job& job = report.job;
    const std::vector<std::optional<Moment>> finished = finishingTimesOf(job, report.plan.layouts);
    const std::vector<int> orderOfPart = orderNumbers(job);
    OrderFinishes orders;
    for (const int index : parts) {
        const Part& part = job.parts[index];
        if (!finished[index])
            continue;
        OrderFinish& order = orders[{orderOfPart[index], part.due}];
        order = {part.order.empty() ? labelOf(part) : part.order, part.due, std::max(order.finished, *finished[index]),
                 std::max(order.daysLate, daysLate(part, *finished[index])),
                 order.isShort || report.totals.made[index] < leastOf(job, part)};
    }
    return orders;
}

void addFinishingTimes(Flow& flow, const Report& report, const std::vector<int>& parts)
{
    std::vector<PageRow> rows;
    for (const auto& [key, order] : orderFinishesOf(report, parts)) {
        const double tenths = std::ceil(order.daysLate * 10) / 10;
        rows.push_back(
            {.cells = {order.name, order.due, momentText(order.finished), tenths > 0 ? formatNumber(tenths, 1) : "",
                       order.isShort ? translate("Output", "Short") : std::string()},
             .warning = tenths > 0 || order.isShort});
    }
    std::ranges::stable_sort(rows, {}, [](const PageRow& row) -> const std::string& { return row.cells[2]; });
    addHeadedTable(flow, translate("Output", "Finishing times"),
                   {{translate("Output", "Order"), Words, true},
                    {translate("Output", "Due"), Measure},
                    {translate("Output", "Done by"), Measure},
                    {translate("Output", "Days late"), Number},
                    {"", Measure}},
                   rows);
}

std::vector<int> orderedPartsOf(const Report& report)
{
    std::vector<int> parts;
    for (int index = 0; index < std::ssize(report.job.parts); ++index) {
        if (!report.job.parts[index].parent)
            parts.push_back(index);
    }
    report.sortParts(parts);
    return parts;
}

} // namespace

void addOrderWarnings(Flow& flow, const Report& report)
{
    const std::vector<int> parts = orderedPartsOf(report);
    const OrderFinishes orders = orderFinishesOf(report, parts);
    const auto late = std::ranges::count_if(orders, [](const auto& order) { return order.second.daysLate > 0; });
    const auto outside = std::ranges::count_if(parts, [&](int part) {
        const std::optional<Delivery> delivery =
            deliveryOf(report.job, report.job.parts[part], report.totals.made[part]);
        return delivery && delivery->breach;
    });
    if (late + outside == 0)
        return;
    flow.addGap(5);
    flow.addParagraph(
        listOf({late > 0 ? translate("Output", "Late orders: %1 of %2").with(late, orders.size()) : "",
                outside > 0 ? translate("Output", "Orders outside their tolerance: %1").with(outside) : ""}),
        {10, true}, coloursOf(report.theme).wrong);
}

void addOrders(Flow& flow, const Report& report)
{
    const std::vector<int> parts = orderedPartsOf(report);
    addParts(flow, report, parts);
    if (report.job.kind == Kind::Linear)
        addAmounts(flow, report, parts);
    addFinishingTimes(flow, report, parts);
}

} // namespace kerfplan
