#pragma once

#include "ui/document/document.h"
#include "ui/document/new_job.h"

/// Edits that reach beyond the field that was typed in.
namespace kerfplan {

/// Makes `edited` the document's job in one step that holds only the rows that differ. Orders by weight, in metres or
/// with a tolerance follow the change.
void commitJob(Document& document, Job edited, const QString& text);

/// The same for what the user typed: the drafts change in the same step.
void commitTyped(Document& document, Job edited, Drafts drafts, const QString& text);

/// Lengths are kept as they are, and prices per unit of length are converted. Until the job has parts, a stock size or
/// kerf that is still the usual one becomes the new unit's usual one.
void changeUnit(Job& job, Unit unit);

/// The finished size, in which a length that is not yet entered is zero.
Size enteredSize(const Job& job, const Part& part);
void setEnteredSize(const Job& job, Part& part, const Size& entered);

/// Runs a change of tapes or oversize, after which the parts have their finished sizes as before.
void keepingFinishedSizes(Job& job, const std::function<void()>& change);

} // namespace kerfplan
