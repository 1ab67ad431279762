#include "core/files/file_lock.h"

#include <QDateTime>
#include <QDeadlineTimer>
#include <QDir>
#include <QSysInfo>
#include <QThread>

#ifdef Q_OS_UNIX
#include <sys/file.h>
#endif

namespace kerfplan {
namespace {

QString lockPathOf(const QString& path, FileLock::For purpose)
{
    const QFileInfo file(resolvedPath(path));
    return file.dir().filePath('.' + file.fileName() + (purpose == FileLock::For::Editing ? ".lock" : ".saving"));
}

/// QLockFile asks the system the same, but opens the file for writing, which another user's lock forbids.
bool noProgramHolds([[maybe_unused]] const QString& lockPath)
{
#ifdef Q_OS_UNIX
    QFile file(lockPath);
    return file.open(QIODevice::ReadOnly) && flock(file.handle(), LOCK_SH | LOCK_NB) == 0;
#else
    return false;
#endif
}

} // namespace

FileLock::FileLock(const QString& path, For purpose)
    : m_file(lockPathOf(path, purpose))
    , m_purpose(purpose)
{
    // Age says nothing of a project, which stays open for days.
    constexpr int longestSaveMilliseconds = 10 * 60 * 1000;
    m_file.setStaleLockTime(purpose == For::Editing ? 0 : longestSaveMilliseconds);
}

bool FileLock::tryOnce()
{
    if (m_file.isLocked())
        return true;
    if (!m_file.tryLock())
        return m_file.error() != QLockFile::LockFailedError;
    // So that colleagues can read who has it, and clear it after a crash.
    QFile::setPermissions(m_file.fileName(), QFile::Permissions::fromInt(0x6666));
    return true;
}

bool FileLock::isAbandoned() const
{
    // A power cut can leave a lock that names nobody, but so does one that is just being made.
    constexpr int secondsToMakeOne = 5;
    if (m_purpose == For::Saving
        && QFileInfo(m_file.fileName()).lastModified().secsTo(QDateTime::currentDateTime()) < secondsToMakeOne)
        return false;
    return otherComputer().isEmpty() && noProgramHolds(m_file.fileName());
}

bool FileLock::take(std::chrono::milliseconds patience)
{
    const QDeadlineTimer deadline(patience);
    while (!tryOnce()) {
        if (isAbandoned())
            return seize();
        if (deadline.hasExpired())
            return false;
        constexpr int pauseMilliseconds = 20;
        QThread::msleep(pauseMilliseconds);
    }
    return true;
}

QString FileLock::otherComputer() const
{
    QString computer;
    m_file.getLockInfo(nullptr, &computer, nullptr);
    return computer == QSysInfo::machineHostName() ? QString() : computer;
}

bool FileLock::mayBeStale() const
{
    return !otherComputer().isEmpty() || !m_file.getLockInfo(nullptr, nullptr, nullptr);
}

bool FileLock::seize()
{
    // In a folder where only its owner may remove it, a stale lock stays and keeps nobody out.
    const bool stays = !QFile::remove(m_file.fileName()) && QFileInfo::exists(m_file.fileName());
    return stays || tryOnce();
}

QString resolvedPath(const QString& path)
{
    const QFileInfo file(path);
    if (file.exists())
        return file.canonicalFilePath();
    return file.dir().exists() ? QDir(file.dir().canonicalPath()).filePath(file.fileName()) : file.absoluteFilePath();
}

} // namespace kerfplan
