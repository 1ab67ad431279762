#include "core/drawing/paint.h"

#include "core/drawing/canvas.h"
#include "core/drawing/lettering.h"

#include <span>

namespace kerfplan {
namespace {

constexpr double barHeight = 3.1; // in text sizes: room for a name and a length

class ShapePainter {
public:
    ShapePainter(Canvas& canvas, const Drawing& drawing, const QTransform& place, const Style& style,
                 const PaintOptions& options)
        : m_canvas(canvas)
        , m_drawing(drawing)
        , m_place(place)
        , m_style(style)
        , m_options(options)
        , m_colours(coloursOf(style.theme))
    {
    }

    void paintShapes()
    {
        const double reach = m_style.textSize;
        const QRectF visible = m_options.visible.adjusted(-reach, -reach, reach, reach);
        std::vector<std::pair<QPolygonF, Emphasis>> marked;
        std::vector<QPolygonF> litCuts;
        for (const Shape& shape : m_drawing.shapes) {
            const Emphasis emphasis = emphasisOf(shape);
            const QPolygonF points = m_place.map(shape.points);
            if (emphasis == Emphasis::Hidden
                || (!m_options.visible.isEmpty() && !visible.intersects(points.boundingRect().adjusted(-1, -1, 1, 1))))
                continue;
            if (shape.role == Shape::Role::Cut && emphasis == Emphasis::Lit)
                litCuts.push_back(points);
            else
                paintShape(shape, points, emphasis);
            if ((emphasis != Emphasis::Lit && emphasis != Emphasis::Wrong) || points.size() == 2)
                continue;
            if (m_drawing.view == Drawing::View::Isometric)
                paintMark(points, emphasis); // at once, so that nearer boxes cover it
            else
                marked.emplace_back(points, emphasis);
        }
        for (const auto& [points, emphasis] : marked)
            paintMark(points, emphasis);
        for (const QPolygonF& ends : litCuts)
            paintCut(ends, Emphasis::Lit);
    }

    void paintLettering()
    {
        const Lettering lettering = letter(m_drawing, m_place, m_style, m_options.visible);
        for (const Lettering::Stroke& stroke : lettering.strokes) {
            const Emphasis emphasis = emphasisOf(m_drawing.shapes[stroke.shape]);
            if (emphasis != Emphasis::Hidden)
                paintStroke(stroke, emphasis);
        }
        // Words of one role get all their plates first, so that their texts can be set together.
        const std::vector<Lettering::Word>& words = lettering.words;
        for (auto first = words.begin(); first != words.end();) {
            const auto last =
                std::find_if(first, words.end(), [&](const auto& word) { return word.role != first->role; });
            for (const auto paintPart : {&ShapePainter::paintPlate, &ShapePainter::paintWord}) {
                for (const Lettering::Word& word : std::span(first, last)) {
                    if (const Emphasis emphasis = emphasisOf(m_drawing.shapes[word.shape]);
                        emphasis != Emphasis::Hidden)
                        (this->*paintPart)(word, emphasis);
                }
            }
            first = last;
        }
    }

private:
    Emphasis emphasisOf(const Shape& shape) const
    {
        return m_options.emphasis ? m_options.emphasis(shape) : Emphasis::Normal;
    }

    QColor under(Emphasis emphasis, const QColor& colour) const
    {
        const double share = m_style.theme == Theme::Dark ? 0.42 : 0.62; // dark text needs a fill that stays light
        return emphasis == Emphasis::Dimmed ? blended(colour, m_colours.background, share) : colour;
    }

    /// `weight` is in twelfths of the text size: pixels, at the usual size on screen.
    QPen pen(const QColor& colour, double weight, Qt::PenStyle dashes = Qt::SolidLine) const
    {
        return {colour, weight * m_style.textSize / 12, dashes, Qt::FlatCap, Qt::RoundJoin};
    }

    /// Dashes along a hugely magnified line would take long.
    Qt::PenStyle dashesFor(const QPolygonF& ends, Qt::PenStyle dashes) const
    {
        return QLineF(ends[0], ends[1]).length() < 1000 * m_style.textSize ? dashes : Qt::SolidLine;
    }

