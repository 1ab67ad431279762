#include "core/files/qt_text.h"

#include "core/model/text.h"

#include <QCoreApplication>
#include <QLibraryInfo>
#include <QLocale>
#include <QTranslator>

#include <clocale>

namespace kerfplan {
namespace {

void loadCatalogue(const QString& name, const QString& folder)
{
    auto* translator = new QTranslator(QCoreApplication::instance());
    if (translator->load(QLocale(), name, "_", folder))
        QCoreApplication::installTranslator(translator);
}

} // namespace

void installLanguage()
{
    // Qt has just adopted the user's C locale, under which libxlsxwriter and dxflib would write "1200,5".
    std::setlocale(LC_NUMERIC, "C");
    loadCatalogue("qtbase", QLibraryInfo::path(QLibraryInfo::TranslationsPath));
    loadCatalogue("kerfplan", ":/translations");
    setLanguage(
        {.translate = [](const char* context,
                         const char* source) { return QCoreApplication::translate(context, source).toStdString(); },
         .decimalMark = QLocale().decimalPoint().toStdString()});
}

} // namespace kerfplan
