#include "core/export/cut_list/tally.h"

#include <QPainter>

namespace kerfplan {
namespace {

constexpr Font tallyFont{6};

} // namespace

Tally::Tally(Count runs, Count stack, Count done)
    : m_runs(runs)
    , m_step(stack)
    , m_done(done)
{
    constexpr Count mostBoxes = 100;
    for (Count decade = stack; boxes() > mostBoxes; decade *= 10) {
        for (const Count times : {2, 5, 10}) {
            if (boxes() > mostBoxes)
                m_step = decade * times;
        }
    }
}

double Tally::boxWidth() const
{
    return std::max(boxHeight, tallyFont.widthOf(QString::number(m_runs)) + 5);
}

Count Tally::perRow(double width) const
{
    const auto fit = static_cast<Count>((width + gap + 0.01) / (boxWidth() + gap));
    return fit >= boxes() || fit < 5 ? std::max<Count>(1, fit) : fit - fit % 5;
}

double Tally::heightAt(double width) const
{
    const Count rows = (boxes() + perRow(width) - 1) / perRow(width);
    return static_cast<double>(rows) * (boxHeight + gap);
}

void Tally::paint(QPainter& painter, const QRectF& room) const
{
    const Count across = perRow(room.width());
    for (Count index = 0; index < boxes(); ++index) {
        const Count row = index / across;
        const QPointF offset(static_cast<double>(index % across) * (boxWidth() + gap),
                             static_cast<double>(row) * (boxHeight + gap));
        const QRectF box(room.topLeft() + offset, QSizeF(boxWidth(), boxHeight));
        const Count reached = std::min(m_runs, (index + 1) * m_step);
        painter.setPen(QPen(Qt::black, 0.8));
        painter.setBrush(Qt::white);
        painter.drawRect(box);
        if (reached <= m_done) {
            painter.setPen(QPen(Qt::black, 1.4));
            painter.drawPolyline(QPolygonF({{-3.5, 0.5}, {-1, 3.5}, {3.5, -3.5}}).translated(box.center()));
        } else if (boxes() > 1) {
            paintLine(painter, box, QString::number(reached), tallyFont, Qt::AlignHCenter, ink::faint);
        }
    }
}

} // namespace kerfplan
