#include "ui/printing/printer.h"

#include "ui/files/questions.h"
#include "ui/printing/delivery.h"

#include <QCoreApplication>
#include <QPrintDialog>
#include <QPrintEngine>
#include <QPrinter>
#include <QPrinterInfo>
#include <QProgressDialog>

namespace kerfplan {
namespace {

/// Takes a typed list of pages out of the options for CUPS, which would pick from the picked pages again. Qt 6.10
/// gives the list nowhere else. It is empty if it cannot be read.
std::optional<QPageRanges> takeServerSideRange(QPrinter& printer)
{
    const auto cupsOptions = QPrintEngine::PrintEnginePropertyKey(0xfe00); // Qt gives it no public name
    QStringList options = printer.printEngine()->property(cupsOptions).toStringList();
    const qsizetype range = options.indexOf("page-ranges");
    if (range < 0)
        return std::nullopt;
    const QPageRanges typed = QPageRanges::fromString(options.value(range + 1));
    options.remove(range, std::min<qsizetype>(2, options.size() - range)); // the name and its value
    printer.printEngine()->setProperty(cupsOptions, options);
    return typed;
}

Pages pagesWithin(const Pages& all, const QPageRanges& ranges, QPrinter::PageOrder order)
{
    std::vector<int> chosen;
    for (int page = 0; page < all.count; ++page) {
        if (ranges.isEmpty() || ranges.contains(page + 1))
            chosen.push_back(page);
    }
    if (order == QPrinter::LastPageFirst)
        std::ranges::reverse(chosen);
    return {all.title, all.paper, static_cast<int>(chosen.size()),
            [paint = all.paint, chosen](QPainter& painter, int page) { paint(painter, chosen[page]); }};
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

void takePaper(QPrinter& printer, const QPageSize& paper)
{
    const QPageLayout layout = pageLayoutFor(paper, QPrinterInfo(printer).supportedPageSizes());
    printer.setFullPage(true);
    printer.setPageSize(layout.pageSize());
    printer.setPageOrientation(layout.orientation());
}

Printed printThroughDialog(QWidget* window, Pages pages, const Repaginate& repaginate)
{
    QPrinter printer(QPrinter::HighResolution);
    printer.setDocName(pages.title);
    takePaper(printer, pages.paper);
    QPrintDialog dialog(&printer, window);
    dialog.setMinMax(1, pages.count);
    // Qt 6.4 checks a typed list of pages against the printer's old range, and refuses it if that is empty.
    printer.setFromTo(1, pages.count);
    const QPageRanges untouched = printer.pageRanges();
    if (dialog.exec() != QDialog::Accepted)
        return Printed::Nothing;
    const std::optional<QPageRanges> typed = takeServerSideRange(printer);
    const QPageRanges ranges = typed.value_or(printer.pageRanges() == untouched ? QPageRanges() : printer.pageRanges());
    const bool isUnreadable = typed && typed->isEmpty();

    const QPageSize::PageSizeId paper = printer.pageLayout().pageSize().id();
    if (repaginate && paper != pages.paper.id()
        && QList{QPageSize::A4, QPageSize::A3, QPageSize::Letter, QPageSize::Legal}.contains(paper)) {
        std::optional<Pages> others = repaginate(paper);
        if (!others)
            return Printed::Nothing;
        pages = std::move(*others);
    }
    const Pages chosen = pagesWithin(pages, ranges, printer.pageOrder());
    if (isUnreadable || chosen.count == 0) {
        showWarning(window, QCoreApplication::translate("Output", "Nothing was printed."),
                    {QCoreApplication::translate("Output", "Choose pages from 1 to %1.").arg(pages.count)});
        return Printed::Nothing;
    }
    const Printed extent = chosen.count < pages.count ? Printed::SomePages : Printed::AllPages;
    if (const QString file = printer.outputFileName(); !file.isEmpty()) {
        const auto write = [&](const QString& path, const Watch& watch) { return exportPages(chosen, path, watch); };
        return writeInBackground(window, file, write) ? extent : Printed::Nothing;
    }
    takePaper(printer, chosen.paper);
    printer.setPageRanges({});
    return sendToPrinter(window, chosen, printer) ? extent : Printed::Nothing;
}

} // namespace kerfplan
