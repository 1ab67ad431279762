#include "ui/plan/plan_text.h"

#include "core/files/qt_text.h"
#include "core/model/rules.h"
#include "core/model/text.h"

#include <QCoreApplication>
#include <QWidget>

namespace kerfplan {

Style planStyleOf(const QWidget& widget)
{
    const QPalette& palette = widget.palette();
    const bool dark = palette.color(QPalette::Base).lightness() < palette.color(QPalette::Text).lightness();
    return {.theme = dark ? Theme::Dark : Theme::Light, .textSize = static_cast<double>(widget.fontInfo().pixelSize())};
}

QString layoutSummary(const Job& job, const Plan& plan, int layout)
{
    const Stock& stock = job.stock[plan.layouts[layout].stock];
    double filled = 0;
    for (const Piece& piece : plan.layouts[layout].pieces)
        filled += measureOf(job, piece.size);
    return QStringList{QCoreApplication::translate("PlanPanel", "Layout %1").arg(layout + 1), oneLine(stock.id),
                       toQt(formatSizeWithUnit(stock.size, job.axes(), job.unit)),
                       QCoreApplication::translate("PlanPanel", "Yield %1 %")
                           .arg(toQt(formatNumber(100 * filled / measureOf(job, stock.size), 1)))}
        .join(" · ");
}

QString runsText(const Layout& layout)
{
    if (layout.done > 0)
        return QCoreApplication::translate("PlanPanel", "%1 of %2 done").arg(layout.done).arg(layout.count);
    return QString("× %1").arg(layout.count);
}

QString partTitle(const Job& job, int part)
{
    return QString("%1 %2, %3")
        .arg(partKey(part), oneLine(labelOf(job.parts[part])),
             toQt(formatSizeWithUnit(job.parts[part].size, job.axes(), job.unit)));
}

QStringList linesAbout(const Job& job, const Layout& layout, const Shape& shape)
{
    if (shape.piece < 0) {
        return {QString("%1 %2, %3")
                    .arg(shape.caption.key, shape.caption.name,
                         toQt(formatSizeWithUnit(layout.offcuts[shape.offcut].size, job.axes(), job.unit)))};
    }
    const Part& part = job.parts[shape.part];
    QStringList place;
    for (int axis = 0; axis < job.axes(); ++axis)
        place << toQt(formatLengthWithUnit(layout.pieces[shape.piece].at[axis], job.unit));
    QStringList lines{partTitle(job, shape.part),
                      QCoreApplication::translate("PlanPanel", "Position: %1").arg(place.join("; "))};
    if (!part.order.empty())
        lines << QCoreApplication::translate("PlanPanel", "Order: %1").arg(oneLine(part.order));
    if (!part.note.empty())
        lines << oneLine(part.note).left(200);
    return lines;
}

} // namespace kerfplan
