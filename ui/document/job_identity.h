#pragma once

#include "core/model/plan.h"

/// Which job, part and layout is which, as a project is edited.
namespace kerfplan {

/// Whether a solution's job asks for the same as the document's, whatever their names, markups and trades.
bool isSameWork(const Job& planned, const Job& current);

/// For `rows` that are to replace `count` of `parts`. A row loses a key that a part outside that range has. A row with
/// no key takes that of a replaced part with its id, name and size, unless another row has it.
void inheritKeys(std::vector<Part>& rows, const std::vector<Part>& parts, int first, int count);

/// Parent rolls aside.
int highestKey(const Job& job);

int highestLayoutNumber(const Plan& plan, bool onlyDone);

} // namespace kerfplan
