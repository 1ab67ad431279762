#pragma once

#include <cstddef>
#include <cstdint>

/// What Kerfplan refuses by name. Each is well above real use, and together they rule out overflow.
namespace kerfplan::limits {

constexpr std::int64_t lengthNanometres = 10'000'000'000'000; // 10 km
constexpr std::int64_t quantity = 1'000'000'000;
constexpr double amount = 1e15; // any cost, value or number of minutes
constexpr std::size_t parts = 100'000;
constexpr std::size_t stock = 10'000;
constexpr std::size_t machines = 100;
constexpr std::int64_t piecesPerLayout = 100'000;
constexpr std::int64_t fileBytes = 256LL << 20;
constexpr std::int64_t unpackedWorkbookBytes = 512LL << 20;
constexpr int jsonDepth = 32;

} // namespace kerfplan::limits
