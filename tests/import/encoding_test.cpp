#include "core/import/mapping/encoding.h"
#include "core/import/mapping/iconv_text.h"
#include "tests/import/list_text.h"
#include "tests/support/registry.h"

#include <map>

namespace kerfplan {

class EncodingTest : public QObject {
    Q_OBJECT

private slots:
    void everyEncodingOnOfferIsReadWithoutIcu()
    {
        // Bytes in hexadecimal, and their text.
        const std::map<QString, std::pair<QByteArray, QString>> samples{
            {"windows-1252", {"c9746167e8726520809c", "Étagère €œ"}},
            {"windows-1250", {"50f3b36b61", "Półka"}},
            {"windows-1251", {"cfeeebeae0", "Полка"}},
            {"windows-1253", {"d1dcf6e9", "Ράφι"}},
            {"windows-1254", {"4b6170fd", "Kapı"}},
            {"windows-1255", {"eee3f3", "מדף"}},
            {"windows-1256", {"d1dd", "رف"}},
            {"windows-1257", {"506c6f6bf074eb", "Plokštė"}},
            {"windows-1258", {"d06f", "Đo"}},
            {"GB18030", {"b2e0b0e5", "侧板"}},
            {"Big5", {"b0bcaa4f", "側板"}},
            {"Shift_JIS", {"924994c2", "棚板"}},
            {"EUC-KR", {"bcb1b9dd", "선반"}},
            {"macintosh", {"549f72", "Tür"}},
            {"IBM850", {"548172", "Tür"}},
            {"IBM866", {"8faeabaaa0", "Полка"}},
            {"ISO-8859-2", {"50f3b36b61", "Półka"}},
            {"KOI8-R", {"f0cfcccbc1", "Полка"}},
        };
        for (const QString& encoding : lists::commonEncodings()) {
            const auto& [hex, text] = samples.at(encoding);
            QCOMPARE(lists::decodedByIconv(QByteArray::fromHex(hex), encoding).value_or(encoding), text);
            QCOMPARE(lists::decode(QByteArray::fromHex(hex), encoding).text.trimmed(), text);
        }
    }

    void aLongTextIsReadWhole()
    {
        QCOMPARE(lists::decodedByIconv(QByteArray(100'000, '\x80'), "windows-1252"), QString(100'000, u'€'));
    }

    void whatDoesNotFitGivesNoText()
    {
        QCOMPARE(lists::decodedByIconv("a\xff;b", "EUC-KR"), std::nullopt);
        QCOMPARE(lists::decodedByIconv("cut short \xb2", "GB18030"), std::nullopt);
        for (const char* name : {"", "klingon", "windows-1252//IGNORE"})
            QCOMPARE(lists::decodedByIconv("plain", name), std::nullopt);
    }

    void anEncodingThatCannotBeUsedIsNamed()
    {
        for (const QString name : {"klingon", "UTF-8", "EUC-KR"}) {
            QCOMPARE(lists::readTables("Name;Length\nT\xff;720", name).errors,
                     QStringList{"The file cannot be read as " + name + " text."});
        }
    }
};

KERFPLAN_TEST(EncodingTest)

} // namespace kerfplan

#include "encoding_test.moc"
