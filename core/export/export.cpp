#include "core/export/export.h"

#include "core/check/job_check.h"
#include "core/check/plan_check.h"
#include "core/export/cut_list/cut_list_pages.h"
#include "core/export/labels/label_pages.h"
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
    const Result<Pages> pages = pagesOf(job, plan, options);
    return pages.value ? pdfOf(*pages.value, options.stop) : Result<QByteArray>{.errors = pages.errors};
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
                                   ExportFormat{"dxf", dxfOf}, ExportFormat{"xlsx", xlsxOf},
                                   ExportFormat{"csv", csvOf}};

} // namespace

QPageSize::PageSizeId usualPaper()
{
    constexpr std::array letterCountries{QLocale::UnitedStates, QLocale::Canada,    QLocale::Mexico,
                                         QLocale::Chile,        QLocale::Colombia,  QLocale::Venezuela,
                                         QLocale::Philippines,  QLocale::PuertoRico};
    return std::ranges::count(letterCountries, QLocale().territory()) > 0 ? QPageSize::Letter : QPageSize::A4;
}

QStringList exportExtensions()
{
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
    Result<Pages> pages =
        options.labels ? labelPages(job, plan, options) : Result<Pages>{.value = cutListPages(job, plan, options)};
    if (options.stop.stop_requested())
        return {.errors = {cancelledText()}};
    return pages;
}

std::optional<QString> exportPlan(const Job& job, const Plan& plan, const QString& path, const ExportOptions& options)
{
    const qsizetype format = exportExtensions().indexOf(QFileInfo(path).suffix().toLower());
    if (format < 0) {
        return QCoreApplication::translate("Output", "%1 must end in one of these: %2.")
            .arg(path, '.' + exportExtensions().join(", ."));
    }
    if (auto refusal = whyNotExportable(job, plan))
        return refusal;
    return writeUnlessStopped(path, exportFormats[format].write(job, plan, options), options.stop);
}

std::optional<QString> exportPages(const Pages& pages, const QString& path, const std::stop_token& stop)
{
    return writeUnlessStopped(path, pdfOf(pages, stop), stop);
}

} // namespace kerfplan
