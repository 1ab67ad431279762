#pragma once

#include "core/model/limits.h"
#include "core/model/plan.h"

/// The fields of the job and plan files. Reader and Writer both walk these lists, so they cannot disagree.
namespace kerfplan::json {

enum class Presence {
    Optional, ///< left out when it holds its default
    Always, ///< always written, but not needed
    Required,
};

/// The list of the job that an id in a plan refers to.
enum class Listed { Stock, Parts, Machines };

template <typename Record>
using Of = std::type_identity<Record>;

/// The longest list of such items that a file may hold.
template <typename Item>
constexpr std::size_t mostItems = std::numeric_limits<std::size_t>::max();
template <>
inline constexpr std::size_t mostItems<Part> = limits::parts;
template <>
inline constexpr std::size_t mostItems<Stock> = limits::stock;
template <>
inline constexpr std::size_t mostItems<Machine> = limits::machines;
template <>
inline constexpr std::size_t mostItems<Piece> = limits::piecesPerLayout;

constexpr int formatVersion = 1;

void describe(Of<Stock>, auto& io)
{
    io.field("id", &Stock::id, Presence::Required);
    io.field("size", &Stock::size, Presence::Required);
    io.field("quantity", &Stock::quantity);
    io.field("cost", &Stock::cost);
    io.field("material", &Stock::material);
    io.field("edge_trim", &Stock::edgeTrim);
    io.field("rack_id", &Stock::rackId);
}

void describe(Of<OrderedAmount>, auto& io)
{
    io.field("amount", &OrderedAmount::amount, Presence::Required);
    io.field("measure", &OrderedAmount::measure, Presence::Required);
    io.field("tolerance_percent", &OrderedAmount::tolerancePercent);
}

void describe(Of<Extra>, auto& io)
{
    io.field("name", &Extra::name, Presence::Required);
    io.field("text", &Extra::text, Presence::Required);
}

void describe(Of<Part>, auto& io)
{
    io.field("id", &Part::id, Presence::Required);
    io.field("name", &Part::name);
    io.field("size", &Part::size, Presence::Required);
    io.field("quantity", &Part::quantity);
    io.field("min_quantity", &Part::minQuantity);
    io.field("max_quantity", &Part::maxQuantity);
    io.field("shortage_cost", &Part::shortageCost);
    io.field("material", &Part::material);
    io.field("machines", &Part::machines);
    io.field("order", &Part::order);
    io.field("due", &Part::due);
    io.field("rotate", &Part::rotate);
    io.field("upright", &Part::upright);
    io.field("value", &Part::value);
    io.field("banding", &Part::banding);
    io.field("ordered", &Part::ordered);
    io.field("note", &Part::note);
    io.field("extras", &Part::extras);
}

void describe(Of<Machine>, auto& io)
{
    io.field("id", &Machine::id, Presence::Required);
    io.field("stock", &Machine::stock);
    io.field("setup_cost", &Machine::setupCost);
    io.field("setup_minutes", &Machine::setupMinutes);
    io.field("minutes_per_run", &Machine::minutesPerRun);
    io.field("available_minutes", &Machine::availableMinutes);
    io.field("min_pieces", &Machine::minPieces);
    io.field("max_pieces", &Machine::maxPieces);
    io.field("max_trim", &Machine::maxTrim);
    io.field("stack", &Machine::stack);
}

void describe(Of<TrimBand>, auto& io)
{
    io.field("up_to", &TrimBand::upTo);
    io.field("per_unit", &TrimBand::perUnit, Presence::Always);
    io.field("fixed", &TrimBand::fixed);
}

void describe(Of<Tape>, auto& io)
{
    io.field("id", &Tape::id, Presence::Required);
    io.field("thickness", &Tape::thickness);
    io.field("deduct", &Tape::deduct);
    io.field("allowance", &Tape::allowance);
}

void describe(Of<Job>, auto& io)
{
    io.heading("kerfplan-job");
    io.field("name", &Job::name);
    // The kind and the unit come before every size and length, which are read by them.
    io.field("kind", &Job::kind, Presence::Required);
    io.field("unit", &Job::unit, Presence::Always);
    io.field("goal", &Job::goal);
    io.field("kerf", &Job::kerf);
    io.field("cuts", &Job::cuts);
    io.field("stages", &Job::stages);
    io.field("first_cut", &Job::firstCut);
    io.field("min_offcut", &Job::minOffcut);
    io.field("trim_cost", &Job::trimCost);
    io.field("max_load_difference", &Job::maxLoadDifference);
    io.field("max_setups", &Job::maxSetups);
    io.field("max_deviation", &Job::maxDeviation);
    io.field("oversize", &Job::oversize);
    io.field("tapes", &Job::tapes);
    io.field("roll_metres", &Job::rollMetres);
    io.field("grammage", &Job::grammage);
    io.field("stock", &Job::stock, Presence::Always);
    io.field("machines", &Job::machines);
    io.field("parts", &Job::parts, Presence::Always);
}

void describe(Of<Piece>, auto& io)
{
    io.reference("part", &Piece::part, Listed::Parts);
    io.field("at", &Piece::at, Presence::Required);
    io.field("size", &Piece::size, Presence::Required);
}

void describe(Of<Offcut>, auto& io)
{
    io.field("at", &Offcut::at, Presence::Required);
    io.field("size", &Offcut::size, Presence::Required);
}

void describe(Of<Layout>, auto& io)
{
    io.reference("stock", &Layout::stock, Listed::Stock);
    if (!io.job().machines.empty())
        io.reference("machine", &Layout::machine, Listed::Machines);
    io.field("count", &Layout::count, Presence::Required);
    io.field("pinned", &Layout::pinned);
    io.field("done", &Layout::done);
    io.field("pieces", &Layout::pieces, Presence::Required);
    io.field("offcuts", &Layout::offcuts, io.job().minOffcut ? Presence::Always : Presence::Optional);
}

void describe(Of<Uncut>, auto& io)
{
    io.reference("part", &Uncut::part, Listed::Parts);
    io.field("quantity", &Uncut::quantity, Presence::Required);
    io.field("reason", &Uncut::reason, Presence::Always);
}

void describe(Of<Plan>, auto& io)
{
    io.heading("kerfplan-plan");
    io.field("status", &Plan::status, Presence::Required);
    io.field("objective", &Plan::objective, Presence::Required);
    io.field("bound", &Plan::bound, Presence::Always);
    io.field("method", &Plan::method, Presence::Always);
    io.field("seed", &Plan::seed, Presence::Always);
    io.field("seconds", &Plan::seconds, Presence::Always);
    io.field("layouts", &Plan::layouts, Presence::Required);
    io.field("uncut", &Plan::uncut, Presence::Always);
}

} // namespace kerfplan::json
