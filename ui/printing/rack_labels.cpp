#include "ui/printing/rack_labels.h"

#include "ui/printing/label_format_fields.h"
#include "ui/printing/preview_dialog.h"

#include <QCoreApplication>

namespace kerfplan {
namespace {

class RackLabelDialog final : public PreviewDialog {
public:
    RackLabelDialog(PageMaker make, std::size_t count, QWidget* parent)
        : PreviewDialog(std::move(make), parent)
    {
        setWindowTitle(QCoreApplication::translate("Output", "Labels"));
        auto* fields = new LabelFormatFields(form(), LabelFormatFields::Offer::SheetsAndRolls, this);
        const auto choose = [this, fields, count] {
            preview({.labels = LabelOptions{fields->format().name, fields->start()}},
                    QCoreApplication::translate("Output", "Labels: %1").arg(count));
        };
        connect(fields, &LabelFormatFields::changed, this, choose);
        choose();
    }
};

} // namespace

void showRackLabels(QWidget* window, std::vector<OffcutLabel> offcuts)
{
    const std::size_t count = offcuts.size();
    PageMaker make = [all = std::move(offcuts)](const ExportOptions& options) {
        return offcutLabelPages(all, *options.labels);
    };
    RackLabelDialog(std::move(make), count, window).exec();
}

} // namespace kerfplan
