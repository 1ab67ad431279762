#include "ui/tables/field_form.h"

#include "core/files/qt_text.h"
#include "ui/style/theme.h"
#include "ui/tables/defects_dialog.h"
#include "ui/tables/hours_dialog.h"
#include "ui/tables/value_edit.h"

#include <QCheckBox>
#include <QComboBox>
#include <QGridLayout>
#include <QLabel>
#include <QPushButton>

namespace kerfplan {

QWidget* FieldForm::Line::editor() const
{
    return edit ? static_cast<QWidget*>(edit) : choice ? static_cast<QWidget*>(choice) : flag;
}

FieldForm::FieldForm(Document& document, JobTableModel& model, Shape shape, QWidget* parent)
    : QWidget(parent)
    , m_document(document)
    , m_model(model)
    , m_shape(shape)
{
    (new QVBoxLayout(this))->setContentsMargins({});
    const auto rebuild = [this] {
        // The job's own fields are the same in every job, so their editors stay, and keep the focus.
        m_stale |= m_shape == Shape::Narrow;
        refreshSoon();
    };
    connect(&model, &JobTableModel::modelReset, this, rebuild);
    connect(&model, &JobTableModel::columnsInserted, this, rebuild);
    connect(&model, &JobTableModel::redescribed, this, rebuild);
    connect(&model, &JobTableModel::marksChanged, this, &FieldForm::refreshSoon);
    connect(&document, &Document::jobChanged, this, &FieldForm::refreshSoon);
    connect(&document, &Document::draftsChanged, this, &FieldForm::refreshSoon);
    connect(&document, &Document::aboutToReset, this, [this] {
        for (const Line& line : m_lines) {
            if (line.edit)
                line.edit->endTyping();
        }
    });
    if (shape != Shape::Narrow) {
        m_rows = {0};
        refresh();
    }
}

void FieldForm::build()
{
    m_stale = false;
    m_lines.clear();
    if (m_content) {
        for (QWidget* editor : m_content->findChildren<QWidget*>())
            editor->disconnect(this);
        m_content->hide();
        m_content->setParent(nullptr);
        m_content->deleteLater(); // one of its editors may be in the midst of a signal
    }
    m_content = new QWidget;
    auto* grid = new QGridLayout(m_content);
    const std::vector<Column>& columns = m_model.table().columns;
    QStringList groups;
    for (const Column& column : columns)
        groups << column.group;
    groups.removeDuplicates();
    for (const QString& group : std::as_const(groups)) {
        QLabel* heading = nullptr;
        if (!group.isEmpty() && m_shape != Shape::Line) {
            heading = plainLabel(group);
            setHeadingFont(heading, 1);
            heading->setContentsMargins(0, 8, 0, 0);
            grid->addWidget(heading, grid->rowCount(), 0, 1, 2);
            heading->hide();
        }
        for (int column = 0; column < m_model.summaryColumn(); ++column) {
            const bool inLine = columns[column].place == Place::Table;
            if (columns[column].group != group || inLine != (m_shape == Shape::Line))
                continue;
            m_lines.emplace_back(makeLine(column, m_content)).heading = heading;
            place(m_lines.back(), *grid);
        }
    }
    if (m_shape == Shape::Line) {
        grid->setContentsMargins({});
        if (grid->columnStretch(1) == 0)
            grid->setColumnStretch(grid->columnCount(), 1);
    } else {
        grid->setColumnStretch(1, 1);
        grid->setHorizontalSpacing(m_shape == Shape::Page ? 16 : 8);
        grid->setVerticalSpacing(m_shape == Shape::Page ? 6 : 4);
        grid->setColumnStretch(0, m_shape == Shape::Page ? 0 : 1);
        grid->setRowStretch(grid->rowCount(), 1);
    }
    layout()->addWidget(m_content);
    m_content->show();
}

void FieldForm::place(const Line& line, QGridLayout& grid) const
{
    if (m_shape == Shape::Line) {
        const int column = 2 * (static_cast<int>(m_lines.size()) - 1);
        grid.addWidget(line.label, 0, column);
        grid.addWidget(line.editor(), 0, column + 1);
        const bool stretches = fieldOf(line).type == Column::Type::Text;
        grid.setColumnStretch(column + 1, stretches ? 1 : 0);
        if (!stretches)
            line.editor()->setMaximumWidth(10 * fontMetrics().horizontalAdvance('0'));
        return;
    }
    int row = grid.rowCount();
    if (line.flag) {
        grid.addWidget(line.flag, row, 0, 1, 2);
        return;
    }
    // Beside a table there is no room for a label, a long text and a button in one line.
    const bool twoLines = line.button && m_shape == Shape::Narrow;
    line.label->setWordWrap(m_shape == Shape::Narrow);
    grid.addWidget(line.label, row, 0, 1, twoLines ? 2 : 1);
    row += twoLines ? 1 : 0;
    auto* value = new QHBoxLayout;
    value->setSpacing(4);
    value->addWidget(line.editor(), 1);
    if (line.button)
        value->addWidget(line.button);
    grid.addLayout(value, row, twoLines ? 0 : 1, 1, twoLines ? 2 : 1);
}

ValueEdit* FieldForm::makeEdit(int column, QWidget* parent)
{
    const auto check = [this, column](const QString& text) {
        if (!m_scratch)
            m_scratch = m_model.job();
        return m_rows.empty() ? Mistake() : m_model.table().columns[column].enter(*m_scratch, *m_rows.begin(), text);
    };
    auto* edit = new ValueEdit(check, parent);
    edit->setReadOnly(!m_model.table().columns[column].enter);
    edit->setFrame(!edit->isReadOnly());
    if (edit->isReadOnly()) {
        edit->setFocusPolicy(Qt::ClickFocus);
        edit->setStyleSheet("background: transparent");
    }
    connect(edit, &QLineEdit::textEdited, this, [this, column](const QString& text) {
        if (!m_rows.empty())
            m_model.noteTyping({*m_rows.begin(), column, text});
    });
    connect(edit, &QLineEdit::editingFinished, this, &FieldForm::finishTyping);
    connect(edit, &ValueEdit::picked, this, &FieldForm::finishTyping);
    connect(edit, &ValueEdit::focused, this, [this, edit, column] {
        edit->offer(m_model.choicesFor(column), m_model.table().columns[column].type == Column::Type::List);
    });
    return edit;
}

FieldForm::Line FieldForm::makeLine(int column, QWidget* parent)
{
    Line line{.column = column};
    const Column& field = fieldOf(line);
    if (field.type == Column::Type::Choice) {
        line.choice = new QComboBox(parent);
        connect(line.choice, &QComboBox::textActivated, this,
                [this, column](const QString& text) { enter(column, text); });
    } else if (field.type == Column::Type::Flag) {
        line.flag = new QCheckBox(parent);
        connect(line.flag, &QCheckBox::clicked, this,
                [this, column](bool ticked) { enter(column, cellText(ticked, m_model.job().unit)); });
    } else {
        line.edit = makeEdit(column, parent);
    }
    if (!field.buttonTitle.isEmpty()) {
        line.button = new QPushButton(field.buttonTitle, parent);
        line.button->setAutoDefault(false);
        line.button->setObjectName(toQt(field.field) + "-button");
        connect(line.button, &QPushButton::clicked, this, [this, column] { openDialog(column); });
    }
    if (!line.flag) {
        line.label = plainLabel();
        line.label->setParent(parent);
        line.label->setToolTip(asToolTip(field.help));
    }
    line.editor()->setToolTip(asToolTip(field.help));
    line.editor()->setObjectName(toQt(field.field) + (field.axis < 0 ? QString() : QString::number(field.axis)));
    return line;
}

void FieldForm::openDialog(int column)
{
    finishTyping();
    if (m_rows.empty())
        return;
    const int row = *m_rows.begin();
    const Column::Dialog dialog = m_model.table().columns[column].dialog;
    if (dialog == Column::Dialog::None) {
        enter(column, m_model.table().columns[column].suggestion(m_model.job(), row));
        return;
    }
    Job edited = m_model.job();
    if (dialog == Column::Dialog::Defects ? editDefects(this, edited, row) : editHours(this, edited, m_rows))
        m_model.enter(std::move(edited), row, column);
}

void FieldForm::enter(int column, const QString& text)
{
    std::vector<JobTableModel::Entry> entries;
    entries.reserve(m_rows.size());
    for (const int row : m_rows)
        entries.push_back({row, column, text});
    m_model.enter(entries, m_model.stepFor(column));
    refresh();
}

void FieldForm::finishTyping()
{
    const auto typed =
        std::ranges::find_if(m_lines, [](const Line& line) { return line.edit && line.edit->isTyped(); });
    if (typed == m_lines.end())
        return;
    typed->edit->endTyping();
    m_model.endTyping();
    enter(typed->column, typed->edit->text());
}

void FieldForm::setRows(std::set<int> rows)
{
    if (rows == m_rows)
        return;
    finishTyping();
    m_rows = std::move(rows);
    refreshSoon();
}

void FieldForm::setAdvanced(bool advanced)
{
    m_advanced = advanced;
    refreshSoon();
}

void FieldForm::showEvent(QShowEvent*)
{
    refresh();
}

QWidget* FieldForm::editorOf(int column)
{
    refresh();
    const auto found = std::ranges::find(m_lines, column, &Line::column);
    if (found == m_lines.end())
        return nullptr;
    for (QWidget* widget :
         std::initializer_list<QWidget*>{found->heading, found->label, found->editor(), found->button}) {
        if (widget)
            widget->show();
    }
    showValue(*found);
    return found->editor();
}

QWidget* FieldForm::firstEditor()
{
    refresh();
    const auto found = std::ranges::find_if(m_lines, [](const Line& line) { return !line.editor()->isHidden(); });
    return found == m_lines.end() ? nullptr : found->editor();
}

} // namespace kerfplan
