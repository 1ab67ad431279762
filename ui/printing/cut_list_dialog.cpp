#include "ui/printing/cut_list_dialog.h"

#include "core/model/rules.h"

#include <QCheckBox>
#include <QComboBox>
#include <QFormLayout>

namespace kerfplan {

CutListDialog::CutListDialog(const Solution& solution, const ExportOptions& options, QWidget* parent)
    : PreviewDialog(pageMakerFor(solution), parent)
{
    setWindowTitle(tr("Print preview"));
    auto* paper = new QComboBox;
    paper->setObjectName("paper");
    for (const QPageSize::PageSizeId id : {QPageSize::A4, QPageSize::Letter})
        paper->addItem(QPageSize::key(id), id);
    paper->setCurrentIndex(paper->findData(options.paper));
    form().addRow(tr("P&aper:"), paper);
    QCheckBox* plain = addCheckBox("plain", tr("&Black and white"), !options.colour);
    QCheckBox* forOperator = addCheckBox("operatorCopy", tr("&Operator's copy, without prices"), options.operatorCopy);
    QCheckBox* byOrder = addCheckBox("byOrder", tr("Colour and sort by o&rder"), options.byOrder);
    QCheckBox* whole = addCheckBox("wholePlan", tr("Also what is already &cut"), options.wholePlan);
    form().setRowVisible(forOperator, hasPrices(*solution.job));
    form().setRowVisible(byOrder, hasSeveralOrders(*solution.job));
    form().setRowVisible(whole, hasDoneRuns(solution.plan));

    const auto choose = [=, this] {
        ExportOptions chosen = options;
        chosen.paper = static_cast<QPageSize::PageSizeId>(paper->currentData().toInt());
        chosen.colour = !plain->isChecked();
        chosen.operatorCopy = forOperator->isChecked();
        chosen.byOrder = byOrder->isChecked();
        chosen.wholePlan = whole->isChecked();
        rememberExportOptions(chosen);
        preview(chosen);
    };
    connect(paper, &QComboBox::currentIndexChanged, this, choose);
    for (QCheckBox* box : {plain, forOperator, byOrder, whole})
        connect(box, &QCheckBox::toggled, this, choose);
    preview(options);
}

} // namespace kerfplan
