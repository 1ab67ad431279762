#include "core/files/file_lock.h"
#include "core/json/job_json.h"
#include "core/store/project_file.h"
#include "tests/cli/program.h"
#include "tests/support/jobs.h"
#include "tests/support/registry.h"

#include <set>

namespace kerfplan {

/// What the commands do to projects that are there already.
class CliProjectsTest : public QObject {
    Q_OBJECT

    static Job bars() { return test::makeJob(test::mm(1000), {{test::mm(450), 4}, {test::mm(310), 3}}); }

    struct Solved : test::Program {
        Solved()
        {
            put("job.json", writeJob(bars()));
            put("list.csv", "Length,Qty\n500,2\n");
            run("solve job.json --iterations 5 --threads 1 -o p.kerfplan");
        }
        Project project() const { return loadProject(pathOf("p.kerfplan")).value.value(); }
    };

private slots:
    void solvesAtOnceEachKeepTheirSolution()
    {
        const Solved shop;
        const QString path = '"' + shop.pathOf("p.kerfplan") + '"';
        std::array<test::Program, 4> rivals;
        for (test::Program& rival : rivals)
            rival.start("solve " + path + " --iterations 5 --threads 1 -o " + path);
        for (test::Program& rival : rivals)
            QCOMPARE(rival.wait().status, 0);
        std::set<std::string> uids;
        for (const Solution& solution : shop.project().solutions)
            uids.insert(solution.uid);
        QCOMPARE(uids.size(), rivals.size() + 1);
    }

    void aProjectWithSolutionsIsKeptWhenAnotherTakesItsPlace_data()
    {
        QTest::addColumn<QString>("line");
        QTest::newRow("solve") << "solve job.json --iterations 5 -o p.kerfplan";
        QTest::newRow("import") << "import list.csv --stock 6000 -o p.kerfplan";
        QTest::newRow("convert") << "convert job.json p.kerfplan";
    }

    void aProjectWithSolutionsIsKeptWhenAnotherTakesItsPlace()
    {
        QFETCH(QString, line);
        Solved shop;
        const QByteArray before = shop.get("p.kerfplan");
        const auto ending = shop.run(line);
        QCOMPARE(ending.status, 0);
        QVERIFY2(ending.errors.contains("p.old.kerfplan"), qPrintable(ending.errors));
        QCOMPARE(shop.get("p.old.kerfplan"), before);
    }

    void aProjectWithoutSolutionsIsSimplyReplaced()
    {
        Solved shop;
        shop.run("convert job.json q.kerfplan");
        QCOMPARE(shop.run("convert job.json q.kerfplan").errors, "");
        QVERIFY(shop.get("q.old.kerfplan").isEmpty());
    }

    void aSolveGivesLettersAndNumbers()
    {
        const Project project = Solved().project();
        QCOMPARE(project.job.parts.at(1).key, 2);
        QCOMPARE(project.lastPartKey, 2);
        QCOMPARE(project.solutions.at(0).plan.layouts.at(0).number, 1);
        QCOMPARE(project.lastLayout, std::ssize(project.solutions[0].plan.layouts));
    }

    void printoutsAreRecordedAndAChangeRaisesTheRevision()
    {
        Solved shop;
        const QByteArray unprinted = shop.get("p.kerfplan");
        QCOMPARE(shop.run("export p.kerfplan -o cuts.pdf --no-record").status, 0);
        QCOMPARE(shop.run("export p.kerfplan -o plan.json -o plan.csv").status, 0);
        QCOMPARE(shop.get("p.kerfplan"), unprinted);
        QCOMPARE(shop.run("export p.kerfplan -o cuts.pdf").errors, "");
        Project project = shop.project();
        QCOMPARE(project.printouts.size(), 1);

        project.job.parts[1].quantity += 5;
        QCOMPARE(saveProject(shop.pathOf("p.kerfplan"), project), std::nullopt);
        QCOMPARE(shop.run("solve p.kerfplan --iterations 5 -o p.kerfplan -o cuts.pdf").status, 0);
        project = shop.project();
        QCOMPARE(project.printouts.at(1).revision, 2);
        QCOMPARE(project.solutions.at(1).plan.key, project.solutions[0].plan.key);

        QCOMPARE(shop.run("export p.kerfplan --run 1 -o cuts.pdf").status, 0);
        QCOMPARE(shop.project().chosen, 1);
    }

