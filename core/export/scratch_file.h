#pragma once

#include "core/files/whole_file.h"

#include <functional>

namespace kerfplan {

/// For libraries that write only to a named file: lets `write` fill a temporary one, and returns its bytes. `write`
/// returns whether it succeeded.
Result<QByteArray> throughScratchFile(const std::function<bool(const char* path)>& write);

} // namespace kerfplan
