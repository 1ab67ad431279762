#include "tests/import/list_text.h"
#include "tests/import/workbooks.h"
#include "tests/support/registry.h"

#include <random>

namespace kerfplan {

class WorkbookTest : public QObject {
    Q_OBJECT

    static QByteArray fixture(const QString& name)
    {
        return readWholeFile(KERFPLAN_SOURCE_DIR "/tests/import/lists/" + name).value.value();
    }

    /// Rows of cells parted by bars. "12@1" is a number in style 1.
    static QByteArray rowsOf(const QByteArrayList& rows)
    {
        QByteArray xml;
        for (const QByteArray& row : rows) {
            xml += "<row>";
            for (const QByteArray& cell : row.split('|')) {
                const QByteArrayList halves = cell.split('@');
                xml += !cell.isEmpty() && std::isdigit(cell.front()) != 0
                    ? "<c s='" + halves.value(1) + "'><v>" + halves[0] + "</v></c>"
                    : "<c t='inlineStr'><is><t>" + cell + "</t></is></c>";
            }
            xml += "</row>";
        }
        return xml;
    }

private slots:
    /// Both were saved by LibreOffice 7.4: a notes sheet first, a title, formulas, a format that shows "cm", merged
    /// cells, a comment, a date, a hidden row and a total.
    void libreOfficeWorkbooksAreRead()
    {
        for (const char* name : {"kitchen.xlsx", "kitchen.ods"}) {
            QCOMPARE(test::partsIn(fixture(name)),
                     "2 Side 720 × 560 Oak; 3 Böden & <b> 564 × 412.5 Oak; 1 Plinth 1200 × 1.125 MDF");
            const lists::Reading reading = test::readingOf(fixture(name));
            QCOMPARE(reading.parts[0].due, "2027-03-04");
            QVERIFY(!reading.parts[0].rotate && reading.parts[1].rotate);
            QVERIFY(test::textOf(reading.notes).contains("Row 6 is hidden"));
        }
    }

    void aNumberKeepsWhatItsFormatShows()
    {
        const QByteArray book =
            test::xlsxWithRows(rowsOf({"Part_x0020_no|Order|Width|Quantity|Tolerance|Due",
                                       "17@1|42@2|45.5@3|1200@4|0.05@5|46391", "1|2|500|2500@6"}),
                               {"000000", R"("PO-"0)", R"x(0.0" cm"_))x", R"(#,##0 "kg";-0)", "0%", R"(0.0,"t")"});
        const lists::Reading reading = test::readingOf(book, Kind::Linear);
        QCOMPARE(test::textOf(reading.errors), "");
        const Part& part = reading.parts.at(0);
        QVERIFY(part.id == "000017" && part.order == "PO-42" && part.size[0] == 455_mm);
        QVERIFY(part.ordered == (OrderedAmount{1200, OrderedAmount::Measure::Kilograms, 5}));
        QCOMPARE(part.due, "2027-01-04");
        QCOMPARE(reading.parts.at(1).ordered.value().amount, 2500);
    }

    void aPartOnMergedRowsCountsOnce()
    {
        const QByteArray rows =
            rowsOf({"Name|Length|Qty|End", "Head|1320|2|left", "|||right", "Jamb|2085|4", "Sill||1"});
        const test::Asked list = test::asBars(test::xlsxWithRows(
            rows + "<mergeCell ref='A2:A3'/><mergeCell ref='B2:B3'/><mergeCell ref='C2:C3'/><mergeCell ref='B4:B5'/>"));
        QCOMPARE(list.outcome(), "1320x2 2085x4 2085x1");
        QCOMPARE(list.reading().parts[0].extras.at(0).text, "left / right");
    }

    void aVisibleColumnComesBeforeAHiddenOne()
    {
        const QByteArray hidden = "<col min='1' max='1' hidden='1'/>";
        QCOMPARE(test::asBars(test::xlsxWithRows(hidden + rowsOf({"Length|Length|Qty", "700|716|4"}))).outcome(),
                 "716x4");
        QCOMPARE(test::asBars(test::xlsxWithRows(hidden + rowsOf({"Qty|Length", "4|716"}))).outcome(), "716x4");
    }

    void anErrorIsNoMaterial()
    {
        QVERIFY(test::partsIn("Length,Width,Material\n7,5,Oak\n7,5,#N/A")
                    .contains("\"#N/A\" is an error in the spreadsheet"));
        QCOMPARE(test::partsIn("Name,Length,Width\n#BEZUG!,7,5"), "1 7 × 5");
    }

