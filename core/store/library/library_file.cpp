#include "core/store/library/library_file.h"

#include "core/model/rules.h"
#include "core/store/library/keeping.h"
#include "core/store/tables/job_schema.h"
#include "core/store/tables/job_tables.h"

#include <QCoreApplication>

namespace kerfplan {
namespace {

struct LibraryText {
    Q_DECLARE_TR_FUNCTIONS(LibraryText)
};

Library readSections(const store::Database& database)
{
    Library library;
    for (auto& [number, section] : store::readJobTables(database)) {
        const Trade trade = tradeOf(section);
        section.trade = trade;
        listMaterials(section);
        library[trade] = std::move(section);
    }
    return library;
}

void writeSections(const store::Database& database, const Library& library)
{
    QStringList tables;
    store::Statement names = database.prepare(R"(
        SELECT DISTINCT t.name FROM sqlite_schema t, pragma_table_info(t.name) c
        WHERE t.type = 'table' AND c.name = 'job' AND c.pk > 0)");
    for (names.run(); names.nextRow();)
        tables << names.value(0).toString();
    database.run("PRAGMA defer_foreign_keys = ON");
    for (QString& table : tables)
        database.run("DELETE FROM \"" + table.replace('"', "\"\"") + '"');
    for (const auto& [trade, stored] : library) {
        Job section = stored;
        section.trade = trade;
        section.kind = kindOf(trade);
        store::writeJobTables(database, static_cast<qint64>(trade), section);
    }
}

} // namespace

const store::Schema& store::librarySchema()
{
    static const Schema schema{.applicationId = 0x4B45524C /* "KERL" */,
                               .migrations = {QString(jobTablesVersion1) + jobTablesVersion2}};
    return schema;
}

store::SharedFile LibraryFile::file() const
{
    return {m_path,
            m_whenMissing,
            store::librarySchema(),
            {.missing =
                 LibraryText::tr("The library %1 cannot be reached. Check its drive or share, or choose another file."),
             .foreign = LibraryText::tr("%1 is not a Kerfplan library."),
             .newer = LibraryText::tr("The library %1 comes from a newer Kerfplan. Update Kerfplan to use it."),
             .unusable = LibraryText::tr("The library %1 cannot be used: %2.")}};
}

Result<Library> LibraryFile::read() const
{
    Library library;
    if (const auto error = file().read([&](const store::Database& database) { library = readSections(database); }))
        return {.errors = {*error}};
    return {.value = std::move(library)};
}

std::optional<QString> LibraryFile::change(const std::function<void(Library&)>& edit) const
{
    return file().write([&](const store::Database& database) {
        const Library before = readSections(database);
        Library library = before;
        edit(library);
        if (library != before)
            writeSections(database, library);
    });
}

} // namespace kerfplan
