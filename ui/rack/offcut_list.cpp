#include "ui/rack/offcut_list.h"

#include "core/store/rack.h"

#include <QCoreApplication>

namespace kerfplan {
namespace {

/// "1", "2", "3" are not labels, and would clash with the next list.
bool idsOnlyCountRows(const std::vector<Part>& rows)
{
    int number = 0;
    return std::ranges::all_of(rows, [&](const Part& row) { return row.id == std::to_string(++number); });
}

} // namespace

Result<std::vector<RackOffcut>> offcutsIn(const std::vector<Part>& rows, Kind kind)
{
    std::vector<RackOffcut> offcuts;
    const bool keepIds = !idsOnlyCountRows(rows);
    for (const Part& row : rows) {
        if (std::ssize(offcuts) + row.quantity > Rack::mostNewOffcuts) {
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
            offcuts.push_back(std::move(offcut));
        }
    }
    return {.value = std::move(offcuts)};
}

} // namespace kerfplan
