#include "core/model/text.h"
#include "tests/support/registry.h"

namespace kerfplan {

class TextTest : public QObject {
    Q_OBJECT
private slots:
    void lengthsComeBackAsEntered()
    {
        QCOMPARE(formatLength(412.5_mm, Unit::Millimetre), "412.5");
        QCOMPARE(formatLength(0.001_mm, Unit::Metre), "0.000001");
        QCOMPARE(formatLength(1200_mm, Unit::Millimetre), "1200");
        QCOMPARE(formatLength(Length::of(22.4375, Unit::Inch), Unit::Inch), "22 7/16");
        QCOMPARE(formatLength(Length::of(0.75, Unit::Inch), Unit::Inch), "3/4");
        QCOMPARE(formatLength(Length::of(0.1, Unit::Inch), Unit::Inch), "0.1");
    }

    void anAbsurdFigureStaysShort() { QCOMPARE(formatNumber(-1e308), "-1e+308"); }

    void tenthsAddUpExactly() { QVERIFY(0.1_mm + 0.2_mm == 0.3_mm); }

    void aUsersPercentSignStaysText() { QCOMPARE(Phrase("%1 and %2").with("%2", 7), "%2 and 7"); }
};

KERFPLAN_TEST(TextTest)

} // namespace kerfplan

#include "text_test.moc"
