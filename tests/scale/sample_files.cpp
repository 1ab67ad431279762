#include "tests/scale/sample_files.h"

#include "core/planner/planner.h"
#include "core/store/project_file.h"
#include "core/store/solution_stamp.h"

#include <xlsxwriter.h>

#include <random>
#include <stdexcept>

namespace kerfplan::scale {
namespace {

std::vector<Part> randomPanels(int count)
{
    std::mt19937 random(1); // its raw numbers, unlike a distribution's, are the same everywhere
    const auto between = [&](int least, int most) {
        return 1_mm * (least + static_cast<int>(random() % (most - least + 1)));
    };
    std::vector<Part> parts;
    for (int number = 1; number <= count; ++number) {
        parts.push_back({.id = std::to_string(number),
                         .size = {between(100, 1200), between(80, 600)},
                         .name = "Panel " + std::to_string(number)});
    }
    return parts;
}

bool writeLists(const QDir& folder, const std::vector<Part>& parts)
{
    lxw_workbook* book = workbook_new(QFile::encodeName(folder.filePath(xlsxList)).constData());
    lxw_worksheet* sheet = workbook_add_worksheet(book, nullptr);
    QByteArray csv = "Name,Length,Width,Quantity";
    lxw_col_t column = 0;
    for (const QByteArray& title : csv.split(','))
        worksheet_write_string(sheet, 0, column++, title.constData(), nullptr);
    lxw_row_t row = 0;
    for (const Part& part : parts) {
        column = 0;
        worksheet_write_string(sheet, ++row, column, part.name.c_str(), nullptr);
        csv += '\n' + QByteArray::fromStdString(part.name);
        for (const double number : {part.size[0].in(Unit::Millimetre), part.size[1].in(Unit::Millimetre), 1.0}) {
            worksheet_write_number(sheet, row, ++column, number, nullptr);
            csv += ',' + QByteArray::number(number);
        }
    }
    return workbook_close(book) == LXW_NO_ERROR && !writeWholeFile(folder.filePath(csvList), csv);
}

} // namespace

Job emptyJob()
{
    return {.name = "Panels",
            .kerf = 3_mm,
            .minOffcut = Size{300_mm, 200_mm},
            .stock = {{.id = "Chipboard", .size = {2800_mm, 2070_mm}}}};
}

std::size_t writeSampleFiles(const QDir& folder, int parts)
{
    Job job = emptyJob();
    job.parts = randomPanels(parts);
    if (!writeLists(folder, job.parts))
        throw std::runtime_error("The part lists cannot be written.");

    const Settings brief{.seconds = 2};
    const Outcome outcome = solve(job, brief);
    if (!outcome.plan || !outcome.plan->uncut.empty())
        throw std::runtime_error("The job got no complete plan.");
    Solution solution{.job = std::make_shared<const Job>(job), .settings = brief, .plan = *outcome.plan};
    stamp(solution);
    if (const auto failure = saveProject(folder.filePath(solvedProject), {job, {solution}, 0}))
        throw std::runtime_error(failure->toStdString());
    return solution.plan.layouts.size();
}

} // namespace kerfplan::scale
