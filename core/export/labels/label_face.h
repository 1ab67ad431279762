#pragma once

#include <version>

#include <QRectF>

#include <array>
#include <string>
#include <vector>

class QPainter;

namespace kerfplan {

struct LabelFace {
    std::string id; ///< what the QR code holds
    std::string key;
    std::string name;
    std::string size;
    std::vector<std::string> details; ///< the most important first
    std::string place;
    std::array<bool, 4> banded{}; ///< as in Part::banding
};

/// `box` is the whole label, in points.
void paintLabel(QPainter& painter, const QRectF& box, const LabelFace& face);

} // namespace kerfplan
