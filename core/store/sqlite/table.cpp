#include "core/store/sqlite/table.h"

namespace kerfplan::store {

QString insertSql(const QString& table, const QStringList& names)
{
    return QString("INSERT INTO %1 (%2) VALUES (%3)")
        .arg(table, names.join(", "), QStringList(names.size(), "?").join(", "));
}

QString selectSql(const QString& table, const QStringList& parents, const QString& order, const QStringList& names)
{
    const QString filter = parents.isEmpty() ? QString() : "WHERE " + parents.join(" = ? AND ") + " = ?";
    return QString("SELECT %1, %2 FROM %3 %4 ORDER BY %1").arg(order, names.join(", "), table, filter);
}

} // namespace kerfplan::store
