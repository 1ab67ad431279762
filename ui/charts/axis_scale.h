#pragma once

#include <version>

#include <QString>

#include <vector>

namespace kerfplan {

/// Between a figure and its place on an axis. A logarithmic one turns linear near zero, so that zero has a place too.
struct AxisScale {
    struct Tick {
        double place = 0;
        QString label;
        bool operator==(const Tick&) const = default;
    };

    double knee = 0; ///< about the least figure that is told from zero. 0: the axis is linear

    double placeOf(double figure) const;
    double figureAt(double place) const;

    /// Round figures between two places, about `most` at most.
    std::vector<Tick> ticksBetween(double low, double high, int most, bool whole) const;
};

/// With as many decimals as a figure of its size needs.
QString chartFigure(double figure);

} // namespace kerfplan
