#include "ui/rack/offcut_list.h"

#include "core/import/mapping/words.h"
#include "core/import/reading.h"
#include "core/import/tables/table_file.h"
#include "core/store/rack.h"

#include <QCoreApplication>

namespace kerfplan {
namespace {

/// A part has no place, so the place travels as its order.
void findPlaceColumn(lists::Mapping& mapping)
{
    static const QSet<QString> placeWords = lists::wordSet(
        u"place|location|rack|shelf|bin|bay|slot|storage|platz|lagerplatz|lagerort|ort|regal|fach|lugar|ubicación|"
        u"estante|emplacement|lieu|casier|local|localização|prateleira");
    for (lists::Column& column : mapping.columns) {
        if (column.field == lists::Field::Order)
            column.field = lists::Field::Ignored;
    }
    for (int column = 0; column < std::ssize(mapping.columns); ++column) {
        if (placeWords.contains(lists::foldedWord(mapping.columns[column].heading)))
            mapping.assign(column, lists::Field::Order);
    }
}

/// "1", "2", "3" are not labels, and would clash with the next list.
bool idsOnlyCountRows(const std::vector<Part>& rows)
{
    int number = 0;
    return std::ranges::all_of(rows, [&](const Part& row) { return row.id == std::to_string(++number); });
}

QStringList textsOf(const std::vector<lists::Remark>& remarks)
{
    QStringList texts;
    for (const lists::Remark& remark : remarks)
        texts << remark.text;
    return texts;
}

Result<OffcutList> offcutsIn(const lists::Reading& reading, Kind kind)
{
    if (!reading.errors.empty())
        return {.errors = textsOf(reading.errors)};
    OffcutList list{.notes = textsOf(reading.notes)};
    const bool keepIds = !idsOnlyCountRows(reading.parts);
    for (const Part& row : reading.parts) {
        if (std::ssize(list.offcuts) + row.quantity > Rack::mostNewOffcuts) {
            return {.errors = {QCoreApplication::translate("RackText", "At most %1 offcuts can be added at once.")
                                   .arg(Rack::mostNewOffcuts)}};
        }
        for (Count copy = 1; copy <= row.quantity; ++copy) {
            RackOffcut offcut{.kind = kind,
                              .size = row.size,
                              .material = row.material,
                              .grain = row.rotate || kind == Kind::Linear ? Grain::None : Grain::Length,
                              .place = row.order,
                              .note = row.note.empty() ? row.name : row.note};
            if (keepIds && !row.id.empty())
                offcut.id = row.quantity == 1 ? row.id : row.id + '-' + std::to_string(copy);
            list.offcuts.push_back(std::move(offcut));
        }
    }
    return {.value = std::move(list)};
}

} // namespace

Result<OffcutList> readOffcutList(const QString& path, Kind kind, Unit unit)
{
    const Result<QByteArray> bytes = readWholeFile(path);
    if (!bytes.value)
        return {.errors = bytes.errors};
    const Result<std::vector<lists::Table>> tables = lists::readTables(*bytes.value);
    if (!tables.value)
        return {.errors = tables.errors};
    const lists::Table& table = (*tables.value)[lists::likeliestTable(*tables.value, lists::Subject::Parts)];
    lists::Mapping mapping = lists::guessMapping(table, lists::Subject::Parts, kind, unit);
    findPlaceColumn(mapping);
    return offcutsIn(lists::readList(table, mapping), kind);
}

} // namespace kerfplan
