#pragma once

#include "core/cuts/cut_list.h"

#include <span>

/// Short phrases that the cut list, the labels and the files share. Empty where there is nothing to say.
namespace kerfplan {

/// A row of facts, such as "Oak · 720 × 560". Empty ones are left out.
std::string listOf(std::span<const std::string> facts, const std::string& between = " · ");
std::string listOf(std::initializer_list<std::string> facts, const std::string& between = " · ");

std::string percentText(double share);

/// "Length", "Width" or "Height".
std::string axisName(int axis);

/// "Oak 2 mm: L1 L2 W1", where L1 and L2 run along the part's length and W1 and W2 along its width.
std::string bandingText(const Job& job, const Part& part);

/// The finished size, where it differs from the size to cut.
std::string finishedText(const Job& job, const Part& part);

/// The due date, the note and the user's own columns.
std::string notesText(const Part& part);

std::string machineText(const Job& job, const Layout& layout);

/// "Sheet 7", where `numbers` counts the stock through the whole plan.
std::string stockNumberText(const Job& job, const std::string& numbers);

/// "Layout 3 of 9".
std::string layoutTitle(const Plan& plan, std::size_t layout);

/// The stock's id, material and size.
std::string stockText(const Job& job, const Stock& stock);

/// For each of the layout's cuts, the keys of the pieces and offcuts that it finishes.
std::vector<std::string> cutResultTexts(const Job& job, const Layout& layout, std::span<const Cut> cuts);

} // namespace kerfplan
