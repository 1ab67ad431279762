#include "core/files/qt_text.h"
#include "core/model/text.h"
#include "tests/support/registry.h"

#include <QProcess>
#include <QRegularExpression>
#include <QXmlStreamReader>

#include <stdexcept>

namespace kerfplan {

class TranslationsTest : public QObject {
    Q_OBJECT

    /// Translations by context and source text; empty where unfinished.
    using Catalogue = QMap<std::pair<QString, QString>, QString>;

    static Catalogue read(const QString& path)
    {
        QFile file(path);
        if (!file.open(QIODevice::ReadOnly))
            throw std::runtime_error(path.toStdString() + " cannot be read");
        Catalogue catalogue;
        std::pair<QString, QString> key;
        for (QXmlStreamReader xml(&file); !xml.atEnd();) {
            if (xml.readNext() != QXmlStreamReader::StartElement)
                continue;
            if (xml.name() == u"name")
                key.first = xml.readElementText();
            else if (xml.name() == u"source")
                key.second = xml.readElementText();
            else if (xml.name() == u"translation")
                catalogue[key] = xml.attributes().hasAttribute("type") ? QString() : xml.readElementText();
        }
        return catalogue;
    }

    static QStringList placesIn(const QString& text)
    {
        static const QRegularExpression place("%L?[1-9]");
        QStringList places;
        for (const QRegularExpressionMatch& match : place.globalMatch(text))
            places << match.captured();
        places.sort();
        places.removeDuplicates();
        return places;
    }

    Catalogue m_source;

private slots:
    void initTestCase()
    {
        const QTemporaryDir folder;
        const QString fresh = folder.filePath("fresh.ts");
        const QString root = KERFPLAN_SOURCE_DIR;
        QCOMPARE(QProcess::execute(KERFPLAN_LUPDATE,
                                   {"-silent", "-I", root, root + "/app", root + "/core", root + "/ui", "-ts", fresh}),
                 0);
        m_source = read(fresh);
        QVERIFY(m_source.contains({"Check", "Proven optimal"}));
    }

    void everyStringInTheSourceIsTranslated_data()
    {
        QTest::addColumn<QString>("language");
        for (const char* language : {"de", "es", "fr", "pt_BR"})
            QTest::newRow(language) << language;
    }

    void everyStringInTheSourceIsTranslated()
    {
        QFETCH(const QString, language);
        const Catalogue catalogue = read(KERFPLAN_SOURCE_DIR "/translations/kerfplan_" + language + ".ts");
        for (const auto& key : m_source.keys()) {
            const QString translation = catalogue.value(key);
            QVERIFY2(!translation.isEmpty(), qPrintable("Unfinished in " + key.first + ": " + key.second));
            QVERIFY2(placesIn(translation) == placesIn(key.second), qPrintable(translation));
        }
    }

    void theCoreSpeaksTheUsersLanguage()
    {
        QLocale::setDefault(QLocale("de_DE"));
        installLanguage();
        QCOMPARE(std::string(translate("Check", "Proven optimal")), "Nachweislich optimal");
        QCOMPARE(formatLength(412.5_mm, Unit::Millimetre), "412,5");
    }
};

KERFPLAN_TEST(TranslationsTest)

} // namespace kerfplan

#include "translations_test.moc"