    void paintShape(const Shape& shape, const QPolygonF& points, Emphasis emphasis)
    {
        switch (shape.role) {
        case Shape::Role::Stock:
            paintStock(points);
            break;
        case Shape::Role::Frame:
            m_canvas.drawPolyline(points, pen(m_colours.hatch, 0.7));
            break;
        case Shape::Role::Offcut:
        case Shape::Role::Piece:
            paintFace(shape, points, emphasis);
            break;
        case Shape::Role::Banding:
            paintBanding(QLineF(points[0], points[1]), emphasis);
            break;
        case Shape::Role::Cut:
            paintCut(points, emphasis);
            break;
        case Shape::Role::Defect:
            paintDefect(points.boundingRect());
            break;
        case Shape::Role::Axis:
            if (m_style.guides && m_drawing.view == Drawing::View::Isometric)
                m_canvas.drawPolyline(points, pen(m_colours.lit, 0.9, dashesFor(points, Qt::DotLine)));
            break;
        case Shape::Role::Ruler:
            break;
        }
    }

    void paintStock(const QPolygonF& points)
    {
        if (m_drawing.view == Drawing::View::Isometric) {
            m_canvas.drawPolygon(points, pen(m_colours.ink, 0.6), m_colours.trim);
            return;
        }
        const QRectF rect = points.boundingRect();
        m_canvas.drawPolygon(points, Qt::NoPen, m_colours.trim);
        m_canvas.drawHatching(m_options.visible.isEmpty() ? rect : rect & m_options.visible, rect.topLeft(),
                              0.6 * m_style.textSize, pen(m_colours.hatch, 0.6));
        m_canvas.drawPolygon(points, pen(m_colours.ink, 1), {});
    }

    void paintFace(const Shape& shape, const QPolygonF& points, Emphasis emphasis)
    {
        const bool isOffcut = shape.role == Shape::Role::Offcut;
        QColor fill = isOffcut ? m_colours.offcut : colourOfKey(shape.colour, m_style.theme);
        fill = blended(fill, Qt::black, 1 - shape.light);
        if (emphasis == Emphasis::Wrong)
            fill = blended(fill, m_colours.wrong, 0.45);
        // Outlines thin out on tiny pieces, which would otherwise be all outline.
        const QSizeF size = points.boundingRect().size();
        const double weight = std::min(0.8, 0.2 + 0.3 * std::min(size.width(), size.height()) / m_style.textSize);
        const QColor outline = under(emphasis, m_colours.outline);
        m_canvas.drawPolygon(points, pen(outline, weight), under(emphasis, fill));

        if (emphasis == Emphasis::Spoiled) {
            for (const int corner : {0, 1})
                m_canvas.drawPolyline(QPolygonF({points[corner], points[corner + 2]}), pen(m_colours.wrong, 1.8));
        }

        // Inside the outline, where cuts do not cover it. Dashes along a hugely magnified edge would take long.
        const double inset = std::min(0.25 * m_style.textSize, std::min(size.width(), size.height()) / 8);
        if (isOffcut && m_drawing.view != Drawing::View::Isometric
            && size.width() + size.height() < 1000 * m_style.textSize) {
            m_canvas.drawPolygon(points.boundingRect().adjusted(inset, inset, -inset, -inset),
                                 pen(outline, weight, Qt::DashLine), {});
        }
    }

    /// A chain line on a pale ground, or it would merge with the outlines beside it into what looks like banding.
    void paintCut(const QPolygonF& ends, Emphasis emphasis)
    {
        const bool isLit = emphasis == Emphasis::Lit;
        const double weight = isLit ? 3.5 : std::min(1.0, 0.25 * QLineF(ends[0], ends[1]).length() / m_style.textSize);
        m_canvas.drawPolyline(ends, pen(m_colours.background, 1.3 * weight));
        m_canvas.drawPolyline(
            ends,
            pen(under(emphasis, m_colours.cut), weight, isLit ? Qt::SolidLine : dashesFor(ends, Qt::DashDotLine)));
    }

    /// A speck gets a ring, so that it is seen at any scale.
    void paintDefect(const QRectF& rect)
    {
        const double size = m_style.textSize;
        m_canvas.drawPolygon(rect, Qt::NoPen, blended(m_colours.defect, m_colours.background, 0.75));
        m_canvas.drawHatching(m_options.visible.isEmpty() ? rect : rect & m_options.visible, rect.topLeft(), 0.3 * size,
                              pen(m_colours.defect, 1));
        m_canvas.drawPolygon(rect, pen(m_colours.defect, 1.2), {});
        if (const QPointF reach(0.4 * size, 0.4 * size); std::max(rect.width(), rect.height()) < size / 2)
            m_canvas.drawPlate({rect.center() - reach, rect.center() + reach}, reach.x(), pen(m_colours.defect, 1.2),
                               {});
    }

