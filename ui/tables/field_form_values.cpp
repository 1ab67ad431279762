#include "ui/style/theme.h"
#include "ui/tables/field_form.h"
#include "ui/tables/value_edit.h"

#include <QCheckBox>
#include <QComboBox>
#include <QLabel>
#include <QPushButton>

namespace kerfplan {

bool FieldForm::isWanted(int column) const
{
    const Column& field = m_model.table().columns[column];
    if (std::ranges::any_of(m_rows, [&](int row) { return m_model.markAt(row, column).has_value(); }))
        return true;
    if (field.applies && !field.applies(m_model.job()))
        return false;
    return field.place <= Place::Form || (field.place == Place::Advanced && m_advanced) || m_model.isInUse(column);
}

/// A form that is out of sight catches up when it is shown.
void FieldForm::refreshSoon()
{
    if (isVisible() || m_shape != Shape::Narrow)
        refresh();
}

void FieldForm::refresh()
{
    m_scratch.reset();
    std::erase_if(m_rows, [this](int row) { return row >= m_model.blankRow(); });
    if (m_stale)
        build();
    std::map<QLabel*, bool> headings;
    for (const Line& line : m_lines) {
        const bool wanted = isWanted(line.column) || line.editor()->hasFocus();
        for (QWidget* widget : std::initializer_list<QWidget*>{line.label, line.editor(), line.button}) {
            if (widget) {
                widget->setHidden(!wanted);
                widget->setEnabled(!m_rows.empty());
            }
        }
        headings[line.heading] |= wanted;
        const QString& title = fieldOf(line).title;
        line.editor()->setAccessibleName(title);
        if (line.label)
            line.label->setText(title);
        else
            line.flag->setText(asCaption(title));
        if (wanted)
            showValue(line);
    }
    for (const auto& [heading, wanted] : headings) {
        if (heading)
            heading->setHidden(!wanted);
    }
}

void FieldForm::showValue(const Line& line)
{
    const Column& field = fieldOf(line);
    const Job& job = m_model.job();
    const int first = m_rows.empty() ? m_model.blankRow() : *m_rows.begin();
    const QString text = m_model.textAt(first, line.column);
    const bool mixed = std::ranges::any_of(m_rows, [&](int row) { return m_model.textAt(row, line.column) != text; });
    if (line.flag) {
        line.flag->setTristate(mixed);
        line.flag->setCheckState(mixed                                  ? Qt::PartiallyChecked
                                     : text == cellText(true, job.unit) ? Qt::Checked
                                                                        : Qt::Unchecked);
    } else if (line.choice) {
        line.choice->clear();
        line.choice->addItems(field.choices(job));
        line.choice->setCurrentIndex(mixed ? -1 : line.choice->findText(text));
    } else if (!line.edit->isTyped()) {
        if (const QString shown = mixed ? QString() : text; line.edit->text() != shown) {
            line.edit->setText(shown);
            line.edit->setCursorPosition(0); // so that a long text shows its start
        }
        const bool explained = field.placeholder && !m_rows.empty();
        line.edit->setPlaceholderText(mixed ? tr("various") : explained ? field.placeholder(job, first) : QString());
        const std::optional<JobTableModel::Mark> mark = m_model.markAt(first, line.column);
        line.edit->showMistake(mark ? mark->message : Mistake(), mark && mark->blocking);
        if (field.choices && !line.edit->hasFocus())
            line.edit->offer(field.choices(job), field.type == Column::Type::List);
    }
}

} // namespace kerfplan
