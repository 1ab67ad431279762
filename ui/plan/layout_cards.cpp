#include "ui/plan/layout_cards.h"

#include "core/drawing/paint.h"
#include "core/model/totals.h"
#include "ui/plan/plan_text.h"
#include "ui/style/theme.h"

#include <QPainter>
#include <QtMath>

#include <map>

namespace kerfplan {
namespace {

constexpr int cardPadding = 6;

Style cardStyleOf(const QWidget& view)
{
    Style style = planStyleOf(view);
    style.textSize *= 0.9;
    style.leaders = style.cutNumbers = style.guides = false;
    return style;
}

} // namespace

LayoutCards::LayoutCards(const PlanEditor& editor, QWidget* view)
    : QAbstractItemDelegate(view)
    , m_editor(editor)
    , m_view(view)
{
}

void LayoutCards::refresh()
{
    const Job& job = m_editor.job();
    m_drawings.clear();
    m_broken.assign(m_editor.plan().layouts.size(), false);
    for (const Violation& violation : m_editor.violations()) {
        if (violation.layout >= 0)
            m_broken[violation.layout] = true;
    }
    std::map<int, QSizeF> drawnStock;
    m_heights.clear();
    m_widest = 0;
    m_options.barRoom = {};
    m_options.colourBy = m_editor.colourBy();
    for (const Layout& layout : m_editor.plan().layouts) {
        const auto [drawn, isNew] = drawnStock.try_emplace(layout.stock);
        if (const bool isRoll = job.stock[layout.stock].byLength; isNew || isRoll) {
            DrawOptions options = m_options;
            options.rollShown = isRoll && !layout.pieces.empty() ? lengthUsedBy(job, layout) : Length();
            drawn->second = drawLayout(job, {.stock = layout.stock}, options).bounds.size();
        }
        m_heights.push_back(drawn->second.height());
        m_widest = std::max(m_widest, drawn->second.width());
        m_options.barRoom = std::max(m_options.barRoom, job.stock[layout.stock].size[0]);
    }
}

int LayoutCards::lineHeight() const
{
    return m_view->fontMetrics().height() + 2;
}

int LayoutCards::heightOf(int layout) const
{
    const double drawn = showsBars() ? 0 : (m_width - 2 * cardPadding) * m_heights[layout] / m_widest;
    return std::max(qCeil(drawn), lineHeight()) + lineHeight() + 2 * cardPadding;
}

int LayoutCards::heightOfAll(int columns) const
{
    int height = 0;
    for (auto row = m_heights.begin(); row != m_heights.end();) {
        const auto next = row + std::min<std::ptrdiff_t>(columns, m_heights.end() - row);
        height += heightOf(static_cast<int>(std::max_element(row, next) - m_heights.begin()));
        row = next;
    }
    return height;
}

void LayoutCards::arrange(QSize room)
{
    // As few columns as show every layout at once, unless the cards would get too narrow to read.
    const int mostColumns = showsBars() ? 1 : std::max(1, room.width() / (11 * lineHeight()));
    for (int columns = 1; columns <= mostColumns; ++columns) {
        m_width = room.width() / columns;
        if (columns < mostColumns && heightOfAll(columns) <= room.height())
            break;
    }
}

QSize LayoutCards::sizeHint(const QStyleOptionViewItem& /*option*/, const QModelIndex& index) const
{
    // While rows are being dropped, the view still asks for them.
    return {m_width, index.row() < std::ssize(m_heights) ? heightOf(index.row()) : 0};
}

DrawOptions LayoutCards::optionsFor(int layout) const
{
    DrawOptions options = m_options;
    options.barStart = m_editor.shown()[m_editor.rowOf(layout)].start;
    return options;
}

const Drawing& LayoutCards::drawingOf(int layout) const
{
    if (!m_drawings.contains(layout)) {
        auto drawing =
            std::make_unique<Drawing>(drawLayout(m_editor.job(), m_editor.plan().layouts[layout], optionsFor(layout)));
        std::erase_if(drawing->shapes, [](const Shape& shape) { return shape.role == Shape::Role::Banding; });
        if (!showsBars())
            drawing->bounds.setWidth(m_widest);
        m_drawings.insert(layout, drawing.release());
    }
    return *m_drawings[layout];
}

QRect LayoutCards::headingOf(const QRect& card) const
{
    QRect heading = card.adjusted(cardPadding, cardPadding, -cardPadding, -cardPadding);
    if (showsBars())
        heading.setWidth(std::min(9 * lineHeight(), card.width() / 3));
    else
        heading.setHeight(lineHeight());
    return heading;
}

QTransform LayoutCards::placeOf(int layout, const QRect& card) const
{
    QRect room = card.adjusted(cardPadding, cardPadding, -cardPadding, -cardPadding);
    if (showsBars())
        room.setLeft(headingOf(card).right() + 2 * cardPadding);
    else
        room.setTop(headingOf(card).bottom() + 1);
    return fitted(drawingOf(layout), room, cardStyleOf(*m_view));
}

void LayoutCards::paintHeading(QPainter& painter, const QRect& heading, const ShownLayout& shown) const
{
    const int index = shown.layout;
    const Job& job = m_editor.job();
    const Layout& layout = m_editor.plan().layouts[index];
    QRect line(heading.topLeft(), QSize(heading.width(), lineHeight()));
    if (shown.under >= 0) {
        painter.setPen(m_view->palette().color(QPalette::PlaceholderText));
        const int hook = lineHeight() / 2;
        painter.drawPolyline(QPolygon({line.topLeft() + QPoint(3, -cardPadding), line.topLeft() + QPoint(3, hook),
                                       line.topLeft() + QPoint(hook + 3, hook)}));
        line.setLeft(line.left() + lineHeight());
    }
    QFont bold = m_view->font();
    bold.setBold(true);
    painter.setFont(bold);
    const QColor ink = m_view->palette().color(QPalette::Text);
    painter.setPen(m_broken[index] ? coloursOf(planStyleOf(*m_view).theme).wrong : ink);
    QRect number;
    QRect runs;
    painter.drawText(line, Qt::AlignLeft, QString::number(m_editor.numberOf(index)) + (m_broken[index] ? " ⚠" : ""),
                     &number);
    const Count done = m_editor.doneRunsOf(index);
    painter.setPen(done == layout.count ? colours::good : ink);
    painter.drawText(line, Qt::AlignRight, (done == layout.count ? "✓ " : "") + runsText(layout.count, done), &runs);
    painter.setPen(ink);

    QStringList facts{oneLine(job.stock[layout.stock].id)};
    if (job.machines.size() > 1)
        facts.prepend(oneLine(job.machines[layout.machine].id));
    if (layout.pinned)
        facts.prepend(tr("Pinned"));
    if (showsBars())
        line.translate(0, lineHeight());
    else
        line.adjust(number.width() + cardPadding, 0, -runs.width() - cardPadding, 0);
    painter.setFont(m_view->font());
    painter.setOpacity(0.75);
    painter.drawText(line, Qt::AlignLeft,
                     painter.fontMetrics().elidedText(facts.join(" · "), Qt::ElideRight, line.width()));
    painter.setOpacity(1);
}

void LayoutCards::paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const
{
    const ShownLayout& shown = m_editor.shown()[index.row()];
    const int card = shown.layout;
    painter->save();
    painter->setClipRect(option.rect, Qt::IntersectClip);
    painter->setRenderHint(QPainter::Antialiasing);
    if (card == m_dropTarget || (card == m_editor.layoutIndex() && !m_editor.isLive())) {
        QColor tint = option.palette.color(QPalette::Active, QPalette::Highlight);
        painter->setPen(QPen(tint, card == m_dropTarget || m_view->hasFocus() ? 2 : 1,
                             card == m_dropTarget ? Qt::DashLine : Qt::SolidLine));
        tint.setAlpha(36);
        painter->setBrush(tint);
        painter->drawRoundedRect(QRectF(option.rect).adjusted(1.5, 1.5, -1.5, -1.5), 4, 4);
    }
    paintHeading(*painter, headingOf(option.rect), shown);

    const Layout& layout = m_editor.plan().layouts[card];
    const bool isDone = m_editor.doneRunsOf(card) == layout.count;
    const auto emphasis = [&, lit = m_editor.litPart()](const Shape& shape) {
        if (lit >= 0 && shape.part == lit)
            return Emphasis::Lit;
        if (isSpoiled(layout, shape.piece))
            return Emphasis::Spoiled;
        return isDone ? Emphasis::Dimmed : Emphasis::Normal;
    };
    const QTransform place = placeOf(card, option.rect);
    kerfplan::paint(*painter, drawingOf(card), place, cardStyleOf(*m_view), {option.rect, emphasis});
    painter->restore();
}

} // namespace kerfplan
