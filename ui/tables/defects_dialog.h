#pragma once

#include "core/model/job.h"

class QWidget;

/// Defects drawn with the mouse or typed. Each function returns false if the user cancels.
namespace kerfplan {

/// For one sheet or bar of this size.
bool editDefects(QWidget* parent, const Size& stock, int axes, Unit unit, std::vector<Defect>& defects);

/// For a row of the job's stock. If that stands for several, the damaged one can get a row of its own, at the end.
bool editDefects(QWidget* parent, Job& job, int row);

} // namespace kerfplan
