#include "core/export/labels/label_face.h"

#include "core/drawing/drawing.h"
#include "core/export/pages/flow.h"
#include "core/export/pages/pages.h"
#include "core/export/wording.h"

#include <QPainter>

#include <qrcodegen/qrcodegen.hpp>

namespace kerfplan {
namespace {

void paintQrCode(QPainter& painter, const QRectF& box, const std::string& text)
{
    const auto code = qrcodegen::QrCode::encodeText(text.c_str(), qrcodegen::QrCode::Ecc::MEDIUM);
    QList<QRectF> dark;
    for (int y = 0; y < code.getSize(); ++y) {
        for (int x = 0; x < code.getSize(); ++x) {
            const int start = x;
            while (code.getModule(x, y))
                ++x;
            if (x > start)
                dark.emplaceBack(start, y, x - start, 1);
        }
    }
    painter.save();
    painter.translate(box.topLeft());
    painter.scale(box.width() / code.getSize(), box.height() / code.getSize());
    painter.setRenderHint(QPainter::Antialiasing, false); // or seams would show between the rows
    painter.setPen(Qt::NoPen);
    painter.setBrush(Qt::black);
    painter.drawRects(dark);
    painter.restore();
}

void paintGrainArrow(QPainter& painter, const QLineF& shaft, double head)
{
    painter.setPen(QPen(Qt::black, 0.8, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
    painter.drawLine(shaft);
    for (const QLineF& back : {shaft, QLineF(shaft.p2(), shaft.p1())}) {
        const auto barb = [&](double degrees) {
            return back.p1() + QLineF::fromPolar(head, back.angle() + degrees).p2();
        };
        painter.drawPolyline(QPolygonF({barb(30), back.p1(), barb(-30)}));
    }
}

/// The key in a little picture of the part, lying lengthways, with its grain and its banded edges thick.
void paintKeyPlate(QPainter& painter, const QRectF& box, const LabelFace& face)
{
    const std::array edges{QLineF(box.topLeft(), box.topRight()), QLineF(box.bottomLeft(), box.bottomRight()),
                           QLineF(box.topLeft(), box.bottomLeft()), QLineF(box.topRight(), box.bottomRight())};
    for (std::size_t edge = 0; edge < edges.size(); ++edge) {
        painter.setPen(QPen(Qt::black, face.banded[edge] ? 2.4 : 0.4));
        painter.drawLine(edges[edge]);
    }
    QRectF room = box;
    const double lane = 0.3 * box.height();
    if (face.grain == Qt::Horizontal) {
        room.setBottom(box.bottom() - lane);
        const double y = box.bottom() - 0.8 * lane;
        paintGrainArrow(painter, {box.left() + lane, y, box.right() - lane, y}, 0.6 * lane);
    } else if (face.grain) {
        room.setRight(box.right() - lane);
        const double x = box.right() - 0.7 * lane;
        paintGrainArrow(painter, {x, box.top() + lane / 2, x, box.bottom() - lane / 2}, 0.6 * lane);
    }
    const QString key = oneLine(face.key);
    const double size = std::min(
        {0.62 * box.height(), 0.75 * room.height(), 0.8 * room.width() / std::max(0.1, Font{1, true}.widthOf(key))});
    paintLine(painter, room, key, {size, true}, Qt::AlignHCenter);
}

/// Shrinks a little before it shortens.
Font fontToFit(const QString& text, Font font, double width, double leastShare)
{
    font.size *= std::clamp(width / std::max(font.widthOf(text), 1.0), leastShare, 1.0);
    return font;
}

/// A line or two for each detail, in smaller type or run together where that is too many.
void paintDetails(QPainter& painter, QRectF box, const std::vector<std::string>& details, Font font)
{
    const auto linesThatFit = [&] { return std::max(1, static_cast<int>(box.height() / font.lineHeight() + 0.1)); };
    QStringList lines;
    for (const double size : {font.size, 0.85 * font.size, 0.72 * font.size}) {
        font.size = size;
        lines.clear();
        for (const std::string& detail : details) {
            if (!detail.empty())
                lines += font.wrapped(oneLine(detail), box.width(), 3);
        }
        if (lines.size() <= linesThatFit())
            break;
    }
    if (lines.size() > linesThatFit())
        lines = font.wrapped(oneLine(listOf(details)), box.width(), linesThatFit());
    box.setHeight(font.lineHeight());
    for (const QString& line : lines) {
        paintLine(painter, box, line, font);
        box.translate(0, box.height());
    }
}

} // namespace

void paintLabel(QPainter& painter, const QRectF& box, const QRectF& printable, const LabelFace& face)
{
    // Sizes are those of a 63.5 × 38.1 mm label, times `scale`.
    const double scale = std::clamp(std::min(box.width() / 180, box.height() / 100), 0.7, 1.7);
    const double margin = std::min(3.2 * pointsPerMillimetre, 0.085 * box.height());
    QRectF rest = (box - QMarginsF(1.15 * margin, margin, 1.15 * margin, margin)) & printable;

    const QString id = oneLine(face.id);
    const QString place = oneLine(face.place);
    const Font footFont = fontToFit(place + "   " + id, {6.2 * scale}, rest.width(), 0.5);
    const QRectF foot(rest.left(), rest.bottom() - footFont.size, rest.width(), footFont.size);
    paintLine(painter, foot, place, footFont);
    paintLine(painter, foot, id, footFont, Qt::AlignRight);
    rest.setBottom(foot.top() - 3 * scale);

    const double side = std::min(40 * scale, 0.6 * rest.height());
    const double quiet = side / 7; // the blank border that a scanner needs
    const QRectF code(rest.right() - side, rest.bottom() - side - quiet / 2, side, side);
    paintQrCode(painter, code, face.id);
    paintKeyPlate(
        painter,
        {code.left() + 1, rest.top() + 1, side - 2, std::min(0.55 * side, code.top() - quiet - rest.top() - 2)}, face);
    rest.setRight(code.left() - quiet);

    const auto addLine = [&](const QString& text, Font font) {
        paintLine(painter, {rest.topLeft(), QSizeF(rest.width(), font.lineHeight())}, text, font);
        rest.setTop(rest.top() + font.lineHeight());
    };
    const QString name = oneLine(face.name);
    const Font nameFont = fontToFit(name, {10 * scale, true}, rest.width(), 0.72);
    for (const QString& line : nameFont.wrapped(name, rest.width() + 0.005, 2))
        addLine(line, nameFont);
    const QString size = oneLine(face.size);
    addLine(size, fontToFit(size, {12 * scale, true}, rest.width(), 0.2));
    paintDetails(painter, rest, face.details, {8.2 * scale});
}

} // namespace kerfplan
