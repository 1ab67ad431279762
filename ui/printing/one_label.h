#pragma once

#include "core/model/solution.h"

#include <QString>

#include <span>

class QWidget;

/// Labels one by one, as the pieces come off the saw.
namespace kerfplan {

/// Asks for the roll's size and the printer, and remembers them. False if cancelled.
bool chooseLabelPrinter(QWidget* window);

/// Prints one piece's label, and asks only if no printer has been chosen yet. `layout` and `piece` are indices,
/// `runIndex` counts from 0, and `printouts` are the project's. Returns why it failed, or an empty text.
QString printOneLabel(QWidget* window, const Solution& solution, std::size_t layout, Count runIndex, int piece,
                      std::span<const Printout> printouts = {});

} // namespace kerfplan
