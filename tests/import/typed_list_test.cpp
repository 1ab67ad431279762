#include "tests/import/list_text.h"
#include "tests/support/registry.h"

namespace kerfplan {

/// Lines as they are typed into a message, with no header and no separator.
class TypedListTest : public QObject {
    Q_OBJECT
private slots:
    void barsAreCounted_data()
    {
        QTest::addColumn<QByteArray>("list");
        for (const char* list : {"4 x 2450\n1 x 1200", "4x2450\n1200", "2450 × 4\n1200 × 1", "4 * 2.45 m\n1 * 120 cm",
                                 "4 @ 2450\n1 @ 1200", "4 pcs 2.45 m\n1 pc 1.2 m", "Gate\n4x 2450\n1x 1200"})
            QTest::newRow(list) << QByteArray(list);
    }

    void barsAreCounted()
    {
        QFETCH(QByteArray, list);
        QCOMPARE(test::partsIn(list, Kind::Linear), "4 2450; 1 1200");
    }

    void panelsAndBlocksAreCounted()
    {
        for (const char* list : {"2 x 720 x 560\n12 x 564 x 400", "720x560 x2\n564x400 x12"})
            QCOMPARE(test::partsIn(list), "2 720 × 560; 12 564 × 400");
        QCOMPARE(test::partsIn("Side;2 x 720 x 560\nTop;564 x 400"), "2 Side 720 × 560; 1 Top 564 × 400");
        QCOMPARE(test::partsIn("2 x 720 x 560", Kind::Block), "1 2 × 720 × 560");
        QCOMPARE(test::partsIn("2 x 720 x 560 x 90", Kind::Block), "2 720 × 560 × 90");
    }

    void theGuessIsReported()
    {
        QVERIFY(test::textOf(test::readingOf("4 x 2450", Kind::Linear).notes).contains("A = Quantity × size"));
        const QByteArray boards = "18 x 720 x 560\n6 x 564 x 400";
        QCOMPARE(test::partsIn(boards), "1 720 × 560 18 mm; 1 564 × 400 6 mm");
        QVERIFY(test::textOf(test::readingOf(boards).notes).contains("not as a quantity"));
    }

    void aBadLineIsNamedAndATitleIsSkipped()
    {
        const lists::Reading reading = test::readingOf("4 x 2450\nGate\n2 x 1200\n3 x 9O0\n1 x 300", Kind::Linear);
        QCOMPARE(test::textOf(reading.errors), "Row 4, column A: \"3 x 9O0\" is not a size like 720 × 560.");
        QCOMPARE(reading.skippedRows, std::vector{1});
        QVERIFY(!test::textOf(reading.notes).contains("column B"));
    }

    void aSectionIsNoCount() { QVERIFY(test::partsIn("40 x 40 x 2450", Kind::Linear).startsWith("1 2450")); }

    void besideALengthItIsAProfile() { QCOMPARE(test::partsIn("40 x 40;2450;4", Kind::Linear), "4 2450 40 x 40"); }
};

KERFPLAN_TEST(TypedListTest)

} // namespace kerfplan

#include "typed_list_test.moc"
