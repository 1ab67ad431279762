#pragma once

#include "core/model/rules.h"
#include "core/packing/bins/gap.h"
#include "core/packing/model/instance.h"
#include "core/search/random.h"

#include <algorithm>
#include <numeric>
#include <utility>

namespace kerfplan::packing {

/// A plan being repacked: its bins and the pieces that have no place. Changes since begin() can be taken back, at a
/// cost that follows the bins touched. Nothing is allocated once the vectors have grown.
template <typename Bin>
class Workspace {
public:
    struct Slot {
        Bin bin;
        int type = 0;
        Count count = 0; ///< runs; 0: not in use
        Vec room{};
        double filled = 0; ///< volume of one run's pieces
        Count pieces = 0; ///< with each of a front's
        Count different = 0; ///< parts; kept, like `contents`, only where a machine limits them
        std::vector<PartCount> contents;
    };

    /// What a scan over all bins needs, kept close together.
    struct Summary {
        Vec widest{}; ///< the largest gap on each axis
        double biggest = 0; ///< the largest gap's volume
        double looseness = 0; ///< grows as free room gathers in few bins and big gaps
    };

    Workspace(const Instance& instance, Random& random)
        : m_instance(instance)
        , m_random(random)
        , m_countsDifferent(instance.uses(Feature::MaxDifferent))
    {
    }

    /// A pattern that a bin cannot represent is left out. With `overRun`, items may be made up to their most.
    void load(const std::vector<Pattern>& patterns, const std::vector<Count>& wanted, bool overRun = false)
    {
        m_overRun = overRun;
        m_slots.clear();
        m_summaries.clear();
        m_stamps.clear();
        m_missing = m_wanted = wanted;
        m_listed.assign(wanted.size(), true);
        m_missingItems.resize(wanted.size());
        std::iota(m_missingItems.begin(), m_missingItems.end(), 0);
        m_totals = {.used = std::vector<Count>(m_instance.onHand.size()),
                    .load = std::vector<double>(machinesOf(m_instance.job).size())};
        begin();
        for (const Pattern& pattern : patterns)
            add(pattern, m_instance.types[pattern.type].room);
        begin();
    }

    /// Adds a bin whose room may be less than its type's.
    void add(const Pattern& pattern, const Vec& room)
    {
        const int index = open(pattern.type, pattern.count);
        Slot& slot = m_slots[index];
        slot.room = room;
        if (slot.bin.load(m_instance, m_instance.types[slot.type], room, pattern.pieces)) {
            for (const Placement& piece : pattern.pieces)
                book(slot, piece.item, 1);
        }
        refresh(index);
    }

    std::vector<Pattern> patterns() const
    {
        std::vector<Pattern> all;
        for (const Slot& slot : m_slots) {
            if (slot.count > 0 && slot.bin.pieceCount() > 0)
                all.push_back({slot.type, slot.count, slot.bin.placements()});
        }
        return all;
    }

    const std::vector<Slot>& allSlots() const { return m_slots; }
    const std::vector<Summary>& summaries() const { return m_summaries; }

    /// Below 0 for an over-run.
    Count missing(int item) const { return m_missing[item]; }

    /// How many more pieces may be made.
    Count allowed(int item) const
    {
        return m_missing[item] + (m_overRun ? m_instance.items[item].most - m_wanted[item] : 0);
    }

    /// Whether one more piece of the item keeps to the bin's rules on what it holds.
    bool admits(const Slot& slot, int index) const
    {
        const GridRules& type = m_instance.types[slot.type];
        const Item& item = m_instance.items[index];
        return slot.count <= allowed(index) && type.admits(item) && slot.pieces + item.pieces() <= type.mostPieces
            && (slot.different + item.pieces() <= type.maxDifferent()
                || std::ranges::count(slot.contents, index, &PartCount::part) > 0);
    }

    /// The bins changed since begin().
    std::size_t touchedCount() const { return m_savedCount; }
    int touched(std::size_t index) const { return m_saved[index].index; }

    const std::vector<int>& missingItems()
    {
        std::erase_if(m_missingItems, [&](int item) { return !(m_listed[item] = m_missing[item] > 0); });
        return m_missingItems;
    }

    double cost() const { return m_totals.cost; }
    double looseness() const { return m_totals.looseness; }
    int openSlots() const { return m_totals.inUse; }
    Count used(int stock) const { return m_totals.used[stock]; }
    const std::vector<double>& loads() const { return m_totals.load; }

    void begin()
    {
        ++m_stamp;
        m_savedCount = 0;
        m_bookings.clear();
        m_savedTotals = m_totals;
    }

    void rollBack()
    {
        for (std::size_t i = 0; i < m_savedCount; ++i) {
            std::swap(m_slots[m_saved[i].index], m_saved[i].slot);
            m_summaries[m_saved[i].index] = m_saved[i].summary;
        }
        for (const auto& [item, pieces] : m_bookings)
            changeMissing(item, pieces);
        std::swap(m_totals, m_savedTotals);
    }

    int open(int type, Count count)
    {
        const auto index = static_cast<int>(std::ranges::find(m_slots, 0, &Slot::count) - m_slots.begin());
        if (index == std::ssize(m_slots)) {
            m_slots.emplace_back();
            m_summaries.emplace_back();
            m_stamps.push_back(0);
        }
        Slot& slot = touch(index);
        slot.type = type;
        slot.count = count;
        slot.room = m_instance.types[type].room;
        slot.filled = 0;
        slot.bin.reset(m_instance, m_instance.types[slot.type], slot.room, m_random);
        charge(slot, 1);
        refresh(index);
        return index;
    }

