#include "core/import/merge.h"
#include "core/model/limits.h"
#include "tests/import/list_text.h"
#include "tests/support/jobs.h"
#include "tests/support/registry.h"

namespace kerfplan {

/// What lists mean in each trade, and how they join a job.
class TradeListTest : public QObject {
    Q_OBJECT
    static QStringList idsIn(const Job& job)
    {
        QStringList ids;
        for (const Part& part : job.parts)
            ids << toQt(part.id);
        return ids;
    }

private slots:
    void openCutListGivesRawSizesAndBandingButNoHardware()
    {
        const QByteArray list =
            "No.;Designation;Quantity;Length - raw;Width - raw;Thickness - raw;Length;Width;Material type;"
            "Material name;Edge Width 2\n"
            "A;Side;2;720 mm;560 mm;18 mm;721 mm;560 mm;Sheet Goods;Birch;ABS (0,8 mm x 22 mm)\n"
            "A;Side - Edge Width 2;2;560 mm;22 mm;1 mm;560 mm;22 mm;Tape;ABS;\n"
            "A;Hinge;4;60 mm;35 mm;12 mm;60 mm;35 mm;Hardware;Steel;\n"
            "A;Back;1;~ 700 mm;500 mm;6,5 mm;700 mm;500 mm;Sheet Goods;Birch;\n";
        QCOMPARE(test::partsIn(list), "2 Side 720 × 560 Birch 18 mm; 1 Back 700 × 500 Birch 6.5 mm");
        const Job job =
            *lists::merge({}, test::readingOf(list), {.newStock = Stock{.size = test::mm(2800, 2070)}}).value;
        QCOMPARE(job.parts[0].banding[3], job.tapes.at(0).id);
        QVERIFY(job.tapes[0].thickness == 0.8_mm);
        QCOMPARE(job.parts[1].id, "A-2");
        QCOMPARE(job.stock.at(1).material, "Birch 6.5 mm");
    }

    void grainIsKept()
    {
        const auto parts =
            test::readingOf("Length,Width,Can Rotate (0 = No / 1 = Yes / 2 = Same As Material),Grain,Top band\n"
                            "7,5,0,,\n7,5,2,none,\n7,5,,längs,\n7,5,,across,ABS")
                .parts;
        QVERIFY(!parts.at(0).rotate && parts.at(1).rotate && !parts.at(2).rotate && !parts.at(3).rotate);
        QVERIFY(parts[3].size == test::mm(5, 7));
        QCOMPARE(parts[3].banding[2], "ABS");
    }

    void flagsMayHaveDecimals()
    {
        const auto parts = test::readingOf("L,W,Can rotate,Top band\n7,5,0.0,0.0\n7,5,1.0,1.0\n7,5,2.0,").parts;
        QVERIFY(!parts.at(0).rotate && parts.at(1).rotate && parts.at(2).rotate);
        QVERIFY(parts[0].banding[0].empty() && !parts[1].banding[0].empty());
    }

    void aBarsProfileIsItsMaterial()
    {
        const QByteArray weldment =
            "ITEM NO.,QTY.,DESCRIPTION,LENGTH,ANGLE1,ANGLE2\n1,4,TUBE 40 X 40 X 3,2450,45°,0°\n2,7,IPE 200,300,,";
        QCOMPARE(test::partsIn(weldment, Kind::Linear), "4 2450 TUBE 40 X 40 X 3; 7 300 IPE 200");
        QVERIFY(test::readingOf(weldment, Kind::Linear).parts[0].ends == (Ends{45, 0}));
        QVERIFY(test::readingOf(weldment, Kind::Linear).materials.at(0).thickness == 40_mm);
        QCOMPARE(test::readingOf("Description,Length\nIPE 200,900\nHandrail,900", Kind::Linear).parts.at(1).material,
                 "Handrail");
        QCOMPARE(test::partsIn("Description,Length\nRail 1,900", Kind::Linear), "1 Rail 1 900");
        QCOMPARE(test::partsIn("Length,Width,Thickness,Material\n900,70,45,Pine", Kind::Linear),
                 "1 900 Pine 70 × 45 mm");
    }

