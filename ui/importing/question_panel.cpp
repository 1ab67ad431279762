#include "ui/importing/question_panel.h"

#include "core/files/qt_text.h"
#include "core/import/tally.h"

#include <QGridLayout>
#include <QLabel>
#include <QPushButton>
#include <QStyle>

namespace kerfplan {
namespace {

QLabel* wrappingLabel(const QString& text = {})
{
    auto* label = new QLabel(text);
    label->setTextFormat(Qt::PlainText);
    label->setWordWrap(true);
    return label;
}

QString lineOf(const Job& job, const lists::Reading& reading, std::size_t index)
{
    if (!reading.stock.empty())
        return lists::summaryOf(job, reading.stock[index]);
    const Part& part = reading.parts[index];
    QStringList words{lists::summaryOf(job, part), toQt(part.due)};
    words.removeAll(QString());
    return (part.name.empty() ? QString() : toQt(part.name).left(30) + ": ") + words.join(", ");
}

} // namespace

QuestionPanel::QuestionPanel(ListDraft& draft, QWidget* parent)
    : QFrame(parent)
    , m_draft(draft)
    , m_question(wrappingLabel())
    , m_answers(new QGridLayout)
{
    setObjectName("questions");
    setFrameShape(QFrame::StyledPanel);
    m_question->setObjectName("question");
    QFont bold = font();
    bold.setBold(true);
    m_question->setFont(bold);
    auto* icon = new QLabel;
    icon->setPixmap(style()->standardIcon(QStyle::SP_MessageBoxQuestion).pixmap(fontMetrics().height() * 2));
    auto* layout = new QGridLayout(this);
    layout->addWidget(icon, 0, 0, 2, 1, Qt::AlignTop);
    layout->addWidget(m_question, 0, 1);
    layout->addLayout(m_answers, 1, 1);
    layout->setColumnStretch(1, 1);
    connect(&draft, &ListDraft::wasRead, this, &QuestionPanel::refresh);
    refresh();
}

void QuestionPanel::refresh()
{
    while (const std::unique_ptr<QLayoutItem> item{m_answers->takeAt(0)}) {
        item->widget()->hide();
        item->widget()->deleteLater(); // it may be the button that was pressed
    }
    setVisible(!m_draft.questions().empty());
    if (m_draft.questions().empty())
        return;
    const lists::Question& question = m_draft.questions().front();
    m_question->setText(question.text);
    std::vector<lists::Reading> readings;
    readings.reserve(question.answers.size());
    for (const lists::Answer& answer : question.answers)
        readings.push_back(m_draft.readingAfter(answer));
    for (int index = 0; index < std::max<qsizetype>(m_answers->columnCount(), std::ssize(readings)); ++index)
        m_answers->setColumnStretch(index, index < std::ssize(readings) ? 1 : 0);
    for (int index = 0; index < std::ssize(readings); ++index) {
        auto* button = new QPushButton(QString(question.answers[index].text).replace('&', "&&"));
        button->setAutoDefault(false);
        connect(button, &QPushButton::clicked, this,
                [this, answer = question.answers[index]] { m_draft.answer(answer); });
        QLabel* outcome = wrappingLabel(outcomeOf(readings[index], readings[index == 0 ? readings.size() - 1 : 0]));
        outcome->setObjectName("outcome");
        outcome->setAlignment(Qt::AlignTop);
        m_answers->addWidget(button, 0, index, Qt::AlignLeft);
        m_answers->addWidget(outcome, 1, index);
        button->show();
        outcome->show();
    }
}

/// A few rows, from the first that the other answer reads differently, and the sum of all.
QString QuestionPanel::outcomeOf(const lists::Reading& reading, const lists::Reading& other) const
{
    constexpr std::size_t mostRows = 3;
    const Job& job = m_draft.job();
    if (reading.rows() == 0)
        return reading.errors.empty() ? QString() : reading.errors.front().text;
    std::size_t first = 0;
    while (first < std::min(reading.rows(), other.rows()) && lineOf(job, reading, first) == lineOf(job, other, first))
        ++first;
    if (first == reading.rows())
        first = reading.rows() == other.rows() ? 0 : reading.rows() - std::min(mostRows, reading.rows());
    QStringList lines;
    for (std::size_t index = first; index < std::min(first + mostRows, reading.rows()); ++index)
        lines << lineOf(job, reading, index);
    if (!reading.parts.empty()) {
        const QStringList all = lists::tallyOf(job, reading.parts).back();
        lines << tr("Parts: %1   Pieces: %2   Total: %3").arg(all[1], all[2], all[3]);
    }
    return lines.join('\n');
}

} // namespace kerfplan
