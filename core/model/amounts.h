#pragma once

#include "core/model/totals.h"

/// What pieces weigh and how much web they hold. A part's own figures come before its material's, and those before
/// the job's. Each is none while a figure that it takes is missing.
namespace kerfplan {

/// The web on one roll: as given, or from its diameter, its core and the material's thickness.
std::optional<double> rollMetresOf(const Job& job, const Part& part);

/// g/m².
std::optional<double> grammageOf(const Job& job, const Part& part);

/// What this much of a part's width (rolls) or length (bars) weighs, such as a piece or a layout's trim.
std::optional<double> kilogramsOf(const Job& job, const Part& part, Length length);

/// The part's size, with a mitred length taken along the centre line: as much as its material would make square.
Size meanSizeOf(const Job& job, const Part& part);

/// The kilograms, metres or pieces in one piece of the part.
std::optional<double> amountPerPiece(const Job& job, const Part& part, OrderedAmount::Measure measure);

/// What a plan makes of an order that was given as an amount.
struct Delivery {
    double made = 0; ///< in the order's measure
    double percent = 0; ///< above what was ordered; negative below
    bool breach = false; ///< outside its tolerance, or where it has none, short or a whole piece over
};

std::optional<Delivery> deliveryOf(const Job& job, const Part& part, Count made);

/// Whether the part's shortage cost follows from its tolerance, and so is no money.
bool hasToleranceCharge(const Part& part);

} // namespace kerfplan
