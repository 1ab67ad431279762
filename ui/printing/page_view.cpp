#include "ui/printing/page_view.h"

#include <QPainter>
#include <QScrollBar>
#include <QWheelEvent>

namespace kerfplan {
namespace {

constexpr int pageGap = 14;

} // namespace

PageView::PageView(QWidget* parent)
    : QAbstractScrollArea(parent)
{
    setAccessibleName(tr("Preview"));
    setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOn); // the pages' height follows the width
    verticalScrollBar()->setSingleStep(40);
    horizontalScrollBar()->setSingleStep(40);
}

void PageView::setPages(Pages pages)
{
    m_pages = std::move(pages);
    fitScrollBars();
}

void PageView::zoomBy(double factor)
{
    m_zoom = std::clamp(m_zoom * factor, 0.25, 4.0);
    fitScrollBars();
}

QSize PageView::pageSize() const
{
    if (m_pages.count == 0)
        return {1, 1};
    constexpr double mostPixelsPerPoint = 2; // keeps a single label from filling the screen
    const QSizeF points = m_pages.paper.size(QPageSize::Point);
    const double fit = std::min((viewport()->width() - 2 * pageGap) / points.width(), mostPixelsPerPoint);
    return (points * fit * m_zoom).toSize().expandedTo({1, 1});
}

void PageView::fitScrollBars()
{
    const QSize page = pageSize();
    QScrollBar& down = *verticalScrollBar();
    const double share = static_cast<double>(down.value()) / (down.maximum() + down.pageStep());
    const int height = m_pages.count * (page.height() + pageGap) + pageGap;
    down.setPageStep(std::max(1, viewport()->height()));
    down.setRange(0, std::max(0, height - viewport()->height()));
    down.setValue(qRound(share * height));
    horizontalScrollBar()->setPageStep(viewport()->width());
    horizontalScrollBar()->setRange(0, std::max(0, page.width() + 2 * pageGap - viewport()->width()));
    viewport()->update();
}

void PageView::paintEvent(QPaintEvent* /*event*/)
{
    QPainter painter(viewport());
    painter.fillRect(viewport()->rect(), palette().dark());
    painter.setRenderHints(QPainter::Antialiasing | QPainter::TextAntialiasing);
    const QSize size = pageSize();
    const int pitch = size.height() + pageGap;
    const int left = std::max(pageGap, (viewport()->width() - size.width()) / 2) - horizontalScrollBar()->value();
    const int scrolled = verticalScrollBar()->value();
    for (int page = scrolled / pitch; page < m_pages.count && page * pitch < scrolled + viewport()->height(); ++page) {
        const QRect sheet(QPoint(left, page * pitch + pageGap - scrolled), size);
        const double scale = size.width() / m_pages.paper.size(QPageSize::Point).width();
        painter.fillRect(sheet, Qt::white);
        painter.save();
        painter.translate(sheet.topLeft());
        painter.scale(scale, scale);
        m_pages.paint(painter, page);
        painter.restore();
    }
}

void PageView::resizeEvent(QResizeEvent* /*event*/)
{
    fitScrollBars();
}

void PageView::wheelEvent(QWheelEvent* event)
{
    if (event->modifiers().testFlag(Qt::ControlModifier))
        zoomBy(std::pow(1.25, event->angleDelta().y() / 120.0));
    else
        QAbstractScrollArea::wheelEvent(event);
}

} // namespace kerfplan
