#pragma once

#include "ui/document/document.h"

/// Edits that reach beyond the field that was typed in.
namespace kerfplan {

/// Makes `edited` the document's job in one step that holds only the rows that differ.
void commitJob(Document& document, Job edited, const QString& text);

/// The same for what the user typed: roll orders follow, and so do the drafts, in the same step.
void commitTyped(Document& document, Job edited, Drafts drafts, const QString& text);

/// A bar, sheet or block that is common where the job's unit is used.
Size usualStockSize(const Job& job);

/// A job with one usual stock and a usual kerf, in the units of the user's country.
Job newJob(Kind kind);

/// Whether the tables are still as newJob() made them.
bool holdsOnlyStarterStock(const Job& job);

/// Lengths are kept as they are, and prices per unit of length are converted.
void changeUnit(Job& job, Unit unit);

/// The finished size, in which a length that is not yet entered is zero.
Size enteredSize(const Job& job, const Part& part);
void setEnteredSize(const Job& job, Part& part, const Size& entered);

/// Runs a change of tapes or oversize, after which the parts have their finished sizes as before.
void keepingFinishedSizes(Job& job, const std::function<void()>& change);

} // namespace kerfplan
