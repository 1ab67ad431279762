#include "core/rules/rulebook.h"

#include "core/cuts/sawing.h"
#include "core/model/machine_time.h"
#include "core/model/parents.h"
#include "core/model/rules.h"
#include "core/model/totals.h"

#include <algorithm>
#include <set>

namespace kerfplan {
namespace {

/// Whether the material, the family of a parent, and the machine all allow the part.
bool mayShare(const Job& job, int stock, int machine, const Part& part)
{
    return part.material == job.stock[stock].material && mayCut(machinesOf(job)[machine], part)
        && (!job.stock[stock].parent || part.family == job.parts[partOfParent(job, stock)].family);
}

bool grainRunsOn(const Job& job, const Layout& layout, const std::optional<FrontOrder>& known)
{
    if (std::ranges::all_of(layout.pieces, [&](const Piece& piece) { return job.parts[piece.part].match.empty(); }))
        return true;
    const FrontOrder fronts = known ? *known : FrontOrder(job);
    std::set<std::pair<int, Size>> places;
    for (const Piece& piece : layout.pieces)
        places.emplace(piece.part, piece.at);
    const auto holdsPiece = [&](int part, Size at, Length shift) {
        at[0] += shift;
        return places.contains({part, at});
    };
    return std::ranges::all_of(layout.pieces, [&](const Piece& piece) {
        const auto [before, after] = fronts.neighboursOf(piece.part);
        return (before < 0 || holdsPiece(before, piece.at, -(job.parts[before].size[0] + job.kerf)))
            && (after < 0 || holdsPiece(after, piece.at, piece.size[0] + job.kerf));
    });
}

} // namespace

double RunPrice::of(Count runs) const
{
    return runs == 0
        ? 0
        : setup + static_cast<double>(runs) * perRun + static_cast<double>(cyclesOf(runs, stack)) * perCycle;
}

LayoutRules::LayoutRules(const Job& job, int stock, int machine, std::optional<FrontOrder> fronts)
    : m_job(&job)
    , m_stock(stock)
    , m_machine(machine)
    , m_fronts(std::move(fronts))
{
    const Stock& source = job.stock[stock];
    const Machine& saw = machinesOf(job)[machine];
    m_edgeTrim = edgeTrimOf(job, source, saw);
    m_trimBands = trimBandsOf(job, source);
    m_minPieces = saw.minPieces.value_or(0);
    m_maxPieces = saw.maxPieces.value_or(unlimited);
    m_maxDifferent = saw.maxDifferent.value_or(unlimited);
    m_maxTrim = saw.maxTrim.value_or(source.size[0]);
    m_onHand = source.quantity.value_or(unlimited);
    m_stack = stackOf(job, source, saw);
    m_runMultiple = std::max<Count>(1, saw.runMultiple);
    m_fewestRuns = cyclesOf(std::max<Count>(1, saw.minRuns), m_runMultiple) * m_runMultiple;

    const double perMinute = saw.costPerHour / 60;
    m_stockPrice = costOf(job, source);
    m_setupCost = saw.setupCost + perMinute * saw.setupMinutes;
    m_costPerRun = m_stockPrice + perMinute * saw.minutesPerRun;
    m_costPerCycle = perMinute * saw.minutesPerCycle;
    m_costPerCut = perMinute * saw.minutesPerCut;
    m_creditPerMeasure = minOffcutOf(job, source) ? creditPerMeasureOf(job, source) : 0;
}

bool LayoutRules::admits(int part) const
{
    const Part& wanted = m_job->parts[part];
    if (!mayShare(*m_job, m_stock, m_machine, wanted))
        return false;
    Size room{};
    for (int axis = 0; axis < m_job->axes(); ++axis) {
        const auto [low, high] = roomFor(part, axis);
        room[axis] = high - low;
    }
    return (m_job->kind != Kind::Block && fitsInside(wanted.size, room))
        || std::ranges::any_of(orientationsOf(*m_job, wanted), [&](const Size& way) { return fitsInside(way, room); });
}

std::pair<Length, Length> LayoutRules::roomFor(int part, int axis) const
{
    const Length margin = m_job->parts[part].keepFromEdge;
    return {std::max(m_edgeTrim[axis].low, margin),
            m_job->stock[m_stock].size[axis] - std::max(m_edgeTrim[axis].high, margin)};
}

bool LayoutRules::allows(const Contents& contents) const
{
    constexpr double rounding = 1e-9;
    const double length = m_job->stock[m_stock].size[0].in(m_job->unit);
    return contents.pieces > 0 && contents.pieces >= m_minPieces && contents.pieces <= m_maxPieces
        && contents.different <= m_maxDifferent
        && (m_job->kind != Kind::Linear || length - contents.measure <= m_maxTrim.in(m_job->unit) + rounding);
}

Count LayoutRules::runsAtLeast(Count runs) const
{
    return std::max(m_fewestRuns, cyclesOf(runs, m_runMultiple) * m_runMultiple);
}

Count LayoutRules::runsAtMost(Count runs) const
{
    return runs < m_fewestRuns ? 0 : runs - runs % m_runMultiple;
}

double LayoutRules::trimCost(Length trim) const
{
    return trimCostOf(m_trimBands, m_job->unit, trim);
}

double LayoutRules::minutes(Count runs, Count cuts) const
{
    return minutesOf(machinesOf(*m_job)[m_machine], runs, m_stack, cuts);
}

bool LayoutRules::realise(Layout& layout) const
{
    layout.steps.clear();
    layout.offcuts.clear();
    const Job& job = *m_job;
    const Stock& stock = job.stock[m_stock];
    const auto isAllowed = [&](const Piece& piece) {
        const Part& part = job.parts[piece.part];
        for (int axis = 0; axis < job.axes(); ++axis) {
            if (std::min(piece.at[axis], stock.size[axis] - piece.at[axis] - piece.size[axis]) < part.keepFromEdge)
                return false;
        }
        return mayShare(job, m_stock, m_machine, part) && part.family == job.parts[layout.pieces.front().part].family
            && !defectIn(job, stock, {piece.at, piece.size});
    };
    const auto isFillerPiece = [&](const Piece& piece) { return isFiller(job, job.parts[piece.part]); };
    if (!allows(contentsOf(job, layout)) || !std::ranges::all_of(layout.pieces, isAllowed)
        || std::ranges::all_of(layout.pieces, isFillerPiece) || !grainRunsOn(job, layout, m_fronts))
        return false;

    // A cut is shared by the runs of a stack, while each of them earns its own credit.
    const Count runs = std::max<Count>(1, layout.count);
    const double cutShare = static_cast<double>(cyclesOf(runs, m_stack)) / static_cast<double>(runs);
    std::optional<Sawing> sawing = sawingOf(job, layout, {m_costPerCut * cutShare, m_creditPerMeasure});
    if (!sawing || !sawing->keepsRules)
        return false;
    layout.steps = std::move(sawing->steps);
    layout.offcuts = std::move(sawing->offcuts);
    return true;
}

RunPrice LayoutRules::priceOf(const Layout& layout) const
{
    const double trim = m_trimBands.empty() ? 0 : trimCost(trimOf(*m_job, layout));
    return {.setup = m_setupCost,
            .perRun =
                m_costPerRun - m_stockPrice + stockPriceOf(*m_job, layout) + trim - offcutCreditOf(*m_job, layout),
            .perCycle = m_costPerCycle + static_cast<double>(cutsOf(*m_job, layout)) * m_costPerCut,
            .stack = m_stack};
}

RunPrice LayoutRules::leastPriceOf(const Contents& contents) const
{
    const Job& job = *m_job;
    const Stock& stock = job.stock[m_stock];
    Size usable = stock.size;
    for (int axis = 0; axis < job.axes(); ++axis)
        usable[axis] -= m_edgeTrim[axis].low + m_edgeTrim[axis].high;
    // Mitred pieces nest, so their point-to-point lengths can add up to more than they take.
    const bool mayNest = job.kind == Kind::Linear && m_creditPerMeasure > 0 && materialOf(job, stock.material).thickness
        && std::ranges::any_of(job.parts, [](const Part& part) { return part.ends != Ends{}; });
    const double spare = std::max(0.0, measureOf(job, usable) - (mayNest ? 0 : contents.measure));
    double perRun = m_costPerRun - m_creditPerMeasure * spare;
    if (stock.byLength)
        perRun -= m_stockPrice * spare / usable[1].in(job.unit) / stock.size[0].in(job.unit);
    if (!m_trimBands.empty())
        perRun += trimCost(stock.size[0] - Length::of(contents.measure, job.unit));
    const Count cuts = isSawnInSteps(job) ? std::max<Count>(0, contents.pieces - 1) : contents.pieces;
    return {m_setupCost, perRun, m_costPerCycle + static_cast<double>(cuts) * m_costPerCut, m_stack};
}

} // namespace kerfplan
