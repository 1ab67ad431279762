#include "core/json/job_json.h"
#include "tests/cli/program.h"
#include "tests/support/jobs.h"
#include "tests/support/registry.h"

namespace kerfplan {

class ImportTest : public QObject {
    Q_OBJECT

    static Job jobIn(const QString& output) { return readJob(output.toUtf8()).value.value(); }

private slots:
    void aDoubtNamesItsColumnAndTheFlagThatSettlesIt()
    {
        test::Program program;
        program.put("list.csv", "Length,Qty,Frames\n900,2,5\n");
        const auto refused = program.run("import list.csv --stock 6000");
        QCOMPARE(refused.status, 1);
        QVERIFY(refused.errors.contains("C (Frames)") && refused.errors.contains("--column C=sets"));
        const auto read = program.run("import list.csv --stock 6000 --column C=sets");
        QCOMPARE(jobIn(read.output).parts.at(0).quantity, 10);
        QVERIFY(read.errors.simplified().endsWith("No material 1 10 9 m"));
    }

    void badRowsAreSkippedOnRequestAndListed()
    {
        test::Program program;
        program.put("list.csv", "Length,Qty\n900,2\n56A,1\n");
        QVERIFY(program.run("import list.csv --stock 6000").errors.contains("--skip-bad-rows"));
        const auto read = program.run("import list.csv --stock 6000 --skip-bad-rows");
        QCOMPARE(jobIn(read.output).parts.size(), 1);
        QVERIFY(read.errors.contains("Row 3, column A (Length): \"56A\""));
    }

    void aTapeIsTakenOffFinishedSizes()
    {
        test::Program program;
        program.put("list.csv", "Length,Width,L1,L2,W1\n716,396,Oak 2mm,Oak 2mm,White\n");
        QCOMPARE(program.run("import list.csv --stock 2800x2070").status, 1);
        QVERIFY(jobIn(program.run("import list.csv --stock 2800x2070 --sizes finished --tape White=1").output)
                    .parts.at(0)
                    .size
                == test::mm(715, 392));
        QVERIFY(jobIn(program.run("import list.csv --stock 2800x2070 --sizes cut").output).parts.at(0).size
                == test::mm(716, 396));
    }

    void theLibraryGivesStockAndRules()
    {
        test::Program program;
        program.put("list.csv", "Length,Width,Material\n716,396,MDF 18\n");
        program.put("other.csv", "Length,Width,Material\n716,396,Oak\n");
        QCOMPARE(program.run("import list.csv --stock 2800x2070 --price 41 --kerf 4.4 -o monday.json").status, 0);
        QCOMPARE(program.run("library --library shop.sqlite --keep monday.json").status, 0);
        const Job job = jobIn(program.run("import list.csv --library shop.sqlite").output);
        QVERIFY(job.kerf == 4.4_mm && job.stock.at(0).cost == 41);
        QVERIFY(program.run("import other.csv --library shop.sqlite").errors.contains("no stock of \"Oak\""));
    }

    void listsArePooledAndReplacedByTheirOrder()
    {
        test::Program program;
        program.put("gate.csv", "Length,Qty\n900,2\n");
        program.put("fence.csv", "Length,Qty\n700,3\n");
        QCOMPARE(program.run("import gate.csv --stock 6000 --order Gates --times 40 -o day.kerfplan").status, 0);
        QCOMPARE(program.run("import fence.csv --into day.kerfplan -o day.kerfplan").status, 0);
        const Job job = jobIn(program.run("import fence.csv --into day.kerfplan --order Gates").output);
        QCOMPARE(job.parts.size(), 2);
        QVERIFY(job.parts[0].quantity == 120 && job.parts[0].order == "Gates" && job.parts[1].order == "fence");
    }
};

KERFPLAN_TEST(ImportTest)

} // namespace kerfplan

#include "import_test.moc"
