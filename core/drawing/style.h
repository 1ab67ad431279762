#pragma once

#include "core/model/job.h"

#include <QColor>

namespace kerfplan {

enum class Theme { Light, Dark, Paper, BlackAndWhite };

struct Style {
    Theme theme = Theme::Light;
    double textSize = 12; ///< in the painter's units; lines, hatching and margins follow it
    bool leaders = true; ///< pieces too small for their key get it in the margin
    bool cutNumbers = true;
    bool guides = true; ///< a block's axes and origin, and the ranges of a folded roll's rows
};

enum class ColourBy { Part, Order };

/// What picks each part's colour: its key, or its order's rank from 1. 0 for a parent roll, or a part with no order.
std::vector<int> colourKeysOf(const Job& job, ColourBy by);

/// Always light enough for dark text. Keys less than 64 apart differ, and near ones differ much. Key 0 is grey.
QColor colourOfKey(int key, Theme theme = Theme::Light);

QColor partColour(const Job& job, int part, Theme theme = Theme::Light, ColourBy by = ColourBy::Part);

struct Colours {
    QColor background;
    QColor ink; ///< on the background
    QColor trim;
    QColor hatch;
    QColor offcut;
    QColor outline; ///< of pieces, and the text on them
    QColor banding;
    QColor cut;
    QColor defect;
    QColor lit;
    QColor wrong;
};

Colours coloursOf(Theme theme);

/// `share` of the way from one colour to another.
QColor blended(const QColor& from, const QColor& to, double share);

} // namespace kerfplan
