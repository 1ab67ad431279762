#pragma once

#include "core/import/tables/number_format.h"

#include <map>
#include <optional>

/// What FreeXL passes over in an .xls file: the results of formulas, errors, number formats, and what is merged or
/// hidden ([MS-XLS]). Without these a quantity that is a formula would read as an empty cell.
namespace kerfplan::lists {

struct XlsSheet {
    struct Merge {
        int row = 0;
        int column = 0;
        int lastRow = 0;
    };

    bool hidden = false;
    std::map<std::pair<int, int>, std::optional<Cell>> cells; ///< by row and column; none: text, which FreeXL has
    QSet<int> hiddenRows;
    std::vector<std::pair<int, int>> hiddenColumns; ///< first and last
    std::vector<Merge> merges;
};

struct XlsRecords {
    std::vector<XlsSheet> sheets; ///< worksheets only
    QDate dayZero{1899, 12, 30};
};

/// Throws Unreadable.
XlsRecords readXlsRecords(const QByteArray& stream);

} // namespace kerfplan::lists
