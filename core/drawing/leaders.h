#pragma once

#include "core/drawing/lettering.h"

namespace kerfplan {

/// Indices into Drawing::shapes.
struct SmallShapes {
    std::vector<int> unnamed; ///< too small for their key
    std::vector<int> sizeless; ///< those whose subject has its size in no caption
};

/// What shapes have in common if they stand for the same part or offcut.
inline std::pair<int, int> subjectOf(const Shape& shape)
{
    return {shape.part, shape.offcut};
}

/// Names the shapes that are too small for their key. Equal neighbours share one tag, such as "C ×12": on top of them
/// where it fits, else in the margin at the end of a leader. Then gives each missing size once in the margin,
/// as far as there is room.
void tagSmallShapes(const Drawing& drawing, const SmallShapes& small, const QTransform& place, const Style& style,
                    Lettering& lettering);

} // namespace kerfplan
