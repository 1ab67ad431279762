#include "core/store/tables/rack_tables.h"

namespace kerfplan {

constexpr json::Words<3> wordsFor(Grain)
{
    return {"none", "length", "width"};
}

} // namespace kerfplan

namespace kerfplan::store {

void columns(auto& column, Is<RackOffcut> auto& offcut)
{
    column("id", offcut.id);
    column("kind", offcut.kind);
    sizeColumns(column, offcut.size);
    column("material", offcut.material);
    column("grain", offcut.grain);
    column("place", offcut.place);
    column("note", offcut.note);
    column("added", offcut.added);
    column("made_by", offcut.madeBy);
    column("taken_by", offcut.takenBy);
}

namespace {

QString offcutColumns()
{
    return columnNames<RackOffcut>().join(", ");
}

} // namespace

RackTables::RackTables(const Database& database)
    : m_database(database)
    , m_find(database.prepare(QString("SELECT %1 FROM offcut WHERE id = ?").arg(offcutColumns())))
    , m_insert(database.prepare(insertSql("offcut", columnNames<RackOffcut>())))
    , m_defects(database, "defect", {"offcut"})
{
}

std::vector<RackOffcut> RackTables::onHand()
{
    Statement rows =
        m_database.prepare(QString("SELECT %1 FROM on_hand ORDER BY added, length(id), id").arg(offcutColumns()));
    std::vector<RackOffcut> offcuts;
    for (rows.run(); rows.nextRow();)
        offcuts.push_back(recordAt<RackOffcut>(rows));
    for (RackOffcut& offcut : offcuts)
        offcut.defects = m_defects.read({toCell(offcut.id)});
    return offcuts;
}

std::optional<RackOffcut> RackTables::find(const std::string& id)
{
    std::optional<RackOffcut> offcut;
    for (m_find.run({toCell(id)}); m_find.nextRow();)
        offcut = recordAt<RackOffcut>(m_find);
    if (offcut)
        offcut->defects = m_defects.read({toCell(id)});
    return offcut;
}

void RackTables::insert(const RackOffcut& offcut)
{
    m_insert.run(cellsOf(offcut));
    m_defects.write({toCell(offcut.id)}, offcut.defects);
}

void RackTables::remove(const std::string& id)
{
    m_database.run("DELETE FROM offcut WHERE id = ?", {toCell(id)});
}

std::string RackTables::newId()
{
    std::string id;
    do {
        m_database.run("UPDATE numbering SET last = last + 1");
        const QVariant number = m_database.value("SELECT last FROM numbering");
        if (!number.isValid())
            throw Failure{"numbering is empty"};
        id = 'R' + number.toString().toStdString();
    } while (find(id));
    return id;
}

bool RackTables::isCut(const std::string& planUid) const
{
    return m_database.value("SELECT 1 FROM plan WHERE uid = ? AND cut_at IS NOT NULL", {toCell(planUid)}).isValid();
}

QString RackTables::nameOf(const std::string& planUid) const
{
    return m_database.value("SELECT name FROM plan WHERE uid = ?", {toCell(planUid)}).toString();
}

} // namespace kerfplan::store
