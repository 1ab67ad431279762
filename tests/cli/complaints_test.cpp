#include "tests/cli/program.h"
#include "tests/support/registry.h"

#include <QJsonArray>
#include <QJsonObject>

namespace kerfplan {

/// Small jobs of the kinds that users have seen other cutting programs get wrong, each with its proven best.
class ComplaintsTest : public QObject {
    Q_OBJECT
private slots:
    void theBestPlanIsFound_data()
    {
        QTest::addColumn<QJsonObject>("complaint");
        const QByteArray lines = readWholeFile(KERFPLAN_SOURCE_DIR "/tests/cli/complaints.jsonl").value.value();
        for (const QByteArray& line : lines.trimmed().split('\n')) {
            const QJsonObject complaint = QJsonDocument::fromJson(line).object();
            QTest::newRow(qPrintable(complaint["name"].toString())) << complaint;
        }
    }

    void theBestPlanIsFound()
    {
        QFETCH(const QJsonObject, complaint);
        test::Program program;
        program.put("job.json", QJsonDocument(complaint["job"].toObject()).toJson());
        const auto solved =
            program.run("solve job.json --iterations 300 --threads 1 --no-polish --time-limit 300 -o plan.json");
        QCOMPARE(solved.status, complaint["uncut"].toInt() > 0 ? 3 : 0);
        const QJsonDocument plan = program.json("plan.json");
        QCOMPARE(plan["objective"].toDouble(-1), complaint["objective"].toDouble());
        int uncut = 0;
        for (const auto& part : plan["uncut"].toArray())
            uncut += part.toObject()["quantity"].toInt();
        QCOMPARE(uncut, complaint["uncut"].toInt());
        QCOMPARE(program.run("check job.json plan.json").status, 0);
    }
};

KERFPLAN_TEST(ComplaintsTest)

} // namespace kerfplan

#include "complaints_test.moc"
