#include "ui/printing/delivery.h"

#include "core/drawing/drawing.h"
#include "ui/files/questions.h"
#include "ui/printing/background.h"

#include <QCoreApplication>
#include <QDir>
#include <QPrintDialog>
#include <QPrinter>
#include <QPrinterInfo>
#include <QProgressDialog>
#include <QSettings>
#include <QStandardPaths>

namespace kerfplan {
namespace {

QString suggestedExportPath(const Job& job, const ExportOptions& options, const QString& extension)
{
    QString name = asFileName(oneLine(job.name)).left(60);
    if (name.isEmpty())
        name = QCoreApplication::translate("Output", "Cut list");
    if (options.labels)
        name += " - " + QCoreApplication::translate("Output", "Labels");
    const QString documents = QStandardPaths::writableLocation(QStandardPaths::DocumentsLocation);
    const QDir folder(QSettings().value("output/folder", documents).toString());
    return (folder.exists() ? folder : QDir::home()).filePath(name + '.' + extension);
}

/// Returns whether the file was written, which it may be in spite of a late Cancel.
bool writeInBackground(QWidget* window, const std::function<std::optional<QString>(std::stop_token)>& write)
{
    std::optional<QString> failure = QString();
    const bool ranToItsEnd = workInBackground(window, QCoreApplication::translate("Output", "Exporting…"),
                                              [&](const std::stop_token& stop) { failure = write(stop); });
    if (failure && ranToItsEnd)
        showWarning(window, QCoreApplication::translate("Output", "Nothing was exported."), {*failure});
    return !failure;
}

void takePaper(QPrinter& printer, const QPageSize& paper)
{
    const QPageLayout layout = pageLayoutFor(paper, QPrinterInfo(printer).supportedPageSizes());
    printer.setFullPage(true);
    printer.setPageSize(layout.pageSize());
    printer.setPageOrientation(layout.orientation());
}

Pages pagesWithin(const Pages& all, const QPageRanges& ranges)
{
    std::vector<int> chosen;
    for (int page = 0; page < all.count; ++page) {
        if (ranges.isEmpty() || ranges.contains(page + 1))
            chosen.push_back(page);
    }
    return {all.title, all.paper, static_cast<int>(chosen.size()),
            [paint = all.paint, chosen](QPainter& painter, int page) { paint(painter, chosen[page]); }};
}

std::optional<Pages> pagesOrWarning(QWidget* window, const Run& run, const ExportOptions& options)
{
    const std::optional<Result<Pages>> pages = pagesInBackground(window, run, options);
    if (pages && !pages->value)
        showWarning(window, pages->errors.join('\n'), {});
    return pages ? pages->value : std::nullopt;
}

bool sendToPrinter(QWidget* window, const Pages& pages, QPrinter& printer)
{
    QProgressDialog progress(QCoreApplication::translate("Output", "Printing…"),
                             QCoreApplication::translate("Output", "Cancel"), 0, pages.count, window);
    progress.setWindowModality(Qt::WindowModal);
    progress.setMinimumDuration(500);
    const bool printed = printPages(pages, printer, [&](int page) {
        progress.setValue(page);
        if (progress.wasCanceled())
            printer.abort();
        return !progress.wasCanceled();
    });
    if (!printed && !progress.wasCanceled()) {
        progress.reset();
        showWarning(window, QCoreApplication::translate("Output", "The printer did not take the pages."), {});
    }
    return printed;
}

} // namespace

ExportOptions rememberedExportOptions()
{
    const QSettings settings;
    const bool letter = settings.value("output/letter", usualPaper() == QPageSize::Letter).toBool();
    return {.paper = letter ? QPageSize::Letter : QPageSize::A4,
            .colour = settings.value("output/colour", true).toBool(),
            .decimalComma = QLocale().decimalPoint() == ","};
}

void rememberExportOptions(const ExportOptions& options)
{
    QSettings settings;
    settings.setValue("output/letter", options.paper == QPageSize::Letter);
    settings.setValue("output/colour", options.colour);
}

std::optional<Result<Pages>> pagesInBackground(QWidget* window, const Run& run, ExportOptions options)
{
    Result<Pages> pages;
    const auto make = [&](const std::stop_token& stop) {
        options.stop = stop;
        pages = pagesOf(*run.job, run.plan, options);
    };
    if (!workInBackground(window, QCoreApplication::translate("Output", "Making the pages…"), make))
        return std::nullopt;
    return pages;
}

bool printThroughDialog(QWidget* window, const Run& run, ExportOptions options)
{
    std::optional<Pages> pages = pagesOrWarning(window, run, options);
    if (!pages)
        return false;
    QPrinter printer(QPrinter::HighResolution);
    printer.setDocName(pages->title);
    takePaper(printer, pages->paper);
    QPrintDialog dialog(&printer, window);
    dialog.setMinMax(1, pages->count);
    if (dialog.exec() != QDialog::Accepted)
        return false;

    // The cut list follows a paper chosen in the printer's own settings. Labels have only one that fits.
    const QPageSize::PageSizeId paper = printer.pageLayout().pageSize().id();
    if (!options.labels && paper != options.paper
        && QList{QPageSize::A4, QPageSize::A3, QPageSize::Letter, QPageSize::Legal}.contains(paper)) {
        options.paper = paper;
        pages = pagesOrWarning(window, run, options);
    }
    const Pages chosen = pagesWithin(pages.value_or(Pages()), printer.pageRanges());
    if (chosen.count == 0)
        return false;
    if (const QString path = printer.outputFileName(); !path.isEmpty())
        return writeInBackground(window, [&](const std::stop_token& stop) { return exportPages(chosen, path, stop); });
    takePaper(printer, chosen.paper);
    printer.setPageRanges({}); // or the print system would pick from the chosen pages again
    return sendToPrinter(window, chosen, printer);
}

std::optional<QString> exportThroughDialog(QWidget* window, const Run& run, ExportOptions options,
                                           const QString& extension, const QString& fileType)
{
    const QString path =
        askFileToSave(window, QCoreApplication::translate("Output", "Export"),
                      suggestedExportPath(*run.job, options, extension), fileType + " (*." + extension + ')');
    const auto write = [&](const std::stop_token& stop) {
        options.stop = stop;
        return exportPlan(*run.job, run.plan, path, options);
    };
    if (path.isEmpty() || !writeInBackground(window, write))
        return std::nullopt;
    QSettings().setValue("output/folder", QFileInfo(path).absolutePath());
    return path;
}

} // namespace kerfplan
