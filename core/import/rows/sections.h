#pragma once

#include "core/import/rows/roles.h"

#include <map>

namespace kerfplan::lists {

/// What the lines between a list's items say of those below them. Both maps are by the line's row.
struct Sections {
    std::map<int, QString> materials;
    std::map<int, QString> groups;
    std::optional<int> doubtfulLine;

    QString materialAt(int row) const;
    QString groupAt(int row) const;
};

Sections sectionsOf(const Table& table, const Mapping& mapping, const std::vector<Role>& roles);

/// The first item without a material, if each material is named only once, at the head of its rows.
std::optional<int> firstBlankUnderAMaterial(const Table& table, const Mapping& mapping, const std::vector<Role>& roles);

} // namespace kerfplan::lists
