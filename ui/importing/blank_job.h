#pragma once

#include "core/import/reading.h"
#include "core/store/library/library.h"

/// A job in which nothing has been entered takes its trade, rules and stock from the first list and the library.
namespace kerfplan {

/// Whether it has no parts, and no stock but what a new job starts with.
bool isBlank(const Job& job, const Library& library);

/// The blank job as it should be for this list, without stock. Rules that the user has changed stay, unless the list
/// is of another kind.
Job blankJobFor(const Job& blank, const Library& library, const lists::Mapping& mapping, const lists::Reading& reading);

} // namespace kerfplan
