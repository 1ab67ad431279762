#include "core/drawing/lettering.h"

#include "core/drawing/caption_fit.h"
#include "core/drawing/guides.h"
#include "core/drawing/leaders.h"
#include "core/drawing/shape_grid.h"
#include "core/drawing/taken_places.h"

#include <QLineF>

#include <map>
#include <set>

namespace kerfplan {
namespace {

using Word = Lettering::Word;

/// A double arrow in the bottom right corner, as long as the caption leaves room for.
std::optional<QPolygonF> grainArrow(const QRectF& rect, Qt::Orientation grain, double size, const TakenPlaces& taken)
{
    const double head = 0.24 * size;
    const double inset = std::min({0.65 * size, rect.width() / 2 - head, rect.height() / 2 - head});
    for (const double length : {2.2 * size, 1.2 * size}) {
        QRectF box(QPointF(), grain == Qt::Horizontal ? QSizeF(length, 2 * head) : QSizeF(2 * head, length));
        box.moveBottomRight(rect.bottomRight() - QPointF(inset, inset));
        if (inset < 0 || !rect.contains(box) || !taken.isFree(box.adjusted(-head, -head, 0, 0)))
            continue;
        const QPointF along = grain == Qt::Horizontal ? QPointF(1, 0) : QPointF(0, 1);
        const QPointF side = along.transposed() * head;
        const QPointF from = box.center() - along * length / 2;
        const QPointF to = box.center() + along * length / 2;
        const QPointF back = along * head * 1.4;
        return QPolygonF(
            {from + back + side, from, from + back - side, from, to, to - back + side, to, to - back - side});
    }
    return std::nullopt;
}

class Letterer {
public:
    Letterer(const Drawing& drawing, const QTransform& place, const Style& style, const QRectF& visible)
        : m_drawing(drawing)
        , m_place(place)
        , m_style(style)
        , m_visible(visible)
        , m_taken(4 * style.textSize)
    {
    }

    Lettering flat()
    {
        std::vector<int> small;
        for (int index = 0; index < std::ssize(m_drawing.shapes); ++index) {
            if (m_drawing.shapes[index].isPieceOrOffcut() && isVisible(index) && !addCaption(index))
                small.push_back(index);
        }

        const std::size_t captions = m_lettering.words.size();
        std::erase_if(m_sizeless, [&](int shape) { return m_sized.contains(subjectOf(m_drawing.shapes[shape])); });
        tagSmallShapes(m_drawing, {small, m_sizeless}, m_place, m_style, m_lettering);
        letterGuides(m_drawing, m_place, m_style, m_lettering);
        for (std::size_t tag = captions; tag < m_lettering.words.size(); ++tag)
            m_taken.take(m_lettering.words[tag].plate());
        constexpr std::size_t mostSmallShapes = 1000; // among more, nobody could tell which cut a number means
        if (m_style.cutNumbers && small.size() <= mostSmallShapes)
            addCutNumbers(small);
        return std::move(m_lettering);
    }

    /// Each box gets its caption once, on the first of its faces that shows enough.
    Lettering isometric()
    {
        letterGuides(m_drawing, m_place, m_style, m_lettering);
        for (const Word& word : m_lettering.words)
            m_taken.take(word.plate());
        const ShapeGrid grid(m_drawing);
        std::set<std::pair<int, int>> named;
        for (int index = static_cast<int>(m_drawing.shapes.size()) - 1; index >= 0; --index) {
            const Shape& face = m_drawing.shapes[index];
            if (face.isPieceOrOffcut() && isVisible(index) && !named.contains({face.piece, face.offcut})
                && addFaceCaption(index, grid))
                named.emplace(face.piece, face.offcut);
        }
        return std::move(m_lettering);
    }

private:
    QRectF rectOf(int shape) const { return m_place.mapRect(m_drawing.shapes[shape].points.boundingRect()); }

    bool isVisible(int shape) const
    {
        return m_visible.isEmpty() || m_visible.intersects(rectOf(shape).adjusted(-1, -1, 1, 1));
    }

    void add(const Word& word)
    {
        m_lettering.words.push_back(word);
        m_taken.take(word.plate());
    }

