#include "core/export/pages/pages.h"

#include "core/export/pages/pdf_join.h"

#include <QBuffer>
#include <QCoreApplication>
#include <QPainter>
#include <QPdfWriter>
#include <QThread>

#include <atomic>
#include <future>

namespace kerfplan {
namespace {

/// Empty if `goOn` said no or the writer failed.
QByteArray pdfOfPages(const Pages& pages, int first, int end, const std::function<bool(int)>& goOn)
{
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    QPdfWriter writer(&buffer);
    writer.setTitle(pages.title);
    writer.setCreator("Kerfplan " KERFPLAN_VERSION);
    writer.setPageLayout(QPageLayout(pages.paper, QPageLayout::Portrait, {}));
    const Pages part{pages.title, pages.paper, end - first,
                     [&](QPainter& painter, int page) { pages.paint(painter, first + page); }};
    return printPages(part, writer, goOn) ? buffer.data() : QByteArray();
}

} // namespace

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

Result<QByteArray> pdfOf(const Pages& pages, const Watch& watch, int threads)
{
    constexpr int leastPagesInAPart = 50; // each part holds the fonts again
    const int allowed = threads > 0 ? threads : QThread::idealThreadCount();
    const int parts = std::clamp(std::min(allowed, pages.count / leastPagesInAPart), 1, mostPdfParts);
    std::atomic<int> begun = 0;
    const auto paintPart = [&](int part) {
        const auto pageAt = [&](qint64 border) { return static_cast<int>(pages.count * border / parts); };
        return pdfOfPages(pages, pageAt(part), pageAt(part + 1), [&](int) {
            const int done = begun++;
            return part == 0 ? watch.goesOn(done, pages.count) : !watch.stop.stop_requested();
        });
    };
    std::vector<std::future<QByteArray>> others;
    others.reserve(parts);
    for (int part = 1; part < parts; ++part)
        others.push_back(std::async(std::launch::async | std::launch::deferred, paintPart, part));
    std::vector files{paintPart(0)};
    std::ranges::transform(others, std::back_inserter(files),
                           [](std::future<QByteArray>& other) { return other.get(); });
    if (std::ranges::any_of(files, &QByteArray::isEmpty))
        return {.errors = {QCoreApplication::translate("Output", "The PDF could not be made.")}};
    if (parts == 1)
        return {.value = files[0]};
    // A later Qt may write files that cannot be joined.
    std::optional<QByteArray> joined = joinPdfs(files);
    return joined ? Result<QByteArray>{.value = std::move(joined)} : pdfOf(pages, watch, 1);
}

} // namespace kerfplan
