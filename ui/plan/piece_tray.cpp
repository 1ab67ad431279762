#include "ui/plan/piece_tray.h"

#include "ui/plan/plan_text.h"
#include "ui/style/theme.h"

#include <QPainter>

namespace kerfplan {

PieceTray::PieceTray(PlanEditor& editor, QWidget* parent)
    : QListWidget(parent)
    , m_editor(editor)
{
    setObjectName("pieceTray");
    setAccessibleName(tr("Unplaced pieces"));
    setFlow(LeftToRight);
    setWrapping(true);
    setResizeMode(Adjust);
    setSpacing(3);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setFixedHeight(fontMetrics().height() + 14);
    connect(&editor, &PlanEditor::planChanged, this, &PieceTray::refresh);
    connect(this, &QListWidget::itemSelectionChanged, this, [this] {
        for (const QModelIndex& index : selectedIndexes())
            m_editor.pickPart(m_editor.tray()[index.row()].part);
    });
    // Queued, since the edit replaces the item that is being activated.
    connect(
        this, &QListWidget::itemActivated, this,
        [this] {
            if (currentRow() >= 0)
                m_editor.dropInFreePlace(pieceIn(currentRow()), m_editor.layoutIndex());
        },
        Qt::QueuedConnection);
    refresh();
}

void PieceTray::refresh()
{
    const QSignalBlocker blocker(this);
    const Job& job = m_editor.job();
    const int row = currentRow();
    std::map<int, std::string> reasons;
    for (const Uncut& uncut : m_editor.plan().uncut)
        reasons[uncut.part] = uncut.reason;
    const std::vector<int> colourKeys = colourKeysOf(job, m_editor.colourBy());
    clear();
    for (const auto& [part, pieces] : m_editor.tray()) {
        QPixmap swatch(12, 12);
        swatch.fill(colourOfKey(colourKeys[part]));
        auto* item = new QListWidgetItem(swatch, QString("%1 × %2").arg(QString::number(pieces), partTitle(job, part)));
        QStringList lines{tr("Drag it onto a layout, or press Enter.")};
        if (reasons.contains(part))
            lines.prepend(oneLine(reasons[part]));
        item->setToolTip(asToolTip(lines.join('\n')));
        addItem(item);
    }
    setCurrentRow(std::min(row, count() - 1));
}

HeldPiece PieceTray::pieceIn(int row) const
{
    return {.piece = edit::pieceOf(m_editor.job(), m_editor.tray()[row].part)};
}

std::optional<HeldPiece> PieceTray::pieceAt(QPoint point) const
{
    const QModelIndex index = indexAt(point);
    return index.isValid() ? std::optional(pieceIn(index.row())) : std::nullopt;
}

void PieceTray::setDropTarget(bool isTarget)
{
    m_isTarget = isTarget;
    viewport()->update();
}

void PieceTray::paintEvent(QPaintEvent* event)
{
    QListWidget::paintEvent(event);
    QPainter painter(viewport());
    if (m_isTarget) {
        painter.setPen(QPen(palette().color(QPalette::Active, QPalette::Highlight), 2, Qt::DashLine));
        painter.drawRect(viewport()->rect().adjusted(1, 1, -1, -1));
    }
    if (count() == 0) {
        painter.setPen(palette().color(QPalette::Text));
        painter.setOpacity(0.6);
        painter.drawText(viewport()->rect().adjusted(6, 0, 0, 0), Qt::AlignVCenter,
                         tr("Every piece is placed. Drag one here to take it off."));
    }
}

} // namespace kerfplan
