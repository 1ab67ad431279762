#include "core/drawing/set_type.h"
#include "tests/support/registry.h"

#include <QFontMetricsF>

namespace kerfplan {

class SetTypeTest : public QObject {
    Q_OBJECT

private slots:
    void plainTextIsAsWideAsQtSetsIt()
    {
        for (const bool bold : {false, true}) {
            PlainType& type = PlainType::of(bold);
            const QFontMetricsF metrics(fontAtSetSize(bold));
            for (const QString text : {"", "A", "AVATAR To. Way", "Tür, office floor", "1200.5 × 80 · (11/16\")"}) {
                QVERIFY(type.covers(text));
                QVERIFY2(std::abs(type.widthOf(text) - metrics.horizontalAdvance(text)) < 0.5, qPrintable(text));
            }
        }
    }

    void textThatNeedsShapingIsNotPlain()
    {
        for (const QString text : {"棚板", "رف", "e\u0301", "soft\u00adhyphen", "tab\t"})
            QVERIFY2(!PlainType::of(false).covers(text), qPrintable(text));
    }
};

KERFPLAN_TEST(SetTypeTest)

} // namespace kerfplan

#include "set_type_test.moc"
