#include "ui/charts/time_chart.h"

#include "core/model/calendar.h"
#include "ui/style/theme.h"

#include <QApplication>
#include <QHelpEvent>
#include <QPainter>
#include <QToolTip>
#include <QtMath>

namespace kerfplan {
namespace {

constexpr double chartMargin = 12;

} // namespace

TimeChart::TimeChart(QWidget* parent)
    : QWidget(parent)
{
    setAccessibleName(tr("Time chart of the machines"));
    setFocusPolicy(Qt::StrongFocus);
    setMouseTracking(true);
}

void TimeChart::showTimeline(Timeline timeline, bool editable)
{
    m_timeline = std::move(timeline);
    m_editable = editable;
    m_pressed.reset();
    m_dragged.reset();
    QStringList description;
    for (const Timeline::Lane& lane : m_timeline.lanes)
        description << lane.name + ' ' + lane.figures;
    setAccessibleDescription(description.join('\n'));
    const auto orders = static_cast<int>(m_timeline.orders.size());
    setMinimumHeight(static_cast<int>(ordersTop()) + orders * (fontMetrics().height() + 4) + 6);
    emit heightChanged(minimumHeight());
    update();
}

int TimeChart::laneHeight() const
{
    return 2 * fontMetrics().height() + 18;
}

double TimeChart::ordersTop() const
{
    return fontMetrics().height() + 12 + static_cast<double>(m_timeline.lanes.size()) * laneHeight();
}

double TimeChart::xOf(double time) const
{
    const auto [from, to] = m_timeline.extent;
    return chartMargin + (width() - 2 * chartMargin) * std::clamp((time - from) / (to - from), 0.0, 1.0);
}

QRectF TimeChart::placeOf(std::size_t lane, Timeline::Span span) const
{
    const double line = fontMetrics().height();
    return {xOf(span.from), static_cast<double>(lane) * laneHeight() + 2 * line + 14, xOf(span.to) - xOf(span.from),
            line + 8};
}

QRectF TimeChart::placeOfLane(std::size_t lane) const
{
    return placeOf(lane, m_timeline.extent);
}

QRectF TimeChart::placeOfLayout(int layout) const
{
    for (std::size_t lane = 0; lane < m_timeline.lanes.size(); ++lane) {
        const std::vector<Timeline::Stretch>& stretches = m_timeline.lanes[lane].stretches;
        if (const auto found = std::ranges::find(stretches, layout, &Timeline::Stretch::layout);
            found != stretches.end())
            return placeOf(lane, found->span);
    }
    return {};
}

std::optional<TimeChart::Spot> TimeChart::spotAt(QPointF point) const
{
    for (int lane = 0; lane < std::ssize(m_timeline.lanes); ++lane) {
        for (int place = 0; place < std::ssize(m_timeline.lanes[lane].stretches); ++place) {
            if (placeOf(lane, stretchAt({lane, place}).span).contains(point))
                return Spot{lane, place};
        }
    }
    return std::nullopt;
}

std::optional<TimeChart::Spot> TimeChart::selectedSpot() const
{
    for (int lane = 0; lane < std::ssize(m_timeline.lanes); ++lane) {
        const std::vector<Timeline::Stretch>& stretches = m_timeline.lanes[lane].stretches;
        if (const auto found = std::ranges::find(stretches, m_selected, &Timeline::Stretch::number);
            found != stretches.end())
            return Spot{lane, static_cast<int>(found - stretches.begin())};
    }
    return std::nullopt;
}

TimeChart::Spot TimeChart::dropSpotAt(QPointF point) const
{
    const int lane = std::clamp(qRound((point.y() - placeOfLane(0).center().y()) / laneHeight()), 0,
                                static_cast<int>(m_timeline.lanes.size()) - 1);
    const auto liesBefore = [&](const Timeline::Stretch& stretch) {
        return stretch.number != m_selected && placeOf(lane, stretch.span).center().x() < point.x();
    };
    return {lane, static_cast<int>(std::ranges::count_if(m_timeline.lanes[lane].stretches, liesBefore))};
}

void TimeChart::paintAxis(QPainter& painter) const
{
    const int line = fontMetrics().height();
    for (const auto& [time, text] : m_timeline.ticks(width() / fontMetrics().horizontalAdvance("Wed 28 Sep 00"))) {
        painter.setPen(colours::tint(colours::neutral));
        painter.drawLine(QLineF(xOf(time), 4, xOf(time), height()));
        painter.setPen(palette().placeholderText().color());
        if (xOf(time) + 3 + fontMetrics().horizontalAdvance(text) < width())
            painter.drawText(QPointF(xOf(time) + 3, line), text);
    }
}

void TimeChart::paintLane(QPainter& painter, std::size_t index) const
{
    const Timeline::Lane& lane = m_timeline.lanes[index];
    const QRectF track = placeOfLane(index);
    const QRectF caption = track.translated(0, 2 - track.height());
    painter.setPen(palette().text().color());
    const int nameRoom =
        std::max(width() / 5, qRound(track.width()) - fontMetrics().horizontalAdvance(lane.figures) - 12);
    painter.drawText(caption, Qt::AlignVCenter, fontMetrics().elidedText(lane.name, Qt::ElideRight, nameRoom));
    painter.setPen(lane.overLimit ? colours::mistake : palette().placeholderText().color());
    painter.drawText(caption, Qt::AlignVCenter | Qt::AlignRight,
                     fontMetrics().elidedText(lane.figures, Qt::ElideRight, qRound(track.width()) - width() / 5));
    QRegion working;
    for (const Timeline::Span& span : lane.working) {
        painter.fillRect(placeOf(index, span), colours::tint(colours::neutral));
        working += placeOf(index, span).toAlignedRect();
    }
    for (const Timeline::Stretch& stretch : lane.stretches) {
        const QRectF whole = placeOf(index, stretch.span);
        QRectF runs = placeOf(index, {stretch.setupEnd, stretch.span.to});
        if (runs.width() > 3)
            runs.adjust(0, 0, -1, 0);
        const QColor colour = stretch.doneShare == 1 ? colours::neutral : colours::ofSeries(stretch.grade).darker(115);
        painter.fillRect(runs.adjusted(0, runs.height() / 2 - 1, 0, 1 - runs.height() / 2),
                         colour); // across the pauses
        painter.save();
        if (m_timeline.axis == Timeline::Axis::Clock)
            painter.setClipRegion(working);
        painter.fillRect(placeOf(index, {stretch.span.from, stretch.setupEnd}),
                         QBrush(colours::neutral, Qt::Dense4Pattern));
        painter.fillRect(runs, colour);
        painter.fillRect(QRectF(runs.left(), whole.bottom() - 4, runs.width() * stretch.doneShare, 4), colours::good);
        painter.restore();

        QRect widest;
        for (const QRect& part : working& runs.toRect())
            widest = part.width() > widest.width() ? part : widest;
        const QString number = QString::number(stretch.number);
        painter.setPen(Qt::white);
        if (fontMetrics().horizontalAdvance(number) + 2 < widest.width())
            painter.drawText(widest, Qt::AlignCenter, number);
        if (stretch.number == m_selected) {
            painter.setPen(QPen(palette().text().color(), 2));
            painter.drawRect(whole);
        }
    }
}

/// A diamond where the order is finished, a tick where it is due, and a red line from that to the diamond if it is
/// late.
void TimeChart::paintOrders(QPainter& painter) const
{
    const double line = fontMetrics().height() + 4;
    double y = ordersTop() + line / 2;
    for (const Timeline::Order& order : m_timeline.orders) {
        const double late = (order.finished - order.deadline.value_or(order.finished)) / minutesPerDay;
        const QColor colour = late > 0 ? colours::mistake : colours::good;
        const double x = xOf(order.finished);
        const double due = xOf(order.deadline.value_or(order.finished));
        painter.setPen(QPen(colour, 2));
        if (late > 0) {
            painter.drawLine(QLineF(due, y, x, y));
            painter.drawLine(QLineF(due, y - 5, due, y + 5));
        }
        painter.setBrush(colour);
        painter.drawPolygon(QPolygonF({{x - 4, y}, {x, y - 4}, {x + 4, y}, {x, y + 4}}));
        const QString text = late > 0 ? tr("%1 · %2 late").arg(order.name, latenessText(late))
                                      : order.name + " · " + momentText(order.finished);
        const double left = std::min(x, due) - 8;
        const bool onTheRight = width() - x - 8 > std::min<double>(left, fontMetrics().horizontalAdvance(text));
        QRectF room =
            onTheRight ? QRectF(x + 8, y - line / 2, width() - x - 8, line) : QRectF(0, y - line / 2, left, line);
        if (room.width() < x - due) { // the line itself is the widest room
            room = QRectF(due + 8, y - line / 2,
                          std::min<double>(x - due - 16, fontMetrics().horizontalAdvance(text) + 2), line);
            painter.fillRect(room.adjusted(-3, 0, 3, 0), palette().window());
        }
        painter.setPen(palette().text().color());
        painter.drawText(room, Qt::AlignVCenter | (onTheRight ? Qt::AlignLeft : Qt::AlignRight),
                         fontMetrics().elidedText(text, Qt::ElideLeft, qCeil(room.width())));
        y += line;
    }
}

void TimeChart::paintDrag(QPainter& painter) const
{
    const Spot from = *selectedSpot();
    const Spot to = dropSpotAt(*m_dragged);
    painter.fillRect(placeOf(from.lane, stretchAt(from).span).translated(*m_dragged - *m_pressed),
                     colours::tint(colours::accent));
    const int before = to.place - (to.lane == from.lane && to.place > from.place ? 0 : 1);
    const QRectF track = placeOfLane(to.lane);
    const double x = before < 0 ? track.left() : xOf(stretchAt({to.lane, before}).span.to);
    painter.setPen(QPen(colours::warning, 3));
    painter.drawLine(QLineF(x, track.top() - 4, x, track.bottom() + 4));
}

void TimeChart::paintEvent(QPaintEvent*)
{
    QPainter painter(this);
    paintAxis(painter);
    for (std::size_t lane = 0; lane < m_timeline.lanes.size(); ++lane)
        paintLane(painter, lane);
    painter.setRenderHint(QPainter::Antialiasing);
    paintOrders(painter);
    if (m_dragged)
        paintDrag(painter);
}

void TimeChart::mousePressEvent(QMouseEvent* event)
{
    const auto spot = event->button() == Qt::LeftButton ? spotAt(event->position()) : std::nullopt;
    m_selected = spot ? stretchAt(*spot).number : 0;
    m_pressed = spot && m_editable && stretchAt(*spot).doneShare < 1 ? std::optional(event->position()) : std::nullopt;
    m_dragged.reset();
    update();
}

void TimeChart::mouseMoveEvent(QMouseEvent* event)
{
    if (m_pressed
        && (m_dragged || (event->position() - *m_pressed).manhattanLength() >= QApplication::startDragDistance())) {
        m_dragged = event->position();
        update();
    }
    const auto spot = spotAt(event->position());
    const bool movable = spot && m_editable && stretchAt(*spot).doneShare < 1;
    setCursor(m_dragged ? Qt::ClosedHandCursor : movable ? Qt::OpenHandCursor : Qt::ArrowCursor);
}

void TimeChart::mouseReleaseEvent(QMouseEvent* event)
{
    m_pressed.reset();
    if (!std::exchange(m_dragged, std::nullopt))
        return;
    update();
    const Spot to = dropSpotAt(event->position());
    emit layoutMoved(stretchAt(*selectedSpot()).layout, to.lane, to.place);
}

void TimeChart::mouseDoubleClickEvent(QMouseEvent* event)
{
    if (const auto spot = spotAt(event->position()))
        emit layoutOpened(stretchAt(*spot).layout);
}

void TimeChart::keyPressEvent(QKeyEvent* event)
{
    const int key = event->key();
    const Spot step{(key == Qt::Key_Down) - (key == Qt::Key_Up), (key == Qt::Key_Right) - (key == Qt::Key_Left)};
    const std::optional<Spot> from = selectedSpot();
    if (key == Qt::Key_Escape && m_dragged) {
        m_pressed.reset();
        m_dragged.reset();
    } else if (from && (key == Qt::Key_Return || key == Qt::Key_Enter)) {
        emit layoutOpened(stretchAt(*from).layout);
    } else if ((step.lane == 0 && step.place == 0) || m_timeline.lanes.empty() || m_dragged) {
        QWidget::keyPressEvent(event);
    } else {
        const Spot at = from.value_or(Spot{0, -step.place});
        const int lane = std::clamp(at.lane + step.lane, 0, static_cast<int>(m_timeline.lanes.size()) - 1);
        const auto count = static_cast<int>(m_timeline.lanes[lane].stretches.size());
        const int place = std::max(0, at.place + step.place);
        if (from && m_editable && event->modifiers().testFlag(Qt::ControlModifier))
            emit layoutMoved(stretchAt(*from).layout, lane, std::min(place, count));
        else if (count > 0)
            m_selected = stretchAt({lane, std::min(place, count - 1)}).number;
    }
    update();
}

bool TimeChart::event(QEvent* event)
{
    if (event->type() != QEvent::ToolTip)
        return QWidget::event(event);
    const auto* help = static_cast<QHelpEvent*>(event);
    const auto spot = spotAt(help->pos());
    const QString hint = m_editable ? '\n' + tr("Drag it to another place or machine.") : QString();
    QToolTip::showText(help->globalPos(), spot ? asToolTip(stretchAt(*spot).details + hint) : QString(), this);
    return true;
}

} // namespace kerfplan
