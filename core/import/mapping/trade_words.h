#pragma once

#include "core/model/length.h"

#include <QString>

/// What the names of materials, sections, tapes and bought items look like.
namespace kerfplan::lists {

/// "TUBE 40 X 40 X 3", "IPE 200".
bool looksLikeProfile(const QString& text);

/// "40x40x3" from "Post 40x40x3", with the word for its shape if it has one. Empty if there is none.
QString profileIn(const QString& text);

struct CrossSection {
    Length depth;
    Length width; ///< zero where the name does not tell
    bool symmetric = true; ///< it looks the same upside down
};

/// Of an oblong, the lesser side is the depth: mitres that nest in it nest in the other plane too.
std::optional<CrossSection> crossSectionOf(const QString& profile, Unit unit);

/// Whether the text names a wood, a board, a metal or the like, or a thickness.
bool looksLikeMaterial(const QString& text);

/// Of "Birch 18 mm", "MDF 19" or "3/4\" ply".
std::optional<Length> boardThicknessIn(const QString& name);

/// Of "Oak 2mm", "ABS 22x0.8" or "ABS (1 mm x 22 mm)"; zero if the name does not tell.
Length tapeThicknessIn(const QString& name);

/// "Hinge", "Screws 4x30", "bought in".
bool mentionsHardware(const QString& text);

/// A line such as "Hardware", "Summary" or "Sheets to buy", under which there are no parts.
bool titlesNoParts(const QString& line);

/// A sheet or a table called "Stock" or "Offcuts".
bool namesStock(const QString& title);

/// "n/a", "–": there is nothing to say, as against something that is not known yet.
bool isPlaceholder(const QString& text);

/// "〃", "ditto".
bool isDitto(const QString& text);

} // namespace kerfplan::lists
