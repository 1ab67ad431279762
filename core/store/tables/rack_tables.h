#pragma once

#include "core/store/rack_offcut.h"
#include "core/store/sqlite/table.h"

namespace kerfplan::store {

/// The rack's rows. Use it inside a transaction.
class RackTables {
public:
    explicit RackTables(const Database& database);

    /// Oldest first.
    std::vector<RackOffcut> onHand();

    /// Used ones too.
    std::optional<RackOffcut> find(const std::string& id);

    void insert(const RackOffcut& offcut);
    void remove(const std::string& id);

    /// "R1", "R2" and so on, never the same twice: old labels and plans may still bear an id.
    std::string newId();

    bool isCut(const std::string& planUid) const;
    QString nameOf(const std::string& planUid) const;

private:
    const Database& m_database;
    Statement m_find;
    Statement m_insert;
    ListTable<Defect> m_defects;
};

} // namespace kerfplan::store
