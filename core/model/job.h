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

/// Picks the window's words and columns. It changes no rule.
enum class Trade { Panels, Bars, Rolls, PrintSheets, RollGoods, Blocks };

/// The side of the stock along which the first round of cuts runs. Cuts along the length divide axis 1.
enum class FirstCut { Any, Length, Width };

/// What is taken off the two ends of one axis, its kerf included.
struct EdgeTrim {
    Length low;
    Length high;
    bool operator==(const EdgeTrim&) const = default;
};

/// A flaw that no piece or offcut may overlap. Measured like a piece.
struct Defect {
    Size at{};
    Size size{};
    auto operator<=>(const Defect&) const = default;
};

struct Stock {
    std::string id;
    Size size{};
    std::optional<Count> quantity; ///< on hand; none: unlimited
    std::optional<double> cost;
    std::string material;
    std::array<EdgeTrim, 3> edgeTrim{};
    std::string rackId; ///< the offcut in the rack that this stock stands for, if any
    std::string place; ///< where it lies in the shop
    std::optional<int> leftBy; ///< the Layout::number of a done run of this job's own plan that left it as an offcut
    bool byLength = false; ///< sheets: roll goods, paid by the length used
    std::vector<Defect> defects;
    bool parent = false; ///< stands for one of a plan's parent rolls: see withParents()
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

/// The angles of a bar piece's low and high end, in degrees from square. Positive cuts the top edge back.
using Ends = std::array<double, 2>;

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
    int key = 0; ///< its letter and colour, from 1 for "A". 0: by its row. Read it through keyOf()
    Length keepFromEdge; ///< from every edge of the untrimmed stock
    std::string family; ///< only parts of one family share a layout
    std::string match; ///< sheets: parts with the same text lie in one row, so that the grain runs on
    Ends ends{};
    double holdingCost = 0; ///< for each piece made beyond `quantity`
    double latenessCost = 0; ///< for each day that its last piece is finished after `due`
    std::optional<double> rollMetres; ///< web on one roll of this order, in place of its material's
    std::optional<double> grammage; ///< g/m², likewise
    std::optional<Length> diameter; ///< of the wound roll. With `core` and the material's thickness it gives the metres
    std::optional<Length> core; ///< outer diameter
    std::string list; ///< the id of the PartList that it came with, if any
    bool parent = false; ///< stands for one of a plan's parent rolls: see withParents()
    bool begun = false; ///< in a re-plan's rest only: its least is made already, so a least of 0 makes it no filler
    bool operator==(const Part&) const = default;
};

/// The parent rolls that a second pass takes.
struct ParentRange {
    Length min;
    Length max;
    Length edgeTrim; ///< at each edge
    bool operator==(const ParentRange&) const = default;
};

/// Working hours that repeat each week.
struct Shift {
    std::array<bool, 7> days{true, true, true, true, true, false, false}; ///< from Monday: the days on which it starts
    std::string from; ///< HH:MM
    std::string to; ///< HH:MM; on the next day if it is not after `from`
    bool operator==(const Shift&) const = default;
};

/// A time when a machine does not work. Times are the shop's own, as YYYY-MM-DDTHH:MM.
struct Stop {
    std::string from;
    std::string to;
    bool operator==(const Stop&) const = default;
};

/// What one stack beside the saw collects.
enum class StackBy { Part, Order };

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
    Count stack = 1; ///< stocks cut together in one cycle. Read it through stackOf()
    double costPerHour = 0;
    std::optional<Length> stackHeight;
    std::optional<Length> stackWidth; ///< bars: with the section's width, how many lie side by side in a bundle
    double minutesPerCycle = 0;
    double minutesPerCut = 0; ///< in each cycle
    std::optional<Length> maxStrip; ///< guillotine sheets: the widest strip of the first round
    Length minWaste; ///< guillotine sheets: the thinnest scrap that a step may leave
    std::optional<Count> maxDifferent; ///< parts in one layout
    Count minRuns = 1;
    Count runMultiple = 1;
    Length minSize; ///< bars and rolls: the narrowest piece
    std::optional<ParentRange> parents; ///< makes it a second pass, which takes no stock
    std::optional<Count> maxOpenStacks; ///< shapes the run order, and is reported: a plan may pass it
    StackBy stackBy = StackBy::Part;
    double gradeChangeMinutes = 0; ///< for each material that it cuts after its first
    std::string start; ///< YYYY-MM-DDTHH:MM: when its first layout begins. Empty: it has no calendar
    std::vector<Shift> shifts; ///< none: round the clock
    std::vector<Stop> stops;
    bool outOfService = false; ///< it keeps the runs that are done, and takes no others
    bool operator==(const Machine&) const = default;
};

struct TrimBand {
    std::optional<Length> upTo;
    double perUnit = 0; ///< per job unit of trim
    double fixed = 0;
    bool operator==(const TrimBand&) const = default;
};

/// What is known of a material. One that parts and stock name need not be listed.
struct Material {
    std::string id;
    std::optional<Length> thickness; ///< of a sheet or web; of a bar, the section's depth in the plane of its mitres
    std::optional<Length> width; ///< bars: the section's other side
    bool grain = false; ///< its new parts may not turn, and its offcuts have a grain
    std::optional<double> kilogramsPerMetre; ///< bars
    std::optional<double> grammage; ///< g/m², in place of the job's
    std::optional<double> rollMetres; ///< in place of the job's
    std::optional<Size> minOffcut; ///< in place of the job's
    std::vector<TrimBand> trimCost; ///< in place of the job's, if there are any
    std::vector<std::string> aliases; ///< the other names that lists use for it
    bool operator==(const Material&) const = default;
};

/// One of several lists pooled in a job. Its parts' quantities already include the multiplier.
struct PartList {
    std::string id; ///< the order's name
    Count multiplier = 1;
    std::string source; ///< the name of the file that it came from
    bool operator==(const PartList&) const = default;
};

/// An edge-banding tape.
struct Tape {
    std::string id;
    Length thickness;
    bool deduct = false; ///< the thickness is taken off the size to cut
    Length allowance; ///< extra tape for each banded edge
    double pricePerMetre = 0; ///< for quotes: it is the same in every plan, so no objective counts it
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
    std::vector<Material> materials;
    double offcutCredit = 0; ///< the share of its price that an offcut earns back: 0 to below 1
    std::optional<Trade> trade; ///< none: see tradeOf()
    std::vector<PartList> lists;
    double markupPercent = 0; ///< for quotes

    int axes() const { return static_cast<int>(kind) + 1; }
    bool operator==(const Job&) const = default;
};

} // namespace kerfplan
