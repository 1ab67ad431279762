#pragma once

#include "core/files/whole_file.h"

#include <QPageSize>

#include <functional>

class QPagedPaintDevice;
class QPainter;

namespace kerfplan {

constexpr double pointsPerMillimetre = 72 / 25.4;

/// A document that paints any of its pages on demand, in points from the paper's corner.
struct Pages {
    QString title;
    QPageSize paper;
    int count = 0;
    std::function<void(QPainter&, int page)> paint;
};

/// The device's origin must be the paper's corner. `goOn` is asked before each page. False if it said no or the device
/// failed.
bool printPages(const Pages& pages, QPagedPaintDevice& device, const std::function<bool(int page)>& goOn = {});

Result<QByteArray> pdfOf(const Pages& pages);

} // namespace kerfplan
