#pragma once

#include "core/export/export.h"

class QWidget;

namespace kerfplan {

/// The saw's folder, as last chosen. Empty if there is none yet.
QString sawFolder();

/// False if cancelled.
bool chooseSawFolder(QWidget* window);

/// Writes a PTX file for each machine that has work left, to the saw's folder, which it asks for if that is unknown or
/// cannot be reached. Writes none if one is refused, and tells the user why. Removes this plan's file for a machine
/// that has no work left. Returns the paths written.
QStringList sendToSaw(QWidget* window, const Solution& solution, ExportOptions options);

} // namespace kerfplan
