#pragma once

#include "core/export/export.h"
#include "core/model/run.h"

class QWidget;

/// Brings a checked plan to a printer or a file, and tells the user what goes wrong.
namespace kerfplan {

/// The paper and colours last chosen, and the locale's decimal mark.
ExportOptions rememberedExportOptions();
void rememberExportOptions(const ExportOptions& options);

/// As pagesOf(), but the window stays alive. None if cancelled.
std::optional<Result<Pages>> pagesInBackground(QWidget* window, const Run& run, ExportOptions options);

/// The cut list, or labels if the options ask for them. False if cancelled or failed.
bool printThroughDialog(QWidget* window, const Run& run, ExportOptions options);

/// The path that was written, if any.
std::optional<QString> exportThroughDialog(QWidget* window, const Run& run, ExportOptions options,
                                           const QString& extension, const QString& fileType);

} // namespace kerfplan
