#include "core/export/cut_list/cut_list_pages.h"

#include "core/check/verdict.h"
#include "core/drawing/drawing.h"
#include "core/export/cut_list/report.h"
#include "core/export/plan_key.h"
#include "core/export/wording.h"
#include "core/model/text.h"

#include <QPainter>

namespace kerfplan {
namespace {

/// What stands on every page.
struct PageFrame {
    QRectF body;
    QString name;
    QString stamp;
    QString unit;
    QString warning;

    void paint(QPainter& painter, int page, int pages) const
    {
        const Font font{8};
        const QRectF head(body.left(), body.top() - 22, body.width(), 13);
        paintLine(painter, head.adjusted(0, 0, -font.widthOf(stamp) - 16, 0), name, {8, true});
        paintLine(painter, head, stamp, font, Qt::AlignRight, ink::faint);
        painter.setPen(QPen(QColor(ink::rule), 0.5));
        painter.drawLine(head.bottomLeft(), head.bottomRight());

        const QRectF foot(body.left(), body.bottom() + 7, body.width(), 13);
        const QString number = oneLine(translate("Output", "Page %1 of %2").with(page + 1, pages));
        paintLine(painter, foot, unit, font, Qt::AlignLeft, ink::faint);
        paintLine(painter, foot.adjusted(font.widthOf(unit) + 10, 0, -font.widthOf(number) - 10, 0), warning, {8, true},
                  Qt::AlignHCenter);
        paintLine(painter, foot, number, font, Qt::AlignRight);
    }
};

} // namespace

Pages cutListPages(const Job& job, const Plan& plan, const ExportOptions& options)
{
    const QPageSize paper(options.paper);
    const std::string outOfDate = translate("Output", "The job has changed since this plan was made");
    const PageFrame frame{
        .body = paper.rect(QPageSize::Point) - QMarginsF(40, 46, 32, 42),
        .name = oneLine(listOf({translate("Output", "Cut list"), job.name})),
        .stamp = oneLine(listOf({translate("Output", "Plan %1").with(printedPlanKey(job, plan, options)),
                                 options.date.toString(Qt::ISODate).toStdString()})),
        .unit = oneLine(translate("Output", "Unit: %1").with(std::string(symbolOf(job.unit)))),
        .warning =
            oneLine(listOf({plan.uncut.empty() ? "" : verdictOf(job, plan), options.outOfDate ? outOfDate : ""}))};

    const Report report{job, plan, totalsOf(job, plan.layouts), scheduleOf(job, plan.layouts),
                        options.colour ? Theme::Paper : Theme::BlackAndWhite};
    const auto flow = std::make_shared<Flow>(frame.body);
    addSummary(*flow, report);
    Count stockBefore = 0;
    for (std::size_t index = 0; index < plan.layouts.size() && !options.stop.stop_requested(); ++index) {
        // Each machine's pages can go to its own operator.
        if (index == 0 || plan.layouts[index].machine != plan.layouts[index - 1].machine)
            flow->keepTogether(flow->pageHeight());
        addLayout(*flow, report, index, stockBefore);
        stockBefore += plan.layouts[index].count;
    }
    return {frame.name, paper, flow->pageCount(), [flow, frame](QPainter& painter, int page) {
                frame.paint(painter, page, flow->pageCount());
                flow->paintPage(painter, page);
            }};
}

} // namespace kerfplan
