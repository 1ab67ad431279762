#pragma once

#include "core/export/labels/offcut_labels.h"

class QWidget;

namespace kerfplan {

/// Previews the offcuts' labels, to print or save them.
void showRackLabels(QWidget* window, std::vector<OffcutLabel> offcuts);

} // namespace kerfplan
