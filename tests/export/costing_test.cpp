#include "core/export/costing/purchases.h"
#include "core/export/costing/quote.h"
#include "core/model/totals.h"
#include "tests/export/export_fixture.h"
#include "tests/support/jobs.h"
#include "tests/support/registry.h"

#include <random>

namespace kerfplan {

class CostingTest : public QObject {
    Q_OBJECT
    test::ExportFolder m_folder;

    /// Two sheets at 100, of which North covers a half and South a quarter.
    static Job pooledJob()
    {
        Job job = test::makeJob(test::mm(1000, 1000), {{test::mm(1000, 500), 2}, {test::mm(1000, 250), 2}});
        job.stock[0].cost = 100;
        job.machines = {{.id = "Beam", .setupCost = 3, .minutesPerRun = 6, .costPerHour = 60}};
        job.tapes = {{.id = "Oak", .pricePerMetre = 1.5}};
        job.parts[0].order = "North";
        job.parts[1].order = "South";
        job.parts[1].banding = {"Oak"};
        job.markupPercent = 10;
        return job;
    }

private slots:
    void aQuoteSharesEachMaterialByArea()
    {
        const Job job = pooledJob();
        const Plan plan = test::planWithOffcuts(job);
        const QString page = m_folder.pdfPages(job, plan, {.content = ExportContent::Quote}).value(0);
        for (const char* words : {"North 2 100.00 33.33 8.00 4.00 0.00 145.33 14.53 159.86",
                                  "South 2 50.00 16.67 4.00 2.00 3.00 75.67 7.57 83.24",
                                  "Total 4 150.00 50.00 12.00 6.00 3.00 221.00 22.10 243.10", "by the area"})
            VERIFY_HOLDS(page, words);
        QVERIFY(test::readBack(m_folder.write("quote.xlsx", job, plan, {.content = ExportContent::Quote}))
                    .contains("Quote Price n 243.1"));

        const QString customers =
            m_folder.pdfPages(job, plan, {.content = ExportContent::Quote, .order = "South"}).value(0);
        VERIFY_HOLDS(customers, "Price: 83.24");
        QVERIFY(!customers.contains("North") && !customers.contains("arkup"));
    }

    void aQuoteAddsUpToThePlansCostToTheCent()
    {
        std::mt19937 random(1);
        const auto upTo = [&](unsigned most) { return static_cast<double>(1 + random() % most); };
        for (int round = 0; round < 50; ++round) {
            Job job = test::makeJob(test::mm(1000), {});
            job.stock[0].cost = upTo(9999) / 100;
            job.stock.push_back({.id = "s2", .size = test::mm(900), .cost = upTo(9999) / 100, .material = "Oak"});
            job.machines = {
                {.id = "Saw", .setupCost = upTo(9), .minutesPerRun = 1, .costPerHour = 47, .gradeChangeMinutes = 5}};
            job.minOffcut = test::mm(100);
            job.offcutCredit = 0.37;
            for (int part = 0; part < 9; ++part) {
                job.parts.push_back({.id = std::to_string(part),
                                     .size = test::mm(upTo(800)),
                                     .quantity = 3,
                                     .order = std::to_string(random() % 5),
                                     .material = part % 2 == 0 ? "" : "Oak"});
            }
            const Plan plan = test::planWithOffcuts(job);
            const Quote quote = quoteOf(job, plan, 12.5);
            double prices = 0;
            for (const QuoteLine& line : quote.lines) {
                QCOMPARE(line.price(), std::round(line.price()));
                prices += line.price();
            }
            QCOMPARE(prices, quote.total.price());
            QVERIFY(std::abs(quote.total.cost() - 100 * totalsOf(job, plan.layouts).cost()) <= 0.5001);
        }
    }

    void aQuoteNeedsPricesAndAKnownOrder()
    {
        Job job = pooledJob();
        const auto refusal = [&](const ExportOptions& options) {
            return exportPlan(job, test::planWithOffcuts(job), m_folder.path("quote.csv"), options).value_or("");
        };
        VERIFY_HOLDS(refusal({.content = ExportContent::Quote, .order = "West"}), "nothing for the order \"West\"");
        job = test::makeJob(test::mm(1000), {{test::mm(100)}});
        job.stock[0].cost.reset();
        VERIFY_HOLDS(refusal({.content = ExportContent::Quote}), "needs prices");
    }

    void thePurchaseListIsWhatIsStillNeededLessWhatIsOnHand()
    {
        Job job = pooledJob();
        job.parts[0].quantity = 10;
        Plan plan = test::planWithOffcuts(job);
        plan.layouts[0].done = 2;
        const ExportOptions options{.content = ExportContent::Purchases, .onHand = {{"s1", 1}}};
        const QString page = m_folder.pdfPages(job, plan, options).value(0);
        for (const char* words :
             {"s1 1000 × 1000 mm 4 1 3 100.00 300.00", "Oak Banding m 2 0 2 1.50 3.00", "Total 303.00"})
            VERIFY_HOLDS(page, words);

        job.stock[0].quantity = 9;
        const Purchase counted = purchasesOf(job, plan, {}).front();
        QCOMPARE(counted.onHand, 7);
        QCOMPARE(counted.toBuy(), 0);
    }
};

KERFPLAN_TEST(CostingTest)

} // namespace kerfplan

#include "costing_test.moc"
