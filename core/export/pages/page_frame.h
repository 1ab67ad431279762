#pragma once

#include "core/export/pages/flow.h"
#include "core/export/pages/pages.h"

namespace kerfplan {

/// What stands on every page, beside its number.
struct PageFrame {
    QString name; ///< top left, and the document's title
    QString stamp; ///< top right
    QString unit; ///< bottom left
    QString warning; ///< bottom centre, in bold
};

/// The pages that `fill` writes.
Pages framedPages(const QPageSize& paper, const PageFrame& frame, const std::function<void(Flow&)>& fill);

} // namespace kerfplan
