#include "core/import/list_file.h"

#include "core/import/mapping/encoding.h"
#include "core/import/mapping/headings.h"
#include "core/import/mapping/separator.h"
#include "core/import/mapping/trade_words.h"
#include "core/import/tables/delimited.h"
#include "core/import/tables/nc1.h"
#include "core/import/tables/ptx.h"
#include "core/import/tables/workbook.h"

#include <QCollator>
#include <QCoreApplication>
#include <QDirIterator>

namespace kerfplan::lists {
namespace {

/// The visible sheets with the same header as the first such list, one below the other, each under its name.
std::optional<Table> joinedSheets(const std::vector<Table>& tables)
{
    Table joined;
    QStringList names;
    const Row* first = nullptr;
    for (const Table& table : tables) {
        const auto header =
            table.hidden || namesStock(table.name) || titlesNoParts(table.name) ? std::nullopt : findHeader(table);
        if (!header || !namesASize(table.rows[*header]) || *header + 1 == std::ssize(table.rows))
            continue;
        first = first ? first : &table.rows[*header];
        if (!std::ranges::equal(first->cells, table.rows[*header].cells, {}, &Cell::text, &Cell::text))
            continue;
        const int before = joined.rows.empty() ? 0 : joined.rows.back().number + 1;
        joined.sheets.emplace_back(before, table.name);
        for (const Row& row : table.rows) {
            joined.rows.emplace_back(row).number += before;
            if (&row == &table.rows[*header]) // there the name may be taken for a material
                joined.rows.push_back({joined.rows.back().number, {{table.name}}});
        }
        joined.hiddenColumns |= table.hiddenColumns;
        joined.dayZero = table.dayZero;
        names << table.name;
    }
    joined.name = names.join(" + ");
    return names.size() > 1 ? std::optional(std::move(joined)) : std::nullopt;
}

Result<std::vector<Table>> filledTables(const std::function<std::vector<Table>()>& read)
{
    try {
        std::vector<Table> tables = read();
        std::erase_if(tables, [](const Table& table) { return table.rows.empty(); });
        if (tables.empty())
            return {.errors = {QCoreApplication::translate("Import", "The list is empty.")}};
        if (auto joined = tables.size() > 1 ? joinedSheets(tables) : std::nullopt)
            tables.push_back(std::move(*joined));
        return {.value = std::move(tables)};
    } catch (const Unreadable& unreadable) {
        return {.errors = {unreadable.why}};
    }
}

std::vector<Table> tablesOfText(const QString& text)
{
    if (isNc1(text))
        return readNc1({{.text = text}});
    return isPtx(text) ? readPtx(text) : std::vector{readDelimited(text, separatorOf)};
}

} // namespace

Result<std::vector<Table>> readTables(const QByteArray& bytes, const QString& encoding)
{
    return filledTables([&]() -> std::vector<Table> {
        if (bytes.startsWith("PK\3\4")) {
            const Archive archive(bytes);
            return archive.contains("content.xml") ? readOds(archive) : readXlsx(archive);
        }
        if (bytes.startsWith("\xd0\xcf\x11\xe0"))
            return readXls(bytes);
        const Decoded decoded = decode(bytes, encoding);
        if (decoded.text.contains(QChar::Null) || bytes.startsWith("%PDF"))
            throw Unreadable{QCoreApplication::translate("Import", "This is neither a text file nor a workbook.")};
        std::vector<Table> tables = tablesOfText(decoded.text);
        for (Table& table : tables)
            table.guessedEncoding = decoded.guessedEncoding;
        return tables;
    });
}

Result<std::vector<Table>> tablesInText(const QString& text)
{
    return filledTables([&] { return tablesOfText(text); });
}

Result<std::vector<Table>> openTables(const QString& path, const QString& encoding)
{
    if (QFileInfo(path).isDir())
        return openNc1Files(nc1FilesIn(path), encoding);
    if (isNc1File(path))
        return openNc1Files({path}, encoding);
    const auto [bytes, errors] = readWholeFile(path);
    return bytes ? readTables(*bytes, encoding) : Result<std::vector<Table>>{.errors = errors};
}

Result<std::vector<Table>> openNc1Files(const QStringList& paths, const QString& encoding)
{
    if (paths.isEmpty())
        return {.errors = {QCoreApplication::translate("Import", "The folder holds no .nc1 files.")}};
    return filledTables([&] {
        constexpr qsizetype enoughForAHeader = 16'000; // bytes
        std::vector<NamedText> files;
        for (const QString& path : paths) {
            const auto [bytes, errors] = readWholeFile(path);
            if (!bytes)
                throw Unreadable{errors.join('\n')};
            files.push_back({QFileInfo(path).fileName(), decode(*bytes, encoding).text.left(enoughForAHeader)});
        }
        return readNc1(files);
    });
}

bool isNc1File(const QString& path)
{
    return path.endsWith(".nc1", Qt::CaseInsensitive) || path.endsWith(".nc", Qt::CaseInsensitive);
}

QStringList nc1FilesIn(const QString& folder)
{
    QStringList paths;
    for (QDirIterator files(folder, {"*.nc1", "*.nc"}, QDir::Files, QDirIterator::Subdirectories); files.hasNext();)
        paths << files.next();
    QCollator collator((QLocale(QLocale::English)));
    collator.setNumericMode(true);
    std::ranges::sort(paths, collator);
    return paths;
}

} // namespace kerfplan::lists
