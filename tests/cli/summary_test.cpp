#include "tests/cli/program.h"
#include "tests/support/registry.h"

namespace kerfplan {

class CliSummaryTest : public QObject {
    Q_OBJECT

    static QString summaryOf(const QByteArray& fields)
    {
        test::Program program;
        program.put("job.json", R"({"format": "kerfplan-job", "version": 1, )" + fields + '}');
        const auto ending = program.run("solve job.json --iterations 20 --threads 1 --time-limit 300");
        return (ending.output + ending.errors).simplified();
    }

private slots:
    void theCostIsSplitAndTheSawsWorkCounted()
    {
        const QString summary = summaryOf(R"("kind": "sheet",
            "stock": [{"id": "s", "size": [2000, 1000], "cost": 50}],
            "parts": [{"id": "half", "size": [1000, 1000], "quantity": 8}],
            "machines": [{"id": "saw", "stack": 2, "cost_per_hour": 60, "minutes_per_cycle": 3, "setup_cost": 7}])");
        QVERIFY2(summary.contains("Cycles 2 Cuts 2 Cut length 2 m Cost 213 Stock 200 Machine time 6 Setups 7"),
                 qPrintable(summary));
    }

    void aMillSeesKilogramsMetresAndLateOrders()
    {
        const QString summary = summaryOf(R"("kind": "linear", "roll_metres": 5000, "grammage": 80,
            "stock": [{"id": "reel", "size": [2000], "cost": 900}],
            "parts": [{"id": "a", "order": "Order 7", "size": [1000], "quantity": 4, "due": "2027-01-04",
                       "ordered": {"amount": 1450, "measure": "kg", "tolerance_percent": 5}}],
            "machines": [{"id": "winder", "minutes_per_run": 720, "start": "2027-01-04T12:00"}])");
        for (const char* wanted :
             {"Weight 1600 kg Web 20000 m", "Order 7, 1000 mm 1600 of 1450 kg +10.3 % outside the tolerance",
              "due 2027-01-04, finished 2027-01-05 12:00 days late: 0.5"})
            QVERIFY2(summary.contains(wanted), qPrintable(summary));
    }
};

KERFPLAN_TEST(CliSummaryTest)

} // namespace kerfplan

#include "summary_test.moc"
