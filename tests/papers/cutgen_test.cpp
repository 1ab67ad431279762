#include "tests/benchmarks/cutgen.h"
#include "tests/support/jobs.h"
#include "tests/support/registry.h"

namespace kerfplan::papers {

using test::mm;

class CutgenTest : public QObject {
    Q_OBJECT
private slots:
    void theFirstJobIsThePublishedOne()
    {
        const Job published = test::makeJob(mm(1000),
                                            {{mm(164), 13},
                                             {mm(158), 13},
                                             {mm(139), 17},
                                             {mm(135), 17},
                                             {mm(125), 11},
                                             {mm(114), 4},
                                             {mm(108), 5},
                                             {mm(74), 6},
                                             {mm(64), 10},
                                             {mm(12), 4}});
        const Job job = bench::cutgenJobs(1, 1).front();
        QVERIFY(job.stock == published.stock);
        QVERIFY(job.parts == published.parts);
    }

    void allPublishedJobsAddUp()
    {
        Count parts = 0;
        Count pieces = 0;
        Length length;
        for (int number = 1; number <= bench::cutgenClasses; ++number) {
            for (const Job& job : bench::cutgenJobs(number, 100)) {
                parts += std::ssize(job.parts);
                for (const Part& part : job.parts) {
                    pieces += part.quantity;
                    length += part.size[0] * part.quantity;
                }
            }
        }
        QCOMPARE(parts, 40'424);
        QCOMPARE(pieces, 2'310'063);
        QVERIFY(length == 790'840'330_mm);
    }
};

KERFPLAN_TEST(CutgenTest)

} // namespace kerfplan::papers

#include "cutgen_test.moc"