    /// Empties a bin and takes it out of use.
    void close(int index)
    {
        while (m_slots[index].bin.pieceCount() > 0)
            remove(index, true);
        Slot& slot = touch(index);
        charge(slot, -1);
        slot.count = 0;
        refresh(index);
    }

    /// Returns how many pieces came out. The bin needs a refresh() before it takes any.
    int remove(int index, bool cluster)
    {
        Slot& slot = touch(index);
        m_removed.clear();
        slot.bin.removeSome(cluster, m_random, m_removed);
        bookRemoved(slot);
        return static_cast<int>(m_removed.size());
    }

    /// The same for every piece of one item. Returns whether the bin held any.
    bool removeItem(int index, int item)
    {
        if (!m_slots[index].bin.holds(item))
            return false;
        Slot& slot = touch(index);
        m_removed.clear();
        slot.bin.removeItem(item, m_removed);
        bookRemoved(slot);
        return true;
    }

    void insert(int index, int gap, int item, const Vec& size)
    {
        Slot& slot = touch(index);
        slot.bin.insert(slot.bin.gaps()[gap], item, size, m_random);
        book(slot, item, 1);
        refresh(index);
    }

    void refresh(int index)
    {
        Slot& slot = m_slots[index];
        Summary summary;
        if (slot.count > 0) {
            slot.bin.refresh(m_random);
            for (const Gap& gap : slot.bin.gaps()) {
                summary.biggest = std::max(summary.biggest, gap.volume);
                for (int axis = 0; axis < 3; ++axis)
                    summary.widest[axis] = std::max(summary.widest[axis], gap.size[axis]);
            }
            const double whole = volumeOf(slot.room);
            const double free = whole - slot.filled;
            summary.looseness =
                static_cast<double>(slot.count) * (free * free + summary.biggest * summary.biggest) / whole;
            if (slot.pieces >= m_instance.types[slot.type].mostPieces)
                summary.biggest = 0;
        }
        m_totals.looseness += summary.looseness - m_summaries[index].looseness;
        m_summaries[index] = summary;
    }

private:
    struct Totals {
        double cost = 0; ///< of the stock
        double looseness = 0;
        int inUse = 0; ///< slots
        std::vector<Count> used; ///< by stock
        std::vector<double> load; ///< minutes, by machine, without those of the cuts
    };

    struct Saved {
        int index = 0;
        Slot slot;
        Summary summary;
    };

    Slot& touch(int index)
    {
        if (std::exchange(m_stamps[index], m_stamp) != m_stamp) {
            if (m_savedCount == m_saved.size())
                m_saved.emplace_back();
            Saved& saved = m_saved[m_savedCount++];
            saved.index = index;
            saved.slot = m_slots[index];
            saved.summary = m_summaries[index];
        }
        return m_slots[index];
    }

    void charge(const Slot& slot, int sign)
    {
        const GridRules& type = m_instance.types[slot.type];
        m_totals.cost += sign * static_cast<double>(slot.count) * type.runCost;
        m_totals.inUse += sign;
        m_totals.used[type.stock()] += sign * slot.count;
        m_totals.load[type.machine()] += sign * type.minutes(slot.count, 0);
    }

    void bookRemoved(Slot& slot)
    {
        for (const int item : m_removed)
            book(slot, item, -1);
        if (slot.bin.pieceCount() == 0)
            slot.bin.reset(m_instance, m_instance.types[slot.type], slot.room, m_random);
    }

    void countDifferent(Slot& slot, int item, int pieces)
    {
        const auto known = std::ranges::find(slot.contents, item, &PartCount::part);
        if (known == slot.contents.end()) {
            slot.contents.push_back({item, pieces});
        } else {
            known->pieces += pieces;
            if (known->pieces != 0)
                return;
            slot.contents.erase(known);
        }
        slot.different += pieces * m_instance.items[item].pieces();
    }

    void book(Slot& slot, int item, int pieces)
    {
        if (m_countsDifferent)
            countDifferent(slot, item, pieces);
        slot.pieces += pieces * m_instance.items[item].pieces();
        slot.filled += pieces * m_instance.items[item].volume;
        m_bookings.push_back({item, pieces * slot.count});
        changeMissing(item, -pieces * slot.count);
    }

    void changeMissing(int item, Count pieces)
    {
        m_missing[item] += pieces;
        if (m_missing[item] > 0 && !std::exchange(m_listed[item], true))
            m_missingItems.push_back(item);
    }

    const Instance& m_instance;
    Random& m_random;
    bool m_countsDifferent;
    bool m_overRun = false;
    std::vector<Slot> m_slots;
    std::vector<Summary> m_summaries;
    std::vector<Count> m_wanted; ///< by item
    std::vector<Count> m_missing;
    std::vector<int> m_missingItems; ///< holds every item with pieces missing, and some that had
    std::vector<char> m_listed;
    std::vector<int> m_removed;
    Totals m_totals;

    Count m_stamp = 0;
    std::vector<Count> m_stamps; ///< by slot: equal to m_stamp once saved
    std::vector<Saved> m_saved;
    std::size_t m_savedCount = 0;
    std::vector<PartCount> m_bookings;
    Totals m_savedTotals;
};

} // namespace kerfplan::packing
