#include "core/check/plan_check.h"
#include "core/cuts/offcuts.h"
#include "tests/cuts/random_layouts.h"
#include "tests/support/registry.h"

namespace kerfplan {

class OffcutsTest : public QObject {
    Q_OBJECT
private slots:
    void anOffcutIsMeasuredAfterItsKerf()
    {
        Job job = test::makeJob(test::mm(1000), {{test::mm(600)}});
        job.kerf = 3_mm;
        QVERIFY(offcutsOf(job, test::barOf(job, {0})).empty());
        job.minOffcut = test::mm(397);
        QVERIFY((offcutsOf(job, test::barOf(job, {0})) == std::vector<Offcut>{{test::mm(603), test::mm(397)}}));
        (*job.minOffcut)[0] += Length{1};
        QVERIFY(offcutsOf(job, test::barOf(job, {0})).empty());
    }

    void aBarsFarEndStaysOnItsOffcutUnlessThatIsCredited()
    {
        Job job = test::makeJob(test::mm(1000), {{test::mm(300)}});
        job.stock[0].edgeTrim[0] = {20_mm, 20_mm};
        job.minOffcut = test::mm(100);
        QVERIFY(offcutsOf(job, test::barOf(job, {0})).at(0).size == test::mm(680));
        job.offcutCredit = 0.5;
        QVERIFY(offcutsOf(job, test::barOf(job, {0})).at(0).size == test::mm(660));
    }

    void anOffcutIsCutClearOfADefect()
    {
        test::CutUp made(test::mm(1000, 500));
        made.add(test::mm(0, 0), test::mm(200, 500));
        made.job.minOffcut = test::mm(300, 300);
        made.job.stock[0].defects = {{test::mm(900, 200), test::mm(10, 10)}};
        QVERIFY((offcutsOf(made.job, made.layout) == std::vector<Offcut>{{test::mm(200, 0), test::mm(700, 500)}}));
    }

    void cutsRunTheWayThatLeavesAnOffcut()
    {
        test::CutUp made(test::mm(1000, 500));
        made.add(test::mm(0, 0), test::mm(400, 300));
        made.job.minOffcut = test::mm(150, 900);
        QVERIFY((offcutsOf(made.job, made.layout) == std::vector<Offcut>{{test::mm(0, 300), test::mm(1000, 200)}}));
        made.job.minOffcut = test::mm(450, 450);
        QVERIFY((offcutsOf(made.job, made.layout) == std::vector<Offcut>{{test::mm(400, 0), test::mm(600, 500)}}));
    }

    void theHoleInAPinwheelIsAnOffcut()
    {
        test::CutUp made(test::mm(302, 302));
        made.job.kerf = 2_mm;
        made.job.minOffcut = test::mm(50, 50);
        made.add(test::mm(0, 0), test::mm(200, 100));
        made.add(test::mm(202, 0), test::mm(100, 200));
        made.add(test::mm(102, 202), test::mm(200, 100));
        made.add(test::mm(0, 102), test::mm(100, 200));
        QVERIFY((offcutsOf(made.job, made.layout) == std::vector<Offcut>{{test::mm(102, 102), test::mm(98, 98)}}));
    }

    void offcutsAlwaysPassTheChecker()
    {
        std::size_t found = 0;
        for (int seed = 0; seed < 300; ++seed) {
            Random random(seed);
            test::CutUp made =
                seed % 5 < 3 ? test::cutUpAtRandom(random, 1 + seed % 5) : test::strewnAtRandom(random, seed % 5 - 1);
            made.layout.offcuts = offcutsOf(made.job, made.layout);
            found += made.layout.offcuts.size();
            const std::vector<Violation> violations = checkLayout(made.job, made.layout, seed);
            QVERIFY2(violations.empty(), violations.empty() ? "" : violations.front().message.c_str());
        }
        QVERIFY(found > 300);
    }
};

KERFPLAN_TEST(OffcutsTest)

} // namespace kerfplan

#include "offcuts_test.moc"
