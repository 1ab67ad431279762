#include "tests/import/list_text.h"
#include "tests/import/workbooks.h"
#include "tests/support/registry.h"

namespace kerfplan {

class WorkbookTest : public QObject {
    Q_OBJECT

    static QByteArray fixture(const QString& name)
    {
        return readWholeFile(KERFPLAN_SOURCE_DIR "/tests/import/lists/" + name).value.value();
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
        QVERIFY(test::partsIn("\xd0\xcf\x11\xe0").contains(".xls"));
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
