#pragma once

#include <version>

#include <QSqlDatabase>
#include <QSqlQuery>
#include <QVariant>

namespace kerfplan::store {

/// Thrown inside core/store only. Its public functions turn it into a message.
struct Failure {
    QString reason;
    bool inContent = true; ///< false: the file may be sound, but is locked, or the disk or memory failed
};

/// A prepared statement. Values are always bound, never spliced into the SQL.
class Statement {
public:
    Statement(const QSqlDatabase& connection, const QString& sql);

    Statement& run(const QVariantList& values = {});
    bool nextRow();
    QVariant value(int column) const { return m_query.value(column); }
    int changedRows() const { return m_query.numRowsAffected(); }

private:
    QSqlQuery m_query;
};

/// One SQLite connection, for the thread that made it. It must outlive its statements.
class Database {
public:
    enum class Access { ReadOnly, ReadWrite, Create };

    /// An empty one in memory.
    Database();
    Database(const QString& path, Access access);
    ~Database();
    Q_DISABLE_COPY_MOVE(Database)

    /// Makes another file's tables readable as `name`.TABLE. Call it outside any transaction.
    void attachReadOnly(const QString& path, const QString& name) const;

    Statement prepare(const QString& sql) const { return {m_connection, sql}; }

    /// Returns how many rows it changed.
    int run(const QString& sql, const QVariantList& values = {}) const;

    /// The first column of the first row; invalid if there is no row.
    QVariant value(const QString& sql, const QVariantList& values = {}) const;

private:
    explicit Database(const QString& uri);
    void release();

    QSqlDatabase m_connection;
};

/// Takes the write lock at once, and rolls back unless it is committed.
class Transaction {
public:
    explicit Transaction(const Database& database);
    ~Transaction();
    Q_DISABLE_COPY_MOVE(Transaction)

    void commit();

private:
    const Database& m_database;
    bool m_committed = false;
};

} // namespace kerfplan::store
