#pragma once

#include "core/model/plan.h"

/// How the files spell each enumeration, in its order.
namespace kerfplan::json {

template <std::size_t count>
using Words = std::array<std::string_view, count>;

constexpr Words<3> wordsFor(Kind)
{
    return {"linear", "sheet", "block"};
}

constexpr Words<4> wordsFor(Goal)
{
    return {"cost", "fill", "deviation", "setups"};
}

constexpr Words<2> wordsFor(Cuts)
{
    return {"guillotine", "free"};
}

constexpr Words<6> wordsFor(Trade)
{
    return {"panels", "bars", "rolls", "print_sheets", "roll_goods", "blocks"};
}

constexpr Words<2> wordsFor(StackBy)
{
    return {"part", "order"};
}

constexpr Words<3> wordsFor(FirstCut)
{
    return {"any", "length", "width"};
}

constexpr Words<3> wordsFor(OrderedAmount::Measure)
{
    return {"kg", "m", "pieces"};
}

constexpr Words<3> wordsFor(Status)
{
    return {"optimal", "feasible", "partial"};
}

constexpr Words<5> wordsFor(Unit)
{
    return unitSymbols;
}

} // namespace kerfplan::json
