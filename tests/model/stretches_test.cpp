#include "core/model/stretches.h"
#include "tests/support/registry.h"

#include <stdexcept>

namespace kerfplan {

class StretchesTest : public QObject {
    Q_OBJECT

private slots:
    void everyIndexComesOnce()
    {
        for (const std::ptrdiff_t count : {0, 1, 399, 400, 1001}) {
            for (const int threads : {0, 1, 3, 64}) {
                std::vector<int> visits(count);
                inStretches(count, threads, [&](std::size_t first, std::size_t end) {
                    for (std::size_t index = first; index < end; ++index)
                        ++visits[index];
                });
                QCOMPARE(std::ranges::count(visits, 1), count);
            }
        }
    }

    void aFailureOnAnotherThreadReachesTheCaller()
    {
        const auto failLate = [](std::size_t first, std::size_t) {
            if (first > 0)
                throw std::runtime_error("late");
        };
        QVERIFY_THROWS_EXCEPTION(std::runtime_error, inStretches(1000, 2, failLate));
    }
};

KERFPLAN_TEST(StretchesTest)

} // namespace kerfplan

#include "stretches_test.moc"
