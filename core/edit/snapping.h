#pragma once

#include "core/model/plan.h"

/// Where a piece comes to rest, with the rest of its front. `moving` is its index in the layout, or -1 if it is not
/// there yet.
namespace kerfplan::edit {

/// The nearest place inside the edge trim, and as far from the edges as its part asks. The lowest, for a piece that is
/// too big.
Size pushedOnto(const Job& job, const Layout& layout, const Piece& piece);

/// Draws the piece to those limits, to a defect's edge, to a kerf from other pieces or into line with them, where these
/// are within `reach`, and prefers a place where it collides with nothing. Elsewhere it lands on whole millimetres or
/// sixteenths.
Size snapped(const Job& job, const Layout& layout, int moving, const Piece& piece, Length reach);

/// The next such place along one axis, up or down. On a bar, the far side of the next piece.
Size nextStop(const Job& job, const Layout& layout, int moving, int axis, bool up);

/// The piece in the empty space nearest the origin, turned if need be, and breaking no rule if that can be. None if
/// there is no room.
std::optional<Piece> inFreePlace(const Job& job, const Layout& layout, const Piece& piece);

} // namespace kerfplan::edit
