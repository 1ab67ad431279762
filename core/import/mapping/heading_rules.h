#pragma once

#include "core/import/mapping/headings.h"
#include "core/import/mapping/terms.h"

namespace kerfplan::lists {

/// The field that a heading with these terms names. Its score is what the rule adds or takes off.
Heading headingFor(Terms terms);

} // namespace kerfplan::lists
