#pragma once

#include "core/drawing/typeface.h"

#include <QColor>

#include <functional>
#include <string>

namespace kerfplan {

namespace ink {
constexpr QRgb faint = 0x555555;
constexpr QRgb rule = 0xc4c4c4;
constexpr QRgb band = 0xefefef;
} // namespace ink

/// One line of text, centred in the box's height and shortened to its width.
void paintLine(QPainter& painter, const QRectF& box, const QString& text, Font font, Qt::Alignment side = Qt::AlignLeft,
               const QColor& colour = Qt::black);

/// Stacks strips from the top of a page down, and on to the next page.
class Flow {
public:
    using Paint = std::function<void(QPainter&, const QRectF&)>;

    explicit Flow(const QRectF& body);

    double width() const { return m_body.width(); }
    double pageHeight() const { return m_body.height(); }
    double heightLeft() const { return m_body.bottom() - m_y; }
    int pageCount() const { return static_cast<int>(m_pages.size()); }

    /// Starts a new page unless this much is left or the page is still empty.
    void keepTogether(double height);

    /// `start` then fills the top of each new page, to say what goes on there. It may be empty.
    void continueWith(std::function<void()> start) { m_continuation = std::move(start); }

    void add(double height, Paint paint);
    void addGap(double height);
    void addParagraph(const std::string& text, Font font, const QColor& colour = Qt::black);

    /// In large type, or smaller where it would take two lines.
    void addTitle(const std::string& text);

    /// White on a band of colour, for what nobody may miss.
    void addBanner(const std::string& text, const QColor& colour);

    /// Stays with the first rows of what follows.
    void addHeading(const std::string& text);

    void paintPage(QPainter& painter, int page) const;

private:
    QRectF m_body;
    double m_y;
    bool m_isFresh = true; ///< holds nothing but its continuation
    std::function<void()> m_continuation;
    std::vector<std::vector<std::pair<QRectF, Paint>>> m_pages;
};

} // namespace kerfplan
