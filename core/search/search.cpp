#include "core/search/search.h"

#include "core/model/totals.h"

#include <algorithm>
#include <exception>
#include <thread>

namespace kerfplan {
namespace {

bool cutsNothing(const Layout& layout)
{
    return layout.count <= 0 || layout.pieces.empty();
}

/// Merging saves setup minutes, which can upset a load balance that the solver reached with a layout set up twice.
std::vector<Layout> mergeWithinRules(const Job& job, std::vector<Layout> layouts)
{
    if (!job.maxLoadDifference)
        return mergeEqualLayouts(std::move(layouts));
    std::vector<Layout> merged = mergeEqualLayouts(layouts);
    const auto [least, most] = std::ranges::minmax(totalsOf(job, merged).load);
    if (most - least <= *job.maxLoadDifference + 1e-6)
        return merged;
    std::erase_if(layouts, cutsNothing);
    return layouts;
}

} // namespace

Search::Search(const Job& job, Settings settings, std::stop_token stop, Hooks hooks)
    : m_job(job)
    , m_settings(std::move(settings))
    , m_stop(std::move(stop))
    , m_hooks(std::move(hooks))
    , m_bound(trivialBound(job))
{
    if (m_settings.threads <= 0)
        m_settings.threads = static_cast<int>(std::max(1U, std::thread::hardware_concurrency()));
}

bool Search::finished() const
{
    return m_finished || m_stop.stop_requested() || (m_proven && !m_settings.polish)
        || iterations() >= m_settings.iterations.value_or(unlimited) || seconds() >= m_settings.seconds;
}

double Search::seconds() const
{
    return std::chrono::duration<double>(std::chrono::steady_clock::now() - m_start).count();
}

double Search::spentShare() const
{
    const double share = m_settings.iterations
        ? static_cast<double>(iterations()) / static_cast<double>(std::max<Count>(1, *m_settings.iterations))
        : seconds() / std::max(1e-9, m_settings.seconds);
    return std::min(1.0, share);
}

bool Search::offer(std::vector<Layout> layouts, Ties ties)
{
    std::vector<Layout> merged = mergeWithinRules(m_job, std::move(layouts));
    const Score score = scoreOf(m_job, merged);
    const auto improves = [&] {
        return !m_score || (ties == Ties::Keep ? score.betterThan(*m_score) : !m_score->betterThan(score));
    };
    std::unique_lock lock(m_mutex);
    if (!improves())
        return false;
    lock.unlock();
    if (m_hooks.vet && !m_hooks.vet(merged))
        return false;
    lock.lock();
    if (!improves())
        return false;
    m_best = std::move(merged);
    m_score = score;
    ++m_improvements;
    noteChange();
    return true;
}

void Search::proveBound(double bound)
{
    const std::scoped_lock lock(m_mutex);
    if (m_job.goal == Goal::Fill ? bound < m_bound : bound > m_bound) {
        m_bound = bound;
        noteChange();
    }
}

void Search::blame(Obstacle obstacle)
{
    const std::scoped_lock lock(m_mutex);
    if (!m_obstacle || !m_obstacle->proven)
        m_obstacle = std::move(obstacle);
}

void Search::trace(double current, std::optional<double> temperature)
{
    const std::scoped_lock lock(m_mutex);
    record(current, temperature);
}

void Search::noteChange()
{
    m_proven = m_score && m_score->complete() && nearlyEqual(m_score->objective, m_bound);
    record(std::nullopt, std::nullopt);
}

void Search::record(std::optional<double> current, std::optional<double> temperature)
{
    if (!m_hooks.record)
        return;
    Sample sample{.iteration = iterations(), .seconds = seconds(), .current = current, .temperature = temperature};
    if (m_score)
        sample.best = m_score->objective;
    if (!m_score || m_score->complete())
        sample.bound = m_bound;
    m_hooks.record(sample);
}

std::optional<Score> Search::bestScore() const
{
    const std::scoped_lock lock(m_mutex);
    return m_score;
}

std::vector<Layout> Search::bestLayouts() const
{
    const std::scoped_lock lock(m_mutex);
    return m_best;
}

double Search::bound() const
{
    const std::scoped_lock lock(m_mutex);
    return m_bound;
}

std::optional<Obstacle> Search::obstacle() const
{
    const std::scoped_lock lock(m_mutex);
    return m_obstacle;
}

void Search::inParallel(const std::function<void(int)>& work)
{
    std::vector<std::exception_ptr> failures(m_settings.threads);
    const auto guarded = [&](int worker) {
        try {
            work(worker);
        } catch (...) {
            failures[worker] = std::current_exception();
            finish();
        }
    };
    std::vector<std::jthread> others;
    try {
        for (int worker = 1; worker < m_settings.threads; ++worker)
            others.emplace_back(guarded, worker);
    } catch (...) {
        finish(); // those that did start are waited for
        throw;
    }
    guarded(0);
    others.clear();
    for (const std::exception_ptr& failure : failures) {
        if (failure)
            std::rethrow_exception(failure);
    }
}

std::vector<Layout> mergeEqualLayouts(std::vector<Layout> layouts)
{
    std::vector<Layout> merged;
    std::map<std::vector<int>, std::size_t> places;
    for (Layout& layout : layouts) {
        if (cutsNothing(layout))
            continue;
        std::vector<int> key;
        key.reserve(layout.pieces.size() + 2);
        for (const Piece& piece : layout.pieces)
            key.push_back(piece.part);
        std::ranges::sort(key);
        key.insert(key.end(), {layout.stock, layout.machine});
        const auto [place, isNew] = places.try_emplace(std::move(key), merged.size());
        if (isNew)
            merged.push_back(std::move(layout));
        else
            merged[place->second].count += layout.count;
    }
    return merged;
}

} // namespace kerfplan
