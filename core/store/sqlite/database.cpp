#include "core/store/sqlite/database.h"

#include <QFileInfo>
#include <QSqlError>

#include <atomic>

namespace kerfplan::store {
namespace {

Failure failureOf(const QSqlError& error)
{
    // SQLITE_ERROR, SQLITE_CORRUPT and SQLITE_NOTADB, in the low byte of an extended result code.
    const int code = error.nativeErrorCode().toInt() & 0xff;
    return {.reason = error.databaseText().isEmpty() ? error.driverText() : error.databaseText(),
            .inContent = code == 1 || code == 11 || code == 26};
}

} // namespace

Statement::Statement(const QSqlDatabase& connection, const QString& sql)
    : m_query(connection)
{
    m_query.setForwardOnly(true);
    if (!m_query.prepare(sql))
        throw failureOf(m_query.lastError());
}

Statement& Statement::run(const QVariantList& values)
{
    for (int index = 0; index < values.size(); ++index)
        m_query.bindValue(index, values[index]);
    if (!m_query.exec())
        throw failureOf(m_query.lastError());
    return *this;
}

bool Statement::nextRow()
{
    if (m_query.next())
        return true;
    if (m_query.lastError().isValid())
        throw failureOf(m_query.lastError());
    return false;
}

Database::Database(const QString& path, Access access)
{
    static std::atomic<int> connections;
    m_connection = QSqlDatabase::addDatabase("QSQLITE", QString("kerfplan-%1").arg(++connections));
    m_connection.setDatabaseName(QFileInfo(path).absoluteFilePath());
    if (access == Access::ReadOnly)
        m_connection.setConnectOptions("QSQLITE_OPEN_READONLY");
    try {
        if (!m_connection.open())
            throw failureOf(m_connection.lastError());
        run("PRAGMA trusted_schema = OFF");
    } catch (const Failure&) {
        release();
        throw;
    }
}

Database::~Database()
{
    release();
}

void Database::release()
{
    const QString name = m_connection.connectionName();
    m_connection = QSqlDatabase();
    QSqlDatabase::removeDatabase(name);
}

int Database::run(const QString& sql, const QVariantList& values) const
{
    return prepare(sql).run(values).changedRows();
}

QVariant Database::value(const QString& sql, const QVariantList& values) const
{
    Statement statement = prepare(sql);
    return statement.run(values).nextRow() ? statement.value(0) : QVariant();
}

Transaction::Transaction(const Database& database)
    : m_database(database)
{
    m_database.run("BEGIN IMMEDIATE");
}

Transaction::~Transaction()
{
    if (m_committed)
        return;
    try {
        m_database.run("ROLLBACK");
    } catch (const Failure&) {
        // After a full disk SQLite has rolled back by itself.
    }
}

void Transaction::commit()
{
    m_database.run("COMMIT");
    m_committed = true;
}

} // namespace kerfplan::store
