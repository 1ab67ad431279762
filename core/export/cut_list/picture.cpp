#include "core/export/cut_list/picture.h"

#include "core/drawing/paint.h"
#include "core/export/wording.h"
#include "core/model/text.h"

#include <QPainter>

#include <map>

namespace kerfplan {
namespace {

/// The pieces that carry no caption of their own.
std::vector<QRectF> unletteredPieces(const Drawing& drawing, const Lettering& lettering)
{
    std::vector<bool> lettered(drawing.shapes.size());
    for (const Lettering::Word& word : lettering.words) {
        if (word.role == Lettering::Word::Role::Caption)
            lettered[word.shape] = true;
    }
    std::vector<QRectF> pieces;
    for (std::size_t index = 0; index < drawing.shapes.size(); ++index) {
        if (drawing.shapes[index].role == Shape::Role::Piece && !lettered[index])
            pieces.push_back(drawing.shapes[index].points.boundingRect());
    }
    return pieces;
}

/// Windows of at most `size`, in reading order, so that each piece's centre lies a `rim` or more inside one.
std::vector<QRectF> windowsOver(const std::vector<QRectF>& pieces, QSizeF size, double rim)
{
    QRectF all;
    for (const QRectF& piece : pieces)
        all |= piece;
    const QSizeF cell = size - QSizeF(2 * rim, 2 * rim);
    std::map<std::pair<int, int>, QRectF> centresByCell;
    for (const QRectF& piece : pieces) {
        const QPointF from = piece.center() - all.topLeft();
        const std::pair place(static_cast<int>(from.y() / cell.height()), static_cast<int>(from.x() / cell.width()));
        centresByCell[place] |= QRectF(piece.center(), QSizeF(rim, rim) / 100);
    }
    std::vector<QRectF> windows;
    windows.reserve(centresByCell.size());
    for (const auto& [place, centres] : centresByCell) {
        windows.emplace_back(all.left() + place.second * cell.width() - rim, centres.top() - rim, size.width(),
                             centres.height() + 2 * rim);
    }
    return windows;
}

/// A thumbnail of the sheet with the window black, at the right of the box.
void paintLocator(QPainter& painter, const QRectF& box, const QRectF& sheet, const QRectF& window)
{
    const double scale = std::min(box.height() / sheet.height(), box.width() / 4 / sheet.width());
    const QTransform place(scale, 0, 0, scale, box.right() - scale * sheet.width(), box.top());
    painter.fillRect(place.mapRect(window & sheet), Qt::black);
    painter.setPen(QPen(Qt::black, 0.5));
    painter.setBrush(Qt::NoBrush);
    painter.drawRect(place.mapRect(sheet));
}

} // namespace

Picture pictureOf(const Report& report, std::size_t index)
{
    return {&report.job,
            &report.plan.layouts[index],
            {.longSideAcross = true, .solidOffcuts = false, .colourBy = report.colourBy},
            {.theme = report.theme, .textSize = 8},
            report.numberOf(index)};
}

Drawing Picture::drawing() const
{
    Drawing shapes = drawLayout(*job, *layout, options);
    nameOffcuts(shapes, *layout, number);
    return shapes;
}

Lettering Picture::letteringIn(const Drawing& shapes, QSizeF room) const
{
    return letter(shapes, fitted(shapes, QRectF({}, room), style), style);
}

void Picture::operator()(QPainter& painter, const QRectF& box) const
{
    const Drawing shapes = drawing();
    paint(painter, shapes, fitted(shapes, box, style), style);
}

CloseUps::CloseUps(const Picture& picture, const Drawing& drawing, QSizeF room)
    : m_picture(picture)
{
    const Lettering whole = picture.letteringIn(drawing, room);
    if (whole.isLegible())
        return;

    m_picture.style.leaders = false;
    const double wholeScale = fitted(drawing, QRectF({}, room), picture.style).m11();
    for (const double zoom : {2.2, 3.3, 4.4}) {
        m_scale = zoom * wholeScale;
        if (letter(drawing, QTransform::fromScale(m_scale, m_scale), m_picture.style).unnamed == 0) {
            m_windows =
                windowsOver(unletteredPieces(drawing, whole), QSizeF(room.width(), 330) / m_scale, 20 / m_scale);
            return;
        }
    }
    m_nameEveryPiece = false;
}

void CloseUps::addTo(Flow& flow) const
{
    constexpr double titleHeight = 30;
    for (std::size_t index = 0; index < m_windows.size(); ++index) {
        const QRectF window = m_windows[index];
        const QString title = oneLine(translate("Output", "Close-up %1 of %2").with(index + 1, m_windows.size()));
        flow.add(
            titleHeight + window.height() * m_scale,
            [window, title, picture = m_picture, scale = m_scale](QPainter& painter, const QRectF& box) {
                const Drawing shapes = picture.drawing();
                const QRectF head(box.left(), box.top() + 8, box.width(), titleHeight - 11);
                paintLine(painter, head, title, {8, true});
                paintLocator(painter, head, shapes.bounds, window);
                const QRectF view = box.adjusted(0, titleHeight, 0, 0);
                const QPointF shift = view.topLeft() - window.topLeft() * scale;
                painter.save();
                painter.setClipRect(view, Qt::IntersectClip);
                paint(painter, shapes, {scale, 0, 0, scale, shift.x(), shift.y()}, picture.style, {.visible = view});
                painter.restore();
                painter.drawRect(view);
            });
    }
}

} // namespace kerfplan
