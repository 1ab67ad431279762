#pragma once

#include "core/model/job.h"

#include <set>

class QWidget;

namespace kerfplan {

/// Shows the working hours and stops of the first of these machines, and gives them all what the user changed.
/// False if the user cancels.
bool editHours(QWidget* parent, Job& job, const std::set<int>& machines);

} // namespace kerfplan
