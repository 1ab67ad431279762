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

/// What one run pays for this much trim.
double trimCostOf(const Job& job, Length trim);

Count leastOf(const Job& job, const Part& part);

/// May be `unlimited`.
Count mostOf(const Job& job, const Part& part);

/// A filler is cut only from what would be trim: no layout holds fillers alone.
bool isFiller(const Job& job, const Part& part);

/// The stock less its edge trim.
Size usableSize(const Stock& stock);

/// The different ways in which a part may lie, as entered first.
std::vector<Size> orientationsOf(const Job& job, const Part& part);

bool fitsInside(const Size& inner, const Size& outer);

/// Whether one piece fits the usable stock in some allowed way. Materials and machines are not looked at.
bool fitsOn(const Job& job, const Part& part, const Stock& stock);

/// The job's machines, or the one machine without rules or costs that a job with none has.
std::span<const Machine> machinesOf(const Job& job);

bool takes(const Machine& machine, const Stock& stock);
bool mayCut(const Machine& machine, const Part& part);

/// Whether some machine can cut this part from this stock: material, size and machine lists all agree.
bool canBeCutFrom(const Job& job, const Part& part, const Stock& stock);

/// The part's name, or its id where it has none.
const std::string& labelOf(const Part& part);

} // namespace kerfplan
