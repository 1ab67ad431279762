#include "core/export/pages/flow.h"

#include "core/drawing/drawing.h"
#include "core/drawing/typesetter.h"

#include <QPainter>

namespace kerfplan {

void paintLine(QPainter& painter, const QRectF& box, const QString& text, Font font, Qt::Alignment side,
               const QColor& colour)
{
    painter.setPen(colour);
    paintText(painter, lineIn(box, text, font, side));
}

Flow::Flow(const QRectF& body)
    : m_body(body)
    , m_y(body.top())
    , m_pages(1)
{
}

void Flow::keepTogether(double height)
{
    constexpr double rounding = 0.01;
    if (height <= heightLeft() + rounding || m_isFresh)
        return;
    m_pages.emplace_back();
    m_y = m_body.top();
    if (const auto start = std::exchange(m_continuation, {})) {
        start();
        m_continuation = start;
    }
    m_isFresh = true;
}

void Flow::add(double height, Paint paint)
{
    keepTogether(height);
    m_pages.back().emplace_back(QRectF(m_body.left(), m_y, width(), height), std::move(paint));
    m_y += height;
    m_isFresh = false;
}

void Flow::addGap(double height)
{
    if (!m_isFresh)
        m_y += height;
}

void Flow::addParagraph(const std::string& text, Font font, const QColor& colour)
{
    constexpr int mostLines = 12;
    if (text.empty())
        return;
    for (const QString& line : font.wrapped(oneLine(text), width(), mostLines)) {
        add(font.lineHeight() + 1,
            [=](QPainter& painter, const QRectF& box) { paintLine(painter, box, line, font, Qt::AlignLeft, colour); });
    }
}

void Flow::addTitle(const std::string& text)
{
    const Font large{18, true};
    addParagraph(text, large.widthOf(oneLine(text)) <= width() ? large : Font{12, true});
}

void Flow::addBanner(const std::string& text, const QColor& colour)
{
    addGap(6);
    add(26, [line = oneLine(text), colour](QPainter& painter, const QRectF& box) {
        painter.fillRect(box, colour);
        paintLine(painter, box.adjusted(8, 0, -8, 0), line, {13, true}, Qt::AlignLeft, Qt::white);
    });
}

void Flow::addHeading(const std::string& text)
{
    addGap(12);
    keepTogether(60);
    addParagraph(text, {10.5, true});
    addGap(1);
}

void Flow::paintPage(QPainter& painter, int page) const
{
    for (const auto& [box, paint] : m_pages[page])
        paint(painter, box);
}

} // namespace kerfplan
