#include "core/planner/turns.h"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <thread>

namespace kerfplan {
namespace {

constexpr double probingShare = 0.2; ///< of the time, for the short turns
constexpr double leastWeight = 0.1; ///< against 1 for the most to gain: ties are worth some time too
constexpr double shortestTurn = 0.002; ///< seconds
constexpr unsigned mostTurnsEach = 4;

} // namespace

Turns::Turns(std::size_t subjobs, const Settings& settings, bool resumes, Gain gain)
    : m_states(subjobs)
    , m_gain(std::move(gain))
    , m_seconds(settings.seconds)
    , m_threads(settings.threads > 0 ? settings.threads
                                     : std::max(1, static_cast<int>(std::thread::hardware_concurrency())))
    , m_workers(static_cast<int>(std::min<std::size_t>(subjobs, m_threads)))
    , m_mostTurns(resumes && !settings.iterations ? mostTurnsEach : 1)
{
}

std::optional<Turn> Turns::next(double now, bool stopped)
{
    const std::scoped_lock lock(m_mutex);
    const double left = m_seconds - now;
    if (const auto fresh = std::ranges::find(m_states, false, &State::begun); fresh != m_states.end()) {
        const auto subjob = static_cast<std::size_t>(fresh - m_states.begin());
        if (std::ssize(m_states) > m_workers)
            return begin({.subjob = subjob, .firstPlanOnly = true}, now);
        fresh->turns = m_mostTurns - 1; // side by side, each has all the time
        const int threads = (m_threads + m_workers - 1 - static_cast<int>(subjob)) / m_workers;
        return begin({.subjob = subjob, .seconds = left, .threads = threads}, now);
    }

    unsigned round = m_mostTurns;
    double booked = 0; // seconds that the other workers are still busy for
    for (const State& state : m_states) {
        if (state.running)
            booked += std::max(0.0, state.due - now);
        else if (!state.settled)
            round = std::min(round, state.turns);
    }
    if (round == m_mostTurns || stopped || left < shortestTurn)
        return std::nullopt;
    std::vector<std::size_t> waiting;
    for (std::size_t subjob = 0; subjob < m_states.size(); ++subjob) {
        if (const State& state = m_states[subjob]; !state.running && !state.settled && state.turns == round)
            waiting.push_back(subjob);
    }
    const double room = left * m_workers - booked;
    Turn turn{.subjob = waiting.front(), .repeat = round};
    if (round == 0) {
        const double even = probingShare * m_seconds * m_workers / static_cast<double>(m_states.size());
        turn.seconds = std::min(room / static_cast<double>(waiting.size()), m_mostTurns > 1 ? even : left);
    } else {
        const std::vector<double> weight = weights(waiting);
        const auto heaviest = std::ranges::max_element(weight);
        turn.subjob = waiting[heaviest - weight.begin()];
        turn.seconds = room * *heaviest / std::accumulate(weight.begin(), weight.end(), 0.0);
        // Workers that have ended leave their threads to the last subjob.
        if (std::ranges::count(m_states, false, &State::settled) == 1)
            turn.threads = m_threads;
    }
    turn.seconds = std::clamp(turn.seconds, shortestTurn, left);
    return begin(turn, now);
}

Turn Turns::begin(Turn turn, double now)
{
    State& state = m_states[turn.subjob];
    state.begun = state.running = true;
    state.turns += turn.firstPlanOnly ? 0 : 1;
    state.due = now + turn.seconds;
    return turn;
}

void Turns::end(const Turn& turn, bool settled)
{
    const std::scoped_lock lock(m_mutex);
    m_states[turn.subjob].running = false;
    m_states[turn.subjob].settled = settled;
}

/// A gap twice as wide is not twice as likely to close, hence the root.
std::vector<double> Turns::weights(const std::vector<std::size_t>& waiting) const
{
    std::vector<double> gains;
    gains.reserve(waiting.size());
    double widest = 1e-300;
    for (const std::size_t subjob : waiting) {
        gains.push_back(m_gain(subjob));
        widest = std::isinf(gains.back()) ? widest : std::max(widest, gains.back());
    }
    for (double& gain : gains)
        gain = std::max(leastWeight, std::sqrt(std::min(1.0, gain / widest)));
    return gains;
}

} // namespace kerfplan
