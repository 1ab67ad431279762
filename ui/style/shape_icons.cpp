#include "ui/style/shape_icons.h"

#include "ui/style/theme.h"

#include <QPainter>

#include <algorithm>
#include <functional>

namespace kerfplan {
namespace {

/// `draw` has 18 × 14 to draw in. The icon is made large, to stay sharp on any screen.
QIcon drawnIcon(const std::function<void(QPainter&, const QColor& ink)>& draw)
{
    constexpr int scale = 3;
    QIcon icon;
    for (const QIcon::Mode mode : {QIcon::Normal, QIcon::Selected}) {
        QPixmap pixmap(18 * scale, 14 * scale);
        pixmap.fill(Qt::transparent);
        QPainter painter(&pixmap);
        painter.setRenderHint(QPainter::Antialiasing);
        painter.scale(scale, scale);
        draw(painter, mode == QIcon::Selected ? QColor(Qt::white) : colours::accent);
        painter.end();
        icon.addPixmap(pixmap, mode);
    }
    return icon;
}

} // namespace

QIcon edgesIcon(const std::array<std::string, 4>& banding)
{
    return drawnIcon([&](QPainter& painter, const QColor& ink) {
        painter.setPen(QPen(colours::neutral, 0.7));
        painter.drawRect(QRectF(1.5, 1.5, 15, 11));
        constexpr std::array<QRectF, 4> edges{QRectF(1, 1, 16, 3), QRectF(1, 10, 16, 3), QRectF(1, 1, 3, 12),
                                              QRectF(14, 1, 3, 12)};
        for (std::size_t edge = 0; edge < edges.size(); ++edge) {
            if (!banding[edge].empty())
                painter.fillRect(edges[edge], ink);
        }
    });
}

QIcon endsIcon(const Ends& ends)
{
    const auto back = [](double angle) { return std::clamp(angle / 9, 0.0, 7.0); };
    return drawnIcon([&](QPainter& painter, const QColor& ink) {
        painter.setPen(Qt::NoPen);
        painter.setBrush(ink);
        painter.drawPolygon(
            QPolygonF({{back(ends[0]), 4}, {18 - back(ends[1]), 4}, {18 - back(-ends[1]), 10}, {back(-ends[0]), 10}}));
    });
}

} // namespace kerfplan
