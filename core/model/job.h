#pragma once

#include "core/model/length.h"

#include <limits>
#include <string>
#include <vector>

/// What is to be cut, from what, under which rules. docs/formats.md describes every field.
namespace kerfplan {

using Count = std::int64_t;

/// Stands for "no limit" in counts, with room left to add to it.
constexpr Count unlimited = std::numeric_limits<Count>::max() / 4;

enum class Kind { Linear, Sheet, Block };
enum class Goal { Cost, Fill, Deviation, Setups };
enum class Cuts { Guillotine, Free };

/// The side of the stock along which the first round of cuts runs. Cuts along the length divide axis 1.
enum class FirstCut { Any, Length, Width };

/// What is taken off the two ends of one axis, its kerf included.
struct EdgeTrim {
    Length low;
    Length high;
    bool operator==(const EdgeTrim&) const = default;
};

struct Stock {
    std::string id;
    Size size{};
    std::optional<Count> quantity; ///< on hand; none: unlimited
    std::optional<double> cost;
    std::string material;
    std::array<EdgeTrim, 3> edgeTrim{};
    std::string rackId; ///< the offcut in the rack that this stock stands for, if any
    bool operator==(const Stock&) const = default;
};

/// A roll order as the customer gave it. The part's quantities hold its conversion to counts, and rule the plan.
struct OrderedAmount {
    enum class Measure { Kilograms, Metres, Pieces };
    double amount = 0;
    Measure measure = Measure::Kilograms;
    double tolerancePercent = 0;
    bool operator==(const OrderedAmount&) const = default;
};

/// A column of the user's own, carried to lists and labels.
struct Extra {
    std::string name;
    std::string text;
    bool operator==(const Extra&) const = default;
};

struct Part {
    std::string id;
    Size size{}; ///< to cut, after any banding or oversize
    Count quantity = 1;
    std::string name;
    std::string order;
    std::string note;
    std::optional<Count> minQuantity;
    std::optional<Count> maxQuantity;
    double shortageCost = 0;
    std::string material;
    std::optional<std::vector<std::string>> machines; ///< ids; none: all
    std::string due; ///< YYYY-MM-DD, or empty
    bool rotate = true;
    std::array<bool, 3> upright{true, true, true};
    std::optional<double> value;
    std::array<std::string, 4> banding; ///< tape ids, or empty: the two edges along the length, then the two ends
    std::optional<OrderedAmount> ordered;
    std::vector<Extra> extras;
    bool operator==(const Part&) const = default;
};

struct Machine {
    std::string id;
    std::optional<std::vector<std::string>> stock; ///< ids; none: all
    double setupCost = 0;
    double setupMinutes = 0;
    double minutesPerRun = 0;
    std::optional<double> availableMinutes;
    std::optional<Count> minPieces;
    std::optional<Count> maxPieces;
    std::optional<Length> maxTrim;
    Count stack = 1; ///< stocks cut in one saw cycle: reported, never a rule
    bool operator==(const Machine&) const = default;
};

struct TrimBand {
    std::optional<Length> upTo;
    double perUnit = 0; ///< per job unit of trim
    double fixed = 0;
    bool operator==(const TrimBand&) const = default;
};

/// An edge-banding tape.
struct Tape {
    std::string id;
    Length thickness;
    bool deduct = false; ///< the thickness is taken off the size to cut
    Length allowance; ///< extra tape for each banded edge
    bool operator==(const Tape&) const = default;
};

struct Job {
    std::string name;
    Kind kind = Kind::Sheet;
    Unit unit = Unit::Millimetre;
    Goal goal = Goal::Cost;
    Length kerf;
    Cuts cuts = Cuts::Guillotine;
    std::optional<int> stages;
    FirstCut firstCut = FirstCut::Any;
    std::optional<Size> minOffcut;
    std::vector<TrimBand> trimCost;
    std::optional<double> maxLoadDifference; ///< minutes
    std::optional<Count> maxSetups;
    double maxDeviation = 0;
    Length oversize; ///< machining allowance that every size of every part already includes
    std::vector<Tape> tapes;
    std::optional<double> rollMetres; ///< web on one roll, for orders in metres or kilograms
    std::optional<double> grammage; ///< g/m², for orders in kilograms
    std::vector<Stock> stock;
    std::vector<Part> parts;
    std::vector<Machine> machines; ///< may be empty: see machinesOf()

    int axes() const { return static_cast<int>(kind) + 1; }
    bool operator==(const Job&) const = default;
};

} // namespace kerfplan
