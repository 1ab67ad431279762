#include "core/files/whole_file.h"

#include "core/model/limits.h"

#include <QCoreApplication>
#include <QFile>
#include <QRegularExpression>
#include <QSaveFile>

namespace kerfplan {

Result<QByteArray> readWholeFile(const QString& path)
{
    QFile file(path);
    if (!file.open(QIODevice::ReadOnly))
        return {.errors = {cannotRead(path, file.errorString())}};
    // Pipes and devices do not tell their size, so the limit is kept while reading too.
    constexpr qint64 chunkBytes = 1 << 20;
    QByteArray bytes;
    while (std::max(file.size(), qint64(bytes.size())) <= limits::fileBytes) {
        const QByteArray chunk = file.read(chunkBytes);
        if (file.error() != QFile::NoError)
            return {.errors = {cannotRead(path, file.errorString())}};
        if (chunk.isEmpty())
            return {.value = bytes};
        bytes += chunk;
    }
    return {.errors = {tooLarge(path)}};
}

std::optional<QString> writeWholeFile(const QString& path, const QByteArray& bytes)
{
    QSaveFile file(path);
    if (file.open(QIODevice::WriteOnly) && file.write(bytes) == bytes.size() && file.flush() && file.commit())
        return std::nullopt;
    return cannotWrite(path, file.errorString());
}

QString cannotRead(const QString& path, const QString& reason)
{
    return QCoreApplication::translate("Files", "%1 cannot be read: %2.").arg(path, reason);
}

QString cannotWrite(const QString& path, const QString& reason)
{
    return QCoreApplication::translate("Files", "%1 cannot be written: %2.").arg(path, reason);
}

QString tooLarge(const QString& path)
{
    return QCoreApplication::translate("Files", "%1 is larger than the limit of %2 MiB.")
        .arg(path, QString::number(limits::fileBytes >> 20));
}

QString asFileName(QString text)
{
    static const QRegularExpression forbidden(R"([\\/:*?"<>|\x00-\x1f])");
    return text.replace(forbidden, "-");
}

} // namespace kerfplan
