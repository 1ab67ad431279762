#include "app/cli/list_options.h"

#include "app/cli/inputs.h"
#include "core/import/list_file.h"
#include "core/import/mapping/amounts.h"
#include "core/import/questions.h"
#include "core/import/remembered.h"

namespace kerfplan::cli {
namespace {

using namespace lists;

std::optional<int> headerOf(const Arguments& arguments, const Table& table)
{
    const auto number = arguments.wholeNumber("header-row", 0, table.rows.back().number);
    return number ? std::optional(table.lastRowUpTo(static_cast<int>(*number))) : std::nullopt;
}

/// "length", or "length:cm" and "quantity:kg" with a unit.
void assignColumn(const Arguments& arguments, const QString& option, Mapping& mapping, Block& block, int column,
                  const QString& text)
{
    const QString key = text.section(':', 0, 0).trimmed().toLower();
    const auto field = key.isEmpty() ? Field::Ignored : fieldWithKey(key);
    if (!field || std::ranges::none_of(std::array{Kind::Linear, Kind::Sheet, Kind::Block}, [&](Kind kind) {
            return suits(*field, mapping.subject, kind);
        })) {
        QStringList keys;
        std::ranges::transform(fieldsFor(mapping.subject, mapping.kind), std::back_inserter(keys), lists::keyOf);
        arguments.refuseChoice(option, keys);
    }
    if (&block == &mapping)
        mapping.correct(column, *field);
    else
        block.assign(column, *field);
    const QString unit = text.section(':', 1);
    if (field == Field::Quantity && amountUnitNamed(unit))
        block.columns[column].amountUnit = unit;
    else if (const auto length = parseUnit(unit.toStdString()))
        block.columns[column].unit = length;
    else if (!unit.isEmpty())
        arguments.refuse("--" + option + ": "
                         + QCoreApplication::translate("Import", "\"%1\" is not a unit of length.").arg(unit));
}

/// By its heading in any table, or by its letter in the first.
void assignNamed(const Arguments& arguments, Mapping& mapping, const QString& name, const QString& field)
{
    std::vector<Block*> blocks{&mapping};
    for (Block& block : mapping.below)
        blocks.push_back(&block);
    for (int column = 0; column < std::ssize(mapping.columns); ++column) {
        if (columnLetters(column) == name && field != keyOf(Field::Carried))
            return assignColumn(arguments, "column", mapping, mapping, column, field);
    }
    for (Block* block : blocks) {
        for (int column = 0; column < std::ssize(block->columns); ++column) {
            if (block->columns[column].heading.compare(name, Qt::CaseInsensitive) == 0)
                return assignColumn(arguments, "column", mapping, *block, column, field);
        }
    }
    for (int column = 0; column < std::ssize(mapping.columns); ++column) {
        if (columnLetters(column) == name.toUpper())
            return assignColumn(arguments, "column", mapping, mapping, column, field);
    }
    arguments.refuse(Arguments::tr("The list has no column \"%1\".").arg(name));
}

void correctColumns(const Arguments& arguments, Mapping& mapping)
{
    if (arguments.has("columns")) {
        const QStringList given = arguments.text("columns").remove(' ').split(',');
        mapping.columns.resize(std::max<std::size_t>(mapping.columns.size(), given.size()));
        mapping.period = 0;
        for (int column = 0; column < std::ssize(mapping.columns); ++column)
            assignColumn(arguments, "columns", mapping, mapping, column, given.value(column));
    }
    for (const QString& text : arguments.texts("column")) {
        if (!text.contains('='))
            arguments.refuse(
                Arguments::tr("%1 takes a column and what it holds. Example: %2").arg("--column", "D=quantity"));
        assignNamed(arguments, mapping, text.section('=', 0, -2), text.section('=', -1));
    }
    for (const QString& heading : arguments.texts("carry"))
        assignNamed(arguments, mapping, heading, keyOf(Field::Carried));
}

void answerQuestions(const Arguments& arguments, Mapping& mapping)
{
    Choices& choices = mapping.choices;
    const auto take = [&](const QString& option, const QStringList& noAndYes, std::optional<bool>& choice) {
        if (const auto index = arguments.choice(option, noAndYes))
            choice = *index == 1;
    };
    take("sizes", {"finished", "cut"}, choices.cutSizes);
    take("lines", {"groups", "materials"}, choices.linesAreMaterials);
    take("blanks", {"empty", "repeat"}, choices.blanksRepeat);
    take("other-tables", {"skip", "read"}, choices.readsOtherTables);
    choices.skipsHidden = arguments.has("skip-hidden");
    choices.trustsRows = arguments.has("trust-rows");
    choices.sheetIsSure = arguments.has("sheet");
    choices.unitIsGiven = choices.unitIsGiven || arguments.has("unit");
    if (const auto unit = unitOf(arguments, "list-unit"))
        mapping.correctUnit(*unit);
}

Mapping mappingOf(const Arguments& arguments, const ListFile& file, Subject subject, const Job& job)
{
    const bool parts = subject != Subject::Stock;
    Mapping mapping = guessMapping(file.table(), subject, job.kind, job.unit,
                                   parts ? headerOf(arguments, file.table()) : std::nullopt);
    if (arguments.has("remember") && recall(mapping))
        warn(file.path + ": "
             + QCoreApplication::translate("Import", "The columns are read as they were corrected before."));
    if (const DecimalMark mark = decimalMarkOf(arguments); mark != DecimalMark::Unknown)
        mapping.choices.mark = mark;
    if (const auto order = arguments.choice("dates", {"dmy", "mdy"}))
        mapping.choices.dates = *order == 0 ? DateOrder::DayFirst : DateOrder::MonthFirst;
    if (parts) {
        correctColumns(arguments, mapping);
        answerQuestions(arguments, mapping);
    }
    return mapping;
}

QString settlingOf(const Question& question)
{
    QStringList flags;
    std::ranges::transform(question.answers, std::back_inserter(flags), &Answer::flag);
    const QString last = flags.takeLast();
    return flags.isEmpty() ? Arguments::tr("Correct the list, or settle it with %1.").arg(last)
                           : Arguments::tr("Settle it with %1 or %2.").arg(flags.join(", "), last);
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
        {{"all-sheets"}, {}, Arguments::tr("Read all the sheets that have the same header.")},
        {{"header-row"}, "N", Arguments::tr("The row with the column names; 0 for none.")},
        {{"columns"}, "LIST", Arguments::tr("What each column holds. Example: %1").arg("name,length,width,quantity")},
        {{"column"},
         "COLUMN=KEY",
         Arguments::tr("What one column holds. May be repeated. Example: %1").arg("D=quantity")},
        {{"list-unit"}, "UNIT", Arguments::tr("The unit of the list's sizes, whatever its headings say.")},
        {{"sizes"}, "finished|cut", Arguments::tr("Whether the tapes are still to be taken off the sizes.")},
        {{"lines"}, "groups|materials", Arguments::tr("What a line above some parts names.")},
        {{"blanks"}, "empty|repeat", Arguments::tr("Whether an empty material is the one above.")},
        {{"other-tables"}, "skip|read", Arguments::tr("What to do with a table whose header is not understood.")},
        {{"trust-rows"}, {}, Arguments::tr("Go on though a total in the list disagrees with its rows.")},
        {{"skip-hidden"}, {}, Arguments::tr("Leave out a workbook's hidden rows.")},
        {{"skip-bad-rows"}, {}, Arguments::tr("Leave out the rows with mistakes, and list them.")},
        {{"remember"}, {}, Arguments::tr("Use the corrections kept for these headings, and keep new ones.")},
        {{"carry"}, "COLUMN", Arguments::tr("Carry this column to lists and labels. May be repeated.")}};
}

DecimalMark decimalMarkOf(const Arguments& arguments)
{
    arguments.forbidBoth("decimal-point", "decimal-comma");
    return arguments.has("decimal-point") ? DecimalMark::Point
        : arguments.has("decimal-comma")  ? DecimalMark::Comma
                                          : DecimalMark::Unknown;
}

std::optional<Unit> unitOf(const Arguments& arguments, const QString& option)
{
    QStringList units;
    for (const std::string_view symbol : unitSymbols)
        units << QString::fromUtf8(symbol);
    const auto index = arguments.choice(option, units);
    return index ? std::optional(static_cast<Unit>(*index)) : std::nullopt;
}

ListFile openListFile(const Arguments& arguments, const QString& path, Subject subject, std::optional<Kind> kind)
{
    arguments.forbidBoth("sheet", "all-sheets");
    ListFile file{path, valueOrFail(path, openTables(path, arguments.text("encoding")))};
    const bool parts = subject != Subject::Stock;
    const bool joined = !file.tables.back().sheets.empty();
    QStringList names;
    for (const Table& table : file.tables)
        names << table.name;
    names.resize(names.size() - (joined ? 1 : 0));
    if (const auto named = parts ? arguments.choice("sheet", names) : std::nullopt) {
        file.index = *named;
        return file;
    }
    if (parts && joined && arguments.has("all-sheets")) {
        file.index = file.tables.size() - 1;
        for (const auto& [first, name] : file.table().sheets)
            names.removeOne(name);
    } else {
        file.index = likeliestTable(file.tables, subject, kind);
        names.removeOne(file.table().name);
    }
    if (!names.isEmpty() && file.table().axes == 0)
        warn(path + ": "
             + Arguments::tr("The sheet \"%1\" is read. Ignored sheets: %2.").arg(file.table().name, names.join(", ")));
    return file;
}

ReadList readListFile(const Arguments& arguments, const ListFile& file, Subject subject, const Job& job,
                      const std::function<Job(std::vector<Part>)>& supplied)
{
    const Mapping mapping = mappingOf(arguments, file, subject, job);
    Reading reading = readList(file.table(), mapping);
    std::ranges::for_each(aboutFile(file.path, sentencesIn(reading.notes)), warn);
    const std::vector<Question> questions =
        questionsAbout(file.tables, file.index, mapping, reading, supplied ? supplied(reading.parts) : job);
    const bool skippable = reading.rows() > 0 && !reading.errors.empty();
    QStringList lines = aboutFile(file.path, sentencesIn(reading.errors));
    if (skippable && arguments.has("skip-bad-rows") && questions.empty()) {
        warn(file.path + ": " + Arguments::tr("The rows with these mistakes are left out:"));
        std::ranges::for_each(std::exchange(lines, {}), warn);
    }
    for (const Question& question : questions)
        lines << file.path + ": " + question.text << settlingOf(question);
    if (subject != Subject::Stock && reading.needsColumns && questions.empty())
        lines << Arguments::tr("Settle it with %1 or %2.").arg("--columns", "--header-row");
    if (skippable && questions.empty() && !lines.isEmpty())
        lines << Arguments::tr("Correct the list, or leave those rows out with %1.").arg("--skip-bad-rows");
    if (!lines.isEmpty())
        throw Failure{.lines = lines};
    if (arguments.has("remember"))
        remember(mapping);
    return {std::move(reading), mapping.choices.cutSizes == true, mapping.cutsRolls};
}

Reading openPriceList(const Arguments& arguments, const QString& path, const Job& job)
{
    return readListFile(arguments, openListFile(arguments, path, Subject::Prices, job.kind), Subject::Prices, job)
        .reading;
}

} // namespace kerfplan::cli
