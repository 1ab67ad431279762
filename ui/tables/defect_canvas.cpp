#include "ui/tables/defect_canvas.h"

#include "core/files/qt_text.h"
#include "core/model/text.h"
#include "ui/style/theme.h"

#include <QKeyEvent>
#include <QPainter>

#include <cmath>

namespace kerfplan {

DefectCanvas::DefectCanvas(const Size& stock, int axes, Unit unit, QWidget* parent)
    : QWidget(parent)
    , m_stock(stock)
    , m_axes(axes)
    , m_unit(unit)
{
    setAccessibleName(tr("The stock and its defects"));
    setCursor(Qt::CrossCursor);
    setFocusPolicy(Qt::StrongFocus);
    setMouseTracking(true);
    setSizePolicy(QSizePolicy::Expanding, axes > 1 ? QSizePolicy::Expanding : QSizePolicy::Fixed);
}

QSize DefectCanvas::sizeHint() const
{
    return {720, m_axes > 1 ? 360 : 110};
}

void DefectCanvas::setDefects(std::vector<Defect> defects, int selected)
{
    m_defects = std::move(defects);
    m_selected = selected;
    update();
}

QRectF DefectCanvas::stockRect() const
{
    constexpr double thinnest = 48; // a bar or a long roll is drawn wider than it is
    const double margin = fontMetrics().height() + 6;
    const QRectF room = QRectF(rect()).adjusted(8, margin, -8, -margin);
    QSizeF size = QSizeF(static_cast<double>(m_stock[0].nm), static_cast<double>(std::max<Count>(m_stock[1].nm, 1)))
                      .scaled(room.size(), Qt::KeepAspectRatio);
    size.setHeight(std::max(size.height(), thinnest));
    return {room.center() - QPointF(size.width(), size.height()) / 2, size};
}

QPointF DefectCanvas::pointOf(const Size& at) const
{
    const QRectF stock = stockRect();
    const auto share = [&](int axis) {
        return axis < m_axes ? static_cast<double>(at[axis].nm) / static_cast<double>(m_stock[axis].nm) : 0.5;
    };
    return {stock.left() + share(0) * stock.width(), stock.top() + share(1) * stock.height()};
}

QRectF DefectCanvas::rectOf(const Defect& defect) const
{
    QRectF area(pointOf(defect.at), pointOf({defect.at[0] + defect.size[0], defect.at[1] + defect.size[1]}));
    if (m_axes == 1)
        area = {area.left(), stockRect().top(), area.width(), stockRect().height()};
    return area.adjusted(-1, -1, 1, 1);
}

Length DefectCanvas::step() const
{
    return isImperial(m_unit) ? Length::of(0.25, Unit::Inch) : 5_mm;
}

Size DefectCanvas::placeOf(const QPointF& point) const
{
    const QRectF stock = stockRect();
    const std::array shares{(point.x() - stock.left()) / stock.width(), (point.y() - stock.top()) / stock.height()};
    Size at{};
    for (int axis = 0; axis < m_axes; ++axis) {
        const double steps = shares[axis] * static_cast<double>(m_stock[axis].nm) / static_cast<double>(step().nm);
        at[axis] = std::clamp(step() * std::llround(steps), Length(), m_stock[axis]);
    }
    return at;
}

void DefectCanvas::mousePressEvent(QMouseEvent* event)
{
    if (event->button() != Qt::LeftButton)
        return;
    m_pressed = placeOf(event->position());
    const auto hit = std::ranges::find_if(m_defects, [&](const Defect& defect) {
        return rectOf(defect).adjusted(-2, -2, 2, 2).contains(event->position());
    });
    m_selected = hit == m_defects.end() ? -1 : static_cast<int>(hit - m_defects.begin());
    m_movedFrom = hit == m_defects.end() ? std::nullopt : std::optional(hit->at);
    update();
    emit edited();
}

void DefectCanvas::mouseMoveEvent(QMouseEvent* event)
{
    const Size pointer = placeOf(event->position());
    m_pointer = pointer;
    update();
    if (!m_pressed || (m_selected < 0 && pointer == *m_pressed))
        return;
    if (m_selected < 0) {
        m_selected = static_cast<int>(m_defects.size());
        m_defects.emplace_back();
    }
    Defect& defect = m_defects[m_selected];
    for (int axis = 0; axis < m_axes; ++axis) {
        const Length moved = pointer[axis] - (*m_pressed)[axis];
        if (!m_movedFrom)
            defect.size[axis] = std::min(std::max({moved, -moved, step()}), m_stock[axis]);
        const Length at = m_movedFrom ? (*m_movedFrom)[axis] + moved : std::min(pointer[axis], (*m_pressed)[axis]);
        defect.at[axis] = std::max(Length(), std::min(at, m_stock[axis] - defect.size[axis]));
    }
    emit edited();
}

void DefectCanvas::mouseReleaseEvent(QMouseEvent* event)
{
    mouseMoveEvent(event);
    m_pressed.reset();
}

void DefectCanvas::keyPressEvent(QKeyEvent* event)
{
    if ((event->key() != Qt::Key_Delete && event->key() != Qt::Key_Backspace) || m_selected < 0) {
        QWidget::keyPressEvent(event);
        return;
    }
    m_defects.erase(m_defects.begin() + std::exchange(m_selected, -1));
    m_pressed.reset();
    update();
    emit edited();
}

void DefectCanvas::paintEvent(QPaintEvent*)
{
    QPainter painter(this);
    const QRectF stock = stockRect();
    painter.setPen(colours::neutral);
    painter.setBrush(palette().base());
    painter.drawRect(stock);
    for (int index = 0; index < std::ssize(m_defects); ++index) {
        const QRectF area = rectOf(m_defects[index]);
        painter.fillRect(area, colours::tint(colours::mistake));
        painter.setPen(index == m_selected ? QPen(colours::accent, 2) : QPen(colours::mistake));
        painter.setBrush(QBrush(colours::mistake, Qt::DiagCrossPattern));
        painter.drawRect(area);
    }
    const double line = fontMetrics().height() + 4;
    const QRectF above(stock.left(), stock.top() - line, stock.width(), line);
    painter.setPen(palette().placeholderText().color());
    painter.drawText(above, Qt::AlignLeft | Qt::AlignVCenter, QStringLiteral("0"));
    painter.drawText(above, Qt::AlignCenter, toQt(formatSizeWithUnit(m_stock, m_axes, m_unit)));
    if (m_pointer) {
        painter.drawText(above.translated(0, line + stock.height()), Qt::AlignCenter,
                         tr("The pointer is at %1.").arg(toQt(formatSizeWithUnit(*m_pointer, m_axes, m_unit))));
    }
}

} // namespace kerfplan
