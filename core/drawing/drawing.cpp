#include "core/drawing/drawing.h"

#include "core/drawing/views.h"
#include "core/files/qt_text.h"
#include "core/model/rules.h"
#include "core/model/text.h"

#include <QCoreApplication>

namespace kerfplan {

Drawing drawLayout(const Job& job, const Layout& layout, const DrawOptions& options)
{
    return job.kind == Kind::Block && !options.section ? drawIsometric(job, layout, options)
                                                       : drawFlat(job, layout, options);
}

const Shape* shapeAt(const Drawing& drawing, QPointF point)
{
    const auto found = std::find_if(drawing.shapes.rbegin(), drawing.shapes.rend(), [&](const Shape& shape) {
        return shape.isPieceOrOffcut() && shape.points.containsPoint(point, Qt::OddEvenFill);
    });
    return found == drawing.shapes.rend() ? nullptr : &*found;
}

QString partKey(int part)
{
    constexpr std::string_view letters = "ABCDEFGHJKLMNPQRSTUVWXYZ"; // I and O look like cut numbers
    constexpr int base = letters.size();
    QString key;
    for (int rest = part + 1; rest > 0; rest = (rest - 1) / base)
        key.prepend(QLatin1Char(letters[(rest - 1) % base]));
    return key;
}

QString offcutKey(int offcut)
{
    return 'R' + QString::number(offcut + 1);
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

Caption partCaption(const Job& job, int part)
{
    return {.key = partKey(part),
            .name = oneLine(labelOf(job.parts[part])),
            .size = toQt(formatSize(job.parts[part].size, job.axes(), job.unit))};
}

Caption offcutCaption(const Job& job, const Layout& layout, int offcut)
{
    return {.key = offcutKey(offcut),
            .name = QCoreApplication::translate("Output", "Offcut"),
            .size = toQt(formatSize(layout.offcuts[offcut].size, job.axes(), job.unit))};
}

} // namespace kerfplan
