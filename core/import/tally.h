#pragma once

#include "core/model/job.h"

#include <QStringList>

#include <span>

/// What a person can check against the list at a glance.
namespace kerfplan::lists {

/// A row of headings, one for each material in the order of the parts, and their sums if there are several: parts,
/// pieces, and length, area or volume. Orders in kilograms or metres that the job cannot count yet show as such.
std::vector<QStringList> tallyOf(const Job& job, std::span<const Part> parts);

/// With orders in kilograms or metres turned into rolls, where the job has the figures for that.
std::vector<Part> withRollsCounted(const Job& job, std::vector<Part> parts);

/// "2 of 720 × 560 mm, Oak".
QString summaryOf(const Job& job, const Part& part);
QString summaryOf(const Job& job, const Stock& stock);

} // namespace kerfplan::lists
