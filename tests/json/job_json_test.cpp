#include "core/json/job_json.h"
#include "core/model/limits.h"
#include "tests/support/jobs.h"
#include "tests/support/registry.h"

#include <QDir>
#include <QProcess>
#include <QStringEncoder>

#include <random>

namespace kerfplan {

class JobJsonTest : public QObject {
    Q_OBJECT

    static Job jobWithEveryField()
    {
        Job job = test::makeJob(test::mm(2000, 1200, 600), {{test::mm(0.001, 412.5, 25.4), 3}});
        job.name = "\"Küche\" \\ \n\t 厨房";
        job.unit = Unit::Inch;
        job.goal = Goal::Fill;
        job.kerf = 3.2_mm;
        job.cuts = Cuts::Free;
        job.stages = 3;
        job.firstCut = FirstCut::Width;
        job.minOffcut = test::mm(300, 200, 100);
        job.trimCost = {{7_mm, 30, -5}, {std::nullopt, 25, 0}};
        job.maxLoadDifference = 60;
        job.maxSetups = 4;
        job.maxDeviation = 9;
        job.oversize = 2_mm;
        job.tapes = {{"ABS", 1_mm, true, 30_mm}};
        job.rollMetres = 5000;
        job.grammage = 80;
        job.stock[0] = {"s1", job.stock[0].size, 5, 61.5, "Oak", {{{10_mm, 0_mm}, {5_mm, 5_mm}, {}}}, "R7"};
        job.machines = {{"saw", std::vector<std::string>{"s1"}, 40, 15, 2.5, 720, 1, 8, 50_mm, 3}};
        job.parts[0] = {"p1",
                        job.parts[0].size,
                        3,
                        "Side",
                        "A-17",
                        "note",
                        2,
                        4,
                        1.5,
                        "Oak",
                        std::vector<std::string>{"saw"},
                        "2027-03-31",
                        false,
                        {true, false, true},
                        12,
                        {"ABS", "", "", "ABS"},
                        OrderedAmount{900, OrderedAmount::Measure::Metres, 5},
                        {{"Angle", "45"}}};
        return job;
    }

    static QString errorsIn(const QByteArray& json) { return readJob(json).errors.join('\n'); }

    /// What an independent validator says against the published schema.
    static QByteArray schemaErrorsIn(const QList<QByteArray>& jobs)
    {
        QProcess python;
        python.start("/usr/bin/python3",
                     {"-c",
                      "import json, sys, jsonschema\n"
                      "schema = json.load(open(sys.argv[1], encoding='utf-8'))\n"
                      "jsonschema.Draft202012Validator.check_schema(schema)\n"
                      "for index, job in enumerate(json.load(sys.stdin.buffer)):\n"
                      "    if not jsonschema.Draft202012Validator(schema).is_valid(job): print(index, end=' ')\n",
                      KERFPLAN_SOURCE_DIR "/resources/schema/job.schema.json"});
        python.write('[' + jobs.join(',') + ']');
        python.closeWriteChannel();
        return python.waitForFinished(-1) ? python.readAllStandardOutput() + python.readAllStandardError()
                                          : "no python";
    }

private slots:
    void everyFieldComesBack() { QVERIFY(readJob(writeJob(jobWithEveryField())).value == jobWithEveryField()); }

    void lengthsComeBackToTheNanometreInEveryUnit()
    {
        std::mt19937_64 random(1);
        for (int unit = 0; unit < 5; ++unit) {
            Job job{.kind = Kind::Linear, .unit = static_cast<Unit>(unit)};
            for (int part = 0; part < 200; ++part)
                job.parts.push_back(
                    {.size = {Length{static_cast<std::int64_t>(random() % limits::lengthNanometres) >> (part % 40)}}});
            QVERIFY(readJob(writeJob(job)).value == job);
        }
    }

    void aHalfTypedJobComesBack()
    {
        const Job job{.kerf = -3_mm, .parts = {{}, {.quantity = -1, .machines = std::vector<std::string>()}}};
        QVERIFY(readJob(writeJob(job)).value == job);
    }

    void defaultsAreLeftOut()
    {
        const QByteArray json = writeJob(test::makeJob(test::mm(100000), {{test::mm(0.1)}}));
        QVERIFY(json.contains(R"({"id": "s1", "size": [100000], "cost": 1})"));
        QVERIFY(json.contains(R"({"id": "p1", "size": [0.1]})"));
        QVERIFY(!json.contains("kerf\""));
    }

    void onePlainEdgeTrimLeavesUnusedAxesAlone()
    {
        const auto job =
            readJob(R"({"kind": "linear", "stock": [{"id": "a", "size": [6000], "edge_trim": 10}]})").value;
        QVERIFY(job->stock[0].edgeTrim == (std::array<EdgeTrim, 3>{{{10_mm, 10_mm}, {}, {}}}));
    }

