#include "ui/columns/order_columns.h"

#include "core/import/mapping/amounts.h"
#include "core/model/rules.h"
#include "ui/columns/table.h"

namespace kerfplan {
namespace {

using Measure = OrderedAmount::Measure;

QString orderedText(const Job& job, int row)
{
    const Part& part = job.parts[row];
    if (!part.ordered || part.ordered->measure == Measure::Pieces)
        return cellText(part.quantity, job.unit);
    return cellText(part.ordered->amount, job.unit) + (part.ordered->measure == Measure::Kilograms ? " kg" : " m");
}

Mistake enterOrdered(Job& job, int row, const QString& text)
{
    Part& part = job.parts[row];
    OrderedAmount order = part.ordered.value_or(OrderedAmount());
    const auto [number, symbol] = lists::splitAmount(text);
    const lists::AmountUnit unit = symbol.isEmpty() ? lists::AmountUnit() : lists::amountUnitNamed(symbol).value();
    if (unit.measure != Measure::Pieces && unit.factor > 0) {
        if (Mistake mistake = readCell(number, job.unit, order.amount))
            return mistake;
        if (order.amount <= 0)
            return Tables::tr("Type a number above zero.");
        order.amount *= unit.factor;
        order.measure = unit.measure;
        part.ordered = order;
        return {};
    }
    if (unit.measure != Measure::Pieces || readCell(number, job.unit, part.quantity))
        return Tables::tr("Type a number of pieces, or an amount such as 1200 kg or 5000 m.");
    part.ordered.reset();
    if (order.tolerancePercent > 0)
        part.ordered = {static_cast<double>(part.quantity), Measure::Pieces, order.tolerancePercent};
    return {};
}

Mistake enterTolerance(Job& job, int row, QString text)
{
    Part& part = job.parts[row];
    OrderedAmount order = part.ordered.value_or(OrderedAmount{static_cast<double>(part.quantity), Measure::Pieces});
    if (readCell(text.remove(u'±').remove('%').trimmed(), job.unit, order.tolerancePercent)
        || order.tolerancePercent < 0 || order.tolerancePercent > 100)
        return Tables::tr("Type a number from 0 to 100.");
    if (order.tolerancePercent > 0 || order.measure != Measure::Pieces) {
        part.ordered = order;
    } else if (part.ordered) {
        part.ordered.reset();
        part.minQuantity.reset();
        part.maxQuantity.reset();
        part.shortageCost = 0;
    }
    return {};
}

QString piecesText(const Job& job, int row)
{
    const Part& part = job.parts[row];
    if (!part.ordered)
        return {};
    QString aim = QString::number(part.quantity);
    if (!part.maxQuantity || leastOf(job, part) == *part.maxQuantity)
        return aim;
    return QStringLiteral("%1 (%2–%3)").arg(aim).arg(leastOf(job, part)).arg(*part.maxQuantity);
}

/// A limit that an ordered amount works out. Typing over it makes the order a plain count.
template <typename Value>
Column limitColumn(Value Part::*member, Column column)
{
    column.rare = true;
    column.inUse = [member](const Job& job) {
        return std::ranges::any_of(job.parts,
                                   [&](const Part& part) { return !part.ordered && part.*member != Value(); });
    };
    column = bound(std::move(column), &Job::parts, member);
    column.enter = [member](Job& job, int row, const QString& text) {
        Part& part = job.parts[row];
        const Value before = part.*member;
        Mistake mistake = readCell(text, job.unit, part.*member);
        if (part.*member != before)
            part.ordered.reset();
        return mistake;
    };
    return column;
}

} // namespace

void addQuantityColumns(const Job& described, std::vector<Column>& columns)
{
    columns.push_back(bound({.title = Tables::tr("Quantity"), .field = "quantity"}, &Job::parts, &Part::quantity));
    if (described.kind != Kind::Linear)
        return;
    columns.back().help = Tables::tr("Type a number of pieces, or an amount such as 1200 kg or 5000 m.");
    columns.back().text = orderedText;
    columns.back().enter = enterOrdered;
    columns.push_back(
        {.title = QStringLiteral("± %"),
         .help = Tables::tr("How much more or less the customer accepts. The plan aims at the ordered amount."),
         .field = "ordered",
         .type = Column::Type::Number,
         .text =
             [](const Job& job, int row) {
                 return cellText(job.parts[row].ordered.value_or(OrderedAmount()).tolerancePercent, job.unit);
             },
         .enter = enterTolerance,
         .sortKey = [](const Job& job,
                       int row) { return job.parts[row].ordered.value_or(OrderedAmount()).tolerancePercent; }});
    columns.push_back({.title = Tables::tr("Pieces"),
                       .help = Tables::tr("The order as a number of pieces, with the least and the most."),
                       .type = Column::Type::Number,
                       .rare = true,
                       .text = piecesText,
                       .sortKey = columns[columns.size() - 2].sortKey});
}

void addLimitColumns(std::vector<Column>& columns)
{
    columns.push_back(limitColumn(
        &Part::minQuantity,
        {.title = Tables::tr("At least"),
         .help = Tables::tr("The fewest pieces that will do. With 0, the part only fills what would be trim."),
         .field = "min_quantity",
         .placeholder = [](const Job& job, int row) { return QString::number(leastOf(job, job.parts[row])); }}));
    columns.push_back(limitColumn(
        &Part::maxQuantity,
        {.title = Tables::tr("At most"), .field = "max_quantity", .placeholder = [](const Job& job, int row) {
             const Count most = mostOf(job, job.parts[row]);
             return most == unlimited ? Tables::tr("no limit") : QString::number(most);
         }}));
    columns.push_back(limitColumn(&Part::shortageCost,
                                  {.title = Tables::tr("Shortage cost"),
                                   .help = Tables::tr("Paid for each piece made fewer than ordered."),
                                   .field = "shortage_cost"}));
}

} // namespace kerfplan
