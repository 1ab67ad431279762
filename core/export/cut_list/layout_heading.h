#pragma once

#include "core/export/cut_list/report.h"

namespace kerfplan {

/// A layout's number, count, stock and machine, with boxes to tick.
class LayoutHeading {
public:
    LayoutHeading(const Report& report, std::size_t index, Count stockBefore, double width);

    double height() const;
    void addTo(Flow& flow) const;

    /// For the top of the layout's further pages.
    void addContinuationTo(Flow& flow) const;

private:
    void paint(QPainter& painter, const QRectF& box) const;

    QString m_title;
    QString m_count;
    QString m_stock;
    QStringList m_details;
    Count m_boxes;
    Count m_ticked;
    Font m_font;
};

} // namespace kerfplan
