#pragma once

#include "core/store/rack.h"

namespace kerfplan {

/// The rack that this user's windows share.
Rack chosenRack();

void chooseRack(const Rack& rack);

} // namespace kerfplan
