#pragma once

#include "core/model/job.h"

#include <memory>

namespace kerfplan {

/// Which parts lie side by side in a job's fronts. It takes a pass over the parts to make, and is cheap to copy.
class FrontOrder {
public:
    explicit FrontOrder(const Job& job);

    /// The parts before and after this one in its front, or -1.
    std::pair<int, int> neighboursOf(int part) const;

private:
    std::shared_ptr<const std::vector<std::pair<int, int>>> m_neighbours; ///< by part; null if there is no front
};

} // namespace kerfplan
