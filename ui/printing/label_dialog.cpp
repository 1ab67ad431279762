#include "ui/printing/label_dialog.h"

#include "core/export/labels/label_pages.h"
#include "core/model/naming.h"
#include "ui/printing/label_format_fields.h"

#include <QCheckBox>
#include <QComboBox>
#include <QFormLayout>
#include <QSpinBox>

namespace kerfplan {

LabelDialog::LabelDialog(const Solution& solution, ExportOptions options, QWidget* parent)
    : PreviewDialog(pageMakerFor(solution), parent)
    , m_solution(solution)
    , m_given(std::move(options))
    , m_format(new LabelFormatFields(form(), LabelFormatFields::Offer::SheetsAndRolls, this))
    , m_subject(new QComboBox)
    , m_firstStock(new QSpinBox)
    , m_lastStock(new QSpinBox)
{
    setWindowTitle(tr("Labels"));
    addSubjectField();
    m_order = addOrderBox(*solution.job, tr("All orders"));
    addRangeFields();
    m_byOrder = addCheckBox("byOrder", tr("Sort &by order, not as they are cut"), false);
    m_whole = addCheckBox("wholePlan", tr("Also what is already &cut"), false);
    form().setRowVisible(m_byOrder, hasSeveralOrders(*solution.job));
    form().setRowVisible(m_whole, hasDoneRuns(solution.plan));

    connect(m_format, &LabelFormatFields::changed, this, &LabelDialog::takeChoices);
    for (QComboBox* box : {m_subject, m_order})
        connect(box, &QComboBox::currentIndexChanged, this, &LabelDialog::takeChoices);
    for (QCheckBox* box : {m_byOrder, m_whole})
        connect(box, &QCheckBox::toggled, this, &LabelDialog::takeChoices);
    for (QSpinBox* number : {m_firstStock, m_lastStock})
        connect(number, &QSpinBox::valueChanged, this, &LabelDialog::takeChoices);
    takeChoices();
}

void LabelDialog::addSubjectField()
{
    m_subject->setObjectName("subject");
    m_subject->addItem(tr("Each piece and offcut"), "all");
    const auto isOwnLabels = [key = planKeyOf(m_solution)](const Printout& printout) {
        return printout.what == Printout::What::Labels && printout.planKey == key;
    };
    if (std::ranges::any_of(m_given.printouts, isOwnLabels))
        m_subject->addItem(tr("Only those that have no label yet"), "new");
    m_subject->addItem(tr("Each part once, with its count"), "parts");
    if (std::ranges::any_of(m_solution.plan.layouts, [](const Layout& layout) { return !layout.offcuts.empty(); }))
        m_subject->addItem(tr("Offcuts only"), "offcuts");
    form().addRow(tr("&Labels for:"), m_subject);
}

void LabelDialog::addRangeFields()
{
    Count stock = 0;
    for (const Layout& layout : m_solution.plan.layouts)
        stock += layout.count;
    const bool sheets = m_solution.job->kind == Kind::Sheet;
    form().addRow(sheets ? tr("F&rom sheet:") : tr("F&rom stock no.:"), m_firstStock);
    form().addRow(sheets ? tr("&To sheet:") : tr("&To stock no.:"), m_lastStock);
    m_firstStock->setObjectName("firstStock");
    m_lastStock->setObjectName("lastStock");
    for (QSpinBox* number : {m_firstStock, m_lastStock}) {
        number->setRange(1, static_cast<int>(std::clamp<Count>(stock, 1, std::numeric_limits<int>::max())));
        number->setToolTip(tr("As numbered on the cut list."));
    }
    m_lastStock->setValue(m_lastStock->maximum());
}

void LabelDialog::takeChoices()
{
    m_lastStock->setMinimum(m_firstStock->value());
    const QString subject = m_subject->currentData().toString();
    ExportOptions chosen = m_given;
    chosen.labels = {.format = m_format->format().name,
                     .start = m_format->start(),
                     .firstStock = m_firstStock->value(),
                     .lastStock = m_lastStock->value(),
                     .offcutsOnly = subject == "offcuts",
                     .newOnly = subject == "new",
                     .onePerPart = subject == "parts"};
    if (m_order->currentIndex() > 0)
        chosen.order = m_order->currentData().toByteArray().toStdString();
    chosen.byOrder = m_byOrder->isChecked();
    chosen.wholePlan = m_whole->isChecked();
    preview(chosen, tr("Labels: %1").arg(labelCount(*m_solution.job, m_solution.plan, chosen)));
}

} // namespace kerfplan
