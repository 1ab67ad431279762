#include "core/export/export.h"

#include "core/check/job_check.h"
#include "core/check/plan_check.h"
#include "core/export/costing/costing_sheets.h"
#include "core/export/cut_list/cut_list_pages.h"
#include "core/export/labels/label_choice.h"
#include "core/export/labels/label_pages.h"
#include "core/export/machines/machine_files.h"
#include "core/export/tables/spreadsheets.h"
#include "core/export/vector/vector_files.h"
#include "core/files/qt_text.h"

#include <QCoreApplication>
#include <QFileInfo>
#include <QLocale>

namespace kerfplan {
namespace {

Result<QByteArray> pdfFileOf(const Job& job, const Plan& plan, const ExportOptions& options)
{
    constexpr double layingOut = 0.3; // of the time; painting takes the rest
    ExportOptions first = options;
    first.watch = options.watch.between(0, layingOut);
    const Result<Pages> pages = pagesOf(job, plan, first);
    return pages.value ? pdfOf(*pages.value, options.watch.between(layingOut, 1))
                       : Result<QByteArray>{.errors = pages.errors};
}

Result<QByteArray> xlsxFileOf(const Job& job, const Plan& plan, const ExportOptions& options)
{
    if (options.content == ExportContent::Plan)
        return xlsxOf(planTables(job, plan, options), options);
    const Result<DataTable> table = costingTable(job, plan, options, false);
    return table.value ? xlsxOf({*table.value}, options) : Result<QByteArray>{.errors = table.errors};
}

Result<QByteArray> csvFileOf(const Job& job, const Plan& plan, const ExportOptions& options)
{
    if (options.content == ExportContent::Plan)
        return csvOf(piecesTable(job, plan, true), options);
    if (options.content == ExportContent::StopList)
        return stopListOf(job, plan, options);
    const Result<DataTable> table = costingTable(job, plan, options, true);
    return table.value ? csvOf(*table.value, options) : Result<QByteArray>{.errors = table.errors};
}

QString cancelledText()
{
    return QCoreApplication::translate("Output", "Cancelled.");
}

std::optional<QString> writeUnlessStopped(const QString& path, const Result<QByteArray>& bytes,
                                          const std::stop_token& stop)
{
    if (stop.stop_requested())
        return cancelledText();
    return bytes.value ? writeWholeFile(path, *bytes.value) : bytes.errors.join('\n');
}

/// Asked to stop, `write` may return anything.
struct ExportFormat {
    const char* extension;
    Result<QByteArray> (*write)(const Job&, const Plan&, const ExportOptions&);
};

constexpr std::array exportFormats{ExportFormat{"pdf", pdfFileOf}, ExportFormat{"svg", svgOf},
                                   ExportFormat{"dxf", dxfOf},     ExportFormat{"xlsx", xlsxFileOf},
                                   ExportFormat{"csv", csvFileOf}, ExportFormat{"ptx", ptxOf}};

} // namespace

QPageSize::PageSizeId usualPaper()
{
    constexpr std::array letterCountries{QLocale::UnitedStates, QLocale::Canada,    QLocale::Mexico,
                                         QLocale::Chile,        QLocale::Colombia,  QLocale::Venezuela,
                                         QLocale::Philippines,  QLocale::PuertoRico};
    return std::ranges::count(letterCountries, QLocale().territory()) > 0 ? QPageSize::Letter : QPageSize::A4;
}

QStringList exportExtensions(ExportContent content)
{
    if (content == ExportContent::StopList)
        return {"csv"};
    if (content != ExportContent::Plan)
        return {"pdf", "xlsx", "csv"};
    QStringList extensions;
    for (const ExportFormat& format : exportFormats)
        extensions << format.extension;
    return extensions;
}

std::optional<QString> whyNotExportable(const Job& job, const Plan& plan)
{
    std::string cause;
    if (const std::vector<Problem> problems = blockingProblems(job); !problems.empty())
        cause = problems.front().message;
    else if (const std::vector<Violation> violations = checkPlan(job, plan); !violations.empty())
        cause = violations.front().message;
    else
        return std::nullopt;
    return QCoreApplication::translate("Output", "This plan breaks a rule, so it cannot be printed or exported. %1")
        .arg(toQt(cause));
}

Result<Pages> pagesOf(const Job& job, const Plan& plan, const ExportOptions& options)
{
    Result<Pages> pages;
    if (options.content == ExportContent::Quote || options.content == ExportContent::Purchases)
        pages = costingPages(job, plan, options);
    else if (options.labels)
        pages = labelPages(job, plan, options);
    else
        pages.value = cutListPages(job, plan, options);
    if (options.watch.stop.stop_requested())
        return {.errors = {cancelledText()}};
    return pages;
}

std::optional<QString> exportPlan(const Job& job, const Plan& plan, const QString& path, const ExportOptions& options)
{
    const QString extension = QFileInfo(path).suffix().toLower();
    if (!exportExtensions(options.content).contains(extension)) {
        return QCoreApplication::translate("Output", "%1 must end in one of these: %2.")
            .arg(path, '.' + exportExtensions(options.content).join(", ."));
    }
    if (auto refusal = whyNotExportable(job, plan))
        return refusal;
    return writeUnlessStopped(path, exportFormats[exportExtensions().indexOf(extension)].write(job, plan, options),
                              options.watch.stop);
}

std::optional<Printout> printoutOfExport(const Job& job, const Plan& plan, const QString& extension,
                                         const ExportOptions& options)
{
    const auto record = [&](Printout::What what) { return Edition(job, plan, options, what).printout(); };
    if (options.content == ExportContent::StopList || extension == "ptx")
        return record(Printout::What::SawFile);
    if (options.content != ExportContent::Plan || extension != "pdf")
        return std::nullopt;
    if (!options.labels)
        return record(Printout::What::CutList);
    // A record of labels says that every piece has one.
    return labelsEverything(plan, options) ? std::optional(record(Printout::What::Labels)) : std::nullopt;
}

std::optional<QString> exportPages(const Pages& pages, const QString& path, const Watch& watch)
{
    return writeUnlessStopped(path, pdfOf(pages, watch), watch.stop);
}

} // namespace kerfplan
