#include "core/model/length_parser.h"
#include "core/model/limits.h"
#include "core/model/text.h"
#include "tests/support/registry.h"

#include <random>

namespace kerfplan {

class LengthParserTest : public QObject {
    Q_OBJECT

    static Length inches(double value) { return Length::of(value, Unit::Inch); }

private slots:
    void cleanup() { setLanguage({}); }

    void numbersAreReadInEverySpelling()
    {
        for (const char* text : {"1200.5", "1200,5", "1,200.5", "1.200,50", "1 200,5", "1\u202f200,5", "1'200.5",
                                 "1’200.5", " +1200.5 ", "1.2005E+03", "1200.5mm", "120,05 cm", "1.2005 M",
                                 "~ 1200.5 mm", "1200,5 мм", "١٢٠٠٫٥", "１２００．５", "1200 1/2", "1200.5 mm."})
            QVERIFY2(parseLength(text, Unit::Millimetre, DecimalMark::Unknown).value == 1200.5_mm, text);
        QCOMPARE(parseNumber("1,23,45,678").value, 12345678);
        QCOMPARE(parseNumber("1.234.567").value, 1234567);
        QCOMPARE(parseNumber("−.5").value, -0.5);
        QCOMPARE(parseNumber("720.").value, 720);
    }

    void feetAndInchesAreReadAsTyped()
    {
        for (const char* text :
             {"30 1/4", "30-1/4", "30¼", "30 ¼″", "30 1/4\"", "30.25 in", "2' 6 1/4\"", "2'-6 1/4\"", "2'6¼",
              "2 ft 6.25 in", "2 ft. 6-1/4 in.", "2’ 6 1⁄4”", "30 1/4''", "121/4", "768.35 mm"})
            QVERIFY2(parseLength(text, Unit::Inch).value == inches(30.25), text);
        QVERIFY(parseLength("8'", Unit::Millimetre).value == inches(96));
        QVERIFY(parseLength("1 127/128\"", Unit::Millimetre).value == inches(1 + 127.0 / 128));
    }

    void otherTextIsRefusedAndQuoted()
    {
        for (const char* text :
             {"",    "56A", "1,2,3", "1.2.3", "12 34",   "1/0",     "2 5/4",   "1.5 1/2", "2' -",       "2' 6 mm",
              "--1", "nan", "inf",   "1e999", "10001 m", "720x560", "5 mm mm", ".",       "1234,567.8", "0,81 m²"}) {
            const auto parsed = parseLength(text, Unit::Millimetre);
            QVERIFY2(!parsed.value && !parsed.ambiguous, text);
            QVERIFY2(parsed.error.find(text) != std::string::npos, text);
        }
    }

    void threeDigitsAfterALoneMarkNeedTheMarkKnown()
    {
        QVERIFY(parseNumber("1,200", DecimalMark::Unknown).ambiguous);
        QVERIFY(parseNumber("1.200", DecimalMark::Unknown).ambiguous);
        QCOMPARE(parseNumber("1,200", DecimalMark::Point).value, 1200);
        QCOMPARE(parseNumber("1,200", DecimalMark::Comma).value, 1.2);
        QCOMPARE(parseNumber("0,125", DecimalMark::Point).value, 0.125);
        QCOMPARE(parseNumber("1.200").value, 1.2);
        QVERIFY(parseNumber("1,200").ambiguous);
        setLanguage({.decimalMark = ","});
        QCOMPARE(parseNumber("1,200").value, 1.2);
        QVERIFY(parseNumber("1.200").ambiguous);
    }

    void someNumbersShowTheMark()
    {
        QVERIFY(markShownBy("412,5 mm") == DecimalMark::Comma);
        QVERIFY(markShownBy("720 x 1,200.0") == DecimalMark::Point);
        QVERIFY(markShownBy("1,200") == DecimalMark::Unknown);
        QVERIFY(markShownBy("Rail 1.5") == DecimalMark::Unknown);
    }

    void aSizeTakesItsLastUnit()
    {
        QVERIFY(parseSize("72 × 56 cm", 2, Unit::Inch).value == (Size{720_mm, 560_mm}));
        QVERIFY(parseSize("2m*1200X600", 3, Unit::Millimetre).value == (Size{2000_mm, 1200_mm, 600_mm}));
        QVERIFY(parseSize("8' x 48 1/2\"", 2, Unit::Millimetre).value == (Size{inches(96), inches(48.5)}));
        QVERIFY(!parseSize("720", 2, Unit::Millimetre).value);
        QVERIFY(!parseLengths("1x2x3x4", Unit::Millimetre).value);
    }

    void whateverIsWrittenIsReadBack()
    {
        std::mt19937_64 random(1);
        for (const char* mark : {".", ",", "٫"}) {
            setLanguage({.decimalMark = mark});
            for (int trial = 0; trial < 3000; ++trial) {
                const auto unit = static_cast<Unit>(trial % 5);
                const std::array<std::int64_t, 4> steps{1, 1000, nanometresIn(Unit::Inch) / 64,
                                                        nanometresIn(unit) / 1000};
                const Length length{steps[trial % 4] * (static_cast<std::int64_t>(random() % 200'000) - 20'000)};
                const std::string text = formatLength(length, unit);
                QVERIFY2(parseLength(text, unit).value == length, text.c_str());
            }
            const Length longest{limits::lengthNanometres - 1};
            QVERIFY(parseLength(formatLengthWithUnit(longest, Unit::Foot), Unit::Metre).value == longest);
        }
    }
};

KERFPLAN_TEST(LengthParserTest)

} // namespace kerfplan

#include "length_parser_test.moc"
