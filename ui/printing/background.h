#pragma once

#include <version>

#include "core/export/watch.h"

#include <QString>

class QWidget;

namespace kerfplan {

/// Does the work on another thread while the window stays drawn. Once it takes long enough to notice, a dialog shows
/// `activity`, the progress and a Cancel button, which asks the work to stop. Returns when it has ended: false if the
/// user cancelled, or has been told that memory ran out.
bool workInBackground(QWidget* window, const QString& activity, const std::function<void(const Watch&)>& work);

} // namespace kerfplan
