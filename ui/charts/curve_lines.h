#pragma once

#include "core/model/solution.h"

#include <QList>
#include <QPen>
#include <QPointF>

/// What the convergence chart draws, before any axis is chosen.
namespace kerfplan {

/// How a job's objective reads.
struct Yardstick {
    double factor = 1; ///< from the objective to the figure that is shown
    bool maximise = false;
    QString title; ///< of the upright axis, with the unit. Empty: "Objective"
};

struct Curves {
    enum class Kind {
        One, ///< a solution in detail
        Overlay, ///< the best of each solution
        Seeds, ///< mean and spread of solutions that differ in their seed
    };
    struct Curve {
        QString name;
        std::vector<Sample> samples;
    };
    Kind kind = Kind::One;
    std::vector<Curve> curves;
    int selected = -1; ///< the overlay's scale is made for this one
    Yardstick yardstick;
};

struct CurveLine {
    enum class Role {
        Main, ///< the upright axis covers all of it
        Beside, ///< the axis covers its end, if that does not flatten the main lines
        Bound, ///< the axis covers its end
        Wandering, ///< the axis covers most of it
        Marks, ///< single points
        Temperature, ///< on an axis of its own
        BandEdge, ///< two of these enclose the spread
    };
    QString name;
    Role role = Role::Main;
    QPen pen;
    QList<QPointF> points; ///< from left to right

    /// That of the last point that is not to the right of this place.
    std::optional<double> heightAt(double across) const;
};

/// The tightest that any of the curves has reached, as an objective.
std::optional<double> finalBoundOf(const Curves& curves);

/// `asGap` gives per cent from finalBoundOf() in place of the objective, if there is such a bound above zero.
std::vector<CurveLine> linesOf(const Curves& curves, bool byTime, bool asGap);

/// The least and the greatest height that the upright axis should show between two places. `skipsStart` leaves out a
/// wild first plan, which would flatten all that follows.
std::pair<double, double> heightsToCover(const std::vector<CurveLine>& lines, double from, double to, bool skipsStart);

/// "Gap 1.2 %", or for seeds their count, mean, spread and extremes. May be empty.
QString upshotOf(const Curves& curves);

} // namespace kerfplan
