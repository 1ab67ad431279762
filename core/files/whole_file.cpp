#include "core/files/whole_file.h"

#include "core/model/limits.h"

#include <QCoreApplication>
#include <QFile>
#include <QRegularExpression>
#include <QSaveFile>

#include <array>
#include <cerrno>
#include <csignal>
#include <tuple>

#ifdef Q_OS_UNIX
#include <sys/stat.h>
#include <unistd.h>
#endif
#ifdef Q_OS_LINUX
#include <sys/xattr.h>
#endif

namespace kerfplan {
namespace {

/// QSaveFile passes on the mode alone. Only root may give a file away, but any member of its group may keep that.
void passOnAccess([[maybe_unused]] const QString& path, [[maybe_unused]] int newFile)
{
#ifdef Q_OS_UNIX
    const QByteArray name = QFile::encodeName(path);
    struct stat old { };
    if (stat(name.constData(), &old) != 0)
        return;
    if (fchown(newFile, old.st_uid, old.st_gid) != 0)
        std::ignore = fchown(newFile, static_cast<uid_t>(-1), old.st_gid);
#endif
#ifdef Q_OS_LINUX
    constexpr const char* accessList = "system.posix_acl_access";
    std::array<char, 4096> entries{};
    if (const ssize_t size = getxattr(name.constData(), accessList, entries.data(), entries.size()); size > 0)
        fsetxattr(newFile, accessList, entries.data(), static_cast<std::size_t>(size), 0);
#endif
}

} // namespace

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
    if (!file.open(QIODevice::WriteOnly))
        return cannotWrite(path, file.errorString());
    passOnAccess(path, file.handle());
    // Qt has no reason to give for a write that was cut short.
    errno = 0;
    if (file.write(bytes) != bytes.size() || !file.flush())
        return cannotWrite(path, errno != 0 ? reasonForSystemError(errno) : file.errorString());
    if (!file.commit())
        return cannotWrite(path, file.errorString());
    return std::nullopt;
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

QString reasonForSystemError(int number)
{
    if (number == EFBIG)
        return QCoreApplication::translate("Files", "it would pass the system's limit on the size of a file");
    if (number == ENOMEM)
        return QCoreApplication::translate("Files", "there is not enough memory");
    return qt_error_string(number);
}

void surviveFileSizeLimit()
{
#ifdef SIGXFSZ
    std::signal(SIGXFSZ, SIG_IGN);
#endif
}

QString asFileName(QString text)
{
    static const QRegularExpression forbidden(R"([\\/:*?"<>|\x00-\x1f])");
    return text.replace(forbidden, "-");
}

} // namespace kerfplan
