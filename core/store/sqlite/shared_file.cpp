#include "core/store/sqlite/shared_file.h"

#include "core/store/sqlite/database.h"

#include <QDir>

namespace kerfplan::store {
namespace {

/// 0 for a database that is still to be made.
int usableVersion(const SharedFile& file, const Database& database)
{
    const int version = database.value("PRAGMA user_version").toInt();
    if (version == 0 && file.whenMissing == WhenMissing::StartEmpty
        && !database.value("SELECT 1 FROM sqlite_schema").isValid())
        return 0;
    if (version < 1 || database.value("PRAGMA application_id").toInt() != file.schema.applicationId)
        throw Refusal{file.messages.foreign.arg(file.path)};
    if (version > file.schema.version())
        throw Refusal{file.messages.newer.arg(file.path)};
    return version;
}

std::optional<QString> attempt(const SharedFile& file, const std::function<void()>& work)
{
    if (file.whenMissing == WhenMissing::Fail && !QFileInfo::exists(file.path))
        return file.messages.missing.arg(file.path);
    try {
        work();
        return std::nullopt;
    } catch (const Refusal& refusal) {
        return refusal.message;
    } catch (const Failure& failure) {
        return file.messages.unusable.arg(file.path, failure.reason);
    }
}

} // namespace

std::optional<QString> SharedFile::read(const Work& work) const
{
    bool older = false;
    auto error = attempt(*this, [&] {
        if (whenMissing == WhenMissing::StartEmpty && !QFileInfo::exists(path))
            return;
        // Not read-only, which could not roll back what a crash left half-written.
        const Database database(path, Database::Access::ReadWrite);
        database.run("BEGIN");
        const int version = usableVersion(*this, database);
        older = version > 0 && version < schema.version();
        if (version == schema.version())
            work(database);
    });
    return older ? write(work) : error;
}

std::optional<QString> SharedFile::write(const Work& work) const
{
    return attempt(*this, [&] {
        const bool mayCreate = whenMissing == WhenMissing::StartEmpty;
        if (mayCreate)
            QDir().mkpath(QFileInfo(path).path());
        const Database database(path, mayCreate ? Database::Access::Create : Database::Access::ReadWrite);
        database.run("PRAGMA foreign_keys = ON");
        Transaction transaction(database);
        usableVersion(*this, database);
        migrate(database, schema);
        work(database);
        transaction.commit();
    });
}

} // namespace kerfplan::store
