#include "ui/printing/costing_dialogs.h"

#include "core/drawing/drawing.h"
#include "core/export/costing/purchases.h"
#include "core/export/wording.h"

#include <QComboBox>
#include <QFormLayout>
#include <QHeaderView>
#include <QSpinBox>
#include <QTableWidget>

namespace kerfplan {

QuoteDialog::QuoteDialog(const Solution& solution, ExportOptions options, QWidget* parent)
    : PreviewDialog(pageMakerFor(solution), parent)
{
    setWindowTitle(tr("Quote"));
    options.content = ExportContent::Quote;
    options.markupPercent = options.markupPercent.value_or(solution.job->markupPercent);
    auto* markup = new QDoubleSpinBox;
    markup->setObjectName("markup");
    markup->setRange(0, std::max(1000.0, *options.markupPercent));
    markup->setSuffix(" %");
    markup->setValue(*options.markupPercent);
    form().addRow(tr("&Markup:"), markup);
    QComboBox* order = addOrderBox(*solution.job, tr("All, with their costs"));
    order->setToolTip(tr("One order's page is for its customer: it shows the parts and the price, and no costs."));
    addExportButton(tr("&Excel…"), solution, "xlsx");
    addExportButton(tr("CS&V…"), solution, "csv");

    const auto choose = [=, this] {
        ExportOptions chosen = options;
        chosen.markupPercent = markup->value();
        if (order->currentIndex() > 0)
            chosen.order = order->currentData().toByteArray().toStdString();
        preview(chosen);
    };
    connect(markup, &QDoubleSpinBox::valueChanged, this, choose);
    connect(order, &QComboBox::currentIndexChanged, this, choose);
    preview(options);
}

PurchasesDialog::PurchasesDialog(const Solution& solution, ExportOptions options, QWidget* parent)
    : PreviewDialog(pageMakerFor(solution), parent)
{
    setWindowTitle(tr("Purchase list"));
    options.content = ExportContent::Purchases;
    auto* table = new QTableWidget(0, 2);
    table->setObjectName("onHand");
    table->setHorizontalHeaderLabels({tr("Stock"), tr("On hand")});
    table->horizontalHeader()->setSectionResizeMode(0, QHeaderView::Stretch);
    table->verticalHeader()->hide();
    table->setSelectionMode(QAbstractItemView::NoSelection);
    table->setEditTriggers(QAbstractItemView::NoEditTriggers);
    table->setTabKeyNavigation(false);
    table->setMinimumSize(300, 300);
    for (const Purchase& purchase : purchasesOf(*solution.job, solution.plan, options)) {
        if (!purchase.takesOnHand)
            continue;
        auto* count = new QSpinBox;
        count->setRange(0, 1'000'000);
        count->setSuffix(purchase.unit.empty() ? QString() : ' ' + oneLine(purchase.unit));
        count->setAccessibleName(oneLine(purchase.id));
        connect(count, &QSpinBox::valueChanged, this, [this, id = purchase.id](int onHand) {
            ExportOptions chosen = PreviewDialog::options();
            chosen.onHand[id] = onHand;
            preview(chosen);
        });
        const int row = table->rowCount();
        table->insertRow(row);
        table->setItem(row, 0,
                       new QTableWidgetItem(
                           oneLine(listOf({purchase.id, purchase.material == purchase.id ? "" : purchase.material}))));
        table->setCellWidget(row, 1, count);
    }
    form().addRow(table);
    form().setRowVisible(table, table->rowCount() > 0);
    addExportButton(tr("&Excel…"), solution, "xlsx");
    addExportButton(tr("CS&V…"), solution, "csv");
    preview(options);
}

} // namespace kerfplan
