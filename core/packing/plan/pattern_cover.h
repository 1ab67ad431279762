#pragma once

#include "core/packing/model/instance.h"
#include "core/search/linear_program.h"
#include "core/search/random.h"

#include <unordered_set>

namespace kerfplan::packing {

/// Layouts that a search has come across, and the linear program that covers the order with them.
class PatternCover {
public:
    explicit PatternCover(const Instance& instance);

    /// Keeps a layout if it is new, and not far too dear at the last prices of the pieces.
    void collect(int type, std::vector<Placement> pieces);

    /// Takes the program's favourite layouts one by one, solving it again after each. The runs cost less than `limit`,
    /// and may leave pieces out.
    std::vector<Pattern> dive(double limit, Random& random, const LinearProgram::Stop& stop);

private:
    class Dive;

    struct Column {
        Pattern pattern;
        std::vector<int> items; ///< one for each piece
    };

    void dropDearest();

    const Instance& m_instance;
    std::vector<Column> m_columns;
    std::unordered_set<std::uint64_t> m_seen; ///< hashes of the type and the contents
    std::vector<double> m_prices; ///< by item: what a piece costs in the last program, or 0 before the first
};

} // namespace kerfplan::packing
