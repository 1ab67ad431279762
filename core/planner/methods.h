#pragma once

#include "core/search/method.h"

namespace kerfplan {

/// `auto` first, then the papers' methods. Made on first use, in the language set by then.
const std::vector<Method>& allMethods();

/// Null if there is none of that name.
const Method* findMethod(std::string_view name);

} // namespace kerfplan
