#include "tests/import/list_text.h"
#include "tests/support/registry.h"

#include <random>

namespace kerfplan {

/// Lists in words that no table of headings has, and with more in them than one table.
class ContentListTest : public QObject {
    Q_OBJECT

    static constexpr auto threeBars = "3420x14 1675x7 562x26";
    static constexpr auto threePanels = "1420x380x2 742x360x4 1400x760x1";

private slots:
    void theQuantityIsFoundUnderAnyName()
    {
        for (const QByteArray header : {"Name;Length;How many", "Naam;Lengte;Hoeveel stuks", "Nom;Longueur;Nombre",
                                        "Osa;Pituus;Montako", "Mark;Length;No. Req'd", "Mark;Length;No.",
                                        "品名;長さ;本数", "Nimetus;Pikkus;Mitu", "Nome;Comprimento;Nº de peças"})
            QCOMPARE(test::asBars(header + "\nA;3420;14\nB;1675;7\nC;562;26").outcome(), threeBars);
        QCOMPARE(test::asBars("No.;Length\n1;900\n2;800\n4;700").outcome(), "900x1 800x1 700x1");
    }

    void theSizeToCutComesFirst()
    {
        for (const QByteArray header : {"Finished length;Saw length", "Fertigmaß;Zuschnittmaß", "Length;Cut to (mm)",
                                        "Pituus;Katkaisupituus", "Weight;Sägen auf"})
            QCOMPARE(test::asBars("Qty;" + header + "\n14;3400;3420\n7;1655;1675\n26;542;562").outcome(), threeBars);
        QCOMPARE(test::asSheets("Teil;Fertigmaß;;Zuschnitt;;Anzahl\n;Länge;Breite;Länge;Breite;\nA;1424;384;1420;380;2")
                     .outcome(),
                 "1420x380x2");
    }

    void aSectionIsKnownByItsCells()
    {
        for (const QByteArray heading : {"Tubing", "Kształtownik", "Member size", "Stock", "Type", "Item"})
            QCOMPARE(test::asBars("Mark;" + heading + ";Length\nF1;40x40x2;1265\nF2;HEA200;590").materials(),
                     "40x40x2|HEA200");
        QCOMPARE(test::asBars("Name;Length\nPost 40x40;900\nRail 40x40;800\nCap 50x5;50").materials(), "40x40|50x5");
        QCOMPARE(test::asBars("Shape;Dimension;Length\nHSS;4X4X1/4;900\nHSS;6X4X1/4;900").materials(),
                 "HSS 4X4X1/4|HSS 6X4X1/4");
        QCOMPARE(test::asBars("Mark;Dia;Length\n1;12;900\n2;16;900").materials(), "Ø12 mm|Ø16 mm");
        QCOMPARE(test::asBars("Material;Grade;Length\nSteel;S235;900\nSteel;S355;900").materials(),
                 "Steel S235|Steel S355");
    }

    void columnsThatOnlySoundAlikeChangeNothing()
    {
        for (const QByteArray columns : {"Unit price;Amount", "Board Foot;In stock", "Priority;Sequence",
                                         "Holes;Beschrijving van het materiaal"}) {
            const test::Asked list =
                test::asSheets("Material;Length;Width;Qty;" + columns + "\nOak;720;560;2;10;20\nOak;500;560;4;12;48");
            QCOMPARE(list.outcome(), "720x560x2 500x560x4");
            QCOMPARE(list.materials(), "Oak");
            QVERIFY(list.reading().parts[0].rotate && list.reading().parts[0].match.empty());
        }
        QCOMPARE(test::asBars("Longueur;Coupe 1;Coupe 2\n2400;90;60").outcome(), "2400x1");
        QCOMPARE(test::asSheets("Wymiar A;Wymiar B;Ilość;Okleina B\n720;560;2;1").outcome(), "720x560x2");
    }

