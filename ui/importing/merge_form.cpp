#include "ui/importing/merge_form.h"

#include "core/files/qt_text.h"
#include "core/model/text.h"
#include "ui/document/job_edits.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QLabel>
#include <QLineEdit>
#include <QRadioButton>
#include <QSpinBox>

namespace kerfplan {

MergeForm::MergeForm(const ListDraft& draft, QWidget* parent)
    : QWidget(parent)
    , m_draft(draft)
    , m_append(new QRadioButton(tr("&Add to the table")))
    , m_replace(new QRadioButton(tr("&Replace the table")))
    , m_times(new QSpinBox)
    , m_finished(new QCheckBox(tr("These are &finished sizes: add the oversize and take off the banding")))
    , m_addStock(new QCheckBox(tr("Add &stock for each new material:")))
    , m_stockSize(new QLineEdit)
    , m_leaveOut(new QCheckBox(tr("Leave out the rows with &mistakes")))
{
    m_replace->setObjectName("replace");
    m_times->setObjectName("times");
    m_stockSize->setObjectName("stockSize");
    m_leaveOut->setObjectName("leaveOut");
    m_append->setChecked(true);
    m_times->setRange(1, 100'000);
    m_finished->setChecked(!draft.mapping().cutSizes);
    m_addStock->setChecked(true);
    m_stockSize->setAccessibleName(m_addStock->text().remove('&'));
    m_stockSize->setMaximumWidth(fontMetrics().horizontalAdvance("0") * 24);

    auto* timesLabel = new QLabel(tr("&Times:"));
    timesLabel->setBuddy(m_times);
    auto* row = new QHBoxLayout;
    for (QWidget* widget :
         std::initializer_list<QWidget*>{timesLabel, m_times, m_append, m_replace, m_addStock, m_stockSize}) {
        row->addWidget(widget);
        if (widget == m_times || widget == m_replace)
            row->addSpacing(fontMetrics().height());
    }
    row->addStretch();
    if (draft.isForRack()) {
        timesLabel->hide();
        m_times->hide();
    }
    auto* rows = new QVBoxLayout(this);
    rows->setContentsMargins({});
    rows->addLayout(row);
    rows->addWidget(m_finished);
    rows->addWidget(m_leaveOut);

    connect(m_addStock, &QCheckBox::toggled, m_stockSize, &QWidget::setEnabled);
    for (QAbstractButton* button : findChildren<QAbstractButton*>())
        connect(button, &QAbstractButton::toggled, this, &MergeForm::changed);
    connect(m_times, &QSpinBox::valueChanged, this, &MergeForm::changed);
    connect(m_stockSize, &QLineEdit::textEdited, this, &MergeForm::changed);
    connect(&draft, &ListDraft::wasRead, this, &MergeForm::refresh);
    refresh();
}

Result<lists::MergeOptions> MergeForm::options() const
{
    lists::MergeOptions options{
        .replace = m_replace->isChecked(), .times = m_times->value(), .finishedSizes = m_finished->isChecked()};
    if (m_addStock->isHidden() || !m_addStock->isChecked())
        return {.value = options};
    const auto size = parseSize(m_stockSize->text().toStdString(), m_draft.job().axes(), m_draft.job().unit);
    if (!size.value)
        return {.errors = {toQt(size.error)}};
    options.newStock = modelStock();
    options.newStock->size = *size.value;
    return {.value = options};
}

bool MergeForm::leavesOutMistakes() const
{
    return m_leaveOut->isChecked();
}

/// New stock is like the job's first that is not an offcut, so that a job with prices stays one.
Stock MergeForm::modelStock() const
{
    const Job& job = m_draft.job();
    const auto bought = std::ranges::find(job.stock, "", &Stock::rackId);
    if (bought == job.stock.end())
        return {.size = usualStockSize(job)};
    return {.size = bought->size, .cost = bought->cost, .edgeTrim = bought->edgeTrim};
}

void MergeForm::refresh()
{
    const Job& job = m_draft.job();
    const lists::Reading& reading = m_draft.reading();
    const bool parts = m_draft.mapping().subject == lists::Subject::Parts;
    const bool tableHasRows = parts ? !job.parts.empty() : !job.stock.empty();
    m_append->setVisible(tableHasRows);
    m_replace->setVisible(tableHasRows);
    m_finished->setVisible(parts && (job.oversize != Length() || std::ranges::any_of(job.tapes, &Tape::deduct)));
    const bool newMaterials = parts && !lists::materialsWithoutStock(job, reading.parts).empty();
    m_addStock->setVisible(newMaterials);
    m_stockSize->setVisible(newMaterials);
    if (!m_stockSize->isModified())
        m_stockSize->setText(toQt(formatSizeWithUnit(modelStock().size, job.axes(), job.unit)));
    m_leaveOut->setVisible(!reading.errors.empty() && reading.rows() > 0);
    emit changed();
}

} // namespace kerfplan
