#pragma once

#include "core/cuts/remnant.h"
#include "core/model/limits.h"
#include "core/model/plan.h"
#include "core/model/rules.h"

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

void describe(Of<Defect>, auto& io)
{
    io.field("at", &Defect::at, Presence::Required);
    io.field("size", &Defect::size, Presence::Required);
}

void describe(Of<Stock>, auto& io)
{
    io.field("id", &Stock::id, Presence::Required);
    io.field("size", &Stock::size, Presence::Required);
    io.field("quantity", &Stock::quantity);
    io.field("cost", &Stock::cost);
    io.field("material", &Stock::material);
    io.field("edge_trim", &Stock::edgeTrim);
    io.field("rack_id", &Stock::rackId);
    io.field("place", &Stock::place);
    io.field("left_by", &Stock::leftBy);
    io.field("by_length", &Stock::byLength);
    io.field("defects", &Stock::defects);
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
    io.field("key", &Part::key);
    io.field("keep_from_edge", &Part::keepFromEdge);
    io.field("family", &Part::family);
    io.field("match", &Part::match);
    io.field("ends", &Part::ends);
    io.field("holding_cost", &Part::holdingCost);
    io.field("lateness_cost", &Part::latenessCost);
    io.field("roll_metres", &Part::rollMetres);
    io.field("grammage", &Part::grammage);
    io.field("diameter", &Part::diameter);
    io.field("core", &Part::core);
    io.field("list", &Part::list);
}

void describe(Of<ParentRange>, auto& io)
{
    io.field("min", &ParentRange::min, Presence::Required);
    io.field("max", &ParentRange::max, Presence::Required);
    io.field("edge_trim", &ParentRange::edgeTrim);
}

void describe(Of<Shift>, auto& io)
{
    io.field("days", &Shift::days);
    io.field("from", &Shift::from, Presence::Required);
    io.field("to", &Shift::to, Presence::Required);
}

void describe(Of<Stop>, auto& io)
{
    io.field("from", &Stop::from, Presence::Required);
    io.field("to", &Stop::to, Presence::Required);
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
    io.field("cost_per_hour", &Machine::costPerHour);
    io.field("stack_height", &Machine::stackHeight);
    io.field("stack_width", &Machine::stackWidth);
    io.field("minutes_per_cycle", &Machine::minutesPerCycle);
    io.field("minutes_per_cut", &Machine::minutesPerCut);
    io.field("max_strip", &Machine::maxStrip);
    io.field("min_waste", &Machine::minWaste);
    io.field("max_different", &Machine::maxDifferent);
    io.field("min_runs", &Machine::minRuns);
    io.field("run_multiple", &Machine::runMultiple);
    io.field("min_size", &Machine::minSize);
    io.field("parents", &Machine::parents);
    io.field("max_open_stacks", &Machine::maxOpenStacks);
    io.field("stack_by", &Machine::stackBy);
    io.field("grade_change_minutes", &Machine::gradeChangeMinutes);
    io.field("start", &Machine::start);
    io.field("shifts", &Machine::shifts);
    io.field("stops", &Machine::stops);
    io.field("out_of_service", &Machine::outOfService);
}

void describe(Of<TrimBand>, auto& io)
{
    io.field("up_to", &TrimBand::upTo);
    io.field("per_unit", &TrimBand::perUnit, Presence::Always);
    io.field("fixed", &TrimBand::fixed);
}

void describe(Of<Material>, auto& io)
{
    io.allowOthers(); // a shop's own records hold more
    io.field("id", &Material::id, Presence::Required);
    io.field("thickness", &Material::thickness);
    io.field("width", &Material::width);
    io.field("grain", &Material::grain);
    io.field("kilograms_per_metre", &Material::kilogramsPerMetre);
    io.field("grammage", &Material::grammage);
    io.field("roll_metres", &Material::rollMetres);
    io.field("min_offcut", &Material::minOffcut);
    io.field("trim_cost", &Material::trimCost);
    io.field("aliases", &Material::aliases);
}

void describe(Of<PartList>, auto& io)
{
    io.field("id", &PartList::id, Presence::Required);
    io.field("multiplier", &PartList::multiplier);
    io.field("source", &PartList::source);
}

void describe(Of<Tape>, auto& io)
{
    io.field("id", &Tape::id, Presence::Required);
    io.field("thickness", &Tape::thickness);
    io.field("deduct", &Tape::deduct);
    io.field("allowance", &Tape::allowance);
    io.field("price_per_metre", &Tape::pricePerMetre);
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
    io.field("offcut_credit", &Job::offcutCredit);
    io.field("trade", &Job::trade);
    io.field("markup_percent", &Job::markupPercent);
    io.field("lists", &Job::lists);
    io.field("materials", &Job::materials);
    io.field("stock", &Job::stock, Presence::Always);
    io.field("machines", &Job::machines);
    io.field("parts", &Job::parts, Presence::Always);
}

void describe(Of<Piece>, auto& io)
{
    io.reference("part", &Piece::part, Listed::Parts);
    io.field("at", &Piece::at, Presence::Required);
    io.field("size", &Piece::size, Presence::Required);
    io.field("ends", &Piece::ends);
    io.field("number", &Piece::number);
}

void describe(Of<Offcut>, auto& io)
{
    io.field("at", &Offcut::at, Presence::Required);
    io.field("size", &Offcut::size, Presence::Required);
    io.field("number", &Offcut::number);
}

void describe(Of<Step>, auto& io)
{
    io.field("panel", &Step::panel, Presence::Required);
    io.field("axis", &Step::axis, Presence::Required);
    io.field("at", &Step::at, Presence::Required);
}

void describe(Of<Spoiled>, auto& io)
{
    io.field("run", &Spoiled::run, Presence::Required);
    io.field("piece", &Spoiled::piece, Presence::Required);
}

void describe(Of<Parent>, auto& io)
{
    io.field("id", &Parent::id, Presence::Required);
    io.field("size", &Parent::size, Presence::Required);
    io.field("material", &Parent::material);
    io.field("family", &Parent::family);
}

/// An empty list of steps says that nothing is cut. It must not stand for steps that a plan lacks.
inline bool needsNoStep(const Job& job, const Layout& layout)
{
    return isSawnInSteps(job) && layout.pieces.size() == 1 && layout.stock >= 0 && layout.machine >= 0
        && layout.stock < std::ssize(job.stock) && layout.pieces[0].size == usablePanel(job, layout).size;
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
    io.field("steps", &Layout::steps, needsNoStep(io.job(), io.record) ? Presence::Always : Presence::Optional);
    io.field("spoiled", &Layout::spoiled);
    io.field("number", &Layout::number);
    io.field("last_piece", &Layout::lastPiece);
    io.field("last_offcut", &Layout::lastOffcut);
    io.field("start", &Layout::start);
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
    io.field("key", &Plan::key);
    io.field("last_layout", &Plan::lastLayout);
    io.field("bound_keeps", &Plan::boundKeeps);
    io.field("parents", &Plan::parents);
    io.field("layouts", &Plan::layouts, Presence::Required);
    io.field("uncut", &Plan::uncut, Presence::Always);
}

} // namespace kerfplan::json
