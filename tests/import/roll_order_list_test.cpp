#include "core/import/merge.h"
#include "tests/import/list_text.h"
#include "tests/support/jobs.h"
#include "tests/support/registry.h"

namespace kerfplan {

/// Quantities that are weights or lengths never pass for counts.
class RollOrderListTest : public QObject {
    Q_OBJECT

    static lists::Reading ordersIn(const QByteArray& list)
    {
        const lists::Table table = lists::readTables(list).value.value().front();
        return lists::readList(table,
                               lists::guessMapping(table, lists::Subject::Parts, Kind::Linear, Unit::Millimetre));
    }

private slots:
    void theAmountIsKeptAsOrdered_data()
    {
        QTest::addColumn<bool>("weight");
        for (const char* list :
             {"Width,Quantity (kg)\n450,1500", "Breite;Menge in t\n450;1,5", "Width,Weight (kg)\n450,1500",
              "Width,kg\n450,1500", "Width,Qty\n450,1.5 t", "Width,Qty,Unit\n450,1500,KG", "Width,Qty\nmm,kg\n450,1500",
              "Width,Length (m),Qty (kg)\n450,5000,1500", "450 1500 kg", "Width;kg\n450;1.500", "Width;kg\n450;1,500",
              "Breite;Bestellgewicht (kg)\n450;1500", "Ancho;Kilos pedidos\n450;1500",
              "Laize;Poids commandé (t)\n450;1,5", "Slit;Net kg\n450;1500"})
            QTest::newRow(list) << true;
        for (const char* list :
             {"Width,Qty (m)\n450,1500", "Breite;Menge (lfm)\n450;1500", "Order,Width,Metres\nA,450,1500",
              "Width,Qty,Unit\n450,1500,m", "Width (cm),Qty,Unit\n45,1500,m", "Width (mm),Length (m)\n450,1500",
              "Width,Qty\n450,1.5km", "Breite;Laufmeter\n450;1500", "Width;Metres ordered\n450;1500"})
            QTest::newRow(list) << false;
    }

    void theAmountIsKeptAsOrdered()
    {
        QFETCH(bool, weight);
        const lists::Reading reading = ordersIn(QTest::currentDataTag());
        QCOMPARE(test::textOf(reading.errors), "");
        QVERIFY(reading.parts.at(0).size == test::mm(450));
        using enum OrderedAmount::Measure;
        QVERIFY(reading.parts[0].ordered == (OrderedAmount{1500, weight ? Kilograms : Metres}));
        QCOMPARE(lists::merge({}, reading, {.times = 2}).value.value().parts.at(0).ordered.value().amount, 3000);
    }

    void aCountComesFirst()
    {
        for (const char* list :
             {"Width,Qty (kg),Rolls\n450,1500,3", "Length,Weight (kg),Qty\n450,1500,3", "Width,Qty,Unit\n450,3,rolls",
              "Length,Qty,Unit\n0.45,3,m", "Width,Length (m),Qty\n450,5000,3"})
            QCOMPARE(test::partsIn(list, Kind::Linear), "3 450");
    }

    void shortRollsAreCutByWidthToo()
    {
        for (const QByteArray header : {"Slit width (mm);Roll length (m);Qty", "Laize (mm);Longueur (m);Qté",
                                        "Width;Metres per roll;Qty", "Breite mm;Lauflänge m;Stück"}) {
            const test::Asked list = test::asBars(header + "\n48;50;120\n19;33;240");
            QCOMPARE(list.outcome(), "48x120 19x240");
            QCOMPARE(list.reading().parts[1].rollMetres, 33);
        }
    }

    void anOrderHasItsOwnFigures()
    {
        const lists::Reading reading = ordersIn("Grade;Width;Order (t);Tolerance;g/m²;Diameter;Core;Due\n"
                                                "Kraft;450;8;±5 %;80;1200;76;2027-01-04\nKraft;600;2;;120;1000;76;");
        const Part& part = reading.parts.at(0);
        QVERIFY(part.ordered == (OrderedAmount{8000, OrderedAmount::Measure::Kilograms, 5}));
        QVERIFY(part.grammage == 80 && part.diameter == 1200_mm && part.core == 76_mm);
        QCOMPARE(part.material, "Kraft 80 g/m²");
        QVERIFY(part.family != reading.parts.at(1).family);
    }

    void barsAreNeverCutByTheirWidth()
    {
        for (const char* list : {"Length (m);Width;Qty\n2,450;40;4\n1,2;40;1", "Length;Qty;Unit\n2,450;4;m\n1,2;1;m",
                                 "Length (m);Width;Qty\n2,450;40;4\n2,450;40;4\n1,2;40;1"})
            QVERIFY2(test::partsIn(list, Kind::Linear).startsWith("4 2450"), list);

        const lists::Table table = lists::readTables("Length,Width,Qty,Unit\n2450,40,4,mm").value.value().front();
        const lists::Mapping mapping = lists::guessMapping(table, lists::Subject::Parts, Kind::Linear, Unit::Metre);
        QVERIFY(lists::readList(table, mapping).parts.at(0).size == test::mm(2450));
    }

    void cuttingByWidthIsReported()
    {
        QVERIFY(test::textOf(ordersIn("Width,Length (m),Qty\n450,5000,3").notes).contains("column A (Width)"));
    }

    void aRepeatedHeaderLeavesTheUnitWithTheLengths()
    {
        QCOMPARE(test::partsIn("Length,Qty,Unit\n2.4,2,m\n1.2,1,m\nLength,Qty,Unit\n3,1,m", Kind::Linear),
                 "2 2400; 1 1200; 1 3000");
    }

    void whatCannotBeCountedIsRefused()
    {
        QCOMPARE(test::textOf(ordersIn("Width,Qty\n450,2 tons\n450,-1 kg").errors).count('\n'), 1);
        QCOMPARE(test::partsIn("Length,Width,Qty (m²)\n700,500,12"),
                 "Row 2, column C (Qty (m²)): \"12 m2\" is not a number of pieces.");
        const lists::Reading stock = test::readingOf("Length,Qty\n6000,900 kg", Kind::Linear, lists::Subject::Stock);
        QVERIFY(test::textOf(stock.errors).contains("not a number of pieces"));
        QVERIFY(test::partsIn("L,W,Unit\n7,5,cm\n7,5,cm\n7,5,yd").contains("\"yd\" is not a unit of length"));
    }
};

KERFPLAN_TEST(RollOrderListTest)

} // namespace kerfplan

#include "roll_order_list_test.moc"
