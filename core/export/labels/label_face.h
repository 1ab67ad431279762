#pragma once

#include <version>

#include <QRectF>

#include <array>
#include <optional>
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
    std::optional<Qt::Orientation> grain; ///< horizontal: along the first size
};

/// `box` is the whole label, in points. Nothing is painted outside `printable`.
void paintLabel(QPainter& painter, const QRectF& box, const QRectF& printable, const LabelFace& face);

} // namespace kerfplan
