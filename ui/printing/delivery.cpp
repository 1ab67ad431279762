#include "ui/printing/delivery.h"

#include "core/drawing/drawing.h"
#include "ui/files/questions.h"
#include "ui/printing/background.h"

#include <QCoreApplication>
#include <QDir>
#include <QSettings>
#include <QStandardPaths>

namespace kerfplan {
namespace {

QString exportNameOf(const Job& job, const ExportOptions& options)
{
    QStringList words{oneLine(job.name).left(60)};
    if (options.content == ExportContent::Quote)
        words << QCoreApplication::translate("Output", "Quote") << oneLine(options.order.value_or("")).left(30);
    else if (options.content == ExportContent::Purchases)
        words << QCoreApplication::translate("Output", "Purchase list");
    else if (options.content == ExportContent::StopList)
        words << QCoreApplication::translate("Output", "Stop list");
    else if (options.labels)
        words << QCoreApplication::translate("Output", "Labels");
    words.removeAll(QString());
    return words.isEmpty() ? QCoreApplication::translate("Output", "Cut list") : words.join(" - ");
}

QString filterFor(const QString& extension)
{
    const QString type = extension == "xlsx"
        ? QCoreApplication::translate("Output", "Excel workbooks")
        : QCoreApplication::translate("Output", "%1 files").arg(extension.toUpper());
    return type + " (*." + extension + ')';
}

} // namespace

ExportOptions rememberedExportOptions()
{
    const QSettings settings;
    const bool letter = settings.value("output/letter", usualPaper() == QPageSize::Letter).toBool();
    const StopListOptions usual;
    return {.paper = letter ? QPageSize::Letter : QPageSize::A4,
            .colour = settings.value("output/colour", true).toBool(),
            .decimalComma = QLocale().decimalPoint() == ",",
            .operatorCopy = settings.value("output/operatorCopy").toBool(),
            .byOrder = settings.value("output/byOrder").toBool(),
            .stopList = {settings.value("output/stop/columns", usual.columns).toStringList(),
                         unitWithSymbol(settings.value("output/stop/unit").toString().toStdString()),
                         settings.value("output/stop/headings", usual.headings).toBool(),
                         settings.value("output/stop/semicolons", usual.semicolons).toBool()}};
}

void rememberExportOptions(const ExportOptions& options)
{
    QSettings settings;
    settings.setValue("output/letter", options.paper == QPageSize::Letter);
    settings.setValue("output/colour", options.colour);
    settings.setValue("output/operatorCopy", options.operatorCopy);
    settings.setValue("output/byOrder", options.byOrder);
    const StopListOptions& stop = options.stopList;
    settings.setValue("output/stop/columns", stop.columns);
    settings.setValue("output/stop/unit", QString::fromStdString(stop.unit ? std::string(symbolOf(*stop.unit)) : ""));
    settings.setValue("output/stop/headings", stop.headings);
    settings.setValue("output/stop/semicolons", stop.semicolons);
}

PageMaker pageMakerFor(const Solution& solution)
{
    return [&solution](const ExportOptions& options) { return pagesOf(*solution.job, solution.plan, options); };
}

std::optional<Result<Pages>> pagesInBackground(QWidget* window, const PageMaker& make, ExportOptions options)
{
    Result<Pages> pages;
    const auto work = [&](const Watch& watch) {
        options.watch = watch;
        pages = make(options);
    };
    if (!workInBackground(window, QCoreApplication::translate("Output", "Making the pages…"), work))
        return std::nullopt;
    return pages;
}

std::optional<Pages> pagesOrWarning(QWidget* window, const PageMaker& make, const ExportOptions& options)
{
    const std::optional<Result<Pages>> pages = pagesInBackground(window, make, options);
    if (pages && !pages->value)
        showWarning(window, pages->errors.join('\n'), {});
    return pages ? pages->value : std::nullopt;
}

bool writeInBackground(QWidget* window, const QString& path, const FileWriter& write)
{
    std::optional<QString> failure = QString();
    const bool ranToItsEnd = workInBackground(window, QCoreApplication::translate("Output", "Exporting…"),
                                              [&](const Watch& watch) { failure = write(path, watch); });
    if (failure && ranToItsEnd)
        showWarning(window, QCoreApplication::translate("Output", "Nothing was exported."), {*failure});
    return !failure;
}

std::optional<QString> saveThroughDialog(QWidget* window, const QString& name, const QString& extension,
                                         const FileWriter& write)
{
    const QString documents = QStandardPaths::writableLocation(QStandardPaths::DocumentsLocation);
    const QDir folder(QSettings().value("output/folder", documents).toString());
    const QString suggestion = (folder.exists() ? folder : QDir::home()).filePath(asFileName(name) + '.' + extension);
    const QString path =
        askFileToSave(window, QCoreApplication::translate("Output", "Export"), suggestion, filterFor(extension));
    if (path.isEmpty() || !writeInBackground(window, path, write))
        return std::nullopt;
    QSettings().setValue("output/folder", QFileInfo(path).absolutePath());
    return path;
}

std::optional<QString> exportThroughDialog(QWidget* window, const Solution& solution, ExportOptions options,
                                           const QString& extension)
{
    return saveThroughDialog(window, exportNameOf(*solution.job, options), extension,
                             [&](const QString& path, const Watch& watch) {
                                 options.watch = watch;
                                 return exportPlan(*solution.job, solution.plan, path, options);
                             });
}

} // namespace kerfplan
