#include "core/check/verdict.h"
#include "core/json/job_json.h"
#include "core/model/naming.h"
#include "core/store/project_file.h"
#include "tests/cli/program.h"
#include "tests/support/jobs.h"
#include "tests/support/registry.h"

#include <QFile>
#include <QJsonArray>
#include <QJsonObject>

#include <csignal>

namespace kerfplan {

class CommandsTest : public QObject {
    Q_OBJECT

    static Job bars()
    {
        return test::makeJob(test::mm(1000), {{test::mm(450), 7}, {test::mm(310), 5}, {test::mm(140), 11}});
    }

    struct WithJob : test::Program {
        explicit WithJob(const Job& job = bars()) { put("job.json", writeJob(job)); }
        Ending solve(const QString& more)
        {
            return run("solve job.json --iterations 50 --threads 1 --time-limit 300 " + more);
        }
    };

#ifdef Q_OS_LINUX
    /// No plan meets the bound, so the search goes on until it is stopped.
    static Job endlessJob()
    {
        Job job = test::makeJob(test::mm(1013, 709), {});
        job.goal = Goal::Fill;
        job.stock[0].quantity = 5;
        for (int part = 0; part < 80; ++part)
            job.parts.push_back(
                {.id = std::to_string(part), .size = test::mm(200 + part * 37 % 400, 150 + part * 53 % 300)});
        return job;
    }

