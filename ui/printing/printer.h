#pragma once

#include "core/export/pages/pages.h"

class QPrinter;
class QWidget;

/// Pages on their way to a printer.
namespace kerfplan {

/// Gives the pages for a paper chosen in the printer's own settings, or none if that fails or is cancelled.
using Repaginate = std::function<std::optional<Pages>(QPageSize::PageSizeId)>;

enum class Printed { Nothing, SomePages, AllPages };

/// Asks for the printer, the pages and their order, and tells the user what goes wrong. Without `repaginate`, the
/// pages keep their paper.
Printed printThroughDialog(QWidget* window, Pages pages, const Repaginate& repaginate = {});

/// Sets the printer to this paper, fed the way that it lists it.
void takePaper(QPrinter& printer, const QPageSize& paper);

} // namespace kerfplan
