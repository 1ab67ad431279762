#pragma once

#include "core/import/mapping/mapping.h"

namespace kerfplan::lists {

/// What a row is. Only items are read.
enum class Role {
    Item,
    Header, ///< of a table that is read
    Title,
    Line, ///< words between the items: a material, a group or a comment
    Total,
    Continuation, ///< merged with the item above
    Hardware,
    NoSize,
    Disabled,
    NoneWanted,
    Hidden,
    OtherTable,
};

/// Fills in the roles of one table's rows. `roles` has one for each row of the sheet.
void findRoles(const Table& table, const Mapping& mapping, std::vector<Role>& roles);

/// The filled cells, with this between them.
QString textOfRow(const Row& row, const QString& joint);

} // namespace kerfplan::lists
