#include "core/store/sqlite/schema.h"

#include "core/store/sqlite/database.h"

#include <QFile>
#include <QtEndian>

namespace kerfplan::store {

FileHeader inspectHeader(const QString& path, const Schema& schema)
{
    // The layout is that of "The Database Header" in SQLite's file format.
    constexpr int headerBytes = 100;
    constexpr int pageSizeAt = 16;
    constexpr int pageCountAt = 28;
    constexpr int userVersionAt = 60;
    constexpr int applicationIdAt = 68;
    using State = FileHeader::State;

    QFile file(path);
    if (!file.open(QIODevice::ReadOnly))
        throw Failure{.reason = file.errorString(), .inContent = false};
    const QByteArray header = file.read(headerBytes);
    if (file.error() != QFile::NoError)
        throw Failure{.reason = file.errorString(), .inContent = false};
    if (header.isEmpty())
        return {State::Empty};
    if (!sqliteMagic.startsWith(header.left(sqliteMagic.size())))
        return {State::Foreign};
    if (header.size() < headerBytes)
        return {State::CutOff};
    if (qFromBigEndian<qint32>(header.data() + applicationIdAt) != schema.applicationId)
        return {State::Foreign};

    const int version = qFromBigEndian<qint32>(header.data() + userVersionAt);
    if (version > schema.version())
        return {State::Newer, version};
    if (version < 1)
        return {State::Damaged};
    const qint64 pageSizeCode = qFromBigEndian<quint16>(header.data() + pageSizeAt);
    const qint64 pageBytes = pageSizeCode == 1 ? 65536 : pageSizeCode;
    const qint64 pages = qFromBigEndian<quint32>(header.data() + pageCountAt);
    return {file.size() < pages * pageBytes ? State::CutOff : State::Readable, version};
}

void migrate(const Database& database, const Schema& schema)
{
    for (int version = database.value("PRAGMA user_version").toInt(); version < schema.version(); ++version) {
        for (const QString& statement : schema.migrations[version].split(";\n")) {
            if (!statement.trimmed().isEmpty())
                database.run(statement.trimmed());
        }
        database.run(QString("PRAGMA application_id = %1").arg(schema.applicationId));
        database.run(QString("PRAGMA user_version = %1").arg(version + 1));
    }
}

void copyAndMigrate(const Database& empty, const QString& path, int version, const Schema& schema)
{
    migrate(empty, {schema.applicationId, schema.migrations.first(version)});
    QStringList copies;
    Statement tables = empty.prepare(R"(
        SELECT printf('INSERT INTO main.%s (%s) SELECT %s FROM source.%s', name, names, names, name)
        FROM (SELECT t.name, group_concat(c.name) AS names FROM sqlite_schema t, pragma_table_info(t.name) c
              WHERE t.type = 'table' GROUP BY t.name))");
    for (tables.run(); tables.nextRow();)
        copies << tables.value(0).toString();

    // SQLite does not even read the CHECK constraints of a file that it opens read-only. The copy's hold.
    empty.attachReadOnly(path, "source");
    empty.run("BEGIN");
    const QString verdict = empty.value("PRAGMA source.integrity_check(1)").toString();
    if (verdict != "ok")
        throw Failure{verdict.section('\n', -1)};
    for (const QString& copy : std::as_const(copies))
        empty.run(copy);
    empty.run("COMMIT");
    empty.run("DETACH source");

    const QVariant table = empty.value("PRAGMA foreign_key_check");
    if (table.isValid())
        throw Failure{"FOREIGN KEY constraint failed in " + table.toString()};
    migrate(empty, schema);
}

} // namespace kerfplan::store
