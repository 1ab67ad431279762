#pragma once

#include "core/search/grid.h"

namespace kerfplan::papers::chen {

constexpr std::size_t mostPatterns = 20'000;

/// A pattern on one machine and stock.
struct Setup {
    int stock = 0;
    int machine = 0;
    std::vector<PartCount> contents;
    double runCost = 0; ///< stock, trim and minutes
    double setupCost = 0;
};

enum class Patterns {
    Maximal, ///< those to which no piece can be added: the paper's
    MaximalAndPure, ///< also those of a single part, with which any quantity can be met exactly
    All,
};

/// Step 1: every such pattern that keeps its machine's rules. None if there are more than mostPatterns.
std::optional<std::vector<Setup>> enumerateSetups(const Job& job, Patterns wanted);

} // namespace kerfplan::papers::chen
