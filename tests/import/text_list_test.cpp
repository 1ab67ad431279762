#include "core/model/limits.h"
#include "tests/import/list_text.h"
#include "tests/support/registry.h"

#include <QStringEncoder>

namespace kerfplan {

/// One list in the many forms in which it is saved and typed.
class TextListTest : public QObject {
    Q_OBJECT
private slots:
    void everyFormGivesTheSameParts_data()
    {
        QTest::addColumn<QByteArray>("list");
        const auto row = [](const char* name, const QByteArray& list) { QTest::newRow(name) << list; };
        row("plain", "Name,Length,Width,Qty\nSide,1200,560,2\nShelf,564,412.5,3");
        row("semicolons",
            "Name;Länge;Breite;Stück;\r\nSide;1.200;560;2;\r\n;;;;\r\nShelf;564;412,5;3;\r\nSumme;;;5\r\n");
        row("old Mac", "QTY\tw\tL\tpart\r2\t560\t1200\tSide\r3\t412.5\t564\tShelf\r");
        row("declared", "Sep=:\nName:Length:Width:Qty\nSide:1200:560:2\nShelf:564:412.5:3");
        row("quoted",
            "\"Name\", \"Length\", \"Width\", \"Qty\"\n\"Side\", \"1,200\", 560, 2\nShelf, =\"564\", 412.5, 3");
        row("titles",
            "Kitchen, second floor\nSheet size,2800x2070\n\nName,L,W,Pcs\nSide,1200,560,2\nDoors\nName,L,W,Pcs\n"
            "Shelf,564,412.5,3\nTotal,1764,972.5,5\nPrinted today");
        row("units in headings", "Part name|length_cm|Width|Qty required\nSide|120|56|2 pcs\nShelf|56,4|41,25|x3");
        row("units in a title", "All sizes in cm\nName,Length,Width,Qty\nSide,120,56,2\nShelf,56.4,41.25,3");
        row("units in a row", "Name,Length,Width,Qty\n-,m,[cm],pcs\nSide,1.2,56,2\nShelf,0.564,41.25,3");
        row("units in a column", "Name,Length,Width,Units,Qty\nSide,120,56,cm,2\nShelf,564,412.5,mm,3");
        row("two header rows", "Name,Size,,Qty\n,L,W,\nSide,1200,560,2\nShelf,564,412.5,3");
        row("one cell", "Name;Size;Qty\nSide;1200 x 560;2\nShelf;56,4×41,25 cm;3");
        row("glass", "Label,Width,Height,Count\nSide,1200,560,2\nShelf,564,412.5,3");
        row("French letters", "Nom;L;l;Qté\nSide;1 200;560;2\nShelf;564;412,5;3");
        row("fixed decimals", "Name,Length,Width,Qty\nSide,1200.000,560.000,2.000\nShelf,564.000,412.500,3.000");
        row("cut beside finished",
            "Name,Length,Width,Cut length,Cut width,Length (total),Qty\nSide,1,1,1200,560,9,2\n"
            "Shelf,1,1,564,412.5,9,3");
        row("no header", "Side,1200,560,2\nShelf,564,412.5,3");
        row("no header, quantity first", "1;2;Side;1200;560\n2;3;Shelf;564;412,5");
        row("unknown header", "Osa,Pikkus,Laius,Kogus\nSide,1200,560,2\nShelf,564,412.5,3");
        row("lined up",
            "Part name   Length   Width   Qty\nSide        1200     560     2\nShelf       564      412,5   3");
        row("bare total", "Qty,Name,L,W\nCarcass\n2,Side,1200,560\n3,Shelf,564,412.5\n5,,1764,972.5");
        row("spaces", "Side 1200 560 2\nShelf 564 412.5 3");
        row("disabled and unwanted",
            "Length,Width,Qty,Label,Enabled\n1200,560,2,Side,true\n1,1,9,Old,false\n"
            "5,5,0,Spare,true\n564,412.5,3,Shelf,TRUE");
    }

    void everyFormGivesTheSameParts()
    {
        QFETCH(QByteArray, list);
        QCOMPARE(test::partsIn(list), "2 Side 1200 × 560; 3 Shelf 564 × 412.5");
    }

    void everyEncodingKeepsTheNames_data()
    {
        QTest::addColumn<QString>("header");
        QTest::addColumn<QString>("name");
        for (const char* unicode : {"UTF-8", "UTF-16LE", "UTF-16BE"})
            QTest::newRow(unicode) << "Name;Length;Width"
                                   << "Böden 侧板";
        QTest::newRow("UTF-32LE") << QChar(QChar::ByteOrderMark) + QString("Name;Length;Width") << "Böden";
        QTest::newRow("windows-1252") << "Name;Length;Width"
                                      << "Étagère";
        QTest::newRow("windows-1250") << "Nazwa;Długość;Szerokość"
                                      << "Półka";
        QTest::newRow("windows-1251") << "Деталь;Длина;Ширина"
                                      << "Полка";
        QTest::newRow("GB18030") << "名称;长度;宽度"
                                 << "侧板";
        QTest::newRow("macintosh") << "Name;Länge;Breite"
                                   << "Tür";
    }

