#include "core/drawing/typeface.h"

#include <QFontMetricsF>
#include <QHash>
#include <QPainter>
#include <QTextBoundaryFinder>

namespace kerfplan {
namespace {

/// Qt's pixel sizes are whole numbers, so all text is set at this size and scaled.
constexpr int setSize = 48;

QFont fontAtSetSize(bool bold)
{
    QFont font;
    font.setPixelSize(setSize);
    font.setBold(bold);
    font.setHintingPreference(QFont::PreferNoHinting);
    font.setLetterSpacing(QFont::AbsoluteSpacing, 0.02); // turns off ligatures, so that a PDF can be searched
    return font;
}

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
    if (text.text.isEmpty())
        return;
    const QTransform before = painter.transform();
    QTransform transform = before;
    const double scale = text.font.size / setSize;
    transform.translate(text.centre.x(), text.centre.y()).rotate(text.turned ? -90 : 0).scale(scale, scale);
    painter.setTransform(transform);
    painter.setFont(fontAtSetSize(text.font.bold));
    painter.drawText(QPointF(-text.font.widthOf(text.text), text.font.capitalHeight()) / scale / 2, text.text);
    painter.setTransform(before);
}

} // namespace kerfplan
