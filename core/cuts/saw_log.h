#pragma once

#include "core/cuts/sawing.h"

namespace kerfplan {

/// How good some cuts are. It adds up over the panels of a layout.
struct SawMerit {
    int faults = 0; ///< slivers, strips too wide, and rounds past the stages
    double cost = 0;
    double offcuts = 0; ///< Σ measure², so that one big offcut beats two small ones
    int work = 0; ///< cuts and turns

    SawMerit& operator+=(const SawMerit& other);
    bool betterThan(const SawMerit& other) const;
};

/// Judges each cut by the machine's rules and prices, and writes it down unless it is only being tried.
class SawLog {
public:
    SawLog(const Job& job, const Layout& layout, SawPrices prices);

    /// A log for trying cuts, with no merit yet.
    SawLog trial() const;

    void cut(const Panel& panel, int axis, Length at);
    void turn() { ++m_merit.work; }
    void fault() { ++m_merit.faults; }

    /// What a cut across `axis` left without pieces. It may have no size.
    void remnant(const Panel& panel, int axis);

    bool isSliver(Length thickness) const { return thickness > Length() && thickness < m_minWaste; }
    const SawMerit& merit() const { return m_merit; }
    Sawing finish() &&;

private:
    SawLog(const Job& job, const Stock& stock, const std::optional<Size>& minOffcut, Length minWaste, SawPrices prices);

    /// Cuts the biggest side clear of each defect out of a remnant, where that leaves an offcut worth the cuts.
    void salvage(Panel panel);
    void keep(const Panel& offcut);

    const Job* m_job;
    const Stock* m_stock;
    const std::optional<Size>* m_minOffcut;
    Length m_minWaste;
    SawPrices m_prices;
    bool m_writes = false;
    SawMerit m_merit;
    Sawing m_sawing;
    std::vector<Step> m_salvage; ///< made after all others
};

} // namespace kerfplan
