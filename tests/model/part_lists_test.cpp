#include "core/model/banding.h"
#include "core/model/limits.h"
#include "core/model/naming.h"
#include "core/model/part_lists.h"
#include "tests/support/jobs.h"
#include "tests/support/registry.h"

namespace kerfplan {

using test::makeJob;
using test::mm;

class PartListsTest : public QObject {
    Q_OBJECT

    static Job wardrobe()
    {
        Job job = makeJob(mm(2440, 1220), {{mm(2000, 580), 2}, {mm(764, 560), 3}});
        job.parts[0].name = "Side";
        job.parts[1].name = "Shelf";
        job.parts[1].match = "Front";
        return job;
    }

private slots:
    void twoListsShareNoIdFrontOrName()
    {
        Job job;
        QCOMPARE(addList(job, {.id = "Hotel", .multiplier = 40}, wardrobe()), "Hotel");
        QCOMPARE(addList(job, {.id = "Hotel"}, wardrobe()), "Hotel 2");
        QCOMPARE(job.stock.size(), 1U);
        QCOMPARE(job.parts[1].quantity, 120);
        QCOMPARE(job.parts[3].quantity, 3);
        QCOMPARE(job.parts[3].order, "Hotel 2");
        QVERIFY(job.parts[1].id != job.parts[3].id && job.parts[1].match != job.parts[3].match);
    }

    void aPartKeepsItsFinishedSizeUnderAnotherJobsAllowances()
    {
        Job job{.oversize = 5_mm};
        addList(job, {.id = "Hotel"}, wardrobe());
        QVERIFY(finishedSize(job, job.parts[0]) == mm(2000, 580));
    }

    void aMultiplierScalesItsOwnListAndRoundsUp()
    {
        Job job;
        addList(job, {.id = "Hotel", .multiplier = 40}, wardrobe());
        addList(job, {.id = "Flat"}, wardrobe());
        ++job.parts[0].quantity;
        QVERIFY(setMultiplier(job, "Hotel", 10));
        QCOMPARE((QList<Count>{job.parts[0].quantity, job.parts[1].quantity, job.parts[2].quantity}),
                 (QList<Count>{21, 30, 2}));
        const Job before = job;
        QVERIFY(!setMultiplier(job, "Hotel", 0) && !setMultiplier(job, "Hotel", limits::quantity));
        QVERIFY(job == before);
    }

    void aReplacedListKeepsItsPlaceAndTheLettersOfUnchangedParts()
    {
        Job job;
        addList(job, {.id = "Hotel", .multiplier = 40}, wardrobe());
        addList(job, {.id = "Flat"}, wardrobe());
        givePartKeys(job.parts, 0);
        const Job before = job;
        Job revised = wardrobe();
        revised.parts[0].size = mm(2100, 580);
        revised.parts[1].quantity = 4;
        replaceList(job, "Hotel", revised, "second.csv");
        QVERIFY(job.parts[0].key == 0 && job.parts[0].id != before.parts[0].id);
        QVERIFY(job.parts[1].key == 2 && job.parts[1].id == before.parts[1].id);
        QCOMPARE(job.parts[1].quantity, 160);
        QVERIFY(job.parts[2] == before.parts[2] && job.parts.size() == 4);
    }

    void looseRowsBecomeAListThatIsRenamedAndRemoved()
    {
        Job job = wardrobe();
        job.parts[0].order = "Upstairs";
        gatherLooseParts(job, "House");
        addList(job, {.id = "Flat"}, wardrobe());
        renameList(job, "House", "Villa");
        QVERIFY(job.parts[0].order == "Upstairs" && job.parts[1].order == "Villa");
        removeList(job, job.lists[0].id);
        QVERIFY(job.lists.size() == 1 && job.parts.size() == 2 && job.parts[0].list == "Flat");
    }
};

KERFPLAN_TEST(PartListsTest)

} // namespace kerfplan

#include "part_lists_test.moc"
