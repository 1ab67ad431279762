#pragma once

#include "core/export/cut_list/report.h"
#include "core/export/cut_list/tally.h"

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

    /// Zero if the tally is too long for the band, and stands below it.
    double tallyWidthInBand() const;

    QString m_title;
    QString m_count;
    QString m_stock;
    QStringList m_instructions;
    QStringList m_details;
    Tally m_tally;
    Font m_font;
    double m_width;
    bool m_isDone;
};

} // namespace kerfplan
