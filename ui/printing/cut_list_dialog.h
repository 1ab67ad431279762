#pragma once

#include "ui/printing/preview_dialog.h"

namespace kerfplan {

/// The print preview. Its choices, but for the runs already cut, are remembered for printing and exporting.
class CutListDialog final : public PreviewDialog {
    Q_OBJECT
public:
    CutListDialog(const Run& run, const ExportOptions& options, QWidget* parent);
};

} // namespace kerfplan