    /// Starts the command, calls `meanwhile` once it is solving, and presses Ctrl-C.
    static void interrupt(test::Program& program, const QString& line, const std::function<void()>& meanwhile)
    {
        program.start(line);
        QVERIFY(program.process.waitForStarted(-1));
        const auto catchesCtrlC = [&] {
            const QByteArray status =
                readWholeFile(QString("/proc/%1/status").arg(program.process.processId())).value.value_or("");
            return (status.mid(status.indexOf("SigCgt:") + 8, 16).toULongLong(nullptr, 16) >> (SIGINT - 1) & 1) != 0;
        };
        QTRY_VERIFY_WITH_TIMEOUT(program.process.state() != QProcess::Running || catchesCtrlC(), 60'000);
        QVERIFY(program.process.processId() > 0);
        meanwhile();
        kill(static_cast<pid_t>(program.process.processId()), SIGINT);
    }
#endif

private slots:
    void helpNamesEveryCommand()
    {
        test::Program program;
        const QString overview = program.run("--help").output;
        for (const QString command :
             {"solve", "check", "tradeoff", "import", "export", "convert", "library", "methods"}) {
            QVERIFY(overview.contains("\n  " + command));
            QVERIFY(program.run(command + " --help").output.startsWith("Usage: kerfplan-cli " + command));
        }
        QCOMPARE(program.run("--version").output, "kerfplan-cli " KERFPLAN_VERSION "\n");
        QVERIFY(program.run("methods").output.contains("\nanchor-annealing"));
    }

    void mistakesAreNamedBeforeAnySolving_data()
    {
        QTest::addColumn<int>("status");
        QTest::addColumn<QString>("cause");
        QTest::newRow("cut") << 2 << "no command \"cut\"";
        QTest::newRow("solve") << 2 << "JOB is missing";
        QTest::newRow("solve job.json more.json") << 2 << "more.json";
        QTest::newRow("solve job.json --fast") << 2 << "fast";
        QTest::newRow("solve job.json --time-limit nan") << 2 << "--time-limit";
        QTest::newRow("solve job.json --seed -1") << 2 << "--seed";
        QTest::newRow("solve job.json --now noon") << 2 << "--now must look like";
        QTest::newRow("solve job.json --method best") << 2 << "sailp";
        QTest::newRow("solve job.json --set heat=1") << 2 << "heat";
        QTest::newRow("solve job.json -o plan.docx") << 2 << ".pdf";
        QTest::newRow("solve job.json -o ./job.json") << 2 << "would be lost";
        QTest::newRow("solve job.json --labels a9 -o labels.pdf") << 2 << "roll-";
        QTest::newRow("solve job.json --label-offcuts -o labels.pdf") << 2 << "--labels is missing";
        QTest::newRow("solve job.json --labels a4-21 --label-stock 3-2 -o labels.pdf") << 2 << "from 3";
        QTest::newRow("solve job.json --markup 5 -o quote.pdf") << 2 << "--quote is missing";
        QTest::newRow("solve job.json --quote --purchases -o quote.pdf") << 2 << "not both";
        QTest::newRow("solve job.json --purchases --on-hand 3 -o buy.csv") << 2 << "ID=N";
        QTest::newRow("solve job.json --quote --order Hall -o quote.csv") << 1 << "no order \"Hall\"";
        QTest::newRow("solve job.json -o nowhere/plan.json") << 1 << "folder does not exist";
        QTest::newRow("solve other.json") << 1 << "other.json cannot be read";
        QTest::newRow("solve job.json --method anchor-annealing") << 1 << "job.json: ";
        QTest::newRow("check job.json job.json") << 1 << "kerfplan-plan";
        QTest::newRow("export job.json -o plan.csv") << 1 << "holds no plan";
        QTest::newRow("import list.csv") << 2 << "--stock is missing";
        QTest::newRow("import list.csv --stock 0x5") << 2 << "more than zero";
    }

    void mistakesAreNamedBeforeAnySolving()
    {
        QFETCH(int, status);
        QFETCH(QString, cause);
        const auto ending = WithJob().run(QTest::currentDataTag());
        QVERIFY2(ending.errors.contains(cause), qPrintable(ending.errors));
        QCOMPARE(ending.status, status);
        QCOMPARE(ending.output, "");
    }

    void theSameSeedGivesTheSamePlan()
    {
        WithJob program;
        const auto ending = program.solve("--seed 7 -o first.json");
        QVERIFY(ending.output.contains("Stock to fetch"));
        QCOMPARE(ending.errors, "");
        program.solve("--seed 7 -o second.json");
        QVERIFY(!program.json("first.json")["layouts"].toArray().isEmpty());
        QCOMPARE(program.json("first.json")["layouts"], program.json("second.json")["layouts"]);
    }

    void aPlanThatBreaksARuleFailsItsCheck()
    {
        WithJob program;
        program.solve("-o plan.json");
        QCOMPARE(program.run("check job.json plan.json").status, 0);
        Job wider = bars();
        wider.kerf = 5_mm;
        program.put("job.json", writeJob(wider));
        QCOMPARE(program.run("check job.json plan.json").status, 1);
        QCOMPARE(program.run("export job.json --plan plan.json -o plan.csv").status, 1);
        QVERIFY(program.get("plan.csv").isEmpty());
    }

    void aStoredPlanIsExportedWithoutADisplay()
    {
        WithJob program;
        QCOMPARE(program.solve("-o job.kerfplan -o solved.json").status, 0);
        QCOMPARE(program.run("export job.kerfplan -o quiet.pdf").errors, "");
        QCOMPARE(program.run("export job.kerfplan -o a.json -o a.PDF -o a.svg -o a.dxf -o a.csv -o a.xlsx").status, 0);
        QCOMPARE(program.get("a.json"), program.get("solved.json"));
        QVERIFY(program.get("a.PDF").startsWith("%PDF") && program.get("a.svg").contains("<svg"));
        QVERIFY(program.get("a.dxf").contains("ENTITIES") && program.get("a.xlsx").startsWith("PK"));
        QVERIFY(program.get("a.csv").contains("450"));
        QCOMPARE(program.run("export job.kerfplan --run 1 --labels roll-100x50 --label-stock 1-1 -o b.pdf").status, 0);
        QVERIFY(program.get("b.pdf").contains("/MediaBox [0 0 283"));
    }

    void aJobComesBackFromAProject()
    {
        WithJob program;
        program.put("back.json", "old");
        QCOMPARE(program.run("convert job.json job.kerfplan").status, 0);
        QCOMPARE(program.run("convert job.kerfplan back.json").status, 0);
        QCOMPARE(program.get("back.json"), program.get("job.json"));
    }

    void theTradeoffListsPlansBySetups()
    {
        WithJob program(test::makeJob(test::mm(1000), {{test::mm(500), 6}, {test::mm(300), 6}}));
        QCOMPARE(program.run("tradeoff job.json --iterations 30 --threads 1 --time-limit 300 -o curve.json").status, 0);
        const QJsonArray plans = program.json("curve.json")["plans"].toArray();
        QCOMPARE(plans.size(), 2);
        QCOMPARE(plans.first()["objective"].toInt(), 6); // in one setup
        QCOMPARE(plans.last()["objective"].toInt(), 5);
        program.put("plan.json", QJsonDocument(plans.last().toObject()).toJson());
        QCOMPARE(program.run("check job.json plan.json").status, 0);
    }

    void anAmbiguousListIsRefusedUntilAFlagSettlesIt()
    {
        test::Program program;
        program.put("list.csv", "Length;Qty;Shelf\n1,200;2;top\n");
        const auto refused = program.run("import list.csv --stock 6000");
        QCOMPARE(refused.status, 1);
        QVERIFY(refused.errors.contains("Row 2, column A (Length)") && refused.errors.contains("--decimal-point"));
        const auto read =
            program.run("import list.csv --stock 6m --kerf 1/8in --decimal-point --carry shelf --times 3");
        const Job job = readJob(read.output.toUtf8()).value.value();
        QVERIFY(job.kind == Kind::Linear && job.kerf == 3.175_mm && job.stock.at(0).size == test::mm(6000));
        QVERIFY(job.parts.at(0)
                == (Part{.id = "p1", .size = test::mm(1200), .quantity = 6, .extras = {{"Shelf", "top"}}}));
    }

    void flagsNameTheColumnsAndAddAStockList()
    {
        test::Program program;
        program.put("list.txt", "600 400 900 Oak\n");
        program.put("stock.csv", "Size,Qty,Material\n2800x2070,4,OAK\n");
        QCOMPARE(program
                     .run("import list.txt --stock 1x1 --stock-list stock.csv --columns quantity,width,length,material "
                          "-o job.json")
                     .status,
                 0);
        const Job job = readJob(program.get("job.json")).value.value();
        QVERIFY(job.parts.at(0) == (Part{.id = "p1", .size = test::mm(900, 400), .quantity = 600, .material = "OAK"}));
        QCOMPARE(job.stock.size(), 1);
    }

    void ordersByWeightNeedTheRollsFigures()
    {
        test::Program program;
        program.put("list.csv", "Width,Quantity (kg)\n500,1200\n");
        const auto refused = program.run("import list.csv --stock 2000 --roll-metres 5000");
        QCOMPARE(refused.status, 1);
        QVERIFY(refused.errors.contains("--grammage is missing"));
        const auto read = program.run("import list.csv --stock 2000 --roll-metres 5000 --grammage 80");
        QCOMPARE(readJob(read.output.toUtf8()).value.value().parts.at(0).quantity, 6); // of 200 kg each
    }

    void solvingAProjectKeepsItsDoneRuns()
    {
        const auto job = std::make_shared<const Job>(bars());
        Solution solution{.uid = "noon", .job = job, .plan = {.layouts = {test::barOf(*job, {2}, 3)}}};
        solution.plan.layouts[0].done = 2;
        settle(*job, solution.plan, std::nullopt);
        test::Program program;
        QCOMPARE(saveProject(program.pathOf("p.kerfplan"), {*job, {solution}, 0}), std::nullopt);
        QCOMPARE(program.run("solve p.kerfplan --iterations 50 --threads 1 --time-limit 300 -o p.kerfplan").status, 0);
        const Plan plan = loadProject(program.pathOf("p.kerfplan")).value.value().solutions.at(1).plan;
        const auto kept = std::ranges::find(plan.layouts, 2, &Layout::done);
        fixNumbers(solution.plan, solution.uid);
        QVERIFY(kept != plan.layouts.end() && kept->pieces == solution.plan.layouts[0].pieces);
        QCOMPARE(kept->number, 1);
        QCOMPARE(plan.key, solution.plan.key);
        QVERIFY(program.get("p.original.kerfplan").isEmpty());
    }

    void aProjectWithABadPlanIsKeptBeforeItIsWrittenOver()
    {
        const auto job = std::make_shared<const Job>(bars());
        const Solution tooLong{.job = job, .plan = {.layouts = {test::barOf(*job, {0, 0, 0})}}};
        for (const char* line :
             {"solve p.kerfplan --iterations 50 --time-limit 300 -o ./p.kerfplan", "convert p.kerfplan p.kerfplan"}) {
            test::Program program;
            QCOMPARE(saveProject(program.pathOf("p.kerfplan"), {*job, {tooLong}, 0}), std::nullopt);
            const QByteArray original = program.get("p.kerfplan");
            QCOMPARE(program.run(line).status, 0);
            QCOMPARE(program.get("p.original.kerfplan"), original);
        }
    }

#ifdef Q_OS_LINUX
    void ctrlCKeepsTheBestPlan()
    {
        WithJob program(endlessJob());
        interrupt(program, "solve job.json --time-limit 3600 -o plan.json", [] {});
        QCOMPARE(program.wait().status, 0);
        QCOMPARE(program.run("check job.json plan.json").status, 0);
    }

    void aProjectSavedDuringTheSolveIsNotWrittenOver()
    {
        test::Program program;
        const QString path = program.pathOf("p.kerfplan");
        QCOMPARE(saveProject(path, {endlessJob()}), std::nullopt);
        interrupt(program, "solve p.kerfplan --time-limit 3600 -o p.kerfplan -o plan.json",
                  [&] { QCOMPARE(saveProject(path, {bars()}), std::nullopt); });
        const auto ending = program.wait();
        QCOMPARE(ending.status, 1);
        QVERIFY(ending.errors.contains("has changed on disk"));
        QVERIFY(loadProject(path).value.value().job == bars());
        QVERIFY(!program.get("plan.json").isEmpty());
    }
#endif
};

KERFPLAN_TEST(CommandsTest)

} // namespace kerfplan

#include "commands_test.moc"
