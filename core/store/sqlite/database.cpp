#include "core/store/sqlite/database.h"

#include "core/files/whole_file.h"

#include <QFileInfo>
#include <QSqlError>
#include <QUrl>

#include <array>
#include <atomic>
#include <cerrno>

namespace kerfplan::store {
namespace {

Failure failureOf(const QSqlError& error)
{
    // SQLite's result codes, which are the low byte of its extended ones.
    enum Code { Error = 1, InputOutput = 10, Corrupt = 11, Constraint = 19, Mismatch = 20, NotADatabase = 26 };
    const bool pastSizeLimit = errno == EFBIG;
    const int code = error.nativeErrorCode().toInt() & 0xff;
    if (code == InputOutput && pastSizeLimit)
        return {.reason = reasonForSystemError(EFBIG), .inContent = false};
    return {.reason = error.databaseText().isEmpty() ? error.driverText() : error.databaseText(),
            .inContent =
                code == Error || code == Corrupt || code == Constraint || code == Mismatch || code == NotADatabase};
}

QString uriOf(const QString& path, Database::Access access)
{
    constexpr std::array modes{"ro", "rw", "rwc"};
    // An empty authority, so that a share's "//server/folder" is not taken for one.
    const QString absolute = QFileInfo(path).absoluteFilePath();
    return QString(absolute.startsWith('/') ? "file://" : "file:///") + QUrl::toPercentEncoding(absolute, "/:")
        + "?mode=" + modes[static_cast<std::size_t>(access)];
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

Database::Database()
    : Database(":memory:")
{
}

Database::Database(const QString& path, Access access)
    : Database(uriOf(path, access))
{
}

Database::Database(const QString& uri)
{
    static std::atomic<int> connections;
    m_connection = QSqlDatabase::addDatabase("QSQLITE", QString("kerfplan-%1").arg(++connections));
    m_connection.setDatabaseName(uri);
    m_connection.setConnectOptions("QSQLITE_OPEN_URI");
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

void Database::attachReadOnly(const QString& path, const QString& name) const
{
    run("ATTACH ? AS ?", {uriOf(path, Access::ReadOnly), name});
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
