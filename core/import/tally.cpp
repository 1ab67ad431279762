#include "core/import/tally.h"

#include "core/files/qt_text.h"
#include "core/import/roll_orders.h"
#include "core/model/amounts.h"
#include "core/model/text.h"

#include <QCoreApplication>

#include <map>

namespace kerfplan::lists {
namespace {

struct Tally {
    QString material;
    Count parts = 0;
    double pieces = 0;
    double measure = 0;
    double kilograms = 0;
    double metres = 0;
    bool counted = true;
};

bool isOrderedBy(const Part& part, OrderedAmount::Measure measure)
{
    return part.ordered && part.ordered->measure == measure;
}

void addTo(Tally& tally, const Job& job, const Part& part)
{
    double measure = static_cast<double>(part.quantity);
    for (int axis = 0; axis < job.axes(); ++axis)
        measure *= part.size[axis].in(isImperial(job.unit) ? Unit::Foot : Unit::Metre);
    ++tally.parts;
    tally.pieces += static_cast<double>(part.quantity);
    tally.measure += measure;
    tally.kilograms += isOrderedBy(part, OrderedAmount::Measure::Kilograms) ? part.ordered->amount : 0;
    tally.metres += isOrderedBy(part, OrderedAmount::Measure::Metres) ? part.ordered->amount : 0;
    tally.counted = tally.counted && (!part.ordered || amountPerPiece(job, part, part.ordered->measure));
}

QStringList cellsOf(const Job& job, const Tally& tally)
{
    static const QStringList powers{"", "²", "³"};
    QStringList amounts;
    if (tally.counted && tally.kilograms + tally.metres == 0)
        amounts << toQt(formatNumber(tally.measure, job.kind == Kind::Block ? 3 : 2))
                + (isImperial(job.unit) ? " ft" : " m") + powers[job.axes() - 1];
    for (const auto& [amount, unit] : {std::pair(tally.kilograms, "kg"), {tally.metres, "m"}}) {
        if (amount > 0)
            amounts << QCoreApplication::translate("Import", "%1 %2 ordered").arg(toQt(formatNumber(amount)), unit);
    }
    return {tally.material, QString::number(tally.parts), tally.counted ? QString::number(tally.pieces, 'f', 0) : "?",
            amounts.join(", ")};
}

QString summaryOfRow(const Job& job, const QString& quantity, const Size& size, const std::string& material)
{
    const QString sides = toQt(formatSizeWithUnit(size, job.axes(), job.unit));
    const QString text =
        quantity.isEmpty() ? sides : QCoreApplication::translate("Import", "%1 of %2").arg(quantity, sides);
    return material.empty() ? text : text + ", " + toQt(material);
}

} // namespace

std::vector<QStringList> tallyOf(const Job& job, std::span<const Part> parts)
{
    std::vector<Tally> tallies;
    std::map<std::string, std::size_t> places;
    Tally all{QCoreApplication::translate("Import", "In all")};
    for (const Part& part : parts) {
        const auto [place, isNew] = places.try_emplace(part.material, tallies.size());
        if (isNew)
            tallies.push_back(
                {part.material.empty() ? QCoreApplication::translate("Import", "No material") : toQt(part.material)});
        addTo(tallies[place->second], job, part);
        addTo(all, job, part);
    }
    if (tallies.size() > 1)
        tallies.push_back(all);
    std::vector<QStringList> rows{
        {QCoreApplication::translate("Import", "Material"), QCoreApplication::translate("Import", "Parts"),
         QCoreApplication::translate("Import", "Pieces"), QCoreApplication::translate("Import", "Total")}};
    for (const Tally& tally : tallies)
        rows.push_back(cellsOf(job, tally));
    return rows;
}

std::vector<Part> withRollsCounted(const Job& job, std::vector<Part> parts)
{
    if (std::ranges::none_of(parts, [](const Part& part) { return part.ordered.has_value(); }))
        return parts;
    Job counted = job;
    counted.parts = std::move(parts);
    convertOrders(counted);
    return std::move(counted.parts);
}

QString summaryOf(const Job& job, const Part& part)
{
    const bool weight = isOrderedBy(part, OrderedAmount::Measure::Kilograms);
    const QString quantity = weight || isOrderedBy(part, OrderedAmount::Measure::Metres)
        ? toQt(formatNumber(part.ordered->amount)) + (weight ? " kg" : " m")
        : QString::number(part.quantity);
    return summaryOfRow(job, quantity, part.size, part.material);
}

QString summaryOf(const Job& job, const Stock& stock)
{
    const QString text =
        summaryOfRow(job, stock.quantity ? QString::number(*stock.quantity) : QString(), stock.size, stock.material);
    return stock.cost ? text + ", " + toQt(formatNumber(*stock.cost)) : text;
}

} // namespace kerfplan::lists
