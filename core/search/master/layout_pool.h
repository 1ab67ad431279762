#pragma once

#include "core/rules/rulebook.h"
#include "core/search/grid.h"

#include <map>

namespace kerfplan {

/// A layout that keeps the rules of its stock and machine, with all that the master needs to know of it.
struct PooledLayout {
    Layout layout;
    const LayoutRules* feed = nullptr;
    std::vector<PartCount> contents;
    RunPrice price;
    Count cuts = 0;
};

/// For each stock, machine and contents, the cheapest layout seen. Entries keep their address until clear().
class LayoutPool {
public:
    explicit LayoutPool(const Rulebook& rules)
        : m_rules(rules)
    {
    }

    /// The entry with its contents, or null if it breaks a rule. A layout with steps counts as realised.
    const PooledLayout* add(Layout layout);

    /// The same with no more than `most` pieces of each part. Those nearest the origin stay, so fronts stay whole.
    const PooledLayout* addClipped(const PooledLayout& entry, std::span<const Count> most);

    std::span<const PooledLayout* const> entries() const { return m_entries; }
    void clear();

private:
    using Key = std::pair<const LayoutRules*, std::vector<PartCount>>;

    const Rulebook& m_rules;
    std::map<Key, PooledLayout> m_known;
    std::vector<const PooledLayout*> m_entries;
};

/// Ascending by part.
std::vector<PartCount> partCountsOf(const Layout& layout);

} // namespace kerfplan