    void everyEncodingKeepsTheNames()
    {
        QFETCH(QString, header);
        QFETCH(QString, name);
        QStringEncoder encoder(QTest::currentDataTag());
        QCOMPARE(test::partsIn(encoder(header + '\n' + name + ";720;560")), "1 " + name + " 720 × 560");
    }

    void inchMarksSurviveAnyQuoting()
    {
        for (const char* row :
             {R"(11 1/2",2' 6")", R"("11 1/2""","2' 6""")", R"("11 1/2"","2' 6"")", "11½ in,30.000 in"})
            QCOMPARE(test::partsIn(QByteArray("Length,Width\n") + row + '\n' + row), "1 292.1 × 762; 1 292.1 × 762");
    }

    void aSingleColumnIsNotSplitAtItsDecimalCommas()
    {
        QCOMPARE(test::partsIn("Länge\n1187,5\n300,5", Kind::Linear), "1 1187.5; 1 300.5");
        QCOMPARE(test::partsIn("720 x 560\n300 x 200"), "1 720 × 560; 1 300 × 200");
    }

    void whatCannotBeKnownIsRefused()
    {
        QVERIFY(test::readingOf("Length;Width\n1,200;96").needsMark);
        QVERIFY(test::readingOf("Length;Width\n1,200;96\n2.5;96\n2,5;96").needsMark);
        QVERIFY(test::readingOf("Length,Width,Due\n1,1,03/04/2027").needsDateOrder);
        QCOMPARE(test::readingOf("Length,Width,Due\n1,1,03/04/2027\n1,1,3/31/27").parts.at(0).due, "2027-03-04");
        QVERIFY(test::partsIn("Name,Length,Width,Qty\nShelf,564,412,5,3").contains("more cells than the header"));
        QCOMPARE(test::partsIn("Name,Length,Qty\nSide,720,2"), "There is no column for the width.");
        QCOMPARE(test::partsIn("Name,Length,Width\n"), "The list is empty.");
    }

    void tooManyColumnsOrRowsAreRefusedByName()
    {
        QVERIFY(test::partsIn(QByteArray("5,").repeated(2000)).contains("1024 columns"));
        const lists::Table table{.rows = std::vector(limits::stock + 5, lists::Row{.cells = {{"bad"}}})};
        const lists::Mapping mapping{{.columns = {{lists::Field::Length}}}, lists::Subject::Stock, Kind::Linear};
        QCOMPARE(test::textOf(lists::readList(table, mapping).errors),
                 "The list has 10005 rows, beyond the limit of 10000.");
    }

    void allBadCellsAreListedAtOnce()
    {
        QCOMPARE(test::partsIn("Name,Length,Width,Qty\n\"two\nlines\",56A,-4,2.5\nSide,,1e99,1\nRail,,,4\nTop,1,1,1")
                     .split('\n'),
                 (QStringList{R"(Row 2, column B (Length): "56A" is not a length.)",
                              R"(Row 2, column C (Width): "-4" must be more than zero.)",
                              R"(Row 2, column D (Qty): "2.5" is not a whole number from 0 to 1000000000.)",
                              "Row 4, column B (Length): The cell is empty.",
                              R"(Row 4, column C (Width): "1e99" is beyond the limit of 10000 m.)",
                              "Row 5, column B (Length): The cell is empty.",
                              "Row 5, column C (Width): The cell is empty."}));
    }

    void nothingIsDroppedOrGuessedInSilence()
    {
        QCOMPARE(test::textOf(
                     test::readingOf("Kitchen\nName;Length;Width;Qty;Colour;Area\nSide;1.200;412,5;;red;0,5\nTotal;;;1")
                         .notes)
                     .split('\n'),
                 (QStringList{"Carried to the labels: E (Colour).", "Ignored columns: F (Area).",
                              "Row 3, column B (Length): The comma is taken as the decimal mark.",
                              "Row 3, column D (Qty): An empty quantity counts as 1.",
                              "Row 1 is skipped, as a title: Kitchen", "Row 4 is skipped, as a total: Total | 1"}));
    }

    void notesOfOneKindFoldIntoALine()
    {
        const QByteArray list = "Name,Length,Width,Qty\nSide,720,560,2\n" + QByteArray("Spare,1,1,0\n").repeated(112)
            + "Top,9,9,1\nOld,1,1,0";
        QCOMPARE(test::textOf(test::readingOf(list).notes),
                 "Rows 3–114, 116 are skipped, as their quantity is 0: Spare | 1 | 1 | 0; …");
    }
};

KERFPLAN_TEST(TextListTest)

} // namespace kerfplan

#include "text_list_test.moc"