    void anExportLeavesAloneAProjectThatIsOpenOrOlder()
    {
        Solved shop;
        FileLock window(shop.pathOf("p.kerfplan"), FileLock::For::Editing);
        QVERIFY(window.take());
        shop.put("old.kerfplan",
                 readWholeFile(KERFPLAN_SOURCE_DIR "/tests/store/version1/project.kerfplan").value.value());
        for (const QString name : {"p.kerfplan", "old.kerfplan"}) {
            const QByteArray before = shop.get(name);
            QCOMPARE(shop.run("export " + name + " --run 1 -o cuts.pdf").status, 0);
            QCOMPARE(shop.get(name), before);
        }
    }

    void flagsPickWhatAFileHolds()
    {
        Job job = bars();
        job.stock[0].cost = 10;
        job.parts[0].order = "Gate";
        job.parts[1].order = "Fence";
        test::Program shop;
        shop.put("job.json", writeJob(job));
        QCOMPARE(shop.run("solve job.json --iterations 20 -o p.kerfplan").status, 0);
        const auto csvWith = [&](const QString& flags) {
            const auto ending = shop.run("export p.kerfplan -o out.csv " + flags);
            return ending.status == 0 ? QString::fromUtf8(shop.get("out.csv")) : ending.errors;
        };
        const QString quote = csvWith("--quote --markup 50");
        QVERIFY2(quote.contains("Fence") && quote.contains(",45"), qPrintable(quote));
        QVERIFY(!csvWith("--quote --order Gate").contains("Fence"));
        const QString purchases = csvWith("--purchases --on-hand s1=1");
        QVERIFY2(purchases.contains(",3,1,2"), qPrintable(purchases));
        const QString stops =
            csvWith("--stop-list --stop-columns length,quantity --stop-unit cm --stop-no-headings --stop-semicolons");
        QVERIFY2(stops.contains("45;2") && !stops.contains("ength"), qPrintable(stops));
    }

    void theLibraryIsUsedOnlyOnRequest()
    {
        Job priced = bars();
        priced.stock[0].cost = 12;
        priced.stock[0].material = priced.parts[0].material = priced.parts[1].material = "Flat 40x5";
        Job bare = priced;
        bare.stock[0].material = "Other";
        bare.parts[0].material = "FLAT 40 x 5";
        test::Program program;
        program.put("priced.json", writeJob(priced));
        program.put("bare.json", writeJob(bare));
        program.put("prices.csv", "Material,Length,Price\nflat 40x5,1000,15\n");
        QCOMPARE(program.run("solve bare.json --library shop.sqlite").status, 1);
        QCOMPARE(program.run("library --library shop.sqlite --keep priced.json").status, 0);
        const auto listed = program.run("library --library shop.sqlite --prices prices.csv");
        QCOMPARE(listed.errors, "Sizes added: 0. Prices changed: 1. Unchanged: 0.\n");
        QVERIFY2(listed.output.contains("Flat 40x5  1000 mm  15"), qPrintable(listed.output + listed.errors));

        QVERIFY(program.run("solve bare.json --iterations 5").status != 0);
        QCOMPARE(program.run("solve bare.json --iterations 20 --library shop.sqlite -o plan.json").status, 0);
        QCOMPARE(program.json("plan.json")["objective"].toInt(), 45);
    }

    void theFirstLanguageOnOfferWins_data()
    {
        QTest::addColumn<QString>("usage");
        QTest::newRow("en_US:de") << "Usage:";
        QTest::newRow("de_AT:fr") << "Aufruf:";
        QTest::newRow("fi:de:en") << "Aufruf:";
    }

    void theFirstLanguageOnOfferWins()
    {
        QFETCH(QString, usage);
        test::Program program;
        QProcessEnvironment environment = program.process.processEnvironment();
        environment.insert("LANGUAGE", QTest::currentDataTag());
        environment.insert("LC_ALL", "en_US.UTF-8");
        program.process.setProcessEnvironment(environment);
        QCOMPARE(program.run("--help").output.section(' ', 0, 0), usage);
    }
};

KERFPLAN_TEST(CliProjectsTest)

} // namespace kerfplan

#include "projects_test.moc"