    void aSizeIsFoundInsideTheName()
    {
        for (const QByteArray length :
             {" L=1730", " Länge 1730", " - 1730 lg", " x 1730", "x1730", " 1730mm", " dł. 1730", " (L = 1,73 m)"}) {
            const test::Asked list = test::asBars("Pos;Description;Qty\n1;Tube 45x45x4" + length + ";4");
            QCOMPARE(list.outcome(), "1730x4");
            QCOMPARE(list.materials(), "Tube 45x45x4");
        }
        QVERIFY(test::asBars("Description;Qty\nTube 100x100;4").reading().needsColumns);
        QCOMPARE(test::partsIn("Name,Qty\nSide 1420x380,2"), "2 Side 1420 × 380");
    }

    void aTotalOverAssembliesBeatsTheQuantityInOne()
    {
        for (const QByteArray header : {"Qty;Cabinets;Total qty", "Stück je Schrank;Schränke;Gesamtstückzahl",
                                        "Per unit;Units;Total", "Kpl;Kaapit;Yhteensä"})
            QCOMPARE(test::asBars("Length;" + header + "\n690;2;5;10\n464;3;5;15").outcome(), "690x10 464x15");
        QCOMPARE(test::asBars("Length;Qty per cabinet;Cabinets\n690;2;5\n464;3;5").outcome(), "690x10 464x15");
        QCOMPARE(test::asBars("Length;Qty;Price;Total\n690;2;5;10\n464;3;7;21").outcome(), "690x2 464x3");
        QCOMPARE(test::asBars("Length;Qty;Total\n690;2;1380\n464;3;1392").outcome(), "690x2 464x3");
    }

    void whatFollowsThePartsIsNotCut()
    {
        const QByteArray parts =
            "Teil;Länge;Breite;Anzahl;Material\nA;1420;380;2;Esche\nB;742;360;4;Esche\nC;1400;760;1;HDF\n";
        for (const char* rest : {"\nPlattenbedarf\nMaterial;Platten;Nutzung %;Preis\nEsche;1;37,1;88,40",
                                 "\nZusammenfassung\nEsche;2800;2070;1",
                                 "\nSheets to order\nMaterial;Length;Width;Sheets\nEsche;2800;2070;1",
                                 "\nKante;Laufmeter;Preis\nABS;14,5;12", "\nBeschläge\nArtikel;Anzahl\nTopfband;8",
                                 "Hinge;;;8", "Patin;—;—;4;acheté", "Summe;;;7"})
            QCOMPARE(test::asSheets(parts + rest).outcome(), threePanels);
    }

    void aPartWhoseSizeIsMissingIsNotDropped()
    {
        QVERIFY(test::asBars("Name;Length;Qty\nRafter;n/a;14\nCollar;1675;7")
                    .outcome()
                    .contains("\"n/a\" is not a length"));
        QVERIFY(test::asSheets("Name;L;W;Qty\nDoor;?;?;2\nSide;720;560;2").outcome().contains("Row 2"));
    }

    /// Seeded jumbles of what lists hold: each row is read, skipped or refused, and each answer can be followed.
    void noJumbleLosesARow()
    {
        const QByteArrayList words =
            QByteArray(
                "Name|Length|Width|Qty|Total qty|Size|Material|Profile|No.|Cut to|kg|Weight|Angle 1|Angle 2|Sets|Core|"
                "Foo|Hardware|Total|Oak 18|Material: Oak|n/a|#N/A|ditto|mm|Tube 40x40 L=900|2 x 700|40x40x3")
                .split('|');
        const QByteArrayList figures{"", "", "1", "2", "0", "720", "560", "1,200", "45", "9 kg"};
        std::mt19937 random(12);
        const auto below = [&](qsizetype count) {
            return static_cast<qsizetype>(random() % static_cast<unsigned>(count));
        };
        for (int round = 0; round < 500; ++round) {
            QByteArray text = "sep=;\n";
            for (qsizetype row = 0, rows = 2 + below(7), columns = 1 + below(6); row < rows; ++row) {
                const bool header = row == 0 || below(6) == 0;
                for (qsizetype column = below(8) == 0 ? columns - 1 : 0; column < columns; ++column)
                    text += (header              ? words[below(17)]
                                 : below(5) == 0 ? words[below(words.size())]
                                                 : figures[below(figures.size())])
                        + ';';
                text += below(8) == 0 ? "\n\n" : "\n";
            }
            const test::Asked list(text, static_cast<Kind>(round % 3), {2800_mm, 2070_mm, 600_mm});
            const lists::Reading reading = list.reading();
            for (int row = list.mapping.firstRow; row < std::ssize(list.tables[0].rows) && !reading.needsColumns;
                 ++row) {
                const bool told = std::ranges::count(reading.readRows, row)
                        + std::ranges::count(reading.skippedRows, row)
                        + std::ranges::count(reading.errors, row, &lists::Remark::row)
                    > 0;
                const auto isHeader = [&](const lists::Block& block) {
                    return row >= block.titleRows && row < block.firstRow;
                };
                QVERIFY2(told || std::ranges::any_of(list.mapping.below, isHeader)
                             || test::textOf(reading.notes).contains("material of the parts below"),
                         text);
            }
            for (const lists::Question& question : list.questions()) {
                for (const lists::Answer& answer : question.answers) {
                    const lists::Reading answered = lists::readList(list.tables[0], answer.mapping);
                    QVERIFY2(answered.rows() + answered.errors.size() > 0, text);
                }
            }
        }
    }

