#pragma once

#include "core/import/mapping/mapping.h"

namespace kerfplan::lists {

struct Remark {
    QString text; ///< a whole sentence that names its place
    int row = -1; ///< index into the table's rows, or -1
    int column = -1;
};

/// What a list holds. Rows with an error are left out.
struct Reading {
    std::vector<Part> parts; ///< in the file's order, with sizes as listed; ids may be empty or repeated
    std::vector<Stock> stock;
    std::vector<Tape> tapes;
    std::vector<Material> materials; ///< those of which the list tells more than the name
    std::vector<Remark> errors;
    std::vector<Remark> notes; ///< all that was skipped, ignored or guessed, in a line for each kind
    std::vector<Remark> disagreements; ///< totals in the file that are not those of its rows
    std::vector<int> readRows; ///< where each part or stock stands in the table
    std::vector<int> skippedRows; ///< ascending
    std::optional<int> doubtfulLine; ///< a row that may name the material of those below it
    std::optional<int> doubtfulBlank; ///< a row whose empty material may be the one above
    bool needsMark = false; ///< some errors would go with Choices::mark set
    bool needsDateOrder = false;
    bool needsColumns = false; ///< a side has no column, so no row was read

    std::size_t rows() const { return parts.size() + stock.size(); }
};

Reading readList(const Table& table, const Mapping& mapping);

QStringList sentencesIn(const std::vector<Remark>& remarks);

} // namespace kerfplan::lists
