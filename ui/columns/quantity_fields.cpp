#include "core/import/mapping/amounts.h"
#include "core/model/amounts.h"
#include "core/model/limits.h"
#include "ui/columns/fields.h"

#include <cmath>

namespace kerfplan {
namespace {

using Measure = OrderedAmount::Measure;

QString amountHelp()
{
    return Tables::tr("Type a number of pieces, or an amount such as 1200 kg or 5000 m.");
}

/// A count comes back with Measure::Pieces.
Mistake readAmount(const QString& text, Unit lengths, OrderedAmount& order)
{
    const auto [number, symbol] = lists::splitAmount(text);
    const lists::AmountUnit unit = symbol.isEmpty() ? lists::AmountUnit() : lists::amountUnitNamed(symbol).value();
    order.measure = unit.measure;
    if (unit.measure == Measure::Pieces) {
        Count count = 0;
        Mistake mistake = readCell(number, lengths, count) ? amountHelp() : Mistake();
        order.amount = static_cast<double>(count);
        return mistake;
    }
    if (unit.factor <= 0)
        return amountHelp();
    if (Mistake mistake = readCell(number, lengths, order.amount))
        return mistake;
    order.amount *= unit.factor;
    return order.amount > 0 ? Mistake() : Tables::tr("Type a number above zero.");
}

QString orderedText(const Job& job, int row)
{
    const Part& part = job.parts[row];
    if (!part.ordered)
        return cellText(part.quantity, job.unit);
    if (part.ordered->measure == Measure::Pieces)
        return cellText(std::optional(part.ordered->amount), job.unit);
    return cellText(part.ordered->amount, job.unit) + (part.ordered->measure == Measure::Kilograms ? " kg" : " m");
}

Mistake enterOrdered(Job& job, int row, const QString& text)
{
    Part& part = job.parts[row];
    OrderedAmount order = part.ordered.value_or(OrderedAmount());
    if (Mistake mistake = readAmount(text, job.unit, order))
        return mistake;
    part.ordered = order;
    if (order.measure != Measure::Pieces)
        return {};
    part.quantity = static_cast<Count>(order.amount);
    if (order.tolerancePercent == 0)
        part.ordered.reset();
    return {};
}

double toleranceOf(const Job& job, int row)
{
    return job.parts[row].ordered.value_or(OrderedAmount()).tolerancePercent;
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

/// A limit in pieces, which may be typed as a weight or in metres. It is then rounded to the safe side.
Column& addRangeLimit(Fields<Part>& fields, std::optional<Count> Part::*member, const char* field, const QString& title,
                      Place place, const QString& help)
{
    Column& column = fields.add(member, field, title, place, help);
    column.isSet = [member](const Job& job, int row) { return !job.parts[row].ordered && job.parts[row].*member; };
    column.enter = [member](Job& job, int row, const QString& text) -> Mistake {
        Part& part = job.parts[row];
        OrderedAmount limit;
        if (text.isEmpty() || readAmount(text, job.unit, limit) || limit.measure == Measure::Pieces)
            return readCell(text, job.unit, part.*member);
        const std::optional<double> each = amountPerPiece(job, part, limit.measure);
        if (!each)
            return Tables::tr("It is not known how much one piece holds. Type a number of pieces.");
        constexpr double rounding = 1e-9;
        const double pieces = std::min(limit.amount / *each, static_cast<double>(limits::quantity));
        part.*member = static_cast<Count>(member == &Part::maxQuantity ? std::floor(pieces + rounding)
                                                                       : std::ceil(pieces - rounding));
        return {};
    };
    return column;
}

} // namespace

void addQuantityFields(Fields<Part>& fields)
{
    Column& quantity = fields.add(&Part::quantity, "quantity", Tables::tr("Quantity"), Place::Table);
    quantity.text = orderedText;
    quantity.enter = [plain = quantity.enter](Job& job, int row, const QString& text) {
        // Only bars and rolls are ordered by weight or in metres.
        Mistake mistake = job.kind == Kind::Linear ? Mistake() : plain(job, row, text);
        return mistake ? mistake : enterOrdered(job, row, text);
    };
    if (fields.job.kind == Kind::Linear)
        quantity.help = amountHelp();
    const auto byCount = quantity.sortKey;
    fields.group(Tables::tr("Order"));
    fields.add({.title = QStringLiteral("± %"),
                .help = Tables::tr("How much more or less the customer accepts. The plan aims at the ordered amount."),
                .field = "ordered",
                .type = Column::Type::Number,
                .place = fields.in({Trade::Rolls, Trade::PrintSheets}, Place::Table),
                .text = [](const Job& job, int row) { return cellText(toleranceOf(job, row), job.unit); },
                .enter = enterTolerance,
                .sortKey = toleranceOf});
    fields.add({.title = Tables::tr("Pieces"),
                .help = Tables::tr("The order as a number of pieces, with the least and the most."),
                .type = Column::Type::Number,
                .place = fields.only(Kind::Linear, Place::TableInUse),
                .text = piecesText,
                .sortKey = byCount,
                .isSet = neverSet,
                .inUse =
                    [](const Job& job) {
                        return std::ranges::any_of(job.parts,
                                                   [](const Part& part) { return part.ordered.has_value(); });
                    },
                .applies = [](const Job& job) { return tradeOf(job) == Trade::Rolls; }});
}

void addRangeFields(Fields<Part>& fields)
{
    const Place place = fields.in({Trade::Rolls, Trade::PrintSheets});
    fields.group(Tables::tr("More or fewer"));
    addRangeLimit(fields, &Part::minQuantity, "min_quantity", Tables::tr("At least"), place,
                  Tables::tr("The fewest pieces that will do. With 0, the part only fills what would be trim."))
        .placeholder = [](const Job& job, int row) { return QString::number(leastOf(job, job.parts[row])); };
    addRangeLimit(fields, &Part::maxQuantity, "max_quantity", Tables::tr("At most"), place,
                  Tables::tr("The most pieces that may be made. Clear it to go by the tolerance."))
        .placeholder = [](const Job& job, int row) {
        const Count most = mostOf(job, job.parts[row]);
        return most == unlimited ? Tables::tr("no limit") : QString::number(most);
    };
    fields
        .add(&Part::shortageCost, "shortage_cost", Tables::tr("Shortage cost"), Place::Advanced,
             Tables::tr("Paid for each piece made fewer than ordered."))
        .isSet = [](const Job& job, int row) { return !job.parts[row].ordered && job.parts[row].shortageCost != 0; };
    fields.add(&Part::holdingCost, "holding_cost", Tables::tr("Holding cost"), fields.in({Trade::Rolls}),
               Tables::tr("Paid for each piece made more than ordered."));
    fields.add(&Part::value, "value", Tables::tr("Value"), Place::Advanced,
               Tables::tr("What one piece is worth when not all can be cut."));
}

} // namespace kerfplan