    void sheetsWithOneHeaderAreAskedAbout()
    {
        const auto sheet = [](const QByteArray& name, const QByteArray& length) {
            return "<table name='" + name
                + "'><table-row><c><p>Length</p></c><c><p>Qty</p></c></table-row><table-row><c><p>" + length
                + "</p></c><c><p>2</p></c></table-row></table>";
        };
        const test::Asked list = test::asBars(test::odsWithTables(sheet("IPE 200", "900") + sheet("HEA 160", "700")));
        const lists::Table& all = list.tables.at(list.questions().at(0).answers.at(1).table.value());
        const auto parts =
            lists::readList(all, lists::guessMapping(all, lists::Subject::Parts, Kind::Linear, Unit::Millimetre)).parts;
        QVERIFY(parts.size() == 2 && parts[0].material == "IPE 200" && parts[1].material == "HEA 160");
    }

    /// It has a format that shows "cm", a formula for a quantity and for a material, merged cells and a hidden row.
    void aLegacyWorkbookKeepsWhatItsCellsMean()
    {
        QCOMPARE(test::partsIn(fixture("bookcase.xls")),
                 "2 Side 1910 × 345 Beech 18; 6 Shelf 664 × 327.5 Beech 18; 1 Back 1890 × 690 HDF");
        QVERIFY(test::textOf(test::readingOf(fixture("bookcase.xls")).notes).contains("Row 4 is hidden"));
    }

    /// Seeded damage gives a table or an error.
    void aDamagedLegacyWorkbookNeverCrashes()
    {
        const QByteArray sound = fixture("bookcase.xls");
        std::mt19937 random(1);
        int refused = 0;
        for (int round = 0; round < 300; ++round) {
            QByteArray bytes = round % 10 == 0 ? sound.left(9 + random() % sound.size()) : sound;
            for (int hit = 0; hit < 8; ++hit)
                bytes[static_cast<qsizetype>(8 + random() % (bytes.size() - 8))] = static_cast<char>(random());
            const auto [tables, errors] = lists::readTables(bytes);
            QVERIFY(tables.has_value() == errors.isEmpty());
            refused += tables ? 0 : 1;
        }
        QVERIFY(refused > 30 && refused < 300);
    }

    void cellsWithoutANumberAreNotGuessed()
    {
        const QString errors = test::partsIn(
            test::xlsxWithRows(
                R"(<row><c t="inlineStr"><is><r><t>Len</t></r><r><t>gth</t></r><rPh><t>x</t></rPh></is></c></row>)"
                R"(<row><c><f>B1*2</f></c></row><row><c t="e"><v>#REF!</v></c></row>)"),
            Kind::Linear);
        QVERIFY2(errors.contains("Row 2, column A (Length): \"=B1*2\"") && errors.contains("\"#REF!\""),
                 qPrintable(errors));
    }

    void aDamagedWorkbookIsRefused()
    {
        const QByteArray sound = test::xlsxWithRows("<row><c><v>720</v></c></row>");
        QCOMPARE(test::partsIn(sound, Kind::Linear), "1 720");
        for (const QByteArray& bytes :
             {sound.left(sound.size() / 2), QByteArray(sound).replace("720", "721"),
              test::zipOf({{"word.xml", "<a/>"}}), test::xlsxWithRows("<row><c>"),
              test::xlsxWithRows(R"(<row><c t="s"><v>5</v></c></row>)"),
              test::xlsxWithRows(R"(<row><c r="7"><v>5</v></c></row>)"), test::xlsxWithRows("<c><v>5</v></c>"),
              test::zipOf({{"content.xml", "<!DOCTYPE a [<!ENTITY b \"c\">]><a>&b;</a>"}})})
            QVERIFY2(test::partsIn(bytes).contains("damaged"), qPrintable(test::partsIn(bytes)));
        QVERIFY(test::partsIn("\xd0\xcf\x11\xe0").contains("damaged"));
    }

    void whatIsBeyondTheLimitsIsRefusedByName()
    {
        const auto repeated = [](const QByteArray& rows, const QByteArray& columns, const QByteArray& text) {
            return test::odsWithTables("<table><table-row><c><p>5</p></c></table-row><table-row number-rows-repeated='"
                                       + rows + "'><c number-columns-repeated='" + columns + "'><p>" + text
                                       + "</p></c></table-row></table>");
        };
        QCOMPARE(test::partsIn(repeated("2000000000", "2000000000", ""), Kind::Linear), "1 5");
        QVERIFY(test::partsIn(repeated("1", "2000000000", "1")).contains("1024 columns"));
        QVERIFY(test::partsIn(repeated("1000", "1000", QByteArray(10'000, 'a'))).contains("characters"));

        QByteArray swollen = test::zipOf({{"content.xml", "<a/>"}});
        const QByteArray sizes("\4\0\0\0\4\0\0\0", 8); // packed and unpacked
        QVERIFY(test::partsIn(swollen.replace(sizes, QByteArray("\4\0\0\0\0\0\0\x7f", 8))).contains("512 MiB"));
    }
};

KERFPLAN_TEST(WorkbookTest)

} // namespace kerfplan

#include "workbook_test.moc"
