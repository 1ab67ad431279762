#pragma once

#include "core/import/mapping/mapping.h"

/// Corrections of a mapping, kept in the user's settings for the next list with the same headings.
namespace kerfplan::lists {

/// Keeps the fields and their units, and the answers that hold for a kind of list. What concerns only this one, such
/// as a total that disagrees, is asked again.
void remember(const Mapping& mapping);

void forget(const Mapping& mapping);

/// False, with nothing changed, if these headings are new.
bool recall(Mapping& mapping);

} // namespace kerfplan::lists
