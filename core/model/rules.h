#pragma once

#include "core/model/job.h"

#include <span>

/// What a job's fields mean once their defaults are filled in.
namespace kerfplan {

/// Length, area or volume in the job's unit.
double measureOf(const Job& job, const Size& size);

/// Whether the stock has costs of its own. Without them, a plan costs the material that it uses.
bool hasPrices(const Job& job);

/// An offcut from the rack is free unless it is given a cost.
double costOf(const Job& job, const Stock& stock);
double valueOf(const Job& job, const Part& part);

/// The record of this material, or an empty one if the job does not list it.
const Material& materialOf(const Job& job, const std::string& id);

/// Whether the material says so, or some part of it may not turn.
bool hasGrain(const Job& job, const std::string& material);

/// The material's own, or else the job's.
const std::optional<Size>& minOffcutOf(const Job& job, const Stock& stock);
const std::vector<TrimBand>& trimBandsOf(const Job& job, const Stock& stock);

/// What one run pays for this much trim.
double trimCostOf(std::span<const TrimBand> bands, Unit unit, Length trim);

/// The job's own, or else the likeliest from its kind and fields.
Trade tradeOf(const Job& job);
Kind kindOf(Trade trade);

/// Whether its layouts have steps: guillotine sheets and blocks.
bool isSawnInSteps(const Job& job);

/// `first_cut` binds only together with `stages` or the machine's `max_strip`.
bool holdsToFirstCut(const Job& job, const Machine& machine);

/// A piece of this size is the whole sheet: it is not cut, and needs no trim.
bool isWholeSheet(const Job& job, const Stock& stock, const Size& size);

/// By part, how much more a missing piece weighs than its value: 1 with no due date or the last, and more for each
/// earlier date, so that earlier orders come first when not all can be made.
std::vector<double> urgencyOf(const Job& job);

/// The ways in which a bar piece's ends may lie, as entered first.
std::vector<Ends> waysToLie(const Part& part);

/// The least gap from one bar piece's furthest point to the next one's nearest, given the ends that face each other
/// and the section's depth. Negative where they nest. Rounded up.
Length leastGap(double before, double after, Length depth, Length kerf);

/// What an offcut of this stock earns back for each unit of its length, area or volume.
double creditPerMeasureOf(const Job& job, const Stock& stock);

/// The parts of each front, in the job's order.
std::vector<std::vector<int>> matchedRows(const Job& job);

Count leastOf(const Job& job, const Part& part);

/// May be `unlimited`.
Count mostOf(const Job& job, const Part& part);

/// A filler is cut only from what would be trim: no layout holds fillers alone.
bool isFiller(const Job& job, const Part& part);

/// The stock less its edge trim.
Size usableSize(const Stock& stock);

/// The same on this machine: a second pass takes its own edge trim off a parent.
std::array<EdgeTrim, 3> edgeTrimOf(const Job& job, const Stock& stock, const Machine& machine);

/// The different ways in which a part may lie, as entered first.
std::vector<Size> orientationsOf(const Job& job, const Part& part);

bool fitsInside(const Size& inner, const Size& outer);

/// Whether one piece fits the usable stock in some allowed way, clear of its edges. Materials, machines and defects
/// are not looked at.
bool fitsOn(const Job& job, const Part& part, const Stock& stock);

/// The job's machines, or the one machine without rules or costs that a job with none has.
std::span<const Machine> machinesOf(const Job& job);

/// A second pass takes the parents within its range, and no other stock.
bool takes(const Machine& machine, const Stock& stock);
bool mayCut(const Machine& machine, const Part& part);

/// Whether some machine can cut this part from this stock: material, size and machine lists all agree.
bool canBeCutFrom(const Job& job, const Part& part, const Stock& stock);

/// The part's name, or its id where it has none.
const std::string& labelOf(const Part& part);

} // namespace kerfplan
