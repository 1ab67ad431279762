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

/// Paints pages `first` to `last`, counted from 0, on a device whose origin is the paper's corner. `goOn` is asked
/// before each. False if it said no or the device failed.
bool printPages(const Pages& pages, QPagedPaintDevice& device, int first, int last,
                const std::function<bool(int page)>& goOn = {});

Result<QByteArray> pdfOf(const Pages& pages);

} // namespace kerfplan
