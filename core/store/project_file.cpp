#include "core/store/project_file.h"

#include "core/model/limits.h"
#include "core/store/stored_plans.h"
#include "core/store/tables/project_tables.h"
#include "core/store/version1.h"

#include <QCoreApplication>
#include <QDir>
#include <QTemporaryDir>

#include <cerrno>

namespace kerfplan {
namespace {

using store::Database;
using store::Failure;
using store::FileHeader;
using store::Schema;

struct ProjectFile {
    Q_DECLARE_TR_FUNCTIONS(ProjectFile)
};

QString damagedMessage(const QString& path, const QString& reason)
{
    return ProjectFile::tr("%1 is damaged (%2). Open a backup of it.").arg(path, reason);
}

std::optional<QString> whyNotAProject(const QString& path, const FileHeader& header, const Schema& schema)
{
    switch (header.state) {
    case FileHeader::State::Empty:
        return ProjectFile::tr("%1 is empty.").arg(path);
    case FileHeader::State::CutOff:
        return ProjectFile::tr("%1 is cut off: its end is missing. Copy or download it again.").arg(path);
    case FileHeader::State::Damaged:
        return damagedMessage(path, "user_version");
    case FileHeader::State::Foreign:
        return ProjectFile::tr("%1 is not a Kerfplan project.").arg(path);
    case FileHeader::State::Newer:
        return ProjectFile::tr("%1 comes from a newer Kerfplan: its format is version %2, and this program reads up to "
                               "version %3. Update Kerfplan to open it.")
            .arg(path, QString::number(header.version), QString::number(schema.version()));
    case FileHeader::State::Readable:
        break;
    }
    return QFileInfo(path).size() > limits::fileBytes ? std::optional(tooLarge(path)) : std::nullopt;
}

Project readProject(const QString& path, int version, const Schema& schema)
{
    const Database copy;
    store::copyAndMigrate(copy, path, version, schema);
    return store::readProjectTables(copy);
}

/// For a database that nobody else sees, and that is thrown away if anything fails.
void buildScratch(const QString& path, const Schema& schema, const Project& project)
{
    const Database database(path, Database::Access::Create);
    database.run("PRAGMA journal_mode = MEMORY");
    database.run("PRAGMA synchronous = OFF");
    store::Transaction transaction(database);
    store::migrate(database, schema);
    store::writeProjectTables(database, project);
    transaction.commit();
}

QString scratchFileIn(const QTemporaryDir& folder)
{
    if (!folder.isValid())
        throw Failure{.reason = folder.errorString(), .inContent = false};
    return folder.filePath("scratch.kerfplan");
}

QByteArray bytesOf(const QString& path)
{
    const Result<QByteArray> bytes = readWholeFile(path);
    if (!bytes.value)
        throw Failure{.reason = bytes.errors.join(' '), .inContent = false};
    return *bytes.value;
}

std::optional<QString> keepOtherVersion(const QString& path, const Schema& schema)
{
    if (!QFileInfo(path).isFile())
        return std::nullopt;
    const int version = store::inspectHeader(path, schema).version;
    if (version == 0 || version == schema.version())
        return std::nullopt;
    const Result<QString> copy = keepCopyOf(path, QString("v%1").arg(version));
    return copy.value ? std::nullopt : std::optional(copy.errors.join('\n'));
}

std::optional<QString> saveByWayOf(const QTemporaryDir& folder, const QString& path, const Project& project,
                                   const Schema& schema)
{
    const QString scratch = scratchFileIn(folder);
    buildScratch(scratch, schema, project);
    if (QFileInfo(scratch).size() > limits::fileBytes)
        return tooLarge(path);
    if (auto error = keepOtherVersion(path, schema))
        return error;
    return writeWholeFile(path, bytesOf(scratch));
}

} // namespace

Result<Project> loadProject(const QString& path, const Schema& schema)
{
    try {
        const FileHeader header = store::inspectHeader(path, schema);
        if (const auto refusal = whyNotAProject(path, header, schema))
            return {.errors = {*refusal}};
        Project project = readProject(path, header.version, schema);
        if (header.version == 1)
            store::fixVersion1Names(project);
        const QStringList dropped = store::dropUnsoundSolutions(project);
        if (header.version == 1)
            std::ranges::for_each(project.solutions, store::addVersion1Steps);
        return {.value = std::move(project), .errors = dropped};
    } catch (const Failure& failure) {
        if (failure.inContent)
            return {.errors = {damagedMessage(path, failure.reason)}};
        return {.errors = {cannotRead(path, failure.reason)}};
    } catch (const std::bad_alloc&) {
        return {.errors = {cannotRead(path, reasonForSystemError(ENOMEM))}};
    }
}

std::optional<QString> saveProject(const QString& path, const Project& project, const Schema& schema)
{
    // A full system disk must not keep the work from being saved to another one.
    QString reason;
    for (const QDir& folder : {QDir::temp(), QFileInfo(path).dir()}) {
        try {
            return saveByWayOf(QTemporaryDir(folder.filePath(".kerfplan-XXXXXX")), path, project, schema);
        } catch (const Failure& failure) {
            reason = failure.reason;
        } catch (const std::bad_alloc&) {
            reason = reasonForSystemError(ENOMEM);
        }
    }
    return cannotWrite(path, reason);
}

bool isOfCurrentVersion(const QString& path)
{
    try {
        return store::inspectHeader(path, store::projectSchema()).version == store::projectSchema().version();
    } catch (const Failure&) {
        return false;
    }
}

Result<QString> keepCopyOf(const QString& path, const QString& tag)
{
    const Result<QByteArray> bytes = readWholeFile(path);
    if (!bytes.value)
        return {.errors = bytes.errors};
    const QFileInfo file(path);
    for (int number = 1;; ++number) {
        const QString ending = number == 1 ? tag : tag + '-' + QString::number(number);
        const QString copy = file.dir().filePath(file.completeBaseName() + '.' + ending + '.' + file.suffix());
        if (QFileInfo::exists(copy) && readWholeFile(copy).value != bytes.value)
            continue;
        if (const auto error = QFileInfo::exists(copy) ? std::nullopt : writeWholeFile(copy, *bytes.value))
            return {.errors = {*error}};
        return {.value = copy};
    }
}

} // namespace kerfplan
