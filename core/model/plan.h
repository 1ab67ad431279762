#pragma once

#include "core/model/job.h"

/// A plan names parts, stock and machines by their index in the job that it was made for: Solution::job or
/// Outcome::job.
namespace kerfplan {

struct Piece {
    int part = 0;
    Size at{}; ///< low corner, from the untrimmed stock's
    Size size{}; ///< as it lies
    Ends ends{}; ///< as it lies
    int number = 0; ///< on its label. 0: by its place in the list. Read it through pieceNumber()
    auto operator<=>(const Piece&) const = default;
};

struct Offcut {
    Size at{};
    Size size{};
    int number = 0; ///< on its label. 0: by its place in the list. Read it through offcutNumber()
    bool operator==(const Offcut&) const = default;
};

/// One cut of a guillotine layout. Cutting starts from the stock less its edge trim.
struct Step {
    Size panel{}; ///< the low corner of the panel that is cut
    int axis = 0;
    Length at; ///< the blade takes from here to here + kerf
    bool operator==(const Step&) const = default;
};

/// A piece that was cut and then spoiled. It does not count as made.
struct Spoiled {
    Count run = 0; ///< from 0, and below Layout::done
    int piece = 0; ///< index into Layout::pieces
    auto operator<=>(const Spoiled&) const = default;
};

struct Layout {
    int stock = 0;
    int machine = 0; ///< index into machinesOf(job)
    Count count = 1;
    std::vector<Piece> pieces;
    std::vector<Offcut> offcuts;
    bool pinned = false; ///< solving again keeps all its runs
    Count done = 0; ///< runs already cut, which solving again keeps
    std::vector<Step> steps; ///< guillotine sheets and blocks, in saw order
    std::vector<Spoiled> spoiled; ///< ascending
    int number = 0; ///< on drawings and labels. 0: by its place in the plan. Read it through layoutNumber()
    int lastPiece = 0; ///< the highest piece number that it has ever had, once they are given
    int lastOffcut = 0; ///< likewise
    std::string start; ///< YYYY-MM-DDTHH:MM: it begins no earlier. Empty: at any time
    bool operator==(const Layout&) const = default;
};

/// A roll that the first pass cuts only for a second pass to cut up.
struct Parent {
    std::string id;
    Size size{};
    std::string material;
    std::string family;
    bool operator==(const Parent&) const = default;
};

struct Uncut {
    int part = 0;
    Count quantity = 0;
    std::string reason;
    bool operator==(const Uncut&) const = default;
};

enum class Status { Optimal, Feasible, Partial };

struct Plan {
    Status status = Status::Feasible;
    double objective = 0;
    std::optional<double> bound; ///< none in a partial plan
    std::string method = "auto";
    std::uint64_t seed = 1;
    double seconds = 0;
    std::vector<Layout> layouts; ///< each machine's are in run order
    std::vector<Uncut> uncut;
    std::vector<Parent> parents; ///< with any, the plan's indices are those of withParents(job, parents)
    std::string key; ///< starts its label ids, and passes to the plans made from it. Empty: see planKeyOf()
    int lastLayout = 0; ///< the highest layout number that it or the plans it was made from have had
    bool boundKeeps = false; ///< the bound is that of the plans that keep its pinned layouts and done runs
    bool operator==(const Plan&) const = default;
};

} // namespace kerfplan
