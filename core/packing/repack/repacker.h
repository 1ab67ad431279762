#pragma once

#include "core/packing/model/tuning.h"
#include "core/packing/repack/workspace.h"

#include <functional>

namespace kerfplan::packing {

constexpr Features repackingFeatures =
    metOnSubmit | Features{Feature::MinPieces, Feature::MaxPieces, Feature::MaxDifferent,
                           Feature::Stages,    Feature::MaxStrip,  Feature::Match};

/// Ruin and recreate under annealing: takes a few pieces out and puts the missing ones in, so that less is missing.
/// After Gardeyn and Wauters (2022), with weights that rise on pieces that stay out.
template <typename Bin>
class Repacker {
public:
    struct Aim {
        /// The most value in the bins, for when not everything fits. Otherwise: every piece in.
        bool mostValue = false;
        bool risingWeights = true;
        /// Bins are opened as needed while the stock costs no more than this. None: the bins stay as they are.
        std::optional<double> costLimit;
    };

    Repacker(const Instance& instance, Random& random);

    Workspace<Bin>& workspace() { return m_space; }

    /// Call after changing the workspace.
    void aimAt(const Aim& aim);

    /// One move. `heat` is the temperature as a share of a mean piece's weight. `look` sees the workspace before the
    /// move is judged.
    void step(double heat, const std::function<void()>& look = {});

    /// The ruin and the recreation of one move, for a caller that judges it. The workspace can roll it back.
    void rearrange(int mostRemoved = tuning.mostRemoved);

    /// The worth of the missing pieces, and of any rule that is broken. 0: every piece is in.
    double shortfall() const { return m_shortfall.plain; }

private:
    enum class FitRule { BigRemainder, ThinRemainder, LikeNeighbour };

    struct Shortfall {
        double plain = 0;
        double weighted = 0;
    };

    struct Spot {
        int slot = -1;
        int gap = 0;
        const Vec* size = nullptr;
        std::pair<Count, double> loss;
    };

    void ruin(int mostRemoved);
    void removeOneItem();
    int pickSlot();
    void recreate();
    bool place(int item);
    void findSpot(int item, int slot, Spot& best);
    double lossOf(const Gap& gap, const Vec& size) const;
    int openFor(int item);
    Shortfall measureShortfall();
    double brokenRules() const;
    void raiseWeights();

    const Instance& m_instance;
    Random& m_random;
    Workspace<Bin> m_space;
    Aim m_aim;
    Count m_mostSlots = 0; ///< bins in use
    bool m_hasRules;
    bool m_mixedRuns = false; ///< bins differ in their runs
    bool m_evenRunsFirst = false;
    std::vector<double> m_worth; ///< by item, in units of volume
    std::vector<double> m_weights; ///< the worth, raised for staying out
    std::vector<Vec> m_leastSides; ///< by item: its shortest extent on each axis
    double m_meanVolume = 0;
    Shortfall m_shortfall;
    Count m_moves = 0;
    FitRule m_fitRule = FitRule::BigRemainder;
    std::vector<int> m_ruined;
    std::vector<std::pair<double, int>> m_queue;
};

} // namespace kerfplan::packing
