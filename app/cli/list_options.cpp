#include "app/cli/list_options.h"

#include "app/cli/inputs.h"
#include "core/import/tables/table_file.h"

namespace kerfplan::cli {
namespace {

using namespace lists;

const Table& chooseTable(const Arguments& arguments, const QString& path, const std::vector<Table>& tables,
                         Subject subject)
{
    QStringList names;
    for (const Table& table : tables)
        names << table.name;
    if (const auto named = subject == Subject::Parts ? arguments.choice("sheet", names) : std::nullopt)
        return tables[*named];
    const std::size_t likeliest = likeliestTable(tables, subject);
    const QString name = names.takeAt(static_cast<qsizetype>(likeliest));
    if (!names.isEmpty())
        warn(path + ": " + Arguments::tr("The sheet \"%1\" is read. Ignored sheets: %2.").arg(name, names.join(", ")));
    return tables[likeliest];
}

std::optional<int> headerOf(const Arguments& arguments, const Table& table)
{
    const auto number = arguments.wholeNumber("header-row", 0, table.rows.back().number);
    return number ? std::optional(table.lastRowUpTo(static_cast<int>(*number))) : std::nullopt;
}

void assignColumns(const Arguments& arguments, Mapping& mapping)
{
    const std::vector<Field> fields = fieldsFor(mapping.subject);
    QStringList keys;
    std::ranges::transform(fields, std::back_inserter(keys), keyOf);
    const QStringList given = arguments.text("columns").toLower().remove(' ').split(',');
    mapping.columns.resize(std::max<std::size_t>(mapping.columns.size(), given.size()));
    for (int column = 0; column < std::ssize(mapping.columns); ++column) {
        const qsizetype index = given.value(column).isEmpty() ? 0 : keys.indexOf(given[column]);
        if (index < 0)
            arguments.refuseChoice("columns", keys);
        mapping.assign(column, fields[index]);
    }
    mapping.byPosition = false;
}

void carryColumns(const Arguments& arguments, Mapping& mapping)
{
    for (const QString& heading : arguments.texts("carry")) {
        const auto column = std::ranges::find_if(mapping.columns, [&](const Column& other) {
            return other.heading.compare(heading, Qt::CaseInsensitive) == 0;
        });
        if (column == mapping.columns.end())
            arguments.refuse(Arguments::tr("The list has no column \"%1\".").arg(heading));
        column->field = Field::Carried;
    }
}

} // namespace

std::vector<Option> listOptions()
{
    return {
        {{"decimal-point"}, {}, Arguments::tr("Read 1,200 as %1.").arg("1200")},
        {{"decimal-comma"}, {}, Arguments::tr("Read 1,200 as %1.").arg("1.2")},
        {{"dates"}, "dmy|mdy", Arguments::tr("Whether the day or the month comes first.")},
        {{"encoding"}, "NAME", Arguments::tr("The encoding of a text file. Example: %1").arg("windows-1250")},
        {{"sheet"}, "NAME", Arguments::tr("The sheet of a workbook.")},
        {{"header-row"}, "N", Arguments::tr("The row with the column names; 0 for none.")},
        {{"columns"}, "LIST", Arguments::tr("What each column holds. Example: %1").arg("name,length,width,quantity")},
        {{"carry"}, "COLUMN", Arguments::tr("Carry this column to lists and labels. May be repeated.")}};
}

DecimalMark decimalMarkOf(const Arguments& arguments)
{
    arguments.forbidBoth("decimal-point", "decimal-comma");
    return arguments.has("decimal-point") ? DecimalMark::Point
        : arguments.has("decimal-comma")  ? DecimalMark::Comma
                                          : DecimalMark::Unknown;
}

Reading openList(const Arguments& arguments, const QString& path, Subject subject, const Job& job)
{
    const bool parts = subject == Subject::Parts;
    const auto tables =
        valueOrFail(path, readTables(valueOrFail(path, readWholeFile(path)), arguments.text("encoding")));
    const Table& table = chooseTable(arguments, path, tables, subject);
    Mapping mapping =
        guessMapping(table, subject, job.kind, job.unit, parts ? headerOf(arguments, table) : std::nullopt);
    mapping.mark = decimalMarkOf(arguments);
    mapping.takesAmounts = true;
    if (const auto order = arguments.choice("dates", {"dmy", "mdy"}))
        mapping.dates = *order == 0 ? DateOrder::DayFirst : DateOrder::MonthFirst;
    if (parts && arguments.has("columns"))
        assignColumns(arguments, mapping);
    if (parts)
        carryColumns(arguments, mapping);

    Reading reading = readList(table, mapping);
    std::ranges::for_each(aboutFile(path, sentencesIn(reading.notes)), warn);
    if (reading.errors.empty())
        return reading;
    QStringList lines = aboutFile(path, sentencesIn(reading.errors));
    if (reading.needsMark)
        lines << Arguments::tr("Settle it with %1 or %2.").arg("--decimal-point", "--decimal-comma");
    if (reading.needsDateOrder)
        lines << Arguments::tr("Settle it with %1 or %2.").arg("--dates dmy", "--dates mdy");
    if (parts && reading.needsColumns)
        lines << Arguments::tr("Settle it with %1 or %2.").arg("--columns", "--header-row");
    throw Failure{.lines = lines};
}

} // namespace kerfplan::cli