    void eachTableHasItsOwnColumnsAndUnits()
    {
        for (const char* list :
             {"Nom;Longueur;Largeur;Qté\nA;1420;380;2\n\nNom;Qté;Largeur (cm);Longueur (cm)\nB;4;36;74,2\nC;1;76;140",
              "Name;L;W;Qty\nA;1420;380;2\nDoors\nItem;Pcs;Height;Width;Notes\nB;4;742;360;x\nC;1;1400;760",
              "Stock\nName;L;W;Qty;Price\nMDF;2800;2070;9;40\n\nName;L;W;Qty\nA;1420;380;2\nB;742;360;4\nC;1400;760;1",
              "Name;L;W;Qty;;Name;L;W;Qty\nA;1420;380;2;;C;1400;760;1\nB;742;360;4"})
            QCOMPARE(test::asSheets(list).outcome(), threePanels);
    }

    void aLineAboveSomePartsMayBeTheirMaterial()
    {
        const auto under = [](const QByteArray& first, const QByteArray& second) {
            return test::asSheets("Name;L;W\n" + first + "\nA;900;400\n" + second + "\nB;900;400");
        };
        QCOMPARE(under("Birch plywood 18 mm", "Hardboard").materials(), "Birch plywood 18 mm|Hardboard");
        QCOMPARE(under("Material: W1000", "Material: U708").materials(), "W1000|U708");
        QCOMPARE(under("Vineer 18", "Plaat 6").materials(), "Vineer 18|Plaat 6");
        QCOMPARE(under("Cabinet 1", "Cabinet 2").materials(), "");
        QCOMPARE(under("Cabinet 1", "Cabinet 2").reading().parts.at(1).extras.at(0).text, "Cabinet 2");
        QCOMPARE(test::asBars("HEA 200\nLength;Qty\n900;2\nTotal;2\n\nIPE 160\nLength;Qty\n800;1").materials(),
                 "HEA 200|IPE 160");
        QCOMPARE(test::asSheets("L;W;Material\n900;400;Oak\n900;400;ditto").materials(), "Oak");
    }

    void grainIsReadFromWordsAndNeverSinksAList()
    {
        const lists::Reading reading =
            test::readingOf("L;W;Grain\n7;5;along the length\n7;5;no comprimento\n7;5;bookmatched\n"
                            "7;5;doesn't matter\n7;5;spielt keine Rolle\n7;5;peu importe");
        QVERIFY(
            std::ranges::equal(reading.parts, std::array{false, false, false, true, true, true}, {}, &Part::rotate));
        QVERIFY(
            test::textOf(reading.notes).contains("Row 4, column C (Grain): Parts with a word that is not understood"));
    }
};

KERFPLAN_TEST(ContentListTest)

} // namespace kerfplan

#include "content_list_test.moc"
