#include "ui/solving/runner.h"

namespace kerfplan {

Runner::Runner(QObject* parent)
    : QObject(parent)
{
    m_poll.setInterval(30);
    connect(&m_poll, &QTimer::timeout, this, &Runner::fetchNews);
}

void Runner::enqueue(Work work)
{
    m_queue.push_back(std::move(work));
    if (!isBusy())
        startNext();
}

void Runner::stop()
{
    m_queue.clear();
    m_thread.request_stop();
}

void Runner::stopAndWait()
{
    if (!isBusy())
        return;
    stop();
    m_thread.join();
    fetchNews();
}

void Runner::abandon()
{
    if (isBusy())
        m_current->deliver = nullptr;
    stopAndWait();
}

void Runner::startNext()
{
    m_current = std::move(m_queue.front());
    m_queue.pop_front();
    m_thread = std::jthread([this, solve = m_current->solve](const std::stop_token& stop) {
        const auto report = [this](const Progress& progress) {
            const std::scoped_lock lock(m_mutex);
            if (!m_progress.empty() && m_progress.back().plan == progress.plan)
                m_progress.pop_back();
            if (!m_progress.empty())
                m_progress.back().curve = {};
            m_progress.push_back(progress);
        };
        Outcome outcome = solve({.stop = stop, .onProgress = report});
        const std::scoped_lock lock(m_mutex);
        m_outcome = std::move(outcome);
    });
    m_poll.start();
    emit started();
}

void Runner::fetchNews()
{
    std::unique_lock lock(m_mutex);
    const std::deque<Progress> news = std::exchange(m_progress, {});
    std::optional<Outcome> outcome = std::exchange(m_outcome, std::nullopt);
    lock.unlock();
    for (const Progress& progress : news)
        emit passed(progress);
    if (!news.empty() && !outcome)
        emit progressed(news.back());
    if (!outcome)
        return;
    m_poll.stop();
    m_thread = {};
    if (m_current->deliver)
        m_current->deliver(std::move(*outcome));
    m_current.reset();
    if (m_queue.empty())
        emit idle();
    else
        startNext();
}

} // namespace kerfplan
