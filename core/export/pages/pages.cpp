#include "core/export/pages/pages.h"

#include <QBuffer>
#include <QCoreApplication>
#include <QPainter>
#include <QPdfWriter>

namespace kerfplan {

bool printPages(const Pages& pages, QPagedPaintDevice& device, const std::function<bool(int)>& goOn)
{
    QPainter painter;
    if (!painter.begin(&device))
        return false;
    for (int page = 0; page < pages.count; ++page) {
        if ((goOn && !goOn(page)) || (page > 0 && !device.newPage()))
            return false;
        painter.save();
        painter.setRenderHints(QPainter::Antialiasing | QPainter::TextAntialiasing);
        painter.scale(device.logicalDpiX() / 72.0, device.logicalDpiY() / 72.0);
        pages.paint(painter, page);
        painter.restore();
    }
    return painter.end();
}

Result<QByteArray> pdfOf(const Pages& pages)
{
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    QPdfWriter writer(&buffer);
    writer.setTitle(pages.title);
    writer.setCreator("Kerfplan " KERFPLAN_VERSION);
    writer.setPageLayout(QPageLayout(pages.paper, QPageLayout::Portrait, {}));
    if (!printPages(pages, writer))
        return {.errors = {QCoreApplication::translate("Output", "The PDF could not be made.")}};
    return {.value = buffer.data()};
}

} // namespace kerfplan
