#include "ui/files/project_lock.h"

#include <QDir>
#include <QSysInfo>

namespace kerfplan {
namespace {

QString lockPathOf(const QString& projectPath)
{
    const QFileInfo file(resolvedPath(projectPath));
    return file.dir().filePath('.' + file.fileName() + ".lock");
}

} // namespace

ProjectLock::ProjectLock(const QString& projectPath)
    : m_file(lockPathOf(projectPath))
{
    m_file.setStaleLockTime(0); // age alone says nothing: projects stay open for days
}

bool ProjectLock::take()
{
    if (m_file.isLocked() || m_file.tryLock() || m_file.error() != QLockFile::LockFailedError)
        return true;
    // A power cut can leave a lock file that names nobody.
    return !m_file.getLockInfo(nullptr, nullptr, nullptr) && seize();
}

QString ProjectLock::otherComputer() const
{
    QString computer;
    m_file.getLockInfo(nullptr, &computer, nullptr);
    return computer == QSysInfo::machineHostName() ? QString() : computer;
}

bool ProjectLock::seize()
{
    m_file.removeStaleLockFile();
    return m_file.tryLock();
}

QString resolvedPath(const QString& path)
{
    const QFileInfo file(path);
    if (file.exists())
        return file.canonicalFilePath();
    return file.dir().exists() ? QDir(file.dir().canonicalPath()).filePath(file.fileName()) : file.absoluteFilePath();
}

} // namespace kerfplan
