#include "ui/plan/plan_text.h"

#include "core/files/qt_text.h"
#include "core/model/naming.h"
#include "core/model/rules.h"
#include "core/model/text.h"
#include "core/model/totals.h"

#include <QCoreApplication>
#include <QWidget>
#include <QtMath>

#include <cmath>

namespace kerfplan {

Style planStyleOf(const QWidget& widget)
{
    const QPalette& palette = widget.palette();
    const bool dark = palette.color(QPalette::Base).lightness() < palette.color(QPalette::Text).lightness();
    return {.theme = dark ? Theme::Dark : Theme::Light, .textSize = static_cast<double>(widget.fontInfo().pixelSize())};
}

QString layoutSummary(const Job& job, const Plan& plan, int layout)
{
    const Layout& shown = plan.layouts[layout];
    const Stock& stock = job.stock[shown.stock];
    Size used = stock.size;
    if (stock.byLength && !shown.pieces.empty())
        used[0] = lengthUsedBy(job, shown);
    double filled = 0;
    const double depth = materialOf(job, stock.material).thickness.value_or(Length()).in(job.unit);
    for (const Piece& piece : shown.pieces) {
        filled += measureOf(job, piece.size);
        for (const double degrees : piece.ends)
            filled -= depth * std::tan(qDegreesToRadians(std::abs(degrees))) / 2; // the wedge that a mitre takes off
    }
    const double yield = filled / measureOf(job, used);
    return QStringList{QCoreApplication::translate("PlanPanel", "Layout %1").arg(layoutNumber(shown, layout)),
                       oneLine(stock.id), toQt(formatSizeWithUnit(used, job.axes(), job.unit)),
                       QCoreApplication::translate("PlanPanel", "Yield %1 %").arg(toQt(formatNumber(100 * yield, 1)))}
        .join(" · ");
}

QString runsText(Count runs, Count done)
{
    if (done >= runs)
        return QCoreApplication::translate("PlanPanel", "%1 done").arg(runs);
    if (done > 0)
        return QCoreApplication::translate("PlanPanel", "%1 of %2 left").arg(runs - done).arg(runs);
    return QString("× %1").arg(runs);
}

QString partTitle(const Job& job, int part)
{
    return QString("%1 %2, %3")
        .arg(partKey(job, part),
             job.parts[part].parent ? QCoreApplication::translate("Output", "Second pass")
                                    : oneLine(labelOf(job.parts[part])),
             toQt(formatSizeWithUnit(job.parts[part].size, job.axes(), job.unit)));
}

QStringList linesAbout(const Job& job, const Layout& layout, const Shape& shape)
{
    if (shape.piece < 0) {
        return {QString("%1 %2, %3 %4")
                    .arg(shape.caption.key, shape.caption.name, shape.caption.size, symbolOf(job.unit).data())};
    }
    const Part& part = job.parts[shape.part];
    QStringList place;
    for (int axis = 0; axis < job.axes(); ++axis)
        place << toQt(formatLengthWithUnit(measurable(layout.pieces[shape.piece].at[axis], job.unit), job.unit));
    QStringList lines{partTitle(job, shape.part),
                      QCoreApplication::translate("PlanPanel", "Position: %1").arg(place.join("; "))};
    if (const QString ends = endsText(layout.pieces[shape.piece].ends); !ends.isEmpty())
        lines << QCoreApplication::translate("PlanPanel", "Ends: %1").arg(ends);
    if (!shape.caption.place.isEmpty())
        lines << QCoreApplication::translate("PlanPanel", "Front %1: piece %2")
                     .arg(oneLine(part.match), shape.caption.place);
    lines << QCoreApplication::translate("PlanPanel", "Piece number: P%1").arg(pieceNumber(layout, shape.piece));
    if (const auto spoiled = std::ranges::count(layout.spoiled, shape.piece, &Spoiled::piece); spoiled > 0)
        lines << QCoreApplication::translate("PlanPanel", "Spoiled: %1").arg(spoiled);
    if (!part.order.empty())
        lines << QCoreApplication::translate("PlanPanel", "Order: %1").arg(oneLine(part.order));
    if (!part.note.empty())
        lines << oneLine(part.note).left(200);
    return lines;
}

} // namespace kerfplan
