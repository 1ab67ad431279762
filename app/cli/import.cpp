#include "app/cli/commands.h"
#include "app/cli/inputs.h"
#include "app/cli/library_options.h"
#include "app/cli/list_options.h"
#include "app/cli/outputs.h"
#include "core/files/qt_text.h"
#include "core/import/merge.h"
#include "core/import/roll_orders.h"
#include "core/import/tally.h"
#include "core/json/job_json.h"
#include "core/model/limits.h"
#include "core/model/rules.h"
#include "core/model/text.h"
#include "core/store/library/rows.h"

#include <QDir>

namespace kerfplan::cli {
namespace {

/// Flags are read alike under every locale, with a decimal point; only "1,200" needs settling.
DecimalMark markInFlag(const Arguments& arguments, const QString& option)
{
    return arguments.text(option).contains(',') ? decimalMarkOf(arguments) : DecimalMark::Point;
}

template <typename Value>
Value valueOfFlag(const Arguments& arguments, const QString& option, const Parsed<Value>& parsed)
{
    if (!parsed.value)
        arguments.refuse("--" + option + ": " + toQt(parsed.error));
    return *parsed.value;
}

Length allowanceOf(const Arguments& arguments, const QString& option, Unit unit)
{
    if (!arguments.has(option))
        return {};
    const QString text = arguments.text(option);
    const Length length =
        valueOfFlag(arguments, option, parseLength(text.toStdString(), unit, markInFlag(arguments, option)));
    if (length < Length())
        arguments.refuse(Arguments::tr("%1 must not be negative.").arg("--" + option));
    return length;
}

std::vector<Length> stockSidesOf(const Arguments& arguments, Unit unit)
{
    const QString text = arguments.text("stock");
    auto sides =
        valueOfFlag(arguments, "stock", parseLengths(text.toStdString(), unit, markInFlag(arguments, "stock")));
    if (std::ranges::min(sides) <= Length())
        arguments.refuse("--stock: "
                         + QCoreApplication::translate("Import", "\"%1\" must be more than zero.").arg(text));
    return sides;
}

std::optional<Stock> stockOf(const Arguments& arguments, const Job& job)
{
    if (!arguments.has("stock"))
        return std::nullopt;
    Stock stock{.cost = arguments.number("price", 0, limits::amount)};
    std::ranges::copy(stockSidesOf(arguments, job.unit), stock.size.begin());
    const Length trim = allowanceOf(arguments, "edge-trim", job.unit);
    std::fill_n(stock.edgeTrim.begin(), job.axes(), EdgeTrim{trim, trim});
    return stock;
}

/// With the rules of the trade that knows the list's materials. Flags come before those.
Job emptyJobFor(const Arguments& arguments, const ListFile& list, std::optional<Kind> kind,
                const std::optional<Library>& library)
{
    Job job{.kind = kind ? *kind : likeliestKind(list.table(), lists::Subject::Parts, Kind::Sheet)};
    for (const Kind tried : {job.kind, Kind::Linear}) {
        if (!library || job.trade || (kind && tried != kind))
            break;
        job.trade = tradeKnowing(
            *library, readList(list.table(), guessMapping(list.table(), lists::Subject::Parts, tried, job.unit)).parts,
            tried);
        job.kind = job.trade ? tried : job.kind;
    }
    if (library && library->contains(tradeOf(job)))
        job = withRulesOf(library->at(tradeOf(job)), job);
    job.name = QFileInfo(QDir::cleanPath(list.path)).completeBaseName().toStdString();
    job.unit = unitOf(arguments, "unit").value_or(job.unit);
    for (const auto& [option, length] : {std::pair("kerf", &job.kerf), {"oversize", &job.oversize}}) {
        if (arguments.has(option))
            *length = allowanceOf(arguments, option, job.unit);
    }
    constexpr double leastFigure = 0.001;
    for (const auto& [option, figure] : {std::pair("roll-metres", &job.rollMetres), {"grammage", &job.grammage}}) {
        if (arguments.has(option))
            *figure = arguments.number(option, leastFigure, limits::amount);
    }
    return job;
}

void addTapes(const Arguments& arguments, Job& job)
{
    for (const QString& text : arguments.texts("tape")) {
        const auto thickness = parseLength(text.section('=', -1).toStdString(), job.unit, DecimalMark::Point).value;
        if (!text.contains('=') || !(thickness >= Length()))
            arguments.refuse(Arguments::tr("%1 takes a name and a thickness. Example: %2").arg("--tape", "Oak=2"));
        job.tapes.push_back({.id = text.section('=', 0, -2).toStdString(), .thickness = *thickness, .deduct = true});
    }
}

void reportTapes(const QString& path, const Job& job, bool cutSizes)
{
    QStringList deducted;
    QStringList unknown;
    for (const Tape& tape : job.tapes) {
        if (tape.thickness == Length())
            unknown << toQt(tape.id);
        else if (tape.deduct)
            deducted << toQt(tape.id + " (" + formatLengthWithUnit(tape.thickness, job.unit) + ')');
    }
    if (!cutSizes && !deducted.isEmpty())
        warn(path + ": " + Arguments::tr("These tapes are taken off the sizes: %1.").arg(deducted.join(", ")));
    if (!cutSizes && !unknown.isEmpty()) {
        warn(path + ": "
             + Arguments::tr("These tapes have no thickness, so nothing is taken off the sizes: %1. Give it with %2.")
                   .arg(unknown.join(", "), "--tape NAME=THICKNESS"));
    }
}

void reportTotals(const Job& job)
{
    const std::vector<QStringList> rows = lists::tallyOf(job, job.parts);
    std::array<qsizetype, 3> widths{};
    for (const QStringList& row : rows)
        std::ranges::transform(widths, row, widths.begin(),
                               [](qsizetype width, const QString& text) { return std::max(width, text.size()); });
    for (const QStringList& row : rows)
        warn(QStringList{row[0].leftJustified(widths[0]), row[1].rightJustified(widths[1]),
                         row[2].rightJustified(widths[2]), row[3]}
                 .join("  "));
}

/// Turns orders in kilograms or metres into counts of rolls, or fails for want of the figures.
void countRolls(const QString& path, Job& job)
{
    QStringList lines;
    for (const Problem& problem : checkOrders(job)) {
        if (problem.blocking)
            lines << toQt(problem.message) + ' '
                    + Arguments::tr("%1 is missing.").arg("--" + toQt(problem.field).replace('_', '-'));
    }
    if (!lines.isEmpty())
        throw Failure{.lines = aboutFile(path, lines)};
    convertOrders(job);
}

/// `into` is the job in which the list is pooled, if any.
Job jobOfLists(const Arguments& arguments, const QString& path, const Job* into)
{
    using lists::Subject;
    const std::optional<Library> library = libraryOf(arguments);
    if (!library && !into)
        arguments.require("stock");
    std::optional<Kind> kind = into ? std::optional(into->kind) : std::nullopt;
    if (arguments.has("stock"))
        kind = static_cast<Kind>(stockSidesOf(arguments, Unit::Millimetre).size() - 1);
    if (into && kind != into->kind)
        arguments.refuse(Arguments::tr("%1 is of another kind than the job's stock.").arg("--stock"));
    const ListFile list = openListFile(arguments, path, Subject::Parts, kind);
    Job job = into ? *into : emptyJobFor(arguments, list, kind, library);
    addTapes(arguments, job);
    lists::MergeOptions options{.times = arguments.wholeNumber("times", 1, limits::quantity).value_or(1),
                                .newStock = stockOf(arguments, job)};
    if (into || arguments.has("order")) {
        const QFileInfo file(QDir::cleanPath(path));
        const QString order = arguments.has("order") ? arguments.text("order") : file.completeBaseName();
        options.list = PartList{.id = order.toStdString(), .source = file.fileName().toStdString()};
        options.replace = true;
    }
    if (arguments.has("stock-list")) {
        const ListFile stock = openListFile(arguments, arguments.text("stock-list"), Subject::Stock, job.kind);
        job = valueOrFail(stock.path, merge(job, readListFile(arguments, stock, Subject::Stock, job).reading, {}));
    }
    auto [reading, cutSizes, cutsRolls] =
        readListFile(arguments, list, Subject::Parts, job, [&](std::vector<Part> parts) {
            Job supplied = job;
            takeFromLibrary(library.value_or(Library()), supplied, parts);
            if (options.newStock && !lists::materialsWithoutStock(supplied, parts).empty())
                supplied.stock.push_back(*options.newStock);
            return supplied;
        });
    if (cutsRolls && !into && !job.trade)
        job.trade = Trade::Rolls;
    if (library)
        takeFromLibrary(*library, job, reading.parts);
    QStringList unknown;
    for (const std::string& material :
         options.newStock ? std::vector<std::string>() : lists::materialsWithoutStock(job, reading.parts))
        unknown << Arguments::tr("There is no stock of \"%1\". Add it to the library, or give %2.")
                       .arg(toQt(material), "--stock");
    if (!unknown.isEmpty())
        throw Failure{.lines = aboutFile(path, unknown)};
    // An oversize that is asked for is added to any size.
    options.finishedSizes = !cutSizes;
    for (Part& part : reading.parts) {
        for (int axis = 0; cutSizes && arguments.has("oversize") && axis < job.axes(); ++axis)
            part.size[axis] += job.oversize;
    }
    job = valueOrFail(path, merge(job, reading, options));
    reportTapes(path, job, cutSizes);
    return job;
}

Exit runImport(const Arguments& arguments)
{
    const QString path = arguments.operand(0);
    for (const QString& output : arguments.texts("o"))
        requireWritable(arguments, output, {"json", "kerfplan"});
    for (const char* rule : {"unit", "kerf", "oversize", "roll-metres", "grammage"})
        arguments.forbidBoth("into", rule);
    Input result = arguments.has("into") ? openInput(arguments.text("into")) : Input();
    Job& job = result.project.job;
    job = jobOfLists(arguments, path, arguments.has("into") ? &job : nullptr);
    countRolls(path, job);
    std::ranges::for_each(aboutFile(path, whyUnsolvable(job)), warn);
    reportTotals(job);

    if (!arguments.has("o"))
        printBytes(writeJob(job));
    for (const QString& output : arguments.texts("o"))
        writeJobOrProject(output, result);
    return Exit::Done;
}

} // namespace

Command importCommand()
{
    std::vector<Option> options{
        {{"stock"},
         "SIZE",
         Arguments::tr("Stock for each material. Example: %1").arg("6000, 2440x1220, 2000x1200x600")},
        {{"stock-list"}, "FILE", Arguments::tr("A list of stock. --stock then serves the materials that it lacks.")},
        {{"price"}, "N", Arguments::tr("The price of one --stock.")},
        {{"tape"}, "NAME=THICKNESS", Arguments::tr("A tape that is taken off finished sizes. May be repeated.")},
        {{"unit"}, "mm|cm|m|in|ft", Arguments::tr("The unit of the job, and of numbers that name none.")},
        {{"kerf"}, "LENGTH", Arguments::tr("The width of a cut.")},
        {{"edge-trim"}, "LENGTH", Arguments::tr("Taken off each edge of the stock.")},
        {{"oversize"}, "LENGTH", Arguments::tr("Added to each size of each part.")},
        {{"roll-metres"}, "N", Arguments::tr("The metres on a roll, for orders in metres or kilograms.")},
        {{"grammage"}, "N", Arguments::tr("In g/m², for orders in kilograms.")},
        {{"times"}, "N", Arguments::tr("Multiply every quantity.")},
        {{"order"}, "NAME", Arguments::tr("Pool the list as this order.")},
        {{"into"},
         "JOB",
         Arguments::tr("Pool the list in this job or project, in the place of an order of the same name.")},
        {{"o", "output"}, "FILE", Arguments::tr("A job file or a project. Default: standard output.")}};
    std::ranges::copy(listOptions(), std::back_inserter(options));
    std::ranges::copy(libraryOptions(), std::back_inserter(options));
    return {"import", {"PARTS"}, Arguments::tr("Make a job from a part list."), options, runImport};
}

} // namespace kerfplan::cli
