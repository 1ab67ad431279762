#pragma once

#include "core/files/whole_file.h"
#include "core/store/rack_offcut.h"

namespace kerfplan {

struct OffcutList {
    std::vector<RackOffcut> offcuts;
    QStringList notes; ///< all that was skipped, ignored or guessed
};

/// Reads any file that could be a part list, with one more column for the place. A row with a quantity stands for that
/// many offcuts. `unit` is that of bare numbers where the file names none.
Result<OffcutList> readOffcutList(const QString& path, Kind kind, Unit unit);

} // namespace kerfplan
