#pragma once

#include "core/import/reading.h"

/// What can be told only from all the rows together.
namespace kerfplan::lists {

/// Turns the parts' angles into degrees from square, if the list counts a square end as 90.
void settleAngles(Reading& reading);

/// One name with two grammages is two materials.
void separateGrammages(Reading& reading);

/// Those that the parts name, with the thickness that their names give.
void collectTapes(Reading& reading, bool deducted);

} // namespace kerfplan::lists
