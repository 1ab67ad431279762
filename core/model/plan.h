#pragma once

#include "core/model/job.h"

/// A plan names parts, stock and machines by their index in the job that it was made for.
namespace kerfplan {

struct Piece {
    int part = 0;
    Size at{}; ///< low corner, from the untrimmed stock's
    Size size{}; ///< as it lies
    auto operator<=>(const Piece&) const = default;
};

struct Offcut {
    Size at{};
    Size size{};
    bool operator==(const Offcut&) const = default;
};

struct Layout {
    int stock = 0;
    int machine = 0; ///< index into machinesOf(job)
    Count count = 1;
    std::vector<Piece> pieces;
    std::vector<Offcut> offcuts;
    bool pinned = false; ///< solving again keeps all its runs
    Count done = 0; ///< runs already cut, which solving again keeps
    bool operator==(const Layout&) const = default;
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
    bool operator==(const Plan&) const = default;
};

} // namespace kerfplan
