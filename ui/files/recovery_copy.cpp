#include "ui/files/recovery_copy.h"

#include "core/files/whole_file.h"

#include <QDir>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QStandardPaths>
#include <QUuid>

namespace kerfplan {
namespace {

QDir recoveryFolder()
{
    return {QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation) + "/recovery"};
}

QJsonDocument readNote(const QString& stem)
{
    return QJsonDocument::fromJson(readWholeFile(stem + ".json").value.value_or(QByteArray()));
}

} // namespace

RecoveryCopy::RecoveryCopy()
    : RecoveryCopy(recoveryFolder().filePath(QUuid::createUuid().toString(QUuid::Id128)))
{
}

RecoveryCopy::RecoveryCopy(const QString& stem)
    : m_stem(stem)
    , m_lock(stem + ".lock")
{
    m_lock.setStaleLockTime(0);
}

std::vector<std::shared_ptr<RecoveryCopy>> RecoveryCopy::abandoned()
{
    std::vector<std::shared_ptr<RecoveryCopy>> copies;
    for (const QFileInfo& file : recoveryFolder().entryInfoList({"*.kerfplan"}, QDir::Files, QDir::Time)) {
        auto copy = std::make_shared<RecoveryCopy>(file.dir().filePath(file.completeBaseName()));
        // This folder is local, so the system's own lock tells whether the owner lives, whatever the file says.
        copy->m_lock.removeStaleLockFile();
        if (copy->m_lock.tryLock())
            copies.push_back(std::move(copy));
    }
    return copies;
}

QDateTime RecoveryCopy::written() const
{
    return QFileInfo(projectPath()).lastModified();
}

Origin RecoveryCopy::origin() const
{
    const QJsonDocument note = readNote(m_stem);
    return {.path = note["path"].toString(),
            .isProject = note["is_project"].toBool(),
            .digest = QByteArray::fromHex(note["digest"].toString().toLatin1()),
            .plansLeftOut = note["plans_left_out"].toBool()};
}

QString RecoveryCopy::jobName() const
{
    return readNote(m_stem)["job_name"].toString();
}

QStringList RecoveryCopy::looseText() const
{
    return readNote(m_stem)["loose_text"].toVariant().toStringList();
}

std::optional<QString> RecoveryCopy::prepare(const Origin& origin, const QString& jobName, const QStringList& looseText)
{
    QDir().mkpath(QFileInfo(m_stem).path());
    if (!m_lock.isLocked())
        m_lock.tryLock();
    const QJsonObject note{{"job_name", jobName},
                           {"path", origin.path},
                           {"is_project", origin.isProject},
                           {"digest", QString::fromLatin1(origin.digest.toHex())},
                           {"plans_left_out", origin.plansLeftOut},
                           {"loose_text", QJsonArray::fromStringList(looseText)}};
    return writeWholeFile(m_stem + ".json", QJsonDocument(note).toJson());
}

void RecoveryCopy::remove() const
{
    QFile::remove(projectPath());
    QFile::remove(m_stem + ".json");
}

} // namespace kerfplan
