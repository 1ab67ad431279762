#include "core/import/list_file.h"
#include "core/import/merge.h"
#include "core/import/questions.h"
#include "core/json/job_json.h"
#include "tests/import/workbooks.h"

#include <cstdlib>

using namespace kerfplan;

/// Any bytes give errors, or a job whose file can be read. XML is packed as a workbook first, since no mutation of
/// a zip file would get past its checksums.
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size)
{
    QByteArray bytes(reinterpret_cast<const char*>(data), static_cast<qsizetype>(size));
    if (bytes.startsWith("<row"))
        bytes = test::xlsxWithRows(bytes);
    else if (bytes.startsWith("<table"))
        bytes = test::odsWithTables(bytes);
    const auto tables = lists::readTables(bytes).value;
    if (!tables)
        return 0;
    const auto subject = size % 4 == 0 ? lists::Subject::Stock : lists::Subject::Parts;
    const Job blank{.kind = static_cast<Kind>(size % 3), .unit = static_cast<Unit>(size % 5)};
    const std::size_t index = lists::likeliestTable(*tables, subject);
    const lists::Table& table = (*tables)[index];
    const lists::Mapping mapping = lists::guessMapping(table, subject, blank.kind, blank.unit);
    const lists::Reading reading = lists::readList(table, mapping);
    if (reading.rows() == 0 && reading.errors.empty())
        std::abort();
    Job stocked = blank;
    stocked.stock = {{.size = {2800_mm, 2070_mm, 600_mm}}};
    for (const lists::Question& question : lists::questionsAbout(*tables, index, mapping, reading, stocked)) {
        for (const lists::Answer& answer : question.answers)
            lists::readList(table, answer.mapping);
    }
    const auto job = lists::merge(blank, reading, {.times = 2, .finishedSizes = true, .newStock = Stock()}).value;
    if (job && !readJob(writeJob(*job)).value)
        std::abort();
    return 0;
}
