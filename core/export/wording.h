#pragma once

#include "core/cuts/cut_list.h"
#include "core/model/calendar.h"

#include <span>

/// Short phrases that the cut list, the labels and the files share. Empty where there is nothing to say.
namespace kerfplan {

struct Drawing;

/// A row of facts, such as "Oak · 720 × 560". Empty ones are left out.
std::string listOf(std::span<const std::string> facts, const std::string& between = " · ");
std::string listOf(std::initializer_list<std::string> facts, const std::string& between = " · ");

std::string percentText(double share);

/// Always with two decimals, so that prices line up.
std::string priceText(double price);

/// "2027-01-04 14:30".
std::string momentText(Moment moment);

/// "840 kg", with a decimal for light things.
std::string kilogramsText(double kilograms);

/// Down to a tenth of a millimetre or a 64th of an inch, for what slopes have made an endless number.
Length readable(Length length, Unit unit);

/// "1, 4–7, 9", from ascending or unsorted numbers.
std::string rangesText(std::vector<int> numbers);

/// The part's letters.
std::string partLetters(const Job& job, int part);

/// "3-R1": the first offcut of layout 3. The rack has an "R1" of its own.
std::string offcutName(const Layout& layout, int layoutNumber, int offcut);

/// Writes those names on the drawing's offcuts.
void nameOffcuts(Drawing& drawing, const Layout& layout, int layoutNumber);

/// "Front 2 of 3 (Chest)".
std::string frontText(const Job& job, int part);

/// What one piece weighs and how much web it holds, with a roll's diameter and core.
std::string amountText(const Job& job, const Part& part);

/// "Length", "Width" or "Height".
std::string axisName(int axis);

/// "Oak 2 mm: L1 L2 W1", where L1 and L2 run along the part's length and W1 and W2 along its width.
std::string bandingText(const Job& job, const Part& part);

/// The finished size, where it differs from the size to cut.
std::string finishedText(const Job& job, const Part& part);

/// The note, the user's own columns and the due date, one by one or in a row.
std::vector<std::string> notesOf(const Part& part);
std::string notesText(const Part& part);

std::string machineText(const Job& job, const Layout& layout);

/// "Sheet 7", where `numbers` counts the stock through the whole plan.
std::string stockNumberText(const Job& job, const std::string& numbers);

/// "Layout 3 of 9", or "Layout 12" once the numbers have gaps.
std::string layoutTitle(const Plan& plan, std::size_t layout);

/// Where the stock is found: "Rack: B2", "Left by layout 3", or its place.
std::string originText(const Stock& stock);

/// Which way the grain of an offcut runs, since that cannot be told from its shape.
std::string stockGrainText(const Job& job, const Stock& stock);

std::string defectsText(const Stock& stock);

/// The stock's id, material and size.
std::string stockText(const Job& job, const Stock& stock);

/// For each of the layout's cuts, the keys of the pieces and offcuts that it finishes. With the layout's
/// number, offcuts get their whole name.
std::vector<std::string> cutResultTexts(const Job& job, const Layout& layout, std::span<const Cut> cuts,
                                        std::optional<int> layoutNumber = {});

} // namespace kerfplan