    void nullMeansNoneButNeverANumber()
    {
        const QByteArray json =
            "{\"$schema\": \"job.schema.json\", \"kind\": \"sheet\", \"name\": null, \"tapes\": null, "
            "\"stages\": null, \"stock\": [], \"parts\": []}";
        QVERIFY(readJob(json).value == Job());
        QCOMPARE(schemaErrorsIn({json}), "");
        QCOMPARE(errorsIn(QByteArray(json).replace("stages", "kerf")), "kerf must be a number, not null.");
    }

    void markedUtf16IsRead()
    {
        QStringEncoder encoder(QStringConverter::Utf16LE, QStringConverter::Flag::WriteBom);
        QVERIFY(readJob(encoder(QString(writeJob(jobWithEveryField())))).value == jobWithEveryField());
    }

    void anInfiniteCostStaysBeyondTheLimit()
    {
        const Job job{.stock = {{.cost = qInf()}}};
        QVERIFY(readJob(writeJob(job)).value.value().stock.at(0).cost > limits::amount);
    }

    void allMistakesAreNamedWithTheirPlaces()
    {
        QCOMPARE(readJob(R"({"kind": "sheet", "unit": "yd", "kerf": 1, "kerf": 2, "stock": [{"size": [1, "2"]}],
                             "parts": [{"id": "a", "size": [1], "quantity": 2.5, "maxQuantity": 3, "colour": 1}]})")
                     .errors,
                 (QStringList{R"(Line 1: the field "kerf" is given twice.)",
                              R"(unit must be one of "mm", "cm", "m", "in", "ft", not "yd".)",
                              "stock[0].id is missing.", R"(stock[0].size[1] must be a number, not "2".)",
                              R"(parts[0].size ("a") must be a list of 2, in [ ], not [1].)",
                              R"(parts[0].quantity ("a") must be a whole number, not 2.5.)",
                              R"(parts[0].colour ("a") is not a known field.)",
                              R"(parts[0].maxQuantity ("a") is not a known field. Did you mean "max_quantity"?)"}));
    }

    void otherFilesGetOneClearError_data()
    {
        QTest::addColumn<QByteArray>("json");
        QTest::addColumn<QString>("cause");
        const auto row = [](const char* cause, const QByteArray& json) { QTest::newRow(cause) << json << cause; };
        row("empty", " \n");
        row("Line 2, column", "{\"kind\":\n \"sheet\" x}");
        row("not valid JSON", "{\"kind\": \"she\\");
        row("one object", "[]");
        row("limit of 32 levels", QByteArray(100'000, '['));
        row("kerfplan-plan", R"({"format": "kerfplan-plan", "layouts": []})");
        row("newer Kerfplan", R"({"version": 2, "warp": true})");
        row("kind is missing", R"({"parts": [{"id": "a", "size": [1]}]})");
        row("given twice", "{\"kind\": \"sheet\", \"\\u006bind\": \"sheet\"}");
        row("limit of 10000 m", R"({"kind": "sheet", "kerf": 1e300})");
        row("limit of 1000000000", R"({"kind": "sheet", "stages": 1e19})");
        row("limit of 100.", R"({"kind": "sheet", "machines": [)" + QByteArray("{},").repeated(100) + "{}]}");
    }

    void otherFilesGetOneClearError()
    {
        QFETCH(QByteArray, json);
        QFETCH(QString, cause);
        QVERIFY2(errorsIn(json).contains(cause) && !errorsIn(json).contains('\n'), qPrintable(errorsIn(json)));
    }

    void theSchemaTakesTheExamplesAndRefusesMistakes()
    {
        QList<QByteArray> jobs{R"({"kind": "sheet", "stock": [], "parts": [{"id": "a", "size": [1]}]})",
                               R"({"kind": "sheet", "stock": [], "parts": [], "colour": 1})",
                               R"({"kind": "linear", "stock": [{"id": "a", "size": [0]}], "parts": []})",
                               writeJob(jobWithEveryField())};
        const QFileInfoList examples = QDir(KERFPLAN_SOURCE_DIR "/resources/examples").entryInfoList({"*.json"});
        QVERIFY(!examples.isEmpty());
        for (const QFileInfo& example : examples) {
            jobs << *readWholeFile(example.filePath()).value;
            QCOMPARE(errorsIn(jobs.back()), "");
        }
        QCOMPARE(schemaErrorsIn(jobs), "0 1 2 ");
    }
};

KERFPLAN_TEST(JobJsonTest)

} // namespace kerfplan

#include "job_json_test.moc"
