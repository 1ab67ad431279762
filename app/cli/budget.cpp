#include "app/cli/budget.h"

#include <chrono>

namespace kerfplan::cli {
namespace {

const auto programStart = std::chrono::steady_clock::now();

} // namespace

std::vector<Option> budgetOptions()
{
    return {{{"time-limit"}, "SECONDS", Arguments::tr("Time for the whole command. Default: 10.")},
            {{"iterations"}, "N", Arguments::tr("Stop after this much work. With one thread, runs then repeat.")},
            {{"seed"}, "N", Arguments::tr("Seed of the random choices. Default: 1.")},
            {{"threads"}, "N", Arguments::tr("Default: one per core.")}};
}

Settings budgetOf(const Arguments& arguments)
{
    constexpr double aYear = 365 * 24 * 3600;
    Settings settings;
    settings.seconds = arguments.number("time-limit", 0, aYear).value_or(settings.seconds);
    settings.iterations = arguments.wholeNumber("iterations", 1, unlimited);
    settings.seed = arguments.wholeNumber("seed", 0, std::numeric_limits<qint64>::max()).value_or(settings.seed);
    settings.threads = static_cast<int>(arguments.wholeNumber("threads", 0, 256).value_or(settings.threads));
    return settings;
}

double secondsLeftOf(const Settings& settings)
{
    constexpr double least = 0.001; // a solver gives its first plan however short the time
    const std::chrono::duration<double> spent = std::chrono::steady_clock::now() - programStart;
    return std::max(least, settings.seconds - spent.count());
}

} // namespace kerfplan::cli
