#pragma once

#include <version>

#include <QColor>

namespace kerfplan {

enum class Theme { Light, Dark, Paper, BlackAndWhite };

struct Style {
    Theme theme = Theme::Light;
    double textSize = 12; ///< in the painter's units; lines, hatching and margins follow it
    bool leaders = true; ///< pieces too small for their key get it in the margin
    bool cutNumbers = true;
};

/// Told apart with any common colour blindness, and always light enough for dark text.
QColor partColour(int part, Theme theme = Theme::Light);

struct Colours {
    QColor background;
    QColor ink; ///< on the background
    QColor trim;
    QColor hatch;
    QColor offcut;
    QColor outline; ///< of pieces, and the text on them
    QColor banding;
    QColor cut;
    QColor lit;
    QColor wrong;
};

Colours coloursOf(Theme theme);

/// `share` of the way from one colour to another.
QColor blended(const QColor& from, const QColor& to, double share);

} // namespace kerfplan
