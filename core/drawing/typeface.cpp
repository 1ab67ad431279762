#include "core/drawing/typeface.h"

#include "core/drawing/set_type.h"
#include "core/drawing/typesetter.h"

#include <QFontMetricsF>
#include <QHash>
#include <QPainter>
#include <QTextBoundaryFinder>

namespace kerfplan {
namespace {

/// How much of the text fits the width, ending at a boundary of this kind.
qsizetype fittingLength(const Font& font, const QString& text, double width, QTextBoundaryFinder::BoundaryType kind)
{
    QTextBoundaryFinder boundaries(kind, text);
    qsizetype length = 0;
    for (qsizetype end = boundaries.toNextBoundary(); end > 0 && font.widthOf(text.left(end).trimmed()) <= width;
         end = boundaries.toNextBoundary())
        length = end;
    return length;
}

} // namespace

double Font::widthOf(const QString& text) const
{
    if (PlainType& type = PlainType::of(bold); type.covers(text))
        return type.widthOf(text) * size / setSize;
    thread_local std::array<QHash<QString, double>, 2> measured;
    QHash<QString, double>& widths = measured[bold ? 1 : 0];
    auto found = widths.constFind(text);
    if (found == widths.constEnd()) {
        constexpr qsizetype mostKept = 20'000;
        if (widths.size() > mostKept)
            widths.clear();
        found = widths.insert(text, QFontMetricsF(fontAtSetSize(bold)).horizontalAdvance(text));
    }
    return *found * size / setSize;
}

QString Font::shortened(const QString& text, double width) const
{
    if (widthOf(text) <= width)
        return text;
    return QFontMetricsF(fontAtSetSize(bold)).elidedText(text, Qt::ElideRight, width * setSize / size);
}

QStringList Font::wrapped(const QString& text, double width, int mostLines) const
{
    QStringList lines;
    QString rest = text;
    while (lines.size() + 1 < mostLines && widthOf(rest) > width) {
        qsizetype length = fittingLength(*this, rest, width, QTextBoundaryFinder::Line);
        if (length == 0)
            length = fittingLength(*this, rest, width, QTextBoundaryFinder::Grapheme);
        if (length == 0)
            break;
        lines << rest.left(length).trimmed();
        rest = rest.mid(length);
    }
    return lines << shortened(rest, width);
}

QRectF Text::box() const
{
    QRectF rect(QPointF(), QSizeF(font.widthOf(text), font.size));
    if (turned)
        rect = rect.transposed();
    rect.moveCenter(centre);
    return rect;
}

void paintText(QPainter& painter, const Text& text)
{
    Typesetter(painter).add(text, painter.pen().color());
}

} // namespace kerfplan
