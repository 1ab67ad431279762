#include "core/export/pages/page_frame.h"

#include "core/drawing/drawing.h"
#include "core/model/text.h"

#include <QPainter>

namespace kerfplan {
namespace {

void paintFrame(QPainter& painter, const PageFrame& frame, const QRectF& body, int page, int pages)
{
    const Font font{8};
    const QRectF head(body.left(), body.top() - 22, body.width(), 13);
    paintLine(painter, head.adjusted(0, 0, -font.widthOf(frame.stamp) - 16, 0), frame.name, {8, true});
    paintLine(painter, head, frame.stamp, font, Qt::AlignRight);
    painter.setPen(QPen(QColor(ink::rule), 0.5));
    painter.drawLine(head.bottomLeft(), head.bottomRight());

    const QRectF foot(body.left(), body.bottom() + 7, body.width(), 13);
    const QString number = oneLine(translate("Output", "Page %1 of %2").with(page + 1, pages));
    paintLine(painter, foot, frame.unit, font, Qt::AlignLeft, ink::faint);
    paintLine(painter, foot.adjusted(font.widthOf(frame.unit) + 10, 0, -font.widthOf(number) - 10, 0), frame.warning,
              {8, true}, Qt::AlignHCenter);
    paintLine(painter, foot, number, font, Qt::AlignRight);
}

} // namespace

Pages framedPages(const QPageSize& paper, const PageFrame& frame, const std::function<void(Flow&)>& fill)
{
    const QRectF body = paper.rect(QPageSize::Point) - QMarginsF(40, 46, 32, 42);
    const auto flow = std::make_shared<Flow>(body);
    fill(*flow);
    return {frame.name, paper, flow->pageCount(), [flow, frame, body](QPainter& painter, int page) {
                paintFrame(painter, frame, body, page, flow->pageCount());
                flow->paintPage(painter, page);
            }};
}

} // namespace kerfplan
