#pragma once

#include "core/packing/fill/stage_table.h"
#include "core/search/random.h"
#include "core/search/search.h"

#include <map>

namespace kerfplan::packing {

/// Finds valuable layouts for column generation, by the cheapest method that still finds one.
class Pricing {
public:
    Pricing(const Instance& instance, Search& search, Random& random);

    static constexpr int efforts = 3;

    struct Result {
        std::vector<Pattern> patterns; ///< some may be empty
        std::optional<double> bound; ///< no layout is worth more
    };

    /// Effort 0 is the slab filler alone. Efforts 1 and 2 are the stage table, which may give a bound, and a wider
    /// search: the more exact of the two first.
    Result find(int type, const Pool& pool, int effort);

private:
    StageTable* tableFor(int type);
    Result byTable(int type, const Pool& pool);
    Result byStrips(int type, const Pool& pool);

    const Instance& m_instance;
    Search& m_search;
    Random& m_random;
    std::map<int, StageTable> m_tables; ///< by type
};

} // namespace kerfplan::packing
