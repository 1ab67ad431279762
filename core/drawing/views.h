#pragma once

#include "core/drawing/drawing.h"

/// The two halves of drawLayout(), and what they share.
namespace kerfplan {

/// A bar, a sheet, or a section of a block.
Drawing drawFlat(const Job& job, const Layout& layout, const DrawOptions& options);

Drawing drawIsometric(const Job& job, const Layout& layout, const DrawOptions& options);

Caption partCaption(const Job& job, int part);
Caption offcutCaption(const Job& job, const Layout& layout, int offcut);

inline double millimetres(Length length)
{
    return length.in(Unit::Millimetre);
}

} // namespace kerfplan
