#pragma once

#include "core/cuts/remnant.h"

/// The one model of the saw: which steps free a layout's pieces, and which offcuts those leave.
namespace kerfplan {

/// What tells a cheap way of cutting from a dear one, for one run.
struct SawPrices {
    double perCut = 0;
    double creditPerMeasure = 0;
};

struct Sawing {
    std::vector<Step> steps; ///< none for bars and free layouts
    std::vector<Offcut> offcuts; ///< biggest first, clear of defects, each a kerf from pieces and other offcuts
    bool keepsRules = true; ///< of `stages`, `first_cut`, `max_strip` and `min_waste`
};

/// Keeps to the rules where the pieces allow it. Then prefers the least cost, big offcuts, and few cuts and turns.
/// None if pieces collide, leave the usable stock, or cannot be cut edge to edge where the job asks for that.
std::optional<Sawing> sawingOf(const Job& job, const Layout& layout, SawPrices prices = {});

/// The same for any sheet or block, as if it had to be cut edge to edge.
std::optional<Sawing> guillotineSawingOf(const Job& job, const Layout& layout, SawPrices prices = {});

} // namespace kerfplan
