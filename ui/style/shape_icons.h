#pragma once

#include "core/model/job.h"

#include <QIcon>

namespace kerfplan {

/// A panel with its banded edges drawn heavy.
QIcon edgesIcon(const std::array<std::string, 4>& banding);

/// A bar seen from the side, with its ends leaning as they are cut.
QIcon endsIcon(const Ends& ends);

} // namespace kerfplan
