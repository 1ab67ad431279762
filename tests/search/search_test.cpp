#include "core/search/search.h"
#include "tests/support/jobs.h"
#include "tests/support/registry.h"

namespace kerfplan {
using test::makeJob;
using test::mm;

class SearchTest : public QObject {
    Q_OBJECT

    const Job m_bars = makeJob(mm(1000), {{mm(400), 4}});

private slots:
    void anEarlierEndHoldsForOneBudget()
    {
        Search search(m_bars, {.seconds = 1e6});
        QVERIFY(!search.finished());
        search.endWithin(0);
        QVERIFY(search.finished());
        search.endWithin(1e5);
        QVERIFY(search.finished());
        search.renew({.seconds = 1e6});
        QVERIFY(!search.finished());
    }

    void anEndMayMoveBackButNotPastTheBudget()
    {
        Search search(m_bars, {.seconds = 1e6});
        search.endWithin(0);
        search.endWithin(1e5);
        QVERIFY(!search.finished());
        search.renew({.seconds = 0});
        search.endWithin(1e5);
        QVERIFY(search.finished());
    }
};

KERFPLAN_TEST(SearchTest)

} // namespace kerfplan

#include "search_test.moc"
