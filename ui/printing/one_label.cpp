#include "ui/printing/one_label.h"

#include "core/export/labels/label_format.h"
#include "core/export/labels/label_pages.h"
#include "ui/printing/label_format_fields.h"
#include "ui/printing/printer.h"

#include <QCoreApplication>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QPrintDialog>
#include <QPrinter>
#include <QPrinterInfo>
#include <QSettings>

namespace kerfplan {
namespace {

constexpr const char* rollKey = "output/oneLabel/format";
constexpr const char* labelPrinterKey = "output/oneLabel/printer";
constexpr const char* labelFileKey = "output/oneLabel/file";

} // namespace

bool chooseLabelPrinter(QWidget* window)
{
    QDialog sizes(window);
    sizes.setWindowTitle(QCoreApplication::translate("Output", "Label printer"));
    auto* form = new QFormLayout(&sizes);
    const auto* fields = new LabelFormatFields(*form, LabelFormatFields::Offer::Rolls, &sizes);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    QObject::connect(buttons, &QDialogButtonBox::accepted, &sizes, &QDialog::accept);
    QObject::connect(buttons, &QDialogButtonBox::rejected, &sizes, &QDialog::reject);
    form->addRow(buttons);
    if (sizes.exec() != QDialog::Accepted)
        return false;

    QPrinter printer(QPrinter::HighResolution);
    takePaper(printer, fields->format().paper);
    QPrintDialog dialog(&printer, window);
    dialog.setWindowTitle(sizes.windowTitle());
    dialog.setOption(QAbstractPrintDialog::PrintPageRange, false);
    if (dialog.exec() != QDialog::Accepted)
        return false;
    QSettings settings;
    settings.setValue(rollKey, fields->format().name);
    settings.setValue(labelPrinterKey, printer.printerName());
    settings.setValue(labelFileKey, printer.outputFileName());
    return true;
}

QString printOneLabel(QWidget* window, const Solution& solution, std::size_t layout, Count runIndex, int piece,
                      std::span<const Printout> printouts)
{
    const QSettings settings;
    if (!settings.contains(rollKey) && !chooseLabelPrinter(window))
        return QCoreApplication::translate("Output", "No label printer is chosen.");
    const ExportOptions options{.solutionUid = solution.uid,
                                .labels = LabelOptions{settings.value(rollKey).toString()},
                                .printouts = {printouts.begin(), printouts.end()}};
    const Result<Pages> page = pieceLabelPage(*solution.job, solution.plan, options, layout, runIndex, piece);
    if (!page.value)
        return page.errors.join('\n');
    if (const QString file = settings.value(labelFileKey).toString(); !file.isEmpty())
        return exportPages(*page.value, file, {}).value_or(QString());

    const QString name = settings.value(labelPrinterKey).toString();
    const QPrinterInfo chosen = QPrinterInfo::printerInfo(name);
    if (chosen.isNull())
        return QCoreApplication::translate("Output", "The label printer \"%1\" cannot be found.").arg(name);
    QPrinter printer(chosen, QPrinter::HighResolution);
    printer.setDocName(page.value->title);
    takePaper(printer, page.value->paper);
    return printPages(*page.value, printer, [](int /*page*/) { return true; })
        ? QString()
        : QCoreApplication::translate("Output", "The printer did not take the pages.");
}

} // namespace kerfplan
