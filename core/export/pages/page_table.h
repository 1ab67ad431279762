#pragma once

#include "core/export/pages/flow.h"

#include <memory>

namespace kerfplan {

struct PageColumn {
    enum class Content {
        Words, ///< wraps when the table is too wide
        Measure, ///< never wraps while a column of words can
        Number, ///< likewise, and stands at the right
        Key, ///< on a plate of its row's colour
    };
    std::string title;
    Content content = Content::Words;
    bool bold = false;
};

struct PageRow {
    std::vector<std::string> cells;
    QColor colour = Qt::white;
    bool warning = false; ///< bold, on grey
    bool startsGroup = false; ///< under a darker line
};

struct PageTableStyle {
    double textSize = 8;
    int mostAbreast = 1; ///< a narrow table is folded into up to this many blocks side by side
    bool titles = true;
};

/// A table that runs on over pages, with its titles on each. Columns without any text are left out.
class PageTable {
public:
    PageTable(const std::vector<PageColumn>& columns, const std::vector<PageRow>& rows, double width,
              PageTableStyle style = {});

    /// If it stands on one page.
    double height() const;

    void addTo(Flow& flow) const;

private:
    struct Measured;
    std::shared_ptr<const Measured> m_measured;
};

/// A table under its heading, or nothing if it has no rows.
void addHeadedTable(Flow& flow, const std::string& heading, const std::vector<PageColumn>& columns,
                    const std::vector<PageRow>& rows);

} // namespace kerfplan
