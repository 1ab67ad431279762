#pragma once

#include "core/model/plan.h"

/// Edits of how often, where and when layouts run, and the record of what is cut. None changes a run that is done.
/// Those that add or move a layout need a plan whose numbers are written down: see planToEdit().
namespace kerfplan::edit {

/// The nearest count in the direction of the change that the machine allows. Never fewer than are done.
void setCount(const Job& job, Layout& layout, Count count);

/// A run with a spoiled piece was cut, so fewer cannot be done.
Count fewestDone(const Layout& layout);

/// Keeps between fewestDone() and the count.
void setDone(Layout& layout, Count done);

/// The last done run in which this piece is not spoiled.
std::optional<Count> lastWholeRun(const Layout& layout, int piece);

/// Marks the piece of a done run as spoiled, so that it is to be cut again. The rest of a matched front goes with it,
/// since no other board has its grain. False if the run is not done or the piece is spoiled already.
bool cutAgain(const Job& job, Layout& layout, Spoiled piece);

/// Takes that mark back.
void keepAfterAll(const Job& job, Layout& layout, Spoiled piece);

/// Appends one empty stock, on the first machine in service that takes it. Returns its index.
int addStock(const Job& job, Plan& plan, int stock);

/// The fewest runs that can become a layout of their own and leave both counts allowed. 0 if none can.
Count fewestToSplit(const Job& job, const Layout& layout);

/// Moves the last runs, which must not be done, into a new layout straight after this one. Returns its index.
int splitRuns(Plan& plan, int layout, Count runs);

/// Has the runs that are not done cut on `machine`, after `place` of its other layouts, but never before one that is
/// begun. They become a new layout if some are done. Returns its index; none if all are done, or nothing would change.
std::optional<int> moveLayout(const Job& job, Plan& plan, int layout, int machine, int place);

/// How many layouts its machine runs before this one.
int placeOnMachine(const Plan& plan, int layout);

} // namespace kerfplan::edit
