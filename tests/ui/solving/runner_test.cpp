#include "tests/support/jobs.h"
#include "tests/support/registry.h"
#include "ui/solving/runner.h"

#include <QSignalSpy>

#include <condition_variable>

namespace kerfplan {

/// No widgets here, so that it can run under ThreadSanitizer.
class RunnerTest : public QObject {
    Q_OBJECT

    QStringList m_delivered;

    /// Reports progress until it is stopped.
    Runner::Work endless(const QString& title)
    {
        const auto work = [](const SolveOptions& options) {
            std::mutex mutex;
            std::unique_lock lock(mutex);
            for (Count turn = 1; !options.stop.stop_requested(); ++turn) {
                options.onProgress({.iterations = turn, .curve = {{.iteration = turn}}});
                std::condition_variable_any().wait_for(lock, options.stop, std::chrono::milliseconds(1),
                                                       [] { return false; });
            }
            return Outcome();
        };
        return {.title = title, .solve = work, .deliver = [this, title](const Outcome&) { m_delivered << title; }};
    }

private slots:
    void init() { m_delivered.clear(); }

    void realSolvesAreDeliveredInTurnOnTheCallersThread()
    {
        using test::mm;
        Runner runner;
        const std::thread::id caller = std::this_thread::get_id();
        for (const Job& job : {test::makeJob(mm(1000), {{mm(310), 7}, {mm(170), 9}}),
                               test::makeJob(mm(1000, 800), {{mm(310, 200), 17}, {mm(170, 450), 9}})}) {
            const auto work = [job](const SolveOptions& options) {
                return solve(job, {.seconds = 60, .iterations = 50, .threads = 2}, options);
            };
            runner.enqueue({.solve = work, .deliver = [=, this](const Outcome& outcome) {
                                QVERIFY(std::this_thread::get_id() == caller);
                                QVERIFY(outcome.plan);
                                QCOMPARE(test::violationsOf(job, *outcome.plan), "");
                                m_delivered << QString::number(job.axes());
                            }});
        }
        QCOMPARE(runner.waiting(), 1U);
        QTRY_VERIFY_WITH_TIMEOUT(!runner.isBusy(), 150'000);
        QCOMPARE(m_delivered, (QStringList{"1", "2"}));
    }

    void stopDeliversTheCurrentWorkAndDropsTheRest()
    {
        Runner runner;
        Count iterations = 0;
        connect(&runner, &Runner::progressed, [&](const Progress& progress) { iterations = progress.iterations; });
        const QSignalSpy idle(&runner, &Runner::idle);
        runner.enqueue(endless("first"));
        runner.enqueue(endless("second"));
        QTRY_VERIFY(iterations > 3);
        runner.stop();
        QTRY_COMPARE(idle.size(), 1);
        QCOMPARE(m_delivered, QStringList{"first"});
    }

    void abandonedWorkIsNeverDelivered()
    {
        Runner runner;
        runner.enqueue(endless("first"));
        runner.abandon();
        QVERIFY(!runner.isBusy());
        runner.enqueue(endless("second"));
        runner.stopAndWait();
        QCOMPARE(m_delivered, QStringList{"second"});
    }

    void aBusyRunnerCanBeDestroyed()
    {
        std::make_unique<Runner>()->enqueue(endless("first"));
        QCoreApplication::processEvents();
        QVERIFY(m_delivered.isEmpty());
    }
};

KERFPLAN_TEST(RunnerTest)

} // namespace kerfplan

#include "runner_test.moc"
