#include "core/import/tables/table_file.h"

#include "core/import/tables/delimited.h"
#include "core/import/tables/encoding.h"
#include "core/import/tables/workbook.h"

#include <QCoreApplication>

namespace kerfplan::lists {
namespace {

Result<std::vector<Table>> filledTables(const std::function<std::vector<Table>()>& read)
{
    try {
        std::vector<Table> tables = read();
        std::erase_if(tables, [](const Table& table) { return table.rows.empty(); });
        if (tables.empty())
            return {.errors = {QCoreApplication::translate("Import", "The list is empty.")}};
        return {.value = std::move(tables)};
    } catch (const Unreadable& unreadable) {
        return {.errors = {unreadable.why}};
    }
}

} // namespace

Result<std::vector<Table>> readTables(const QByteArray& bytes, const QString& encoding)
{
    return filledTables([&]() -> std::vector<Table> {
        if (bytes.startsWith("PK\3\4")) {
            const Archive archive(bytes);
            return archive.contains("content.xml") ? readOds(archive) : readXlsx(archive);
        }
        if (bytes.startsWith("\xd0\xcf\x11\xe0")) {
            throw Unreadable{QCoreApplication::translate(
                "Import", "This is an old .xls workbook, or it has a password. Save it as a plain .xlsx or .csv.")};
        }
        const Decoded decoded = decode(bytes, encoding);
        if (decoded.text.contains(QChar::Null) || bytes.startsWith("%PDF"))
            throw Unreadable{QCoreApplication::translate("Import", "This is neither a text file nor a workbook.")};
        Table table = readDelimited(decoded.text);
        table.guessedEncoding = decoded.guessedEncoding;
        return {std::move(table)};
    });
}

Result<std::vector<Table>> tablesInText(const QString& text)
{
    return filledTables([&] { return std::vector{readDelimited(text)}; });
}

} // namespace kerfplan::lists