    void paintBanding(QLineF edge, Emphasis emphasis)
    {
        const double length = edge.length();
        const double weight = std::min(1.9, 1.5 * length / m_style.textSize);
        const QPen band = pen(under(emphasis, m_colours.banding), weight);
        if (length > 0)
            edge.translate(QPointF(-edge.dy(), edge.dx()) * (1.5 * band.widthF() / length));
        const double inset = length > 0 ? std::min(0.2, 0.3 * m_style.textSize / length) : 0;
        m_canvas.drawPolyline(QPolygonF({edge.pointAt(inset), edge.pointAt(1 - inset)}), band);
    }

    void paintMark(const QPolygonF& points, Emphasis emphasis)
    {
        m_canvas.drawPolygon(points, pen(emphasis == Emphasis::Lit ? m_colours.lit : m_colours.wrong, 2.6), {});
    }

    void paintStroke(const Lettering::Stroke& stroke, Emphasis emphasis)
    {
        using enum Lettering::Stroke::Role;
        if (stroke.role == Axis) {
            m_canvas.drawPolyline(stroke.points, pen(m_colours.lit, 1.3));
            return;
        }
        const bool isLeader = stroke.role != Grain;
        const QColor colour = under(emphasis, isLeader ? m_colours.ink : m_colours.outline);
        m_canvas.drawPolyline(stroke.points, pen(colour, isLeader ? 0.6 : 0.9));
        if (isLeader) {
            const QPointF reach = QPointF(1, 1) * m_style.textSize / 9;
            m_canvas.drawPlate({stroke.points[0] - reach, stroke.points[0] + reach}, reach.x(), Qt::NoPen, colour);
        }
    }

    QColor inkOf(const Lettering::Word& word) const
    {
        using enum Lettering::Word::Role;
        if (word.role == Caption || word.role == Note)
            return word.role == Note ? m_colours.lit : m_colours.outline;
        return word.role == CutNumber ? m_colours.cut : m_colours.ink;
    }

    static bool hasFilledPlate(const Lettering::Word& word, Emphasis emphasis)
    {
        return word.role == Lettering::Word::Role::CutNumber && emphasis == Emphasis::Lit;
    }

    void paintPlate(const Lettering::Word& word, Emphasis emphasis)
    {
        using enum Lettering::Word::Role;
        if (word.role == Caption)
            return;
        const QRectF plate = word.plate();
        if (word.role == Note)
            return m_canvas.drawPlate(plate, plate.height() / 2, Qt::NoPen, m_colours.background);
        m_canvas.drawPlate(plate, plate.height() / (word.role == CutNumber ? 2 : 8),
                           pen(under(emphasis, inkOf(word)), 0.7),
                           hasFilledPlate(word, emphasis) ? inkOf(word) : m_colours.background);
    }

    void paintWord(const Lettering::Word& word, Emphasis emphasis)
    {
        m_canvas.drawText(word.text,
                          under(emphasis, hasFilledPlate(word, emphasis) ? m_colours.background : inkOf(word)));
    }

    Canvas& m_canvas;
    const Drawing& m_drawing;
    const QTransform& m_place;
    const Style& m_style;
    const PaintOptions& m_options;
    Colours m_colours;
};

} // namespace

QTransform fitted(const Drawing& drawing, const QRectF& room, const Style& style)
{
    const QRectF& bounds = drawing.bounds;
    QRectF inside = room - marginsOf(drawing, style);
    if (inside.isEmpty())
        inside = room;
    if (bounds.isEmpty() || inside.isEmpty())
        return {};
    double across = inside.width() / bounds.width();
    double down = inside.height() / bounds.height();
    if (drawing.view != Drawing::View::Bar)
        across = down = std::min(across, down);
    return QTransform::fromTranslate(inside.center().x(), inside.center().y())
        .scale(across, down)
        .translate(-bounds.center().x(), -bounds.center().y());
}

double heightAt(const Drawing& drawing, double width, const Style& style)
{
    const QMarginsF margins = marginsOf(drawing, style);
    const double inside = drawing.view == Drawing::View::Bar
        ? barHeight * style.textSize
        : (width - margins.left() - margins.right()) * drawing.bounds.height() / drawing.bounds.width();
    return inside + margins.top() + margins.bottom();
}

void paint(Canvas& canvas, const Drawing& drawing, const QTransform& place, const Style& style,
           const PaintOptions& options)
{
    ShapePainter shapes(canvas, drawing, place, style, options);
    shapes.paintShapes();
    shapes.paintLettering();
}

void paint(QPainter& painter, const Drawing& drawing, const QTransform& place, const Style& style,
           const PaintOptions& options)
{
    PainterCanvas canvas(painter);
    paint(canvas, drawing, place, style, options);
}

} // namespace kerfplan