    void anglesAreMitresOnlyWhereTheyTellTheShape()
    {
        const auto first = [](const char* list) { return test::readingOf(list, Kind::Linear).parts.at(0); };
        QVERIFY(first("Profil;Länge;Winkel links;Winkel rechts\nRohr 40x40x3;900;90;67,5").ends == (Ends{0, 22.5}));
        QVERIFY(!first("Profile,Length,Start angle,End angle\nL 50x50x5,900,45,45").rotate);
        const Part twisted = first("Length,Angle1,Angle2,Angle direction\n900,45,45,Out of plane");
        QVERIFY(twisted.ends == Ends{} && twisted.extras.size() == 3);
    }

    void aTapeHasTheThicknessInItsName()
    {
        const auto tapes = test::readingOf("L;W;L1;L2;W1;W2\n7;5;Oak 2mm;ABS 22x0,8;W1000 ST9;ABS 23/2 mm").tapes;
        QVERIFY(std::ranges::equal(tapes, std::array{2_mm, 0.8_mm, 0_mm, 2_mm}, {}, &Tape::thickness));
    }

    void everyRuleCanBeAColumn()
    {
        const Part part =
            test::readingOf(
                "Length;Width;Thickness;Material;Family;Grain match;Edge distance;Shortage cost;Holding cost;"
                "Lateness cost;Machines\n700;500;18;Oak;oiled;Drawers;15;9,5;2;40;Saw 1, Saw 2")
                .parts.at(0);
        QVERIFY(part.family == "oiled" && part.match == "Drawers" && part.keepFromEdge == 15_mm);
        QVERIFY(part.shortageCost == 9.5 && part.holdingCost == 2 && part.latenessCost == 40);
        QVERIFY(part.machines == (std::vector<std::string>{"Saw 1", "Saw 2"}));
        const Job job = *lists::merge({}, test::readingOf("L;W;T;Material\n700;500;18;Oak"), {}).value;
        QVERIFY(job.materials == (std::vector<Material>{{.id = "Oak 18 mm", .thickness = 18_mm}}));

        const Stock roll =
            test::readingOf("Length,Width,By length,Location,Defects\n50000,1370,yes,B2,100x200: 50x30; 900x0: 10x10",
                            Kind::Sheet, lists::Subject::Stock)
                .stock.at(0);
        QVERIFY(roll.byLength && roll.place == "B2" && roll.defects.size() == 2);
        QVERIFY(roll.defects[0] == (Defect{test::mm(100, 200), test::mm(50, 30)}));
        QVERIFY(
            test::readingOf("Length,Defects\n6000,1200-1260", Kind::Linear, lists::Subject::Stock).stock.at(0).defects
            == (std::vector<Defect>{{test::mm(1200), test::mm(60)}}));
    }

    void aPriceListNamesItsMaterialsAndMayPriceByArea()
    {
        const auto stock =
            test::readingOf("Artikelnummer;Bezeichnung;Format;Preis €/m²;Menge\n4711;MDF 18;2800 x 2070;10,00;25",
                            Kind::Sheet, lists::Subject::Prices)
                .stock;
        QVERIFY(stock.at(0)
                == (Stock{.id = "4711", .size = test::mm(2800, 2070), .cost = 57.96, .material = "MDF 18"}));
    }

    void aListIsPooledAsAnOrderAndReplacedLater()
    {
        lists::MergeOptions options{.times = 40, .list = PartList{.id = "Wardrobes"}};
        const Job loose = *lists::merge({.name = "Hall"}, test::readingOf("Name,L,W\nTop,9,9"), {}).value;
        const Job pooled = *lists::merge(loose, test::readingOf("Name,L,W,Qty\nSide,7,5,2"), options).value;
        QVERIFY(pooled.lists.size() == 2 && pooled.parts.at(1).quantity == 80 && pooled.parts[1].order == "Wardrobes");
        options = {.replace = true, .list = options.list};
        const Job changed =
            *lists::merge(pooled, test::readingOf("Name,L,W,Qty\nBack,8,8,1\nSide,7,5,3"), options).value;
        QCOMPARE(changed.parts.size(), 3);
        QVERIFY(changed.parts[2].id == pooled.parts[1].id && changed.parts[2].quantity == 120);
    }

    void aSlittingOrderIsCutByWidth()
    {
        QCOMPARE(test::partsIn("Order,Width (mm),Length (m),Rolls\nA-17,2450,5000,4", Kind::Linear), "4 2450");
    }

    void theThirdSideIsAHeightOrAThickness()
    {
        QCOMPARE(test::partsIn("Width,Height,Depth\n600,18,400", Kind::Block), "1 600 × 400 × 18");
        QCOMPARE(test::partsIn("Width,Height,Depth\n600,18,400"), "1 600 × 400 18 mm");
        QCOMPARE(test::partsIn("Size\n18x600x400\n600x400x18"), "1 600 × 400 18 mm; 1 600 × 400 18 mm");
    }

