#include "tests/import/list_text.h"
#include "tests/support/registry.h"

#include <QTemporaryDir>

namespace kerfplan {

/// The files of beam saws and of steel detailing programs.
class MachineFileTest : public QObject {
    Q_OBJECT

    /// From the mark to the last angle, with a bar for each line break.
    static QByteArray nc1(QByteArray lines)
    {
        return "ST\r\n** by hand\r\n  J17\r\n  D2\r\n  1\r\n  " + lines.replace('|', "\r\n  ")
            + "\r\n\r\n\r\n\r\n\r\nEN\r\n";
    }

private slots:
    void aPtxFileGivesItsPartsAndBoards()
    {
        const QByteArray file =
            "HEADER,1.14,Hall,0,0,1\nJOBS,1,HALL\n"
            "PARTS_REQ,1,1,SIDE,1,720.125,560,6,2,0,1\nPARTS_REQ,1,2, \"RAIL, TOP\",2,100,500,2,0,0,2,\n"
            "PARTS_INF,1,1,Left side,,,,Lee,ABS,,,\nBOARDS,1,1,B18,1,2000,1000,99999,3,12.5\n"
            "MATERIALS,1,1,BIRCH,,18\nMATERIALS,1,2,BIRCH,,9\nNOTES,1,anything";
        QCOMPARE(test::partsIn(file), "6 Left side 720.125 × 560 BIRCH 18 mm; 2 RAIL, TOP 500 × 100 BIRCH 9 mm");
        const Part side = test::readingOf(file).parts.at(0);
        QVERIFY(!side.rotate && side.maxQuantity == 8 && side.order == "Lee" && side.banding[0] == "ABS");
        const Stock board = test::readingOf(file, Kind::Sheet, lists::Subject::Stock).stock.at(0);
        QVERIFY(board.cost == 25 && !board.quantity && board.material == "BIRCH 18 mm");
    }

    void ptxIndexesBelongToTheirJob()
    {
        const QByteArray parts =
            "HEADER,1,,1\nPARTS_REQ,1,1,A,1,30,10,1\nPARTS_REQ,2,1,B,1,20,10,1\nMATERIALS,1,1,OAK\n";
        QCOMPARE(test::partsIn(parts + "MATERIALS,2,1,ASH"), "1 A 762 × 254 OAK; 1 B 508 × 254 ASH");
        QCOMPARE(test::partsIn(parts), "Line 3 names a material that the file does not list.");
    }

    void anNc1FileGivesAMitredBar()
    {
        const lists::Reading reading = test::readingOf(
            nc1("B1|ST37|4|SHS100*5|M|2390.00,2400.125|100|100|5|5|10|14.400|0.383|-45.000|45.000|0|0"), Kind::Linear);
        QCOMPARE(test::textOf(reading.errors), "");
        const Part& part = reading.parts.at(0);
        QVERIFY(part.size[0] == 2400.125_mm && part.quantity == 4 && part.ends == (Ends{45, 45})
                && part.order == "J17");
        QVERIFY(reading.materials.at(0)
                == (Material{.id = "ST37 SHS100*5", .thickness = 100_mm, .width = 100_mm, .kilogramsPerMetre = 14.4}));
    }

    void aFolderKeepsEqualMarksApartAndReportsPlates()
    {
        const QTemporaryDir folder;
        for (const auto& [name, lines] :
             {std::pair("b10.nc1", "M|S355|1|UPN200|U|900|200|75|11|8|11|25.3|0.6|30|30|0|0"),
              {"b2.NC1", "M|S355|2|UPN200|U|800|200|75|11|8|11|25.3|0.6|10|0|20|0"},
              {"p1.nc", "P|S235|6|BL10|B|300|200|0|0|10|0|78|2|0|0|0|0"}})
            QVERIFY(!writeWholeFile(folder.filePath(name), nc1(lines)));
        const auto tables = lists::openTables(folder.path()).value.value();
        const auto read = [&](Kind kind) {
            const lists::Table& table = tables[lists::likeliestTable(tables, lists::Subject::Parts, kind)];
            return lists::readList(table, lists::guessMapping(table, lists::Subject::Parts, kind, Unit::Inch));
        };
        const lists::Reading bars = read(Kind::Linear);
        QCOMPARE(bars.parts.size(), 2);
        QVERIFY(bars.parts[0].id == "b2" && bars.parts[0].ends == Ends{} && !bars.parts[0].note.empty());
        QVERIFY(bars.parts[1].ends == (Ends{-30, 30}) && !bars.parts[1].rotate);
        QVERIFY(test::textOf(bars.notes).contains("left out: p1 (6 × BL10)"));
        QCOMPARE(read(Kind::Sheet).parts.at(0).material, "S235 10 mm");

        QVERIFY(!writeWholeFile(folder.filePath("bad.nc1"), nc1("M|S355|many")));
        QCOMPARE(lists::openTables(folder.path()).errors,
                 QStringList("bad.nc1: line 6 of the DSTV header is missing or not a number."));
    }
};

KERFPLAN_TEST(MachineFileTest)

} // namespace kerfplan

#include "machine_file_test.moc"
