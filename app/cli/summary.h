#pragma once

#include "app/cli/console.h"
#include "core/model/plan.h"

#include <functional>

namespace kerfplan::cli {

/// The verdict, the stock to fetch, the figures, and the parts left uncut, on standard output.
/// `before` is done first, while the figures are worked out.
void printSummary(
    const Job& job, const Plan& plan, const std::function<void()>& before = [] {});

/// Done, or PartialPlan with a word on standard error, so that a script's log shows it too.
Exit exitFor(const QString& path, const Job& job, const Plan& plan);

} // namespace kerfplan::cli
