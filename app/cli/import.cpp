#include "app/cli/commands.h"
#include "app/cli/inputs.h"
#include "app/cli/list_options.h"
#include "app/cli/outputs.h"
#include "core/files/qt_text.h"
#include "core/import/merge.h"
#include "core/import/roll_orders.h"
#include "core/json/job_json.h"
#include "core/model/limits.h"

#include <QFileInfo>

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

/// Sets the job's kind too.
Stock stockOf(const Arguments& arguments, Job& job)
{
    const QString text = arguments.text("stock");
    const auto sides =
        valueOfFlag(arguments, "stock", parseLengths(text.toStdString(), job.unit, markInFlag(arguments, "stock")));
    if (std::ranges::min(sides) <= Length())
        arguments.refuse("--stock: "
                         + QCoreApplication::translate("Import", "\"%1\" must be more than zero.").arg(text));
    job.kind = static_cast<Kind>(sides.size() - 1);
    Stock stock;
    std::ranges::copy(sides, stock.size.begin());
    const Length trim = allowanceOf(arguments, "edge-trim", job.unit);
    std::fill_n(stock.edgeTrim.begin(), job.axes(), EdgeTrim{trim, trim});
    return stock;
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

Exit runImport(const Arguments& arguments)
{
    const QString path = arguments.operand(0);
    arguments.require("stock");
    for (const QString& output : arguments.texts("o"))
        requireWritable(arguments, output, {"json", "kerfplan"});
    QStringList units;
    for (const std::string_view symbol : unitSymbols)
        units << QString::fromUtf8(symbol);
    Job job{.name = QFileInfo(path).completeBaseName().toStdString(),
            .unit = static_cast<Unit>(arguments.choice("unit", units).value_or(0))};
    job.kerf = allowanceOf(arguments, "kerf", job.unit);
    job.oversize = allowanceOf(arguments, "oversize", job.unit);
    constexpr double leastFigure = 0.001;
    job.rollMetres = arguments.number("roll-metres", leastFigure, limits::amount);
    job.grammage = arguments.number("grammage", leastFigure, limits::amount);
    const lists::MergeOptions options{.times = arguments.wholeNumber("times", 1, limits::quantity).value_or(1),
                                      .finishedSizes = true,
                                      .newStock = stockOf(arguments, job)};

    if (const QString stockList = arguments.text("stock-list"); arguments.has("stock-list"))
        job = valueOrFail(stockList, merge(job, openList(arguments, stockList, lists::Subject::Stock, job), {}));
    job = valueOrFail(path, merge(job, openList(arguments, path, lists::Subject::Parts, job), options));
    countRolls(path, job);
    std::ranges::for_each(aboutFile(path, whyUnsolvable(job)), warn);

    if (!arguments.has("o"))
        printBytes(writeJob(job));
    for (const QString& output : arguments.texts("o"))
        writeJobOrProject(output, {.project = {.job = job}});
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
        {{"unit"}, "mm|cm|m|in|ft", Arguments::tr("The unit of the job, and of numbers that name none.")},
        {{"kerf"}, "LENGTH", Arguments::tr("The width of a cut.")},
        {{"edge-trim"}, "LENGTH", Arguments::tr("Taken off each edge of the stock.")},
        {{"oversize"}, "LENGTH", Arguments::tr("Added to each size of each part.")},
        {{"roll-metres"}, "N", Arguments::tr("The metres on a roll, for orders in metres or kilograms.")},
        {{"grammage"}, "N", Arguments::tr("In g/m², for orders in kilograms.")},
        {{"times"}, "N", Arguments::tr("Multiply every quantity.")},
        {{"o", "output"}, "FILE", Arguments::tr("A job file or a project. Default: standard output.")}};
    std::ranges::copy(listOptions(), std::back_inserter(options));
    return {"import", {"PARTS"}, Arguments::tr("Make a job from a part list."), options, runImport};
}

} // namespace kerfplan::cli
