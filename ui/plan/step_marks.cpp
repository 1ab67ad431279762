#include "ui/plan/step_marks.h"

#include "core/drawing/canvas.h"
#include "core/drawing/lettering.h"
#include "core/drawing/taken_places.h"
#include "core/files/qt_text.h"
#include "core/model/text.h"
#include "ui/style/theme.h"

#include <QPainter>

namespace kerfplan {
namespace {

QList<QLineF> arrowOf(const QLineF& vector, double headSize)
{
    QList<QLineF> lines{vector};
    for (const double spread : {-22.0, 22.0}) {
        if (vector.length() >= headSize)
            lines << QLineF::fromPolar(headSize, vector.angle() + 180 + spread).translated(vector.p2());
    }
    return lines;
}

/// With a rim in the background's colour, so that the lines show on pieces of any colour.
void paintRimmed(QPainter& painter, const QList<QLineF>& lines, const QColor& colour, double width, const Style& style)
{
    painter.setPen(QPen(coloursOf(style.theme).background, 1.8 * width, Qt::SolidLine, Qt::RoundCap));
    painter.drawLines(lines);
    painter.setPen(QPen(colour, width, Qt::SolidLine, Qt::RoundCap));
    painter.drawLines(lines);
}

/// Plates that keep off the captions and off each other.
class AnchorNotes {
public:
    AnchorNotes(const Scene& scene, int piecesPlaced)
        : m_scene(scene)
        , m_taken(4 * scene.style.textSize)
        , m_clear(scene.visible.toAlignedRect())
    {
        for (const Lettering::Word& word : letter(scene.drawing, scene.place, scene.style, scene.visible).words) {
            const Shape& shape = scene.drawing.shapes[word.shape];
            if (shape.offcut < 0 && shape.piece < piecesPlaced)
                take(word.plate().adjusted(-2, -1, 2, 1));
        }
    }

    /// Where nothing is written.
    const QRegion& clear() const { return m_clear; }

    /// Beside the point: below and to its right if that is free. False if no place near it is.
    bool add(const QString& words, QPointF point, const QColor& colour)
    {
        const double size = m_scene.style.textSize;
        Text text{words, {}, {0.86 * size, true}};
        QRectF plate(0, 0, text.font.widthOf(words) + size / 2, 1.25 * size);
        for (const double down : {1.0, 2.4, -1.0, 3.8, -2.4, 5.2}) {
            for (const double side : {1.0, -1.0}) {
                text.centre = point + QPointF(side * (plate.width() + size) / 2, down * size);
                plate.moveCenter(text.centre);
                if (!m_scene.visible.contains(plate) || !m_taken.isFree(plate))
                    continue;
                take(plate);
                m_notes.push_back({text, plate, colour});
                return true;
            }
        }
        return false;
    }

    void paint(QPainter& painter) const
    {
        const Colours colours = coloursOf(m_scene.style.theme);
        PainterCanvas canvas(painter);
        for (const auto& [text, plate, colour] : m_notes) {
            canvas.drawPlate(plate, 3, QPen(colour, 2), colours.background);
            canvas.drawText(text, colours.ink);
        }
    }

private:
    struct Note {
        Text text;
        QRectF plate;
        QColor colour;
    };

    void take(const QRectF& rect)
    {
        m_taken.take(rect);
        m_clear -= rect.toAlignedRect();
    }

    const Scene& m_scene;
    TakenPlaces m_taken;
    QRegion m_clear;
    std::vector<Note> m_notes;
};

/// Spaces share edges, so each is drawn a little further inside its own.
QList<QLineF> insetEdgesOf(const Scene& scene, const Space& space, int axes, double pixels)
{
    Size at = space.low;
    Size size = space.size();
    for (int axis = 0; axis < axes; ++axis) {
        const Length inset = std::min(scene.projection.lengthOf(pixels), size[axis] / 4);
        at[axis] += inset;
        size[axis] -= inset * 2;
    }
    return scene.projection.edgesOf(at, size);
}

} // namespace

QString coordinatesText(const Job& job, const Size& at)
{
    QStringList numbers;
    for (int axis = 0; axis < job.axes(); ++axis)
        numbers << toQt(formatLength(at[axis], job.unit));
    return '(' + numbers.join("; ") + ')';
}

void paintCutMarks(QPainter& painter, const Scene& scene, const Job& job, const Cut& cut)
{
    const Colours colours = coloursOf(scene.style.theme);
    const double weight = scene.style.textSize / 12;
    painter.setPen(QPen(colours.lit, 1.5 * weight, Qt::DashLine));
    painter.drawLines(scene.projection.edgesOf(cut.panel.at, cut.panel.size));
    Panel blade = cut.panel;
    blade.at[cut.axis] = cut.position + job.kerf / 2;
    blade.size[cut.axis] = {};
    paintRimmed(painter, scene.projection.edgesOf(blade.at, blade.size), colours.cut, 3 * weight, scene.style);
}

void paintAnchors(QPainter& painter, const Scene& scene, const Job& job, std::span<const Piece> placed,
                  std::span<const Space> spaces)
{
    constexpr std::size_t mostSpaces = 6; // more could not be told apart
    spaces = spaces.first(std::min(spaces.size(), mostSpaces));
    const QColor anchorColour = coloursOf(scene.style.theme).cut;
    const Projection& projection = scene.projection;
    AnchorNotes notes(scene, static_cast<int>(placed.size()));
    for (std::size_t index = 0; index < spaces.size(); ++index) {
        notes.add(QString::number(index + 1) + ' ' + coordinatesText(job, spaces[index].low),
                  projection.pointOf(spaces[index].low), colours::ofSeries(index));
    }
    notes.add(coordinatesText(job, placed.back().at), projection.pointOf(placed.back().at), anchorColour);

    painter.save();
    painter.setClipRegion(notes.clear(), Qt::IntersectClip);
    for (std::size_t index = 0; index < spaces.size(); ++index) {
        const QColor colour = colours::ofSeries(index);
        painter.setPen(QPen(colour, 2));
        painter.drawLines(insetEdgesOf(scene, spaces[index], job.axes(), 1.5 + 3.0 * static_cast<double>(index)));
        paintRimmed(painter, arrowOf({projection.pointOf({}), projection.pointOf(spaces[index].low)}, 8), colour, 1.2,
                    scene.style);
    }
    paintRimmed(painter, arrowOf({projection.pointOf({}), projection.pointOf(placed.back().at)}, 13), anchorColour, 3,
                scene.style);
    painter.restore();
    notes.paint(painter);
}

} // namespace kerfplan
