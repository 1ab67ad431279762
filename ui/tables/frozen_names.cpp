#include "ui/tables/frozen_names.h"

#include "ui/style/theme.h"

#include <QCoreApplication>
#include <QHeaderView>
#include <QMouseEvent>
#include <QPainter>
#include <QScrollBar>

namespace kerfplan {

FrozenNames::FrozenNames(QTableView& view)
    : QWidget(&view)
    , m_view(view)
{
    setAttribute(Qt::WA_OpaquePaintEvent); // or each repaint would cause one of the table, and so the next
    hide();
    view.viewport()->installEventFilter(this);
    connect(view.horizontalScrollBar(), &QScrollBar::valueChanged, this, &FrozenNames::followView);
    connect(view.verticalScrollBar(), &QScrollBar::valueChanged, this, &FrozenNames::followView);
    connect(view.horizontalHeader(), &QHeaderView::sectionResized, this, &FrozenNames::followView);
}

void FrozenNames::followView()
{
    const QRect cells = m_view.viewport()->geometry();
    const int top = m_view.horizontalHeader()->y();
    setGeometry(cells.x(), top, std::min(m_view.columnWidth(0), cells.width() / 2), cells.bottom() + 1 - top);
    setVisible(m_view.horizontalScrollBar()->value() > 0);
    update();
}

void FrozenNames::uncover(int column)
{
    QScrollBar* bar = m_view.horizontalScrollBar();
    if (const int covered = width() - m_view.columnViewportPosition(column); !isHidden() && covered > 0)
        bar->setValue(bar->value() - covered);
}

bool FrozenNames::eventFilter(QObject*, QEvent* event)
{
    if (event->type() == QEvent::Paint)
        update();
    else if (event->type() == QEvent::Resize || event->type() == QEvent::Move)
        followView();
    return false;
}

void FrozenNames::mousePressEvent(QMouseEvent* event)
{
    const int row = m_view.rowAt(event->position().toPoint().y() - m_view.horizontalHeader()->height());
    if (row >= 0)
        m_view.selectionModel()->setCurrentIndex(m_view.model()->index(row, 0), QItemSelectionModel::ClearAndSelect);
    m_view.horizontalScrollBar()->setValue(0);
}

void FrozenNames::wheelEvent(QWheelEvent* event)
{
    QCoreApplication::sendEvent(m_view.viewport(), event);
}

void FrozenNames::paintEvent(QPaintEvent*)
{
    QPainter painter(this);
    painter.fillRect(rect(), palette().base());
    const QAbstractItemModel& model = *m_view.model();
    const int top = m_view.horizontalHeader()->height();

    QStyleOptionViewItem cell;
    cell.initFrom(&m_view);
    cell.widget = &m_view;
    cell.decorationSize = m_view.iconSize();
    const QColor grid(static_cast<QRgb>(style()->styleHint(QStyle::SH_Table_GridLineColor, &cell, &m_view)));
    for (int row = m_view.rowAt(0); row >= 0 && row < model.rowCount(); ++row) {
        cell.rect = {0, top + m_view.rowViewportPosition(row), width() - 1, m_view.rowHeight(row) - 1};
        if (cell.rect.top() > height())
            break;
        cell.state = QStyle::State_Enabled;
        cell.state.setFlag(QStyle::State_Selected, m_view.selectionModel()->isSelected(model.index(row, 0)));
        m_view.itemDelegate()->paint(&painter, cell, model.index(row, 0));
        painter.fillRect(0, cell.rect.bottom() + 1, width(), 1, grid);
    }

    QStyleOptionHeader title;
    title.initFrom(m_view.horizontalHeader());
    title.rect = {0, 0, width(), top};
    title.orientation = Qt::Horizontal;
    title.textAlignment = Qt::AlignCenter;
    title.text = model.headerData(0, Qt::Horizontal).toString();
    style()->drawControl(QStyle::CE_Header, &title, &painter, m_view.horizontalHeader());
    painter.fillRect(width() - 1, 0, 1, height(), colours::neutral);
}

} // namespace kerfplan
