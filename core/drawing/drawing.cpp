#include "core/drawing/drawing.h"

#include "core/drawing/views.h"
#include "core/files/qt_text.h"
#include "core/model/naming.h"
#include "core/model/rules.h"
#include "core/model/text.h"

#include <QCoreApplication>

namespace kerfplan {

Drawing drawLayout(const Job& job, const Layout& layout, const DrawOptions& options)
{
    Drawing drawing = job.kind == Kind::Block && !options.section ? drawIsometric(job, layout, options)
                                                                  : drawFlat(job, layout, options);
    if (job.kind == Kind::Linear)
        shapeMitres(drawing, job, layout, options);
    if (job.kind == Kind::Sheet && job.stock[layout.stock].byLength && !options.panel)
        foldRoll(drawing, job, layout, options);
    const bool byOrder = options.colourBy == ColourBy::Order;
    const std::vector<int> orders = byOrder ? colourKeysOf(job, ColourBy::Order) : std::vector<int>();
    for (Shape& shape : drawing.shapes) {
        if (shape.part >= 0 && !job.parts[shape.part].parent)
            shape.colour = byOrder ? orders[shape.part] : keyOf(job, shape.part);
    }
    return drawing;
}

const Shape* shapeAt(const Drawing& drawing, QPointF point)
{
    const auto found = std::find_if(drawing.shapes.rbegin(), drawing.shapes.rend(), [&](const Shape& shape) {
        return shape.isPieceOrOffcut() && shape.points.containsPoint(point, Qt::OddEvenFill);
    });
    return found == drawing.shapes.rend() ? nullptr : &*found;
}

QString partKey(const Job& job, int part)
{
    return job.parts[part].parent ? oneLine(job.parts[part].id) : toQt(lettersOf(keyOf(job, part)));
}

QString offcutKey(const Layout& layout, int offcut)
{
    return 'R' + QString::number(offcutNumber(layout, offcut));
}

QString frontPlaceOf(const Job& job, int part)
{
    const std::string& match = job.parts[part].match;
    if (match.empty() || job.kind != Kind::Sheet)
        return {};
    const auto upTo = [&](auto end) { return std::ranges::count(job.parts.begin(), end, match, &Part::match); };
    return QCoreApplication::translate("Output", "%1 of %2")
        .arg(upTo(job.parts.begin() + part + 1))
        .arg(upTo(job.parts.end()));
}

Length measurable(Length length, Unit unit)
{
    const std::int64_t whole = nanometresIn(isImperial(unit) ? Unit::Inch : Unit::Millimetre);
    const std::int64_t step = whole / (isImperial(unit) ? 64 : 10);
    return length.nm % (whole / 1000) == 0 ? length : Length{length.nm / step * step};
}

QString angleText(double degrees)
{
    return (degrees < 0 ? "−" : "") + toQt(formatNumber(std::abs(degrees))) + "°";
}

QString endsText(const Ends& ends)
{
    return ends == Ends{} ? QString() : angleText(ends[0]) + " / " + angleText(ends[1]);
}

QString oneLine(const std::string& text)
{
    QString line = toQt(text);
    for (QChar& character : line) {
        // XML has no way to write these.
        if (character.category() == QChar::Other_Control || character.unicode() >= 0xfffe)
            character = ' ';
    }
    return line.simplified();
}

QString directionMarkAfter(const QString& text)
{
    const bool hasRightToLeft = std::ranges::any_of(text, [](QChar character) {
        return character.direction() == QChar::DirR || character.direction() == QChar::DirAL;
    });
    return hasRightToLeft ? QString(QChar(0x200e)) : QString();
}

Shape axisShape(int axis, QPointF origin, QPointF end)
{
    return {.role = Shape::Role::Axis, .points = QPolygonF({origin, end}), .caption = {.key = QChar("XYZ"[axis])}};
}

Caption partCaption(const Job& job, int part)
{
    return {.key = partKey(job, part),
            .name = job.parts[part].parent ? QCoreApplication::translate("Output", "Second pass")
                                           : oneLine(labelOf(job.parts[part])),
            .size = toQt(formatSize(job.parts[part].size, job.axes(), job.unit)),
            .place = frontPlaceOf(job, part)};
}

Caption offcutCaption(const Job& job, const Layout& layout, int offcut)
{
    Size size = layout.offcuts[offcut].size;
    if (job.kind == Kind::Linear)
        size[0] = measurable(size[0], job.unit);
    return {.key = offcutKey(layout, offcut),
            .name = QCoreApplication::translate("Output", "Offcut"),
            .size = toQt(formatSize(size, job.axes(), job.unit))};
}

} // namespace kerfplan