    void spellingsOfOneMaterialAreJoined()
    {
        QCOMPARE(test::partsIn("L,W,Material\n1,1,MDF 18mm\n1,1,mdf 18 mm.\n1,1,MDF 1.8mm"),
                 "1 1 × 1 MDF 18mm; 1 1 × 1 MDF 18mm; 1 1 × 1 MDF 1.8mm");
    }

    void stockHasPricesAndMayBeUnlimited()
    {
        const auto stock = test::readingOf("Name;Length;Qty;Price;Trim\nlong;6000;;1.061,50 €;10\nrest;900;2;0;",
                                           Kind::Linear, lists::Subject::Stock)
                               .stock;
        QVERIFY(stock.at(0)
                == (Stock{.id = "long", .size = test::mm(6000), .cost = 1061.5, .edgeTrim = {{{10_mm, 10_mm}}}}));
        QVERIFY(stock.at(1) == (Stock{.id = "rest", .size = test::mm(900), .quantity = 2, .cost = 0}));
    }

    void aChangedOrderKeepsTheIdsOfItsParts()
    {
        const Job morning = *lists::merge({}, test::readingOf("Name,L,W\nA,5,5\nB,5,5\nB,5,5\nC,7,5"), {}).value;
        const auto noon = test::readingOf("Name,L,W,Qty\nNew,5,5,1\nB,5,5,9\nC,8,5,1\nB,5,5,1\nA,5,5,1");
        QCOMPARE(idsIn(*lists::merge(morning, noon, {.replace = true}).value),
                 (QStringList{"p5", "p2", "p6", "p3", "p1"}));
        // The same after the rows were deleted by hand, while a plan still knows them.
        QCOMPARE(idsIn(*lists::merge({}, noon, {.planned = {std::make_shared<const Job>(morning)}}).value),
                 (QStringList{"p5", "p2", "p6", "p3", "p1"}));
    }

    void aListsOwnIdsGiveWayOnlyToAPlan()
    {
        const Job morning = *lists::merge({}, test::readingOf("Id,Name,L,W\n1,A,5,5\n2,B,5,5"), {}).value;
        const auto noon = test::readingOf("Id,Name,L,W\n1,New,5,5\n2,A,5,5\n3,B,5,5");
        lists::MergeOptions options{.replace = true};
        QCOMPARE(idsIn(*lists::merge(morning, noon, options).value), (QStringList{"1", "2", "3"}));
        options.planned = {std::make_shared<const Job>(morning)};
        QCOMPARE(idsIn(*lists::merge(morning, noon, options).value), (QStringList{"1-2", "1", "2"}));
    }

    void aChangedStockListKeepsTheIdsThatMachinesKnow()
    {
        const auto stockIn = [](const char* list) {
            return test::readingOf(list, Kind::Linear, lists::Subject::Stock);
        };
        const Job morning = *lists::merge({}, stockIn("Length\n6000\n3000"), {}).value;
        const Job noon = *lists::merge(morning, stockIn("Length\n900\n6000"), {.replace = true}).value;
        QCOMPARE(noon.stock.at(0).id, "s3");
        QCOMPARE(noon.stock.at(1).id, "s1");
    }

    void offcutsHaveAPlaceAndNoOrder()
    {
        const auto list = test::readingOf("L,W,Customer,Shelf\n7,5,Lee,B2", Kind::Sheet, lists::Subject::Offcuts);
        QCOMPARE(list.parts.at(0).order, "B2");
        QVERIFY(test::textOf(list.notes).contains("Ignored columns: C (Customer)"));
    }

    void appendedPartsGetIdsOfTheirOwn()
    {
        const Job job = test::makeJob(test::mm(9, 9), {{test::mm(1, 1)}});
        const Job merged = *lists::merge(job, test::readingOf("Id,L,W\n,1,1\np1,1,1\np2,1,1\np1-2,1,1"), {}).value;
        QCOMPARE(idsIn(merged), (QStringList{"p1", "p3", "p1-3", "p2", "p1-2"}));
        QVERIFY(!lists::merge(job, test::readingOf("L,W,Qty\n1,1,2"), {.times = limits::quantity}).value);
    }
};

KERFPLAN_TEST(TradeListTest)

} // namespace kerfplan

#include "trade_list_test.moc"
