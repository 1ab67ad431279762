#include "tests/scale/steps.h"

#include "core/drawing/paint.h"
#include "core/export/export.h"
#include "core/import/list_file.h"
#include "core/import/merge.h"
#include "core/store/project_file.h"
#include "tests/scale/sample_files.h"

#include <QPainter>

#include <stdexcept>

namespace kerfplan::scale {
namespace {

void throwIf(const std::optional<QString>& failure)
{
    if (failure)
        throw std::runtime_error(failure->toStdString());
}

template <typename Value>
Value valueOrThrow(Result<Value> result)
{
    if (!result.value || !result.errors.empty())
        throwIf(result.errors.join('\n'));
    return std::move(*result.value);
}

Step importing(const QString& name, const char* file)
{
    return {name, false, [file](const QDir& folder, const Project&) {
                const Job job = emptyJob();
                const auto tables = valueOrThrow(lists::readTables(valueOrThrow(readWholeFile(folder.filePath(file)))));
                const lists::Table& table = tables.front();
                const lists::Reading reading =
                    lists::readList(table, lists::guessMapping(table, lists::Subject::Parts, job.kind, job.unit));
                if (valueOrThrow(lists::merge(job, reading, {})).parts.size() + 1 != table.rows.size())
                    throwIf("Some rows were not read.");
            }};
}

Step exporting(const QString& name, const QString& extension, const ExportOptions& options = {})
{
    return {name, true, [extension, options](const QDir& folder, const Project& project) {
                throwIf(exportPlan(project.job, project.solutions.front().plan, folder.filePath("out." + extension),
                                   options));
            }};
}

void drawEveryLayout(const QDir& /*folder*/, const Project& project)
{
    QImage view(1200, 800, QImage::Format_RGB32);
    QPainter painter(&view);
    const Style style;
    for (const Layout& layout : project.solutions.front().plan.layouts) {
        const Drawing drawing = drawLayout(project.job, layout);
        paint(painter, drawing, fitted(drawing, view.rect(), style), style);
    }
}

} // namespace

Project openSample(const QDir& folder)
{
    return valueOrThrow(loadProject(folder.filePath(solvedProject)));
}

std::vector<Step> steps()
{
    return {importing("import CSV", csvList),
            importing("import xlsx", xlsxList),
            {"save", true,
             [](const QDir& folder, const Project& project) {
                 throwIf(saveProject(folder.filePath("out.kerfplan"), project));
             }},
            {"open", false, [](const QDir& folder, const Project&) { openSample(folder); }},
            {"draw every layout", true, drawEveryLayout},
            exporting("cut list PDF", "pdf", {.paper = QPageSize::A4}),
            exporting("labels PDF", "pdf", {.labels = LabelOptions{"a4-21"}}),
            exporting("SVG", "svg"),
            exporting("DXF", "dxf"),
            exporting("xlsx", "xlsx"),
            exporting("CSV", "csv")};
}

} // namespace kerfplan::scale
