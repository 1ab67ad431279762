#pragma once

#include "ui/printing/preview_dialog.h"

namespace kerfplan {

/// The print preview. Its choices, but for the solutions already cut, are remembered for printing and exporting.
class CutListDialog final : public PreviewDialog {
    Q_OBJECT
public:
    CutListDialog(const Solution& solution, const ExportOptions& options, QWidget* parent);
};

} // namespace kerfplan
