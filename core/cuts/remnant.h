#pragma once

#include "core/model/plan.h"

namespace kerfplan {

/// What lies on the saw: the stock, or something cut from it. Measured from the untrimmed stock's low corner.
struct Panel {
    Size at{};
    Size size{};

    Length end(int axis) const { return at[axis] + size[axis]; }

    /// What lies from `from` to `to` on one axis.
    Panel between(int axis, Length from, Length to) const
    {
        Panel slice = *this;
        slice.at[axis] = from;
        slice.size[axis] = to - from;
        return slice;
    }

    bool operator==(const Panel&) const = default;
};

/// The stock less its edge trim.
Panel usablePanel(const Job& job, const Stock& stock);

/// The same on the layout's machine. A piece as big as the whole sheet needs no trim.
Panel usablePanel(const Job& job, const Layout& layout);

bool holds(const Panel& outer, const Panel& inner);
bool overlaps(const Job& job, const Panel& first, const Panel& second);

/// The first of the stock's defects that the panel overlaps, or null.
const Defect* defectIn(const Job& job, const Stock& stock, const Panel& panel);

/// Whether a remnant of this size reaches `least`, either way round.
bool isOffcutSize(const Job& job, const std::optional<Size>& least, Size size);

} // namespace kerfplan
