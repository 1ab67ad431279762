#include "ui/tables/rules_form.h"

#include "core/files/qt_text.h"
#include "ui/document/job_edits.h"
#include "ui/style/theme.h"
#include "ui/tables/job_table_model.h"
#include "ui/tables/value_edit.h"

#include <QComboBox>
#include <QGridLayout>
#include <QLabel>
#include <QPushButton>

namespace kerfplan {

QWidget* RulesForm::Line::editor() const
{
    return edit ? static_cast<QWidget*>(edit) : choice;
}

RulesForm::RulesForm(Document& document, std::vector<Column> rules, Qt::Orientation orientation, QWidget* parent)
    : QWidget(parent)
    , m_document(document)
{
    for (Column& rule : rules)
        m_lines.push_back({.rule = std::move(rule)});
    auto* grid = new QGridLayout(this);
    int place = 0;
    for (Line& line : m_lines) {
        makeEditor(line);
        const bool inLine = orientation == Qt::Horizontal;
        grid->addWidget(line.label, inLine ? 0 : place, inLine ? 2 * place : 0);
        grid->addWidget(line.editor(), inLine ? 0 : place, inLine ? 2 * place + 1 : 1, 1,
                        inLine || line.suggest ? 1 : 2);
        if (line.suggest)
            grid->addWidget(line.suggest, place, 2);
        if (inLine && place > 0)
            line.editor()->setMaximumWidth(10 * fontMetrics().horizontalAdvance('0'));
        ++place;
    }
    grid->setColumnStretch(1, 1);
    if (orientation == Qt::Horizontal) {
        grid->setContentsMargins({});
    } else {
        grid->setHorizontalSpacing(16);
        grid->setRowStretch(place, 1);
    }
    connect(&document, &Document::jobChanged, this, &RulesForm::refresh);
    connect(&document, &Document::draftsChanged, this, &RulesForm::refresh);
    connect(&document, &Document::aboutToReset, this, [this] {
        for (Line& line : m_lines) {
            if (line.edit)
                line.edit->setModified(false);
        }
    });
    refresh();
}

void RulesForm::makeEditor(Line& line)
{
    if (line.rule.type == Column::Type::Choice) {
        line.choice = new QComboBox(this);
        connect(line.choice, &QComboBox::textActivated, this,
                [this, &line](const QString& text) { enter(line, text); });
    } else {
        const auto check = [this, &line](const QString& text) {
            Job scratch{.kind = m_document.job().kind, .unit = m_document.job().unit};
            return line.rule.enter(scratch, 0, text);
        };
        line.edit = new ValueEdit(check, this);
        connect(line.edit, &QLineEdit::textEdited, this, [this, &line](const QString& text) {
            m_document.setTyping(textLine(line.place(), {.column = line.rule.title, .text = text}));
        });
        connect(line.edit, &QLineEdit::editingFinished, this, [this, &line] {
            m_document.setTyping({});
            if (line.edit->isModified())
                enter(line, line.edit->text().trimmed());
        });
    }
    if (line.rule.suggestion) {
        line.suggest = new QPushButton(line.rule.suggestionTitle, this);
        connect(line.suggest, &QPushButton::clicked, this,
                [this, &line] { enter(line, line.rule.suggestion(m_document.job(), 0)); });
    }
    line.label = plainLabel(line.rule.title);
    line.label->setParent(this);
    line.label->setBuddy(line.editor());
    line.label->setToolTip(asToolTip(line.rule.help));
    line.editor()->setToolTip(asToolTip(line.rule.help));
    line.editor()->setObjectName(toQt(line.rule.field));
    line.editor()->setAccessibleName(line.rule.title);
}

void RulesForm::enter(Line& line, const QString& text)
{
    Job edited = m_document.job();
    Drafts drafts = m_document.drafts();
    drafts.erase(line.place());
    if (const Mistake mistake = line.rule.enter(edited, 0, text))
        drafts[line.place()] = {.column = line.rule.title, .text = text, .reason = *mistake};
    if (line.edit)
        line.edit->setModified(false);
    commitTyped(m_document, std::move(edited), std::move(drafts), JobTableModel::tr("Edit “%1”").arg(line.rule.title));
    refresh();
}

void RulesForm::refresh()
{
    const Job& job = m_document.job();
    for (const Line& line : m_lines) {
        const Column& rule = line.rule;
        const auto found = m_document.drafts().find(line.place());
        const Draft* draft = found == m_document.drafts().end() ? nullptr : &found->second;
        const bool wanted = (!rule.applies || rule.applies(job)) && (!rule.rare || m_advanced || rule.inUse(job));
        line.label->setHidden(!wanted && !line.problem && !draft);
        line.editor()->setHidden(line.label->isHidden());
        if (line.suggest)
            line.suggest->setHidden(line.label->isHidden());
        if (line.choice) {
            line.choice->clear();
            line.choice->addItems(rule.choices(job));
            line.choice->setCurrentText(rule.text(job, 0));
        } else if (!line.edit->isModified()) {
            if (const QString text = draft ? draft->text : rule.text(job, 0); line.edit->text() != text) {
                line.edit->setText(text);
                line.edit->setCursorPosition(0); // so that a long text shows its start
            }
            line.edit->setPlaceholderText(rule.placeholder ? rule.placeholder(job, 0) : QString());
            line.edit->showMistake(draft ? draft->reason : line.problem);
        }
    }
}

void RulesForm::setAdvanced(bool advanced)
{
    m_advanced = advanced;
    refresh();
}

void RulesForm::showProblems(const std::vector<Problem>& problems)
{
    bool changed = false;
    for (Line& line : m_lines) {
        const auto found = std::ranges::find_if(problems, [&](const Problem& problem) {
            return problem.table == Problem::Table::Job && problem.field == line.rule.field;
        });
        const Mistake problem = found == problems.end() ? Mistake() : toQt(found->message);
        changed |= std::exchange(line.problem, problem) != problem;
    }
    if (changed)
        refresh();
}

QWidget* RulesForm::editorOf(const std::string& field) const
{
    const auto found = std::ranges::find_if(m_lines, [&](const Line& line) { return line.rule.field == field; });
    return found == m_lines.end() ? nullptr : found->editor();
}

} // namespace kerfplan
