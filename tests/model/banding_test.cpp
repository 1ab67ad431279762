#include "core/model/banding.h"
#include "core/model/label_id.h"
#include "tests/support/jobs.h"
#include "tests/support/registry.h"

namespace kerfplan {

class BandingTest : public QObject {
    Q_OBJECT

    static Job doorJob()
    {
        Job job = test::makeJob(test::mm(2440, 1220), {{test::mm(722, 400), 3}});
        job.oversize = 4_mm;
        job.tapes = {{.id = "oak", .thickness = 2_mm, .deduct = true, .allowance = 30_mm},
                     {.id = "paper", .thickness = 0.4_mm}};
        job.parts[0].banding = {"oak", "oak", "oak", "paper"};
        return job;
    }

private slots:
    void aTapeComesOffTheSizeAcrossItsEdge()
    {
        const Job job = doorJob();
        QCOMPARE(finishedSize(job, job.parts[0]), test::mm(720, 400));
        QCOMPARE(sizeToCut(job, job.parts[0], test::mm(720, 400)), job.parts[0].size);
    }

    void aTurnedPieceIsNotMirrored()
    {
        const Part part{.size = test::mm(700, 400), .banding = {"front", "", "top", ""}};
        QCOMPARE(bandedEdgesOf(part, {.size = part.size}), part.banding);
        const std::array<std::string, 4> turned{"top", "", "", "front"};
        QCOMPARE(bandedEdgesOf(part, {.size = test::mm(400, 700)}), turned);
    }

    void tapeIsTotalledOnFinishedEdgesWithItsAllowance()
    {
        const std::vector<TapeUse> uses = tapeUseOf(doorJob(), std::vector<Count>{3});
        QCOMPARE(uses.size(), 2U);
        QCOMPARE(uses[0].edges, 9);
        QCOMPARE(uses[0].metres, 3 * (0.75 + 0.75 + 0.43));
        QCOMPARE(uses[1].metres, 3 * 0.4);
    }

    void labelIdsNeverChange()
    {
        QCOMPARE(offcutLabelId(planKeyOf("a"), 2, 1, 0), "06C4PMG-3-2-R1");
        QCOMPARE(pieceLabelId("K", 0, 0, 4), "K-1-1-P5");
    }
};

KERFPLAN_TEST(BandingTest)

} // namespace kerfplan

#include "banding_test.moc"
