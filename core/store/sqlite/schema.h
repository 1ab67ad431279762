#pragma once

#include <version>

#include <QStringList>

namespace kerfplan::store {

class Database;

/// A file format and all its versions.
struct Schema {
    qint32 applicationId = 0;
    /// Entry n holds the SQL that turns version n into n + 1, each statement ending in ";" and a line break.
    /// Version 0 is an empty database. A released entry never changes.
    QStringList migrations;

    int version() const { return static_cast<int>(migrations.size()); }
};

const Schema& projectSchema();
const Schema& rackSchema();
const Schema& librarySchema();

/// How every SQLite file starts.
constexpr QByteArrayView sqliteMagic("SQLite format 3\0", 16);

/// What a file's first bytes say of it.
struct FileHeader {
    enum class State { Readable, Empty, CutOff, Damaged, Foreign, Newer };
    State state = State::Readable;
    int version = 0;
};

/// Throws Failure if the file cannot be read.
FileHeader inspectHeader(const QString& path, const Schema& schema);

/// Runs the migrations that the database lacks. Call it inside a transaction.
void migrate(const Database& database, const Schema& schema);

/// Fills an empty database with the rows of a file of this version, and migrates them. The file is only read. Throws
/// Failure if a page, a constraint or a reference is broken.
void copyAndMigrate(const Database& empty, const QString& path, int version, const Schema& schema);

} // namespace kerfplan::store
