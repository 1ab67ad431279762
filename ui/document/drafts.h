#pragma once

#include "core/model/job.h"

#include <QString>

#include <map>

namespace kerfplan {

/// A cell of one of the job's lists, or a field of the job itself.
struct CellPlace {
    const void* list = nullptr; ///< such as &document.job().parts; null for a field of the job
    int row = 0;
    std::string field; ///< as a Problem names it
    int axis = -1;
    auto operator<=>(const CellPlace&) const = default;
};

/// Typed text that could not be read. It stays in its cell to be put right, and the job keeps the value that it had.
struct Draft {
    QString table; ///< titles, as the user sees them; no table for a field of the job
    QString column;
    QString text;
    QString reason;
    bool operator==(const Draft&) const = default;
};

using Drafts = std::map<CellPlace, Draft>;

/// "Parts, row 2, Width: " and then the reason.
QString reasonLine(const CellPlace& place, const Draft& draft);

/// The same with the text.
QString textLine(const CellPlace& place, const Draft& draft);

/// The drafts of `job` in the rows that `next` still has, wherever they now are. A row that is replaced loses its
/// drafts.
Drafts followRows(const Drafts& drafts, const Job& job, const Job& next);

} // namespace kerfplan
