#include "ui/files/origin.h"

#include "core/files/whole_file.h"
#include "ui/files/file_menus.h"

#include <QCoreApplication>
#include <QCryptographicHash>
#include <QDir>
#include <QStandardPaths>

namespace kerfplan {

QString Origin::shownName(const QString& jobName) const
{
    if (!path.isEmpty())
        return QFileInfo(path).completeBaseName();
    return jobName.isEmpty() ? QCoreApplication::translate("Tables", "Untitled") : jobName;
}

QString Origin::folder() const
{
    const QString known = path.isEmpty() || isExample() ? recentFiles().value(0) : path;
    if (!known.isEmpty())
        return QFileInfo(known).path();
    const QString documents = QStandardPaths::writableLocation(QStandardPaths::DocumentsLocation);
    return QFileInfo(documents).isDir() ? documents : QDir::homePath();
}

QString Origin::suggestedPath(QString name, const QString& suffix) const
{
    return QDir(folder()).filePath(asFileName(std::move(name)) + '.' + suffix);
}

QByteArray digestOf(const QByteArray& content)
{
    return QCryptographicHash::hash(content, QCryptographicHash::Sha1);
}

QByteArray digestOfFile(const QString& path)
{
    const std::optional<QByteArray> content = readWholeFile(path).value;
    return content ? digestOf(*content) : QByteArray();
}

} // namespace kerfplan