    const std::vector<Text>& captionIn(int index, const Caption& caption, QSizeF room)
    {
        const Shape& shape = m_drawing.shapes[index];
        const double size = m_style.textSize;
        const QSize coarse = (room * 16 / size).boundedTo({1e9, 1e9}).toSize();
        const auto [entry, isNew] =
            m_captions.try_emplace({{shape.part, shape.offcut, coarse.width(), coarse.height()}, caption.name});
        if (isNew) {
            // Dashes and banding run inside the outline. A bare key may touch them, rather than be left out.
            const bool isBanded =
                index + 1 < std::ssize(m_drawing.shapes) && m_drawing.shapes[index + 1].role == Shape::Role::Banding;
            const double rim = shape.role == Shape::Role::Offcut || isBanded ? size / 2 : 0;
            entry->second =
                fitCaption(caption, (room - QSizeF(rim, rim)).expandedTo(room.boundedTo(QSizeF(size, size) * 1.3)),
                           size, m_drawing.view != Drawing::View::Bar);
        }
        return entry->second;
    }

    /// Writes each mitre's angle inside its end, if that leaves room for the length, and else makes the angles part of
    /// the caption. Returns the room for that.
    QRectF addAngles(int index, Caption& caption)
    {
        const Shape& shape = m_drawing.shapes[index];
        const QPolygonF corners = m_place.map(shape.points);
        const double left = std::max(corners[0].x(), corners[3].x());
        const QRectF square(left, corners[0].y(), std::max(0.0, std::min(corners[1].x(), corners[2].x()) - left),
                            corners[3].y() - corners[0].y());
        const Font font{0.78 * m_style.textSize};
        const auto widthOf = [&](const QString& angle) {
            return angle.isEmpty() ? 0 : font.widthOf(angle) + font.size / 2;
        };
        const auto& [first, second] = shape.caption.angles;
        const QRectF middle = square.adjusted(widthOf(first), 0, -widthOf(second), 0);
        if (first.isEmpty() && second.isEmpty())
            return square;
        if (middle.width() < font.widthOf(caption.size) + 1.5 * font.size || square.height() < font.lineHeight()) {
            caption.name =
                (first.isEmpty() ? angleText(0) : first) + " / " + (second.isEmpty() ? angleText(0) : second);
            caption.name.replace(" /", "\u00a0/");
            return square;
        }
        if (!first.isEmpty())
            add({Word::Role::Caption,
                 index,
                 {first, {(square.left() + middle.left()) / 2, middle.center().y()}, font}});
        if (!second.isEmpty())
            add({Word::Role::Caption,
                 index,
                 {second, {(square.right() + middle.right()) / 2, middle.center().y()}, font}});
        return middle;
    }

    /// On the part of the shape that is in sight, if that takes it.
    bool addCaption(int index)
    {
        const Shape& shape = m_drawing.shapes[index];
        Caption words = shape.caption;
        QRectF rect = m_drawing.view == Drawing::View::Bar ? addAngles(index, words) : rectOf(index);
        if (!m_visible.isEmpty() && !captionIn(index, words, (rect & m_visible).size()).empty())
            rect &= m_visible;
        const std::vector<Text>& caption = captionIn(index, words, rect.size());
        for (Text text : caption) {
            text.centre += rect.center();
            add({Word::Role::Caption, index, text});
        }
        if (showsSize(caption))
            m_sized.insert(subjectOf(shape));
        else
            m_sizeless.push_back(index);
        if (caption.empty())
            return false;
        if (shape.caption.grain) {
            if (const auto arrow = grainArrow(rect, *shape.caption.grain, m_style.textSize, m_taken)) {
                m_lettering.strokes.push_back({Lettering::Stroke::Role::Grain, index, *arrow});
                m_taken.take(arrow->boundingRect());
            }
        }
        return true;
    }

    bool addFaceCaption(int index, const ShapeGrid& grid)
    {
        const Shape& face = m_drawing.shapes[index];
        const QPolygonF corners = m_place.map(face.points);
        if (corners.boundingRect().height() < m_style.textSize)
            return false;
        const QTransform back = m_place.inverted();
        const auto isInside = [&](QPointF point) { return corners.containsPoint(point, Qt::OddEvenFill); };
        const auto isSeen = [&](QPointF point) { return grid.shapeAt(back.map(point)) == &face; };
        const double size = m_style.textSize;
        for (const QSizeF room : {QSizeF(13, 2.8), QSizeF(9, 2.4), QSizeF(2.2, 1.2), QSizeF(1.2, 0.9)}) {
            for (const QPointF share : {QPointF(0.5, 0.5), {0.2, 0.5}, {0.8, 0.5}, {0.5, 0.2}, {0.5, 0.8}}) {
                QRectF box(QPointF(), room * size);
                box.moveCenter(corners[0] + (corners[1] - corners[0]) * share.x()
                               + (corners[3] - corners[0]) * share.y());
                const std::array probes{box.center(), box.topLeft(), box.topRight(), box.bottomLeft(),
                                        box.bottomRight()};
                if (!std::ranges::all_of(probes, isInside) || !std::ranges::all_of(probes, isSeen)
                    || !m_taken.isFree(box))
                    continue;
                const std::vector<Text> texts = fitCaption(face.caption, box.size(), size, false);
                for (Text text : texts) {
                    text.centre += box.center();
                    add({Word::Role::Caption, index, text});
                }
                if (!texts.empty())
                    return true;
            }
        }
        return false;
    }

