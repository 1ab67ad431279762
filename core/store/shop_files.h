#pragma once

#include "core/store/library/library_file.h"
#include "core/store/rack.h"

/// The rack and the library that this user's windows and commands share.
namespace kerfplan {

Rack chosenRack();

/// The library goes along only to a folder that has one.
void chooseRack(const Rack& rack);

/// Beside the rack, unless another was chosen.
LibraryFile chosenLibrary();

void chooseLibrary(const LibraryFile& library);

} // namespace kerfplan
