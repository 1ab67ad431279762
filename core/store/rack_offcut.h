#pragma once

#include "core/model/job.h"

namespace kerfplan {

/// The side along which the grain runs.
enum class Grain { None, Length, Width };

/// One offcut in the rack.
struct RackOffcut {
    std::string id; ///< as on its label
    Kind kind = Kind::Sheet;
    Size size{};
    std::string material;
    Grain grain = Grain::None;
    std::string place;
    std::string note;
    std::string added; ///< YYYY-MM-DD
    std::optional<std::string> madeBy; ///< Solution::uid of the plan that left it
    std::optional<std::string> takenBy; ///< Solution::uid of the plan that has reserved or used it
    std::vector<Defect> defects; ///< measured along `size`
    bool operator==(const RackOffcut&) const = default;
};

} // namespace kerfplan
