#include "ui/printing/cut_list_dialog.h"

#include "ui/printing/delivery.h"

#include <QCheckBox>
#include <QComboBox>
#include <QFormLayout>

namespace kerfplan {

CutListDialog::CutListDialog(const Run& run, const ExportOptions& options, QWidget* parent)
    : PreviewDialog(run, parent)
{
    setWindowTitle(tr("Print preview"));
    auto* paper = new QComboBox;
    paper->setObjectName("paper");
    for (const QPageSize::PageSizeId id : {QPageSize::A4, QPageSize::Letter})
        paper->addItem(QPageSize::key(id), id);
    paper->setCurrentIndex(paper->findData(options.paper));
    auto* plain = new QCheckBox(tr("&Black and white"));
    plain->setChecked(!options.colour);
    form().addRow(tr("P&aper:"), paper);
    form().addRow(plain);

    const auto choose = [=, this] {
        ExportOptions chosen = options;
        chosen.paper = static_cast<QPageSize::PageSizeId>(paper->currentData().toInt());
        chosen.colour = !plain->isChecked();
        rememberExportOptions(chosen);
        preview(chosen);
    };
    connect(paper, &QComboBox::currentIndexChanged, this, choose);
    connect(plain, &QCheckBox::toggled, this, choose);
    preview(options);
}

} // namespace kerfplan
