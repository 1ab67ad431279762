#pragma once

#include "core/export/watch.h"
#include "core/files/whole_file.h"

#include <QPageLayout>

#include <functional>

class QPagedPaintDevice;
class QPainter;

namespace kerfplan {

constexpr double pointsPerMillimetre = 72 / 25.4;

/// A document that paints any of its pages on demand, also on several threads at once, in points from the paper's
/// corner.
struct Pages {
    QString title;
    QPageSize paper;
    int count = 0;
    std::function<void(QPainter&, int page)> paint;
};

/// How to feed this paper to a printer that has these sizes. A label printer lists a 89 × 36 label as 36 × 89.
QPageLayout pageLayoutFor(const QPageSize& paper, const QList<QPageSize>& supported);

/// The device's origin must be the paper's corner. `goOn` is asked before each page. False if it said no or the device
/// failed.
bool printPages(const Pages& pages, QPagedPaintDevice& device, const std::function<bool(int page)>& goOn);

/// A long document is painted on up to so many threads (0: one per core). Only the caller's tells the watch.
Result<QByteArray> pdfOf(const Pages& pages, const Watch& watch, int threads = 0);

} // namespace kerfplan
