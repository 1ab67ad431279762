#include "core/export/pages/pages.h"

#include <QBuffer>
#include <QCoreApplication>
#include <QPainter>
#include <QPdfWriter>

namespace kerfplan {

QPageLayout pageLayoutFor(const QPageSize& paper, const QList<QPageSize>& supported)
{
    constexpr double tolerance = 1.5; // millimetres, by which makers round their labels' sizes
    for (const QPageLayout::Orientation way : {QPageLayout::Portrait, QPageLayout::Landscape}) {
        for (const QPageSize& size : supported) {
            const QPageLayout layout(size, way, {});
            const QSizeF off = layout.fullRect(QPageLayout::Millimeter).size() - paper.size(QPageSize::Millimeter);
            if (std::abs(off.width()) <= tolerance && std::abs(off.height()) <= tolerance)
                return layout;
        }
    }
    return {paper, QPageLayout::Portrait, {}};
}

bool printPages(const Pages& pages, QPagedPaintDevice& device, const std::function<bool(int)>& goOn)
{
    QPainter painter;
    if (!painter.begin(&device))
        return false;
    for (int page = 0; page < pages.count; ++page) {
        if (!goOn(page) || (page > 0 && !device.newPage()))
            return false;
        painter.save();
        painter.setRenderHints(QPainter::Antialiasing | QPainter::TextAntialiasing);
        painter.scale(device.logicalDpiX() / 72.0, device.logicalDpiY() / 72.0);
        pages.paint(painter, page);
        painter.restore();
    }
    return painter.end();
}

Result<QByteArray> pdfOf(const Pages& pages, const Watch& watch)
{
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    QPdfWriter writer(&buffer);
    writer.setTitle(pages.title);
    writer.setCreator("Kerfplan " KERFPLAN_VERSION);
    writer.setPageLayout(QPageLayout(pages.paper, QPageLayout::Portrait, {}));
    if (!printPages(pages, writer, [&](int page) { return watch.goesOn(page, pages.count); }))
        return {.errors = {QCoreApplication::translate("Output", "The PDF could not be made.")}};
    return {.value = buffer.data()};
}

} // namespace kerfplan
