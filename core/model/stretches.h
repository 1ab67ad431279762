#pragma once

#include <cstddef>
#include <functional>

namespace kerfplan {

/// Calls `work` for stretches that together cover the indices below `count`, side by side on up to so many threads
/// (0: one per core). A short list is not worth a thread, and is one stretch.
void inStretches(std::size_t count, int threads, const std::function<void(std::size_t first, std::size_t end)>& work);

} // namespace kerfplan
