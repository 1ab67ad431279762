#include "ui/files/file_menus.h"

#include "core/files/qt_text.h"
#include "core/json/job_json.h"
#include "ui/style/theme.h"

#include <QCoreApplication>
#include <QDir>
#include <QSettings>

namespace kerfplan {
namespace {

constexpr const char* recentFilesKey = "files/recent";
constexpr int recentFilesKept = 10;

void addFileEntry(QMenu& menu, const QString& text, const QString& path, const OpenPath& open)
{
    QAction* entry = menu.addAction(asCaption(text));
    QObject::connect(
        entry, &QAction::triggered, &menu, [open, path] { open(path); }, Qt::QueuedConnection);
}

void fillRecentMenu(QMenu& menu, const OpenPath& open)
{
    menu.clear();
    const QStringList paths = recentFiles();
    for (const QString& path : paths) {
        const QFileInfo file(path);
        constexpr int folderPixels = 320;
        const QString folder =
            menu.fontMetrics().elidedText(QDir::toNativeSeparators(file.path()), Qt::ElideMiddle, folderPixels);
        addFileEntry(menu, QString("%1  (%2)").arg(file.fileName(), folder), path, open);
    }
    menu.addSeparator();
    QAction* clear = menu.addAction(QCoreApplication::translate("FileMenus", "Clear list"));
    clear->setEnabled(!paths.isEmpty());
    QObject::connect(clear, &QAction::triggered, [] { QSettings().remove(recentFilesKey); });
}

} // namespace

QStringList recentFiles()
{
    QStringList paths = QSettings().value(recentFilesKey).toStringList();
    paths.removeIf([](const QString& path) { return !QFileInfo::exists(path); });
    return paths;
}

void rememberRecentFile(const QString& path)
{
    QSettings settings;
    QStringList paths = settings.value(recentFilesKey).toStringList();
    paths.removeAll(path);
    paths.prepend(path);
    settings.setValue(recentFilesKey, paths.mid(0, recentFilesKept));
}

QList<Example> bundledExamples()
{
    QList<Example> examples;
    for (const QFileInfo& file : QDir(":/examples").entryInfoList({"*.json"}, QDir::Files, QDir::Name)) {
        if (const auto job = readJob(readWholeFile(file.filePath()).value.value_or(QByteArray())).value)
            examples.append({job->name.empty() ? file.completeBaseName() : toQt(job->name), file.filePath()});
    }
    return examples;
}

QMenu* makeRecentMenu(QWidget* window, const OpenPath& open)
{
    auto* menu = new QMenu(QCoreApplication::translate("FileMenus", "Open &recent"), window);
    QObject::connect(menu, &QMenu::aboutToShow, menu, [menu, open] { fillRecentMenu(*menu, open); });
    return menu;
}

QMenu* makeExamplesMenu(QWidget* window, const OpenPath& open)
{
    auto* menu = new QMenu(QCoreApplication::translate("FileMenus", "Open &example"), window);
    for (const Example& example : bundledExamples())
        addFileEntry(*menu, example.name, example.path, open);
    return menu;
}

} // namespace kerfplan
