#pragma once

#include "core/model/front_order.h"
#include "core/model/plan.h"
#include "core/rules/features.h"

#include <span>

/// The one place where searches learn what a job allows and what it costs. The checker does not use it.
namespace kerfplan {

/// What a layout holds, without positions.
struct Contents {
    Count pieces = 0;
    Count different = 0; ///< parts
    double measure = 0; ///< of all pieces, in the job's unit
};

/// A layout's price, in the shape that every search needs: a fixed sum, a slope and a staircase.
struct RunPrice {
    double setup = 0; ///< the setup's cost and its minutes
    double perRun = 0; ///< stock, trim and minutes, less credit
    double perCycle = 0;
    Count stack = 1;

    double of(Count runs) const;
};

/// What a job says about laying out one stock on one machine. Cheap to copy. The rulebook must outlive it.
class LayoutRules {
public:
    /// The job's `fronts` spare realise() a pass over all parts.
    LayoutRules(const Job& job, int stock, int machine, std::optional<FrontOrder> fronts = std::nullopt);

    int stock() const { return m_stock; }
    int machine() const { return m_machine; }

    /// Whether pieces of this part may lie here at all: material, machine lists, size, distance from the edges.
    bool admits(int part) const;

    /// Where its pieces may lie on an axis: inside the edge trim, and as far from the edges as the part asks.
    std::pair<Length, Length> roomFor(int part, int axis) const;

    // What a layout may hold. Each is filled in: 0, `unlimited` or the stock's length where there is no limit.
    Count minPieces() const { return m_minPieces; }
    Count maxPieces() const { return m_maxPieces; }
    Count maxDifferent() const { return m_maxDifferent; }
    Length maxTrim() const { return m_maxTrim; }
    bool allows(const Contents& contents) const;

    // How often it may run.
    Count onHand() const { return m_onHand; }
    Count stack() const { return m_stack; }
    Count runMultiple() const { return m_runMultiple; }
    Count fewestRuns() const { return m_fewestRuns; }
    Count runsAtLeast(Count runs) const; ///< the next allowed count
    Count runsAtMost(Count runs) const; ///< the allowed count before, or 0

    // What it costs. Minutes are priced at the machine's hourly rate.
    double stockPrice() const { return m_stockPrice; } ///< of a whole one
    double setupCost() const { return m_setupCost; }
    double costPerRun() const { return m_costPerRun; } ///< stockPrice() and the run's minutes
    double costPerCycle() const { return m_costPerCycle; } ///< without its cuts
    double costPerCut() const { return m_costPerCut; } ///< in each cycle
    double creditPerMeasure() const { return m_creditPerMeasure; } ///< of an offcut, in the job's unit
    double trimCost(Length trim) const;
    double minutes(Count runs, Count cuts) const;

    /// Gives the layout its steps and offcuts, as the machine would cut it at least cost. False if its pieces break a
    /// rule of a single layout, and then it is left without either. Its count only weighs cuts against credit.
    bool realise(Layout& layout) const;

    /// Of a realised layout.
    RunPrice priceOf(const Layout& layout) const;

    /// Never above the price of any layout with these contents, and cheap: for pricing, pruning and bounds.
    RunPrice leastPriceOf(const Contents& contents) const;

private:
    const Job* m_job;
    int m_stock;
    int m_machine;
    std::optional<FrontOrder> m_fronts;
    std::array<EdgeTrim, 3> m_edgeTrim;
    std::span<const TrimBand> m_trimBands;
    Count m_minPieces;
    Count m_maxPieces;
    Count m_maxDifferent;
    Length m_maxTrim;
    Count m_onHand;
    Count m_stack;
    Count m_runMultiple;
    Count m_fewestRuns;
    double m_stockPrice;
    double m_setupCost;
    double m_costPerRun;
    double m_costPerCycle;
    double m_costPerCut;
    double m_creditPerMeasure;
};

/// A job, compiled once. The job must outlive it. Any thread may read it.
class Rulebook {
public:
    explicit Rulebook(const Job& job);

    const Job& job() const { return m_job; }
    Features features() const { return m_features; }

    /// Every stock on hand with every machine in service that takes it, by stock.
    std::span<const LayoutRules> feeds() const { return m_feeds; }

    /// Null if that is no feed.
    const LayoutRules* feed(int stock, int machine) const;

    /// Parts may share a layout only if this is equal for them.
    int groupOf(int part) const { return m_groups[part]; }

    /// Whether a layout's price or minutes depend on where its pieces lie, so that only a realised one has them.
    bool pricesPositions() const;

    /// Realises each that has no done run. False if any breaks a rule.
    bool realise(std::span<Layout> layouts) const;

private:
    const Job& m_job;
    Features m_features;
    std::vector<LayoutRules> m_feeds;
    std::vector<int> m_groups;
};

Contents contentsOf(const Job& job, const Layout& layout);

} // namespace kerfplan
