#include "core/check/job_check.h"
#include "core/json/job_json.h"
#include "core/planner/planner.h"
#include "tests/export/export_fixture.h"
#include "tests/support/registry.h"

namespace kerfplan {

class ExamplesTest : public QObject {
    Q_OBJECT
private slots:
    void eachIsSolvedInFullAndPrinted_data()
    {
        QTest::addColumn<QString>("path");
        for (const QFileInfo& example : QDir(":/examples").entryInfoList())
            QTest::newRow(qPrintable(example.fileName())) << example.filePath();
    }

    void eachIsSolvedInFullAndPrinted()
    {
        QFETCH(QString, path);
        const Result<Job> job = readJob(readWholeFile(path).value.value_or(""));
        QVERIFY2(job.value, qPrintable(job.errors.join('\n')));
        QVERIFY(checkJob(*job.value).empty());
        const Outcome outcome = solve(*job.value, {.seconds = 300, .iterations = 20, .threads = 1, .polish = false});
        QVERIFY(outcome.plan);
        const Plan& plan = *outcome.plan;
        QVERIFY(plan.uncut.empty());
        const QString text = test::ExportFolder().pdfPages(*job.value, plan).join(' ');
        VERIFY_HOLDS(text, QString("Layout %1 of %1").arg(plan.layouts.size()));
    }
};

KERFPLAN_TEST(ExamplesTest)

} // namespace kerfplan

#include "examples_test.moc"
