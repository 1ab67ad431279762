#include "core/check/job_check.h"
#include "core/model/rules.h"
#include "core/store/library/keeping.h"
#include "core/store/library/library_file.h"
#include "core/store/library/prices.h"
#include "core/store/rack.h"
#include "tests/support/jobs.h"
#include "tests/support/registry.h"

#include <QFileInfo>
#include <QTemporaryDir>

namespace kerfplan {

using test::mm;

class LibraryTest : public QObject {
    Q_OBJECT

    static Job yesterday()
    {
        Job job{.name = "Kitchen", .kerf = 4_mm, .stages = 3, .minOffcut = mm(300, 100), .trade = Trade::Panels};
        job.tapes = {{.id = "Oak 2mm", .thickness = 2_mm, .deduct = true, .pricePerMetre = 0.8}};
        job.materials = {{.id = "Oak 19", .thickness = 19_mm, .grain = true, .aliases = {"Eiche 19"}}};
        job.stock = {
            {.id = "big", .size = mm(2800, 2070), .quantity = 7, .cost = 40, .material = "MDF 18"},
            {.id = "small", .size = mm(2440, 1220), .cost = 22, .material = "MDF 18"},
            {.id = "oak", .size = mm(2500, 1250), .cost = 95, .material = "Oak 19"},
            {.id = "R7", .size = mm(900, 600), .quantity = 1, .cost = 0, .material = "MDF 18", .rackId = "R7"}};
        job.machines = {{.id = "Beam saw", .stock = {{"big", "oak", "R7"}}, .costPerHour = 60, .outOfService = true},
                        {.id = "Slider"}};
        job.parts = {{.id = "side", .size = mm(720, 560), .material = "MDF 18"}};
        return job;
    }

    static Library shop()
    {
        Library library;
        keepJob(library, yesterday());
        return library;
    }

    static Job blank() { return {.stock = {{.id = "Stock 1", .size = mm(2440, 1220)}}, .trade = Trade::Panels}; }

    static QStringList stockIdsOf(const Job& job)
    {
        QStringList ids;
        for (const Stock& stock : job.stock)
            ids << QString::fromStdString(stock.id);
        return ids;
    }

private slots:
    void namesMatchWhateverTheirSpelling_data()
    {
        QTest::addColumn<QString>("other");
        QTest::addColumn<bool>("same");
        QTest::newRow("MDF 18") << "mdf18" << true;
        QTest::newRow("MDF-18") << " MDF 18 mm" << true;
        QTest::newRow("RHS 40x40x2.5") << "rhs 40 × 40 × 2,5" << true;
        QTest::newRow("ÉRABLE") << "érable" << true;
        QTest::newRow("MDF 1.8") << "MDF 18" << false;
        QTest::newRow("U 100 6") << "U 10 06" << false;
        QTest::newRow("Ply 1/2") << "Ply 12" << false;
    }

    void namesMatchWhateverTheirSpelling()
    {
        QFETCH(QString, other);
        QFETCH(bool, same);
        QCOMPARE(isSameName(QTest::currentDataTag(), other.toStdString()), same);
    }

    void whatBelongsToTheDayIsNotKept()
    {
        Library library = shop();
        const Job& section = library.at(Trade::Panels);
        QCOMPARE(stockIdsOf(section), (QStringList{"big", "small", "oak"}));
        QVERIFY(!section.stock[0].quantity && !section.machines[0].outOfService);
        QVERIFY(section.parts.empty() && section.name.empty());
        keepJob(library, yesterday());
        QVERIFY(library == shop());
    }

    void aListThatNamesAMaterialArrivesReadyToSolve()
    {
        Job job = withShopRules(shop(), blank());
        QVERIFY(job.kerf == 4_mm && job.stages == 3 && job.minOffcut == mm(300, 100));
        std::vector<Part> parts{{.id = "door", .size = mm(700, 400), .material = "EICHE 19mm", .banding = {"oak 2"}}};
        QCOMPARE(tradeKnowing(shop(), parts), Trade::Panels);
        takeFromLibrary(shop(), job, parts);
        job.parts = parts;
        QCOMPARE(stockIdsOf(job), QStringList{"oak"});
        QCOMPARE(job.stock[0].cost, 95.0);
        QCOMPARE(parts[0].material, "Oak 19");
        QCOMPARE(parts[0].banding[0], "Oak 2mm");
        QVERIFY(!parts[0].rotate);
        QVERIFY(job.machines.at(0).stock == std::vector<std::string>{"oak"});
        QVERIFY(checkJob(job).empty());
    }

    void aJobKeepsItsOwnStockAndItsSayOnGrain()
    {
        Job job = yesterday();
        job.stock = {{.id = "mine", .size = mm(2000, 1000), .cost = 1, .material = "mdf18"}, job.stock[2]};
        job.parts = {{.id = "a", .material = "mdf18"}, {.id = "b", .material = "Oak 19"}};
        const Job before = job;
        takeFromLibrary(shop(), job, job.parts);
        QVERIFY(job == before);
    }

    void anUnknownMaterialIsMatchedOnce()
    {
        Library library = shop();
        const std::vector<Part> parts{{.material = "Faserplatte"}, {.material = "MDF18"}, {.material = "Faserplatte"}};
        QVERIFY(unknownMaterials(library, blank(), parts) == std::vector<std::string>{"Faserplatte"});
        QVERIFY(addAlias(library, blank(), "Oak 19", "Faserplatte"));
        QVERIFY(addAlias(library, blank(), "MDF 18", "Faserplatte"));
        QVERIFY(unknownMaterials(library, blank(), parts).empty());
        QCOMPARE(findMaterial(library, blank(), "faserplatte")->material->id, "MDF 18");
        QVERIFY(!findMaterial(library, {.kind = Kind::Linear}, "MDF 18"));
    }

