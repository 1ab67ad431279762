#include "core/json/job_json.h"
#include "core/store/library/keeping.h"
#include "core/store/shop_files.h"
#include "tests/support/jobs.h"
#include "tests/support/registry.h"
#include "tests/ui/dialog_answers.h"
#include "tests/ui/library/library_window.h"
#include "ui/document/job_edits.h"
#include "ui/files/shop_library.h"

#include <QMenu>
#include <QPushButton>
#include <QSettings>

namespace kerfplan {

using test::LibraryWindow;
using test::mm;

class LibraryActionsTest : public QObject {
    Q_OBJECT

    std::optional<test::OwnLibrary> m_library;

    static void pick(LibraryWindow& window, const QString& text)
    {
        emit window.library.addMenu()->aboutToShow();
        const QList<QAction*> entries = window.library.addMenu()->findChildren<QAction*>();
        const auto entry = std::ranges::find(entries, text, &QAction::text);
        QVERIFY2(entry != entries.end(), qPrintable(text));
        (*entry)->trigger();
    }

private slots:
    void init() { m_library.emplace(); }
    void cleanup() { m_library.reset(); }

    void whatOneJobKeptTheNextCanPick()
    {
        LibraryWindow window(test::pricedKitchen());
        window.trigger("keepInLibrary");
        window.document.reset({.job = newJob(Kind::Sheet)});
        pick(window, "MDF 18");
        pick(window, "Beam saw");
        const Job& job = window.document.job();
        QVERIFY(job.stock == test::pricedKitchen().stock);
        QVERIFY(job.machines.back() == test::pricedKitchen().machines[0]);
        window.document.undoStack().undo();
        window.document.undoStack().undo();
        QVERIFY(holdsOnlyStarterStock(job));
    }

    void anOldProjectsPricesGoIntoTheLibraryOnlyAfterAQuestion()
    {
        test::keepKitchenAt(43.5);
        LibraryWindow window(test::pricedKitchen());
        test::DialogAnswers answers;
        answers.cancel().press("Keep");
        window.trigger("keepInLibrary");
        QVERIFY(answers.seen().value(0).contains("43.5 → 40"));
        QCOMPARE(shopLibrary().at(Trade::Panels).stock[0].cost, 43.5);
        window.trigger("keepInLibrary");
        QCOMPARE(shopLibrary().at(Trade::Panels).stock[0].cost, 40.0);
    }

    void aProjectKeepsItsPricesUntilTheOfferIsTaken()
    {
        test::keepKitchenAt(43.5);
        LibraryWindow window(test::pricedKitchen());
        QWidget* offer = window.library.priceOffer();
        QVERIFY(!offer->isHidden() && !window.document.isModified());
        offer->findChild<QPushButton*>("declinePrices")->click();
        QVERIFY(offer->isHidden());
        QCOMPARE(window.document.job().stock[0].cost, 40.0);

        window.trigger("comparePrices");
        offer->findChild<QPushButton*>("takePrices")->click();
        QCOMPARE(window.document.job().stock[0].cost, 43.5);
        window.document.undoStack().undo();
        QCOMPARE(window.document.job().stock[0].cost, 40.0);
        QVERIFY(offer->isHidden());
    }

    void presetsAreTakenOverWholeAndOnce()
    {
        const auto preset = [](const char* fields) {
            return QString(R"({"format": "kerfplan-job", "version": 1, %1, "parts": []})").arg(fields);
        };
        QSettings settings;
        settings.setValue(
            "presets/stock2d",
            QStringList{
                preset(
                    R"("kind": "sheet", "stock": [{"id": "Stock 1", "size": [2800, 2070], "cost": 40, "material": "MDF 18", "edge_trim": 10}])"),
                preset(R"("kind": "sheet", "stock": [{"id": "Stock 1", "size": [2440, 1220]}])")});
        settings.setValue(
            "presets/machines1d",
            QStringList{preset(
                R"("kind": "linear", "stock": [], "machines": [{"id": "Saw", "stock": ["gone"], "setup_cost": 4}])")});

        const Library library = shopLibrary();
        const Job& panels = library.at(Trade::Panels);
        QCOMPARE(panels.stock.size(), 2);
        QVERIFY(panels.stock[0].cost == 40 && panels.stock[0].edgeTrim[1].high == 10_mm
                && panels.stock[1].size == mm(2440, 1220));
        QVERIFY(panels.kerf == newJob(Kind::Sheet).kerf && findMaterial(panels, "mdf18"));
        QVERIFY(library.at(Trade::Bars).machines == (std::vector<Machine>{{.id = "Saw", .setupCost = 4}}));

        QVERIFY(changeShopLibrary(nullptr, [](Library& all) { all.clear(); }));
        QVERIFY(shopLibrary().empty());
    }

    void theLibraryIsNotLeftBehindWhenTheRackMoves()
    {
        test::keepKitchenAt(40);
        const QTemporaryDir share;
        chooseRack(Rack(share.filePath("rack.sqlite")));
        QCOMPARE(shopLibrary().size(), 1);
    }
};

KERFPLAN_TEST(LibraryActionsTest)

} // namespace kerfplan

#include "library_actions_test.moc"
