#include "core/export/cut_list/layout_heading.h"

#include "core/drawing/drawing.h"
#include "core/export/wording.h"
#include "core/model/rules.h"
#include "core/model/text.h"

#include <QPainter>

namespace kerfplan {
namespace {

constexpr Count mostTickBoxes = 6;
constexpr Font detailFont{7.5};

std::string detailsOf(const Report& report, std::size_t index, Count stockBefore)
{
    const Job& job = report.job;
    const Layout& layout = report.plan.layouts[index];
    const Slot& slot = report.schedule.layouts[index];
    double used = 0;
    for (const Piece& piece : layout.pieces)
        used += measureOf(job, piece.size);

    std::string numbers = std::to_string(stockBefore + 1);
    if (layout.count > 1)
        numbers += "–" + std::to_string(stockBefore + layout.count);
    std::vector<std::string> facts{
        stockNumberText(job, numbers), translate("Output", "Pieces: %1").with(layout.pieces.size()),
        translate("Output", "Yield: %1").with(percentText(used / measureOf(job, job.stock[layout.stock].size)))};
    if (job.kind == Kind::Linear)
        facts.push_back(translate("Output", "Trim: %1").with(formatLengthWithUnit(trimOf(job, layout), job.unit)));
    if (slot.end > 0)
        facts.push_back(
            translate("Output", "Minutes: %1–%2").with(formatNumber(slot.start, 1), formatNumber(slot.end, 1)));
    if (slot.sawCycles != layout.count)
        facts.push_back(translate("Output", "Saw cycles: %1").with(slot.sawCycles));
    if (job.kind == Kind::Linear && !job.machines.empty())
        facts.push_back(translate("Output", "Knife moves: %1").with(slot.knifeMoves));
    if (layout.done > 0)
        facts.push_back(translate("Output", "Already cut: %1").with(layout.done));
    return listOf(facts);
}

} // namespace

LayoutHeading::LayoutHeading(const Report& report, std::size_t index, Count stockBefore, double width)
    : m_title(oneLine(layoutTitle(report.plan, index)))
    , m_font{report.job.kind == Kind::Linear ? 9.5 : 12, true}
{
    const Layout& layout = report.plan.layouts[index];
    m_count = "× " + QString::number(layout.count);
    m_boxes = layout.count <= mostTickBoxes ? layout.count : 1;
    m_ticked = layout.done * m_boxes / layout.count;
    m_stock = oneLine(listOf({machineText(report.job, layout), stockText(report.job, report.job.stock[layout.stock])}));
    std::string details = detailsOf(report, index, stockBefore);
    if (Font{9}.widthOf(m_stock) > width - m_font.widthOf(m_title + m_count) - 50 - 14 * static_cast<double>(m_boxes))
        details = listOf({std::exchange(m_stock, {}).toStdString(), details});
    m_details = detailFont.wrapped(oneLine(details), width, 4);
}

double LayoutHeading::height() const
{
    return m_font.size + 10 + static_cast<double>(m_details.size()) * detailFont.lineHeight();
}

void LayoutHeading::addTo(Flow& flow) const
{
    flow.add(height(), [heading = *this](QPainter& painter, const QRectF& box) { heading.paint(painter, box); });
}

void LayoutHeading::addContinuationTo(Flow& flow) const
{
    flow.addParagraph(translate("Output", "%1, continued").with(m_title.toStdString()), m_font);
    flow.addGap(4);
}

void LayoutHeading::paint(QPainter& painter, const QRectF& box) const
{
    QRectF band(box.topLeft(), QSizeF(box.width(), m_font.size + 8));
    painter.fillRect(band, QColor(ink::band));
    QRectF line(band.left(), band.bottom() + 2, band.width(), detailFont.lineHeight());
    for (const QString& details : m_details) {
        paintLine(painter, line, details, detailFont, Qt::AlignLeft, ink::faint);
        line.translate(0, line.height());
    }

    QRectF tick(band.right() - 14 * static_cast<double>(m_boxes) - 1, band.center().y() - 5.5, 11, 11);
    band.setRight(tick.left() - 4);
    for (Count index = 0; index < m_boxes; ++index, tick.translate(14, 0)) {
        painter.setPen(QPen(Qt::black, 0.8));
        painter.setBrush(Qt::white);
        painter.drawRect(tick);
        if (index < m_ticked)
            painter.drawPolyline(QPolygonF({{2, 6}, {4.5, 9}, {9, 2}}).translated(tick.topLeft()));
    }

    paintLine(painter, band.adjusted(5, 0, 0, 0), m_title, m_font);
    const QRectF count(band.left() + m_font.widthOf(m_title) + 13, band.top(), m_font.widthOf(m_count) + 12,
                       band.height());
    painter.fillRect(count, Qt::black);
    paintLine(painter, count, m_count, m_font, Qt::AlignHCenter, Qt::white);
    band.setLeft(count.right() + 8);
    paintLine(painter, band, m_stock, {9});
}

} // namespace kerfplan
