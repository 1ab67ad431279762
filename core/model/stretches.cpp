#include "core/model/stretches.h"

#include <algorithm>
#include <future>
#include <thread>
#include <vector>

namespace kerfplan {

void inStretches(std::size_t count, int threads, const std::function<void(std::size_t, std::size_t)>& work)
{
    constexpr std::size_t shortest = 200;
    if (count < 2 * shortest)
        return work(0, count);
    const std::size_t allowed = threads > 0 ? threads : std::max(1U, std::thread::hardware_concurrency());
    const std::size_t stretches = std::min(allowed, count / shortest);
    std::vector<std::future<void>> others;
    others.reserve(stretches);
    for (std::size_t index = 1; index < stretches; ++index) {
        // Where no thread can be had, the stretch runs on this one.
        others.push_back(std::async(std::launch::async | std::launch::deferred, std::cref(work),
                                    count * index / stretches, count * (index + 1) / stretches));
    }
    work(0, count / stretches);
    for (std::future<void>& other : others)
        other.get();
}

} // namespace kerfplan
