#pragma once

#include "core/drawing/drawing.h"
#include "core/drawing/style.h"
#include "core/drawing/typeface.h"

namespace kerfplan {

/// What is written on a drawing at one scale, in the painter's units.
struct Lettering {
    struct Word {
        enum class Role {
            Caption, ///< on its piece or offcut
            Tag, ///< on a plate over a group of small pieces, or at the end of a leader
            CutNumber,
            SizeNote, ///< in the margin: the key and size of a part whose pieces are too small to carry it
            Note, ///< on the background: the name of an axis, the origin, or a row's range
        };
        Role role = Role::Caption;
        int shape = 0; ///< index into Drawing::shapes
        Text text;

        /// The text's box, or the plate round a tag or number.
        QRectF plate() const;
    };
    struct Stroke {
        enum class Role { Grain, Leader, SizeLeader, Axis };
        Role role = Role::Grain;
        int shape = 0;
        QPolygonF points; ///< an open line; a leader's starts on its piece
    };
    std::vector<Word> words;
    std::vector<Stroke> strokes;
    int unnamed = 0; ///< pieces and offcuts of a flat view that got neither key nor leader

    int unsized = 0; ///< parts and offcuts of a flat view whose size stands nowhere

    /// Whether each piece has its key, with few enough leaders to follow them.
    bool isLegible() const;
};

/// The margin that leaders and cut numbers need round the drawing.
QMarginsF marginsOf(const Drawing& drawing, const Style& style);

/// Shapes outside `visible` get nothing, unless it is empty.
Lettering letter(const Drawing& drawing, const QTransform& place, const Style& style, const QRectF& visible = {});

} // namespace kerfplan
