#include "core/files/qt_text.h"

#include "core/model/text.h"

#include <QCoreApplication>
#include <QLibraryInfo>
#include <QLocale>
#include <QTranslator>

#include <clocale>

namespace kerfplan {
namespace {

bool loadCatalogue(const QLocale& locale, const QString& name, const QString& folder)
{
    auto* translator = new QTranslator(QCoreApplication::instance());
    return translator->load(locale, name, "_", folder) && QCoreApplication::installTranslator(translator);
}

/// Given the whole list, Qt would pass over English, which needs no catalogue, and prefer a later exact match to an
/// earlier language of another country.
void loadFirstLanguageOnOffer()
{
    for (const QString& name : QLocale().uiLanguages()) {
        const QLocale locale(name);
        if (loadCatalogue(locale, "kerfplan", ":/translations") || locale.language() == QLocale::English) {
            loadCatalogue(locale, "qtbase", QLibraryInfo::path(QLibraryInfo::TranslationsPath));
            return;
        }
    }
}

} // namespace

void installLanguage()
{
    // Qt has just adopted the user's C locale, under which libxlsxwriter and dxflib would write "1200,5".
    std::setlocale(LC_NUMERIC, "C");
    loadFirstLanguageOnOffer();
    setLanguage(
        {.translate = [](const char* context,
                         const char* source) { return QCoreApplication::translate(context, source).toStdString(); },
         .decimalMark = QLocale().decimalPoint().toStdString()});
}

} // namespace kerfplan