    void trimCostsFollowTheJobsUnit()
    {
        Library library;
        keepJob(library,
                {.kind = Kind::Linear,
                 .stock = {{.id = "reel", .size = mm(2000), .cost = 900, .material = "Kraft"}},
                 .materials = {{.id = "Kraft", .trimCost = {{.perUnit = 0.5}}}}});
        Job job{.kind = Kind::Linear, .unit = Unit::Centimetre};
        QVERIFY(takeMaterial(library, job, "kraft"));
        QCOMPARE(job.materials.at(0).trimCost.at(0).perUnit, 5.0);
    }

    void aPriceListChangesPricesAndAProjectIsOfferedThem()
    {
        Library library = shop();
        const Job list{.stock = {{.id = "1", .size = mm(2800, 2070), .cost = 43.5, .material = "mdf 18mm"},
                                 {.id = "2", .size = mm(2500, 1250), .cost = 95, .material = "Eiche 19"},
                                 {.id = "big", .size = mm(2800, 2070), .cost = 18, .material = "HDF 3"}},
                       .materials = {{.id = "HDF 3", .thickness = 3_mm}, {.id = "Eiche 19", .thickness = 20_mm}}};
        Job& section = library.at(Trade::Panels);
        QVERIFY(addPriceList(section, list) == (PriceListCounts{.added = 1, .repriced = 1, .unchanged = 1}));
        QCOMPARE(section.stock.back().id, "big 2");
        QVERIFY(materialOf(section, "HDF 3").thickness == 3_mm && materialOf(section, "Oak 19").thickness == 19_mm);

        section.tapes[0].pricePerMetre = 0.9;
        const std::vector<PriceChange> changes = newerPrices(library, yesterday());
        QVERIFY(
            changes
            == (std::vector<PriceChange>{{PriceChange::Of::Stock, 0, 40, 43.5}, {PriceChange::Of::Tape, 0, 0.8, 0.9}}));
        QVERIFY(newerPrices(library, withPrices(yesterday(), changes)).empty());
    }

    void aDamagedSheetOrACheapLotDoesNotSetThePrice()
    {
        Job job = yesterday();
        job.stock.push_back({.id = "damaged",
                             .size = mm(2500, 1250),
                             .quantity = 1,
                             .cost = 60,
                             .material = "Oak 19",
                             .defects = {{mm(5, 5), mm(20, 20)}}});
        job.stock.push_back({.id = "lot", .size = mm(2500, 1250), .quantity = 3, .cost = 70, .material = "Oak 19"});
        Library library;
        keepJob(library, job);
        keepMaterial(library, job, "Oak 19");
        QVERIFY(library == shop());
        QVERIFY(newerPrices(library, job).empty());
    }

    void aJobWithoutPricesIsNeverLeftWithSome()
    {
        Job job{.stock = {{.id = "a", .size = mm(2800, 2070), .material = "MDF 18"}, {.id = "b", .size = mm(5, 5)}}};
        QVERIFY(newerPrices(shop(), job).empty());
        job.stock.pop_back();
        QCOMPARE(newerPrices(shop(), job).size(), 1);
    }

    void twoPeoplesEditsBothStay()
    {
        Library mine = shop();
        mine.at(Trade::Panels).stock[0].cost = 41;
        mine.at(Trade::Panels).stock.push_back({.id = "Stock 4", .size = mm(1000, 1000), .material = "Acrylic"});
        mine.at(Trade::Panels).machines.pop_back();
        Library stored = shop();
        Job& section = stored.at(Trade::Panels);
        section.kerf = 5_mm;
        section.stock[1].cost = 23;
        section.stock.push_back({.id = "Stock 4", .size = mm(3000, 1500), .material = "MDF 18"});

        mergeEdits(stored, shop(), mine);
        QCOMPARE(stockIdsOf(section), (QStringList{"big", "small", "oak", "Stock 4", "Stock 4+"}));
        QVERIFY(section.kerf == 5_mm && section.stock[0].cost == 41 && section.stock[1].cost == 23);
        QCOMPARE(section.machines.size(), 1);
        QVERIFY(findMaterial(section, "Acrylic"));
    }

    void theFileHoldsItAllAndIsMadeOnlyByAChange()
    {
        const QTemporaryDir folder;
        const QString path = folder.filePath("shop/library.sqlite");
        const auto fill = [](Library& library) { keepJob(library, yesterday()); };
        QVERIFY(LibraryFile(path).read().errors.value(0).contains("cannot be reached"));
        QVERIFY(LibraryFile(path).change(fill));
        const LibraryFile file(path, WhenMissing::StartEmpty);
        QVERIFY(file.read().value.value().empty());
        QVERIFY(!QFileInfo::exists(path));

        QCOMPARE(file.change(fill), std::nullopt);
        QVERIFY(LibraryFile(path).read().value == shop());
        QCOMPARE(file.change([](Library& library) { library.at(Trade::Panels).materials[0].aliases.clear(); }),
                 std::nullopt);
        QVERIFY(!findMaterial(file.read().value.value(), blank(), "Eiche 19"));
        QVERIFY(Rack(path).contents().errors.value(0).contains("not a Kerfplan offcut rack"));
    }
};

KERFPLAN_TEST(LibraryTest)

} // namespace kerfplan

#include "library_test.moc"
