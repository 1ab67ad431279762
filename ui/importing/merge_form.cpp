#include "ui/importing/merge_form.h"

#include "core/files/qt_text.h"
#include "core/model/banding.h"
#include "core/model/text.h"
#include "core/store/library/rows.h"
#include "ui/document/job_edits.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QLabel>
#include <QLineEdit>
#include <QRadioButton>
#include <QSpinBox>

namespace kerfplan {

MergeForm::MergeForm(ListDraft& draft, OrderChoice order, QWidget* parent)
    : QWidget(parent)
    , m_draft(draft)
    , m_order(std::move(order))
    , m_timesLabel(new QLabel(tr("&Times:")))
    , m_times(new QSpinBox)
    , m_append(new QRadioButton(tr("&Add to the table")))
    , m_replace(new QRadioButton(tr("&Replace the table")))
    , m_asOrder(new QRadioButton(tr("&Pool as the order:")))
    , m_orderName(new QLineEdit(toQt(m_order.list.id)))
    , m_finished(new QCheckBox(tr("These are &finished sizes: add the oversize and take off the banding")))
    , m_addStock(new QCheckBox(tr("Add &stock for each new material:")))
    , m_stockSize(new QLineEdit)
    , m_keep(new QCheckBox(tr("&Keep new materials and tapes in the library")))
    , m_skipHidden(new QCheckBox(tr("Leave out the hidde&n rows")))
    , m_leaveOut(new QCheckBox(tr("Leave out the rows with &mistakes")))
{
    for (const auto& [widget, name] :
         std::initializer_list<std::pair<QWidget*, const char*>>{{m_replace, "replace"},
                                                                 {m_asOrder, "asOrder"},
                                                                 {m_orderName, "orderName"},
                                                                 {m_times, "times"},
                                                                 {m_stockSize, "stockSize"},
                                                                 {m_keep, "keep"},
                                                                 {m_leaveOut, "leaveOut"}})
        widget->setObjectName(name);
    (m_order.mode == OrderChoice::Mode::Open && draft.job().lists.empty() ? m_append : m_asOrder)->setChecked(true);
    m_times->setRange(1, 100'000);
    m_times->setValue(static_cast<int>(std::min<Count>(m_order.list.multiplier, m_times->maximum())));
    m_timesLabel->setBuddy(m_times);
    m_addStock->setChecked(true);
    for (const auto& [field, button] :
         {std::pair<QLineEdit*, QAbstractButton*>(m_stockSize, m_addStock), {m_orderName, m_asOrder}}) {
        field->setAccessibleName(button->text().remove('&'));
        field->setMaximumWidth(fontMetrics().horizontalAdvance("0") * 24);
    }
    arrange();

    for (QAbstractButton* button : findChildren<QAbstractButton*>())
        connect(button, &QAbstractButton::clicked, this, &MergeForm::changed);
    connect(m_addStock, &QCheckBox::toggled, m_stockSize, &QWidget::setEnabled);
    connect(m_keep, &QCheckBox::clicked, this, [this] { m_keepWasClicked = true; });
    connect(m_finished, &QCheckBox::clicked, this, [this](bool finished) {
        m_draft.correct([=](lists::Mapping& mapping) { mapping.choices.cutSizes = !finished; });
    });
    connect(m_skipHidden, &QCheckBox::clicked, this, [this](bool skips) {
        m_draft.correct([=](lists::Mapping& mapping) { mapping.choices.skipsHidden = skips; });
    });
    connect(m_times, &QSpinBox::valueChanged, this, &MergeForm::changed);
    connect(m_orderName, &QLineEdit::textEdited, m_asOrder, &QRadioButton::click);
    connect(m_stockSize, &QLineEdit::textEdited, this, [this] {
        suggestKeeping();
        emit changed();
    });
    connect(m_stockSize, &QLineEdit::editingFinished, this, [this] {
        if (const auto chosen = options().value; chosen && chosen->newStock)
            m_draft.setNewStockSize(chosen->newStock->size);
    });
    connect(&draft, &ListDraft::wasRead, this, &MergeForm::refresh);
    refresh();
}

void MergeForm::arrange()
{
    auto* rows = new QVBoxLayout(this);
    rows->setContentsMargins({});
    using Widgets = std::initializer_list<QWidget*>;
    for (const Widgets& widgets :
         {Widgets{m_addStock, m_stockSize, m_keep}, Widgets{m_finished, m_skipHidden, m_leaveOut},
          Widgets{m_timesLabel, m_times, m_append, m_replace, m_asOrder, m_orderName}}) {
        auto* row = new QHBoxLayout;
        for (QWidget* widget : widgets)
            row->addWidget(widget);
        row->setSpacing(fontMetrics().height() * 2 / 3);
        row->addStretch();
        rows->addLayout(row);
    }
}

Result<lists::MergeOptions> MergeForm::options() const
{
    lists::MergeOptions options{.replace = m_replace->isChecked(),
                                .times = m_times->value(),
                                .finishedSizes = m_draft.mapping().choices.cutSizes != true};
    if (m_asOrder->isChecked() && m_draft.mapping().subject == lists::Subject::Parts) {
        options.list = m_order.list;
        options.replace = m_order.mode == OrderChoice::Mode::Replace;
        if (!options.replace)
            options.list->id = m_orderName->text().simplified().toStdString();
    }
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

bool MergeForm::keepsInLibrary() const
{
    return !m_keep->isHidden() && m_keep->isChecked();
}

void MergeForm::suggestKeeping()
{
    if (!m_keepWasClicked)
        m_keep->setChecked(true);
}

/// New stock is like the job's first that is bought, but for its price: that of another material would mislead.
Stock MergeForm::modelStock() const
{
    const Job& job = m_draft.job();
    const auto bought = std::ranges::find_if(job.stock, isBought);
    if (bought == job.stock.end())
        return {.size = usualStockSize(job), .byLength = job.trade == Trade::RollGoods};
    return {.size = bought->size, .edgeTrim = bought->edgeTrim, .byLength = bought->byLength};
}

void MergeForm::refresh()
{
    const Job& job = m_draft.job();
    const lists::Reading& reading = m_draft.reading();
    const lists::Choices& choices = m_draft.mapping().choices;
    const bool parts = m_draft.mapping().subject == lists::Subject::Parts;
    const bool open = m_order.mode == OrderChoice::Mode::Open;
    const bool replacing = m_order.mode == OrderChoice::Mode::Replace;
    const bool tableHasRows = m_draft.joinsAJob() && (parts ? !job.parts.empty() : !job.stock.empty());
    m_timesLabel->setVisible(m_draft.joinsAJob() && !replacing);
    m_times->setVisible(m_draft.joinsAJob() && !replacing);
    m_append->setVisible(tableHasRows && open);
    m_replace->setVisible(tableHasRows && open);
    m_asOrder->setVisible(parts && !replacing && (tableHasRows || !open));
    m_orderName->setVisible(!m_asOrder->isHidden());
    if (!parts && m_asOrder->isChecked())
        m_append->setChecked(true);

    const std::vector<Tape> tapes = m_draft.newTapes();
    const bool thickTapes = std::ranges::any_of(tapes, [](const Tape& tape) { return tape.thickness > Length(); });
    const bool banded = !reading.tapes.empty() || std::ranges::any_of(reading.parts, isBanded);
    m_finished->setVisible(parts
                           && (job.oversize != Length() || (banded && std::ranges::any_of(job.tapes, &Tape::deduct))
                               || (thickTapes && choices.cutSizes)));
    m_finished->setChecked(choices.cutSizes != true);
    const bool newMaterials = parts && !lists::materialsWithoutStock(job, reading.parts).empty();
    m_addStock->setVisible(newMaterials);
    m_stockSize->setVisible(newMaterials);
    if (!m_stockSize->isModified())
        m_stockSize->setText(toQt(formatSizeWithUnit(modelStock().size, job.axes(), job.unit)));
    m_keep->setVisible(parts && (newMaterials || !tapes.empty() || !m_draft.matches().empty()));
    m_skipHidden->setVisible(std::ranges::any_of(m_draft.table().rows, &lists::Row::hidden));
    m_skipHidden->setChecked(choices.skipsHidden);
    m_leaveOut->setVisible(!reading.errors.empty() && reading.rows() > 0);
}

} // namespace kerfplan