    void addCutNumbers(const std::vector<int>& smallShapes)
    {
        for (const int shape : smallShapes) {
            const QRectF rect = rectOf(shape);
            if (std::max(rect.width(), rect.height()) < 10 * m_style.textSize)
                m_taken.take(rect); // or a number could hide it
        }
        for (int index = 0; index < std::ssize(m_drawing.shapes); ++index) {
            if (m_drawing.shapes[index].role == Shape::Role::Cut && isVisible(index))
                addCutNumber(index);
        }
    }

    /// In the margin if the cut runs out to it, else on the cut where it covers nothing.
    void addCutNumber(int index)
    {
        const Shape& shape = m_drawing.shapes[index];
        const QLineF line(m_place.map(shape.points[0]), m_place.map(shape.points[1]));
        const double size = m_style.textSize;
        const double length = line.length();
        const QRectF bounds = m_place.mapRect(m_drawing.bounds);
        const QPointF step = length > 0 ? (line.p2() - line.p1()) / length : QPointF();
        std::vector<QPointF> places;
        if (m_drawing.view == Drawing::View::Bar) {
            places.push_back(QPointF(line.center().x(), line.y2() + 0.75 * size));
        } else {
            if (!bounds.contains(line.p1() - step * size / 2))
                places.push_back(line.p1() - step * 1.1 * size);
            if (!bounds.contains(line.p2() + step * size / 2))
                places.push_back(line.p2() + step * 1.1 * size);
            for (const double along : {1.6 * size, length - 1.6 * size, length / 2, length / 4, length * 3 / 4}) {
                if (along >= 0.8 * size && along <= length - 0.8 * size)
                    places.push_back(line.p1() + step * along);
            }
        }
        for (const QPointF centre : places) {
            const Word word{
                Word::Role::CutNumber, index, {QString::number(shape.cut + 1), centre, {0.78 * size, true}}};
            const double clear = bounds.contains(centre) ? size / 4 : 0;
            if (m_taken.isFree(word.plate().adjusted(-clear, -clear, clear, clear))) {
                add(word);
                return;
            }
        }
    }

    const Drawing& m_drawing;
    const QTransform& m_place;
    const Style& m_style;
    QRectF m_visible;
    TakenPlaces m_taken;
    std::map<std::pair<std::array<int, 4>, QString>, std::vector<Text>> m_captions; ///< by subject, room and name
    std::set<std::pair<int, int>> m_sized; ///< the subjects whose size a caption gives
    std::vector<int> m_sizeless; ///< shapes
    Lettering m_lettering;
};

} // namespace

QRectF Word::plate() const
{
    QRectF box = text.box();
    if (role == Role::Caption)
        return box;
    const double size = text.font.size;
    box.setSize({std::max(box.width() + 0.5 * size, 1.4 * size), 1.4 * size});
    box.moveCenter(text.centre);
    return box;
}

bool Lettering::isLegible() const
{
    constexpr int mostLeaders = 6;
    return unnamed == 0 && std::ranges::count(strokes, Stroke::Role::Leader, &Stroke::role) <= mostLeaders;
}

QMarginsF marginsOf(const Drawing& drawing, const Style& style)
{
    const double size = style.textSize;
    const double line = size / 10;
    const double guides = guideMarginOf(drawing, style);
    if (drawing.view == Drawing::View::Isometric)
        return QMarginsF(1, 1, 1, 1) * std::max(line, guides);
    if (drawing.view == Drawing::View::Bar)
        return {line, style.leaders ? 1.7 * size : line, line, style.cutNumbers ? 1.4 * size : line};
    const double side = std::max(style.cutNumbers ? 1.9 * size : line, guides);
    const double top = std::max(style.leaders ? 1.9 * size : line, side);
    return {side, top, side, top};
}

Lettering letter(const Drawing& drawing, const QTransform& place, const Style& style, const QRectF& visible)
{
    Letterer letterer(drawing, place, style, visible);
    return drawing.view == Drawing::View::Isometric ? letterer.isometric() : letterer.flat();
}

} // namespace kerfplan
