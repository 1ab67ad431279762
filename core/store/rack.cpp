#include "core/store/rack.h"

#include "core/check/plan_check.h"
#include "core/files/qt_text.h"
#include "core/store/rack_stock.h"
#include "core/store/sqlite/cells.h"
#include "core/store/sqlite/schema.h"
#include "core/store/tables/rack_tables.h"

#include <QCoreApplication>
#include <QDateTime>

namespace kerfplan {
namespace {

using store::Database;
using store::RackTables;
using store::Refusal;
using store::toCell;

struct RackText {
    Q_DECLARE_TR_FUNCTIONS(RackText)
};

std::optional<QString> inTransaction(const store::SharedFile& file,
                                     const std::function<void(const Database&, RackTables&)>& work)
{
    return file.write([&](const Database& database) {
        RackTables tables(database);
        work(database, tables);
    });
}

std::string today()
{
    return QDate::currentDate().toString(Qt::ISODate).toStdString();
}

void requireNotUsedUp(const RackTables& tables, const RackOffcut& offcut)
{
    if (offcut.takenBy && tables.isCut(*offcut.takenBy))
        throw Refusal{
            RackText::tr("Offcut %1 has been cut for \"%2\".").arg(toQt(offcut.id), tables.nameOf(*offcut.takenBy))};
}

void requireFree(const RackTables& tables, const RackOffcut& offcut)
{
    requireNotUsedUp(tables, offcut);
    if (offcut.takenBy)
        throw Refusal{
            RackText::tr("Offcut %1 is reserved for \"%2\".").arg(toQt(offcut.id), tables.nameOf(*offcut.takenBy))};
}

void addOffcut(RackTables& tables, RackOffcut& offcut)
{
    if (offcut.id.empty())
        offcut.id = tables.newId();
    else if (tables.find(offcut.id))
        throw Refusal{RackText::tr("The id %1 is taken by another offcut.").arg(toQt(offcut.id))};
    if (offcut.added.empty())
        offcut.added = today();
    tables.insert(offcut);
}

void applyChange(RackTables& tables, RackChange& change)
{
    if (change.before) {
        if (tables.find(change.before->id) != change.before)
            throw Refusal{RackText::tr("Offcut %1 has changed in the rack.").arg(toQt(change.before->id))};
        requireNotUsedUp(tables, *change.before);
        tables.remove(change.before->id);
    }
    if (change.after) {
        requireNotUsedUp(tables, *change.after);
        addOffcut(tables, *change.after);
    }
}

void freeReserved(const Database& database, const RackTables& tables, const std::string& planUid)
{
    if (!tables.isCut(planUid))
        database.run("UPDATE offcut SET taken_by = NULL WHERE taken_by = ?", {toCell(planUid)});
}

void takeOffcuts(const Database& database, RackTables& tables, const Solution& solution, const QString& name)
{
    freeReserved(database, tables, solution.uid);
    database.run("INSERT INTO plan (uid, name) VALUES (?, ?) ON CONFLICT DO UPDATE SET name = excluded.name",
                 {toCell(solution.uid), toCell(name.toStdString())});
    for (const Layout& layout : solution.plan.layouts) {
        const Stock& stock = solution.job->stock[layout.stock];
        if (!isFromRack(stock) || layout.count < 1)
            continue;
        std::optional<RackOffcut> offcut = tables.find(stock.rackId);
        const QString id = toQt(stock.rackId);
        if (!offcut)
            throw Refusal{RackText::tr("Offcut %1 is no longer in the rack.").arg(id)};
        if (layout.count > 1 || offcut->takenBy == solution.uid)
            throw Refusal{RackText::tr("The plan cuts offcut %1 more than once.").arg(id)};
        requireFree(tables, *offcut);
        const Stock now = stockOf(*offcut, {});
        const auto planned = [&](const Defect& defect) { return std::ranges::count(stock.defects, defect) > 0; };
        if (now.size != stock.size || now.material != stock.material || !std::ranges::all_of(now.defects, planned))
            throw Refusal{RackText::tr("Offcut %1 has changed in the rack.").arg(id)};
        offcut->takenBy = solution.uid;
        offcut->defects = turnedByGrain(*offcut, stock.defects);
        tables.remove(offcut->id);
        tables.insert(*offcut);
    }
}

std::optional<QString> whyItCannotBeCut(const Solution& solution)
{
    if (const std::vector<Violation> violations = checkLayouts(*solution.job, solution.plan.layouts);
        !violations.empty())
        return toQt(violations.front().message);
    if (countOffcutsLeftBy(solution) > Rack::mostNewOffcuts)
        return RackText::tr("At most %1 offcuts can be added at once.").arg(Rack::mostNewOffcuts);
    return std::nullopt;
}

} // namespace

store::SharedFile Rack::file() const
{
    return {m_path,
            m_whenMissing,
            store::rackSchema(),
            {.missing = RackText::tr(
                 "The offcut rack %1 cannot be reached. Check its drive or share, or choose another file."),
             .foreign = RackText::tr("%1 is not a Kerfplan offcut rack."),
             .newer = RackText::tr("The offcut rack %1 comes from a newer Kerfplan. Update Kerfplan to use it."),
             .unusable = RackText::tr("The offcut rack %1 cannot be used: %2.")}};
}

std::optional<QString> Rack::create() const
{
    return file().write([](const Database&) {});
}

Result<RackContents> Rack::contents() const
{
    RackContents contents;
    const auto error = file().read([&](const Database& database) {
        RackTables tables(database);
        contents.offcuts = tables.onHand();
        for (const RackOffcut& offcut : contents.offcuts) {
            if (offcut.takenBy && !contents.reservers.contains(*offcut.takenBy))
                contents.reservers[*offcut.takenBy] = tables.nameOf(*offcut.takenBy);
        }
    });
    if (error)
        return {.errors = {*error}};
    return {.value = std::move(contents)};
}

std::optional<QString> Rack::change(std::vector<RackChange>& changes) const
{
    std::vector<RackChange> applied = changes;
    auto error = inTransaction(file(), [&](const Database&, RackTables& tables) {
        // Ids that the user chose come first, so that no new number takes one.
        std::ranges::stable_partition(applied,
                                      [](const RackChange& one) { return !one.after || !one.after->id.empty(); });
        for (RackChange& one : applied)
            applyChange(tables, one);
    });
    if (!error)
        changes = std::move(applied);
    return error;
}

std::optional<QString> Rack::reserve(const Solution& solution, const QString& name,
                                     std::span<const std::string> superseded) const
{
    return inTransaction(file(), [&](const Database& database, RackTables& tables) {
        for (const std::string& uid : superseded)
            freeReserved(database, tables, uid);
        if (!tables.isCut(solution.uid))
            takeOffcuts(database, tables, solution, name);
    });
}

std::optional<QString> Rack::release(const std::string& planUid) const
{
    return inTransaction(
        file(), [&](const Database& database, RackTables& tables) { freeReserved(database, tables, planUid); });
}

std::optional<QString> Rack::markAsCut(const Solution& solution, const QString& name, const std::string& place,
                                       std::span<const std::string> superseded) const
{
    if (auto refusal = whyItCannotBeCut(solution))
        return refusal;
    return inTransaction(file(), [&](const Database& database, RackTables& tables) {
        if (tables.isCut(solution.uid))
            throw Refusal{RackText::tr("This plan is already marked as cut.")};
        for (const std::string& uid : superseded)
            freeReserved(database, tables, uid);
        takeOffcuts(database, tables, solution, name);
        for (RackOffcut& offcut : offcutsLeftBy(solution)) {
            offcut.place = place;
            addOffcut(tables, offcut);
        }
        database.run("UPDATE plan SET cut_at = ? WHERE uid = ?",
                     {QDateTime::currentDateTimeUtc().toString(Qt::ISODate), toCell(solution.uid)});
    });
}

std::optional<QString> Rack::unmarkAsCut(const std::string& planUid) const
{
    return inTransaction(file(), [&](const Database& database, RackTables& tables) {
        const QVariant uid = toCell(planUid);
        if (!tables.isCut(planUid))
            throw Refusal{RackText::tr("This plan is not marked as cut.")};
        const QVariant taken = database.value("SELECT id FROM offcut WHERE made_by = ? AND taken_by NOT NULL", {uid});
        if (taken.isValid())
            requireFree(tables, *tables.find(taken.toString().toStdString()));
        database.run("DELETE FROM offcut WHERE made_by = ?", {uid});
        database.run("UPDATE plan SET cut_at = NULL WHERE uid = ?", {uid});
    });
}

Result<bool> Rack::cutMark(const std::string& planUid) const
{
    bool cut = false;
    if (const auto error = file().read([&](const Database& database) { cut = RackTables(database).isCut(planUid); }))
        return {.errors = {*error}};
    return {.value = cut};
}

} // namespace kerfplan
