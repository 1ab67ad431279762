#pragma once

#include "core/export/export.h"

class QWidget;

/// Brings a checked plan to pages or a file, and tells the user what goes wrong.
namespace kerfplan {

/// The choices last made for the cut list and the stop list, and the locale's decimal mark.
ExportOptions rememberedExportOptions();
void rememberExportOptions(const ExportOptions& options);

using PageMaker = std::function<Result<Pages>(const ExportOptions&)>;

/// The solution must outlive it and its pages.
PageMaker pageMakerFor(const Solution& solution);

/// The window stays alive meanwhile. None if cancelled.
std::optional<Result<Pages>> pagesInBackground(QWidget* window, const PageMaker& make, ExportOptions options);

/// None if cancelled or failed.
std::optional<Pages> pagesOrWarning(QWidget* window, const PageMaker& make, const ExportOptions& options);

/// Writes the file, and returns why it failed.
using FileWriter = std::function<std::optional<QString>(const QString& path, const Watch&)>;

/// Returns whether the file was written, which it may be in spite of a late Cancel.
bool writeInBackground(QWidget* window, const QString& path, const FileWriter& write);

/// Asks where to write, in the folder last used. The path that was written, if any.
std::optional<QString> saveThroughDialog(QWidget* window, const QString& name, const QString& extension,
                                         const FileWriter& write);

std::optional<QString> exportThroughDialog(QWidget* window, const Solution& solution, ExportOptions options,
                                           const QString& extension);

} // namespace kerfplan
