#pragma once

#include "core/model/job.h"

class QWidget;

namespace kerfplan {

/// Asks for a supplier's list and shows how it is read. The job holds its stock and materials; none if the user
/// cancels.
std::optional<Job> askForPriceList(QWidget* parent, Kind kind, Unit unit);

} // namespace kerfplan
