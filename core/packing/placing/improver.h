#pragma once

#include "core/packing/placing/reshuffle.h"
#include "core/search/master/residual.h"
#include "core/search/search.h"

namespace kerfplan::packing::placing {

/// Repacks single runs of the best plan, while its other runs stay as they are.
class Improver {
public:
    Improver(Search& search, const Shapes& shapes, Random& random);

    /// Seeks less stock, or more pieces where not all are cut. With `polish` it seeks fewer cuts and bigger offcuts.
    void run(double untilShare, bool polish);

private:
    bool over() const;
    bool load();
    std::vector<Count> runsToTake(const ScoredPlan& best);
    void stockUp(std::span<const Bin> bins);
    void saveStock();
    void putAllIn(bool keepRecords);
    void lowerPrice();
    void offer();

    Search& m_search;
    const Shapes& m_shapes;
    Random& m_random;
    Reshuffle m_reshuffle;
    Residual m_fixed;
    std::vector<double> m_worth; ///< by heap, in bulk
    double m_pieces = 0;
    double m_usualBulk = 1;
    bool m_wholePlan = true; ///< no run is fixed that could be repacked
    bool m_mostValue = false; ///< not all pieces can be expected to go in
    bool m_polish = false;
    double m_untilShare = 0;
    double m_patience = 0; ///< moves
    double m_idleMoves = 0;
    Count m_seen = 0; ///< the search's improvements
};

} // namespace kerfplan::packing::placing
