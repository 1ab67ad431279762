#include "ui/importing/tape_row.h"

#include "core/files/qt_text.h"
#include "core/model/text.h"

#include <QGridLayout>
#include <QLabel>
#include <QLineEdit>

namespace kerfplan {

TapeRow::TapeRow(ListDraft& draft, QWidget* parent)
    : QWidget(parent)
    , m_draft(draft)
    , m_grid(new QGridLayout(this))
{
    m_grid->setContentsMargins({});
    connect(&draft, &ListDraft::wasRead, this, &TapeRow::refresh);
    refresh();
}

void TapeRow::refresh()
{
    constexpr int inARow = 4;
    constexpr std::size_t mostShown = 12; // the job's table of tapes takes any others
    std::vector<Tape> tapes = m_draft.newTapes();
    tapes.resize(std::min(tapes.size(), mostShown));
    setVisible(!tapes.empty());
    if (std::ranges::equal(tapes, m_shown, {}, &Tape::id))
        return;
    while (const std::unique_ptr<QLayoutItem> item{m_grid->takeAt(0)}) {
        item->widget()->hide();
        item->widget()->deleteLater();
    }
    m_shown.clear();
    m_grid->addWidget(new QLabel(tr("Thickness of new tapes:")), 0, 0);
    m_grid->setColumnStretch(2 * inARow + 1, 1);
    for (const Tape& tape : tapes) {
        const auto textOf = [this](Length thickness) {
            return thickness > Length() ? toQt(formatLengthWithUnit(thickness, m_draft.job().unit)) : QString();
        };
        auto* name = new QLabel(fontMetrics().elidedText(toQt(tape.id), Qt::ElideMiddle, fontMetrics().height() * 10));
        name->setTextFormat(Qt::PlainText);
        auto* field = new QLineEdit(textOf(tape.thickness));
        field->setObjectName("tapeThickness");
        field->setAccessibleName(toQt(tape.id));
        field->setPlaceholderText(tr("unknown"));
        field->setMaximumWidth(fontMetrics().height() * 5);
        connect(field, &QLineEdit::editingFinished, this, [this, field, textOf, id = tape.id] {
            if (!field->isModified())
                return;
            const Length typed = std::max(
                Length(), parseLength(field->text().toStdString(), m_draft.job().unit).value.value_or(Length()));
            field->setText(textOf(typed));
            m_draft.setTapeThickness(id, typed);
        });
        const auto place = static_cast<int>(m_shown.size());
        m_grid->addWidget(name, place / inARow, 1 + 2 * (place % inARow), Qt::AlignRight);
        m_grid->addWidget(field, place / inARow, 2 + 2 * (place % inARow));
        m_shown.push_back(tape.id);
    }
}

} // namespace kerfplan
