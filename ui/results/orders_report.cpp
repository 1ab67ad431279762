#include "ui/results/reports.h"

#include "core/files/qt_text.h"
#include "core/model/amounts.h"
#include "core/model/machine_time.h"
#include "core/model/naming.h"
#include "core/model/rules.h"
#include "core/model/text.h"
#include "ui/charts/timeline.h"
#include "ui/columns/cell_text.h"
#include "ui/style/icons.h"
#include "ui/style/theme.h"

#include <QDate>
#include <QLocale>

#include <cmath>

namespace kerfplan {
namespace {

using Measure = OrderedAmount::Measure;

/// A part, or with none the totals.
struct OrderLine {
    const Part* part = nullptr;
    int key = 0;
    Count ordered = 0;
    Count made = 0;
    Count cut = 0;
    Count spoiled = 0;
    Count toCut = 0;
    std::array<double, 2> amounts{}; ///< made, by Measure
    std::optional<Moment> finished;
    double late = 0; ///< days
    bool breach = false;
    QString reason; ///< why some are left uncut
};

std::vector<OrderLine> orderLinesOf(const Solution& solution)
{
    const Job& job = *solution.job;
    const Totals totals = totalsOf(job, solution.plan.layouts);
    const std::vector<std::optional<Moment>> finished = finishingTimesOf(job, solution.plan.layouts);
    std::vector<OrderLine> lines;
    OrderLine sum;
    for (int index = 0; index < std::ssize(job.parts) && !job.parts[index].parent; ++index) {
        const Part& part = job.parts[index];
        OrderLine& line = lines.emplace_back(OrderLine{&part, keyOf(job, index), part.quantity, totals.made[index],
                                                       totals.cut[index], totals.spoiled[index]});
        line.toCut = std::max(line.made, leastOf(job, part)) - line.cut;
        for (const Measure measure : {Measure::Kilograms, Measure::Metres}) {
            const auto place = static_cast<std::size_t>(measure);
            line.amounts[place] = static_cast<double>(line.made) * amountPerPiece(job, part, measure).value_or(0);
            sum.amounts[place] += line.amounts[place];
        }
        line.finished = finished[index];
        line.late = line.finished ? daysLate(part, *line.finished) : 0;
        line.breach = deliveryOf(job, part, line.made).value_or(Delivery()).breach;
        for (const auto count :
             {&OrderLine::ordered, &OrderLine::made, &OrderLine::cut, &OrderLine::spoiled, &OrderLine::toCut})
            sum.*count += line.*count;
    }
    for (const Uncut& uncut : solution.plan.uncut)
        lines[uncut.part].reason = toQt(uncut.reason);
    std::ranges::stable_partition(lines, [](const OrderLine& line) { return !line.reason.isEmpty(); });
    lines.push_back(sum);
    return lines;
}

QString amountText(Measure measure, double amount)
{
    constexpr std::array symbols{" kg", " m", ""};
    return figureText(amount, amount < 100 ? 1 : 0) + symbols[static_cast<std::size_t>(measure)];
}

/// The totals are in the measure that all parts were ordered in, or else in pieces.
std::optional<Measure> sharedMeasureOf(const Job& job)
{
    const std::optional<OrderedAmount>& first = job.parts.front().ordered;
    const auto alike = [&](const Part& part) {
        return part.parent || (part.ordered && part.ordered->measure == first->measure);
    };
    return first && std::ranges::all_of(job.parts, alike) ? std::optional(first->measure) : std::nullopt;
}

struct Amounts {
    Measure measure = Measure::Pieces;
    double ordered = 0;
    double made = 0;
};

Amounts amountsOf(const Job& job, const OrderLine& line)
{
    Amounts amounts{Measure::Pieces, static_cast<double>(line.ordered), static_cast<double>(line.made)};
    if (line.part && line.part->ordered) {
        amounts.measure = line.part->ordered->measure;
        amounts.ordered = line.part->ordered->amount;
    } else if (const auto shared = line.part ? std::nullopt : sharedMeasureOf(job)) {
        amounts = {*shared, 0, amounts.made};
        for (const Part& part : job.parts)
            amounts.ordered += part.ordered ? part.ordered->amount : 0;
    }
    if (amounts.measure != Measure::Pieces)
        amounts.made = line.amounts[static_cast<std::size_t>(amounts.measure)];
    return amounts;
}

QString differenceText(const Job& job, const OrderLine& line)
{
    const auto [measure, ordered, made] = amountsOf(job, line);
    if (std::abs(made - ordered) < 0.05)
        return {};
    const QString amount = (made > ordered ? "+" : "−") + amountText(measure, std::abs(made - ordered));
    return ordered > 0 ? QStringLiteral("%1 (%2)").arg(amount, shareText(std::abs(made / ordered - 1))) : amount;
}

QString remarkOn(const OrderLine& line)
{
    if (!line.reason.isEmpty())
        return line.reason;
    if (!line.breach)
        return line.late > 0 ? Reports::tr("It is finished after its due date.") : QString();
    return Reports::tr("Outside its tolerance of ±%1 %.").arg(figureText(line.part->ordered->tolerancePercent));
}

} // namespace

ReportModel::Report Reports::orders(const Solution& solution)
{
    const auto job = solution.job;
    const auto lines = std::make_shared<const std::vector<OrderLine>>(orderLinesOf(solution));
    const OrderLine& sum = lines->back();
    ReportModel::Report report{.rows = static_cast<int>(lines->size()), .endsWithTotals = true};
    const auto add = [&](const QString& title, bool isNumber, auto textOf) {
        report.fields.push_back(
            {title, [job, lines, textOf](int row) { return textOf(*job, (*lines)[row]); }, isNumber});
    };
    const auto addOfPart = [&](const QString& title, bool isNumber, auto textOf) {
        add(title, isNumber,
            [textOf](const Job& of, const OrderLine& line) { return line.part ? textOf(of, line) : QString(); });
    };
    const auto addCount = [&](const QString& title, Count OrderLine::*count) {
        add(title, true,
            [count](const Job&, const OrderLine& line) { return figureText(static_cast<double>(line.*count)); });
    };
    const auto any = [&](auto holds) { return std::any_of(lines->begin(), lines->end() - 1, holds); };

    addOfPart({}, false, [](const Job&, const OrderLine& line) { return toQt(lettersOf(line.key)); });
    add(tr("Part"), false,
        [](const Job&, const OrderLine& line) { return line.part ? toQt(labelOf(*line.part)) : tr("Total"); });
    if (any([](const OrderLine& line) { return !line.part->order.empty(); }))
        addOfPart(tr("Order"), false, [](const Job&, const OrderLine& line) { return toQt(line.part->order); });
    addOfPart(tr("Size to cut"), true, [](const Job& of, const OrderLine& line) {
        return toQt(formatSize(line.part->size, of.axes(), of.unit));
    });
    add(tr("Ordered"), true, [](const Job& of, const OrderLine& line) {
        return amountText(amountsOf(of, line).measure, amountsOf(of, line).ordered);
    });
    add(tr("Made"), true, [](const Job& of, const OrderLine& line) {
        return amountText(amountsOf(of, line).measure, amountsOf(of, line).made);
    });
    if (any([&](const OrderLine& line) { return !differenceText(*job, line).isEmpty(); }))
        add(tr("Difference"), true, differenceText);
    if (sum.cut + sum.spoiled > 0) {
        addCount(tr("Cut"), &OrderLine::cut);
        addCount(tr("Spoiled"), &OrderLine::spoiled);
        addCount(tr("Still to cut"), &OrderLine::toCut);
    }
    if (any([](const OrderLine& line) { return !line.part->due.empty(); }))
        addOfPart(tr("Due"), true, [](const Job&, const OrderLine& line) {
            return QLocale().toString(QDate::fromString(toQt(line.part->due), Qt::ISODate), u"ddd d MMM");
        });
    if (any([](const OrderLine& line) { return line.late > 0; }))
        addOfPart(tr("Late by"), true, [](const Job&, const OrderLine& line) { return latenessText(line.late); });
    if (any([](const OrderLine& line) { return line.finished.has_value(); }))
        addOfPart(tr("Finished"), true, [](const Job&, const OrderLine& line) {
            return line.finished ? momentText(*line.finished) : QString();
        });
    if (any([](const OrderLine& line) { return line.part->ordered.has_value(); }))
        addCount(tr("Pieces"), &OrderLine::made);
    for (const Measure measure : {Measure::Kilograms, Measure::Metres}) {
        const auto place = static_cast<std::size_t>(measure);
        if (sum.amounts[place] > 0 && sharedMeasureOf(*job) != measure)
            add(measure == Measure::Kilograms ? tr("Weight") : tr("Metres"), true,
                [=](const Job&, const OrderLine& line) { return amountText(measure, line.amounts[place]); });
    }
    addOfPart(solution.plan.uncut.empty() ? QString() : tr("Why it is left uncut"), false,
              [](const Job&, const OrderLine& line) { return remarkOn(line); });

    report.icon = [lines](int row) {
        const OrderLine& line = (*lines)[row];
        if (!line.reason.isEmpty())
            return iconNamed("mistake", colours::mistake);
        return line.breach || line.late > 0 ? iconNamed("warning", colours::warning)
                                            : iconNamed("warning", Qt::transparent);
    };
    report.toolTip = [lines](int row) { return remarkOn((*lines)[row]); };
    return report;
}

} // namespace kerfplan
