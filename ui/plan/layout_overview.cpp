#include "ui/plan/layout_overview.h"

#include "ui/plan/plan_text.h"
#include "ui/style/theme.h"

#include <QHelpEvent>
#include <QScopedValueRollback>
#include <QScrollBar>
#include <QToolTip>

namespace kerfplan {

LayoutListModel::LayoutListModel(const PlanEditor& editor, QObject* parent)
    : QAbstractListModel(parent)
    , m_editor(editor)
{
}

void LayoutListModel::refresh()
{
    const auto rows = static_cast<int>(m_editor.plan().layouts.size());
    if (rows > m_rows) {
        beginInsertRows({}, m_rows, rows - 1);
        m_rows = rows;
        endInsertRows();
    } else if (rows < m_rows) {
        beginRemoveRows({}, rows, m_rows - 1);
        m_rows = rows;
        endRemoveRows();
    }
    if (rows > 0)
        emit dataChanged(index(0), index(rows - 1));
}

QVariant LayoutListModel::data(const QModelIndex& index, int role) const
{
    const Plan& plan = m_editor.plan();
    if (role != Qt::DisplayRole || !index.isValid() || index.row() >= std::ssize(plan.layouts))
        return {};
    const int layout = m_editor.shown()[index.row()].layout;
    return QString(layoutSummary(m_editor.job(), plan, layout) + " · "
                   + runsText(plan.layouts[layout].count, m_editor.doneRunsOf(layout)));
}

LayoutOverview::LayoutOverview(PlanEditor& editor, QWidget* parent)
    : QListView(parent)
    , m_editor(editor)
    , m_model(new LayoutListModel(editor, this))
    , m_cards(new LayoutCards(editor, this))
{
    setObjectName("layoutOverview");
    setAccessibleName(tr("All layouts"));
    setModel(m_model);
    setItemDelegate(m_cards);
    setFlow(LeftToRight);
    setWrapping(true);
    setResizeMode(Adjust);
    setVerticalScrollMode(ScrollPerPixel);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setMinimumSize(9 * fontMetrics().height(), 4 * fontMetrics().height());
    connect(&editor, &PlanEditor::planChanged, this, &LayoutOverview::refresh);
    connect(&editor, &PlanEditor::selectionChanged, this, &LayoutOverview::follow);
    refresh();
    follow();
}

void LayoutOverview::refresh()
{
    const QScopedValueRollback following(m_following, true);
    m_cards->refresh();
    m_model->refresh();
    arrange();
}

void LayoutOverview::follow()
{
    const QScopedValueRollback following(m_following, true);
    if (const int row = m_editor.rowOf(m_editor.layoutIndex()); currentIndex().row() != row)
        setCurrentIndex(m_model->index(row));
    viewport()->update();
}

void LayoutOverview::arrange()
{
    // Room for the scroll bar is always left, so that its coming and going cannot change the columns.
    const QSize room = maximumViewportSize() - QSize(verticalScrollBar()->sizeHint().width() + 2, 0);
    m_cards->arrange(room);
    scheduleDelayedItemsLayout();
}

void LayoutOverview::updateGeometries()
{
    QListView::updateGeometries();
    verticalScrollBar()->setSingleStep(2 * fontMetrics().height());
}

void LayoutOverview::resizeEvent(QResizeEvent* event)
{
    arrange();
    QListView::resizeEvent(event);
}

void LayoutOverview::currentChanged(const QModelIndex& current, const QModelIndex& previous)
{
    QListView::currentChanged(current, previous);
    if (!m_following)
        m_editor.select(layoutIn(current));
}

int LayoutOverview::layoutIn(const QModelIndex& card) const
{
    return card.isValid() && card.row() < std::ssize(m_editor.shown()) ? m_editor.shown()[card.row()].layout : -1;
}

const Shape* LayoutOverview::shapeUnder(QPoint point) const
{
    const QModelIndex card = indexAt(point);
    if (layoutIn(card) < 0)
        return nullptr;
    const QPointF inDrawing = m_cards->placeOf(layoutIn(card), visualRect(card)).inverted().map(QPointF(point));
    return shapeAt(m_cards->drawingOf(layoutIn(card)), inDrawing);
}

int LayoutOverview::pieceAt(QPoint point) const
{
    const auto* shape = shapeUnder(point);
    return shape ? shape->piece : -1;
}

Projection LayoutOverview::projectionOf(int layout) const
{
    return {m_editor.job(), m_editor.plan().layouts[layout].stock, m_cards->optionsFor(layout),
            m_cards->placeOf(layout, visualRect(m_model->index(m_editor.rowOf(layout)))),
            m_cards->drawingOf(layout).fold};
}

void LayoutOverview::setDropTarget(int layout)
{
    m_cards->setDropTarget(layout);
    viewport()->update();
}

bool LayoutOverview::viewportEvent(QEvent* event)
{
    if (event->type() != QEvent::ToolTip)
        return QListView::viewportEvent(event);
    const auto* help = static_cast<QHelpEvent*>(event);
    QStringList lines;
    if (const int layout = layoutAt(help->pos()); layout >= 0) {
        lines << layoutSummary(m_editor.job(), m_editor.plan(), layout);
        if (const auto* shape = shapeUnder(help->pos()))
            lines << linesAbout(m_editor.job(), m_editor.plan().layouts[layout], *shape);
    }
    QToolTip::showText(help->globalPos(), asToolTip(lines.join('\n')), viewport());
    return true;
}

} // namespace kerfplan
