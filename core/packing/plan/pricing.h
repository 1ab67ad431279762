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

    /// Effort 0 is the strip filler alone; 1 adds the stage table, which may give a bound; 2 a wider search.
    StageTable::Result find(int type, const Pool& pool, int effort);

private:
    StageTable* tableFor(int type);

    const Instance& m_instance;
    Search& m_search;
    Random& m_random;
    std::map<int, StageTable> m_tables; ///< by type
};

} // namespace kerfplan::packing
