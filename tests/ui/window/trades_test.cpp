#include "core/model/rules.h"
#include "core/store/library/keeping.h"
#include "tests/support/jobs.h"
#include "tests/support/registry.h"
#include "tests/ui/window/window_rig.h"
#include "ui/document/job_edits.h"
#include "ui/files/shop_library.h"
#include "ui/tables/job_panel.h"
#include "ui/tables/problems_panel.h"
#include "ui/window/start_page.h"

#include <QScopeGuard>
#include <QScreen>
#include <QScrollBar>
#include <QSettings>
#include <QTranslator>

namespace kerfplan {

using test::mm;
using test::typeKeys;
using test::WindowRig;

class TradesTest : public QObject {
    Q_OBJECT
    using Page = JobPanel::Page;

    static void eachTrade()
    {
        QTest::addColumn<Trade>("trade");
        for (const Trade trade : allTrades)
            QTest::newRow(qPrintable(wordsOf(trade).title)) << trade;
    }

private slots:
    void cleanup() { QSettings().clear(); }

    void aNewJobNeedsOnlyItsParts_data() { eachTrade(); }
    void aNewJobNeedsOnlyItsParts()
    {
        QFETCH(const Trade, trade);
        WindowRig rig;
        rig.click(wordsOf(trade).title);
        QCOMPARE(tradeOf(rig.document().job()), trade);
        typeKeys("First\t");
        for (int axis = 0; axis < rig.document().job().axes(); ++axis)
            typeKeys("300 mm\t");
        typeKeys("3\n");
        QVERIFY(!rig.child<JobPanel>().leadToBlockingProblem());
        QCOMPARE(rig.child<ProblemsPanel>().count(), 0);
        rig.solveBriefly();
        QVERIFY(rig.document().chosenSolution() && rig.document().chosenSolution()->plan.uncut.empty());
    }

    void theExampleFitsASmallScreenBesideAPlanInEnglishAndGerman_data() { eachTrade(); }
    void theExampleFitsASmallScreenBesideAPlanInEnglishAndGerman()
    {
        QFETCH(const Trade, trade);
        QTranslator german;
        QVERIFY(german.load(":/translations/kerfplan_de.qm"));
        for (const bool translated : {false, true}) {
            if (translated)
                QCoreApplication::installTranslator(&german);
            WindowRig rig;
            rig.window.resize(1358, 700);
            rig.window.open(StartPage::exampleOf(trade));
            QCOMPARE(tradeOf(rig.document().job()), trade);
            rig.document().addSolution({.job = rig.document().snapshot()}, {});
            auto& panel = rig.child<JobPanel>();
            QVERIFY(!panel.leadToBlockingProblem());
            QCOMPARE(rig.child<ProblemsPanel>().count(), 0);
            for (const bool details : {false, true}) {
                panel.detailsAction()->setChecked(details);
                for (const Page page : {Page::Parts, Page::Stock, Page::Machines, Page::Materials}) {
                    panel.showPage(page);
                    QTRY_VERIFY2_WITH_TIMEOUT(panel.table(page).horizontalScrollBar()->maximum() == 0,
                                              qPrintable(panel.table(page).accessibleName()), 2000);
                }
                QCOMPARE(rig.window.size(), QSize(1358, 700));
            }
        }
    }

    void solvingClosesTheDetailsOnlyWhereTheyWouldHideThePlan()
    {
        for (const int width : {1358, 1900}) {
            WindowRig rig(test::makeJob(mm(1000), {{mm(300), 2}}));
            rig.window.resize(width, 700);
            rig.trigger("details");
            rig.solveBriefly();
            QTRY_COMPARE(rig.child<QAction>("details").isChecked(), width > 1358);
        }
    }

    void theFirstWindowLeavesRoomForItsTitleBar()
    {
        const MainWindow window;
        QVERIFY(window.height() + 40 <= window.screen()->availableSize().height());
    }

    void theLibraryFillsANewJobAndCompletesWhatIsTyped()
    {
        Job shop{.kerf = 4.4_mm, .trade = Trade::Panels};
        shop.stock = {{.id = "MDF", .size = mm(2800, 2070), .cost = 40, .material = "MDF 18"},
                      {.id = "Oak", .size = mm(2500, 1250), .cost = 90, .material = "Oak 19"}};
        shop.materials = {{.id = "MDF 18"}, {.id = "Oak 19", .grain = true}};
        shop.tapes = {{.id = "ABS", .thickness = 2_mm, .deduct = true}};
        QVERIFY(changeShopLibrary(nullptr, [&](Library& library) { keepJob(library, shop); }));
        const auto forget = qScopeGuard([] { changeShopLibrary(nullptr, [](Library& library) { library.clear(); }); });
        WindowRig rig;
        rig.click("Panels");
        typeKeys("Door\t700\t400\t2\tOa\t\tA\n");
        const Job& job = rig.document().job();
        QVERIFY(job.kerf == 4.4_mm && job.stock.back().cost == 90);
        QVERIFY(job.parts.at(0).material == "Oak 19" && !job.parts[0].rotate);
        QVERIFY(job.parts[0].size == mm(696, 396));
    }
};

KERFPLAN_TEST(TradesTest)

} // namespace kerfplan

#include "trades_test.moc"
