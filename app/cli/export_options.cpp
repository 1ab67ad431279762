#include "app/cli/export_options.h"

#include "core/export/labels/label_format.h"
#include "core/model/limits.h"

namespace kerfplan::cli {
namespace {

QStringList labelFormatNames()
{
    QStringList names;
    for (const LabelFormat& format : labelFormats())
        names << format.name;
    return names << "roll-WIDTHxHEIGHT";
}

LabelOptions labelOptionsOf(const Arguments& arguments)
{
    const auto format = labelFormatNamed(arguments.text("labels"));
    if (!format)
        arguments.refuseChoice("labels", labelFormatNames());
    LabelOptions labels{.format = arguments.text("labels"),
                        .start =
                            static_cast<int>(arguments.wholeNumber("label-start", 1, format->perPage()).value_or(1))};
    if (arguments.has("label-stock")) {
        const auto end = [&](int section, Count least) {
            const QString text = arguments.text("label-stock").section('-', section, section);
            const Range range{static_cast<double>(least), limits::amount, true};
            return static_cast<Count>(arguments.numberIn(range, "--label-stock", text));
        };
        labels.firstStock = end(0, 1);
        labels.lastStock = end(-1, labels.firstStock);
    }
    labels.offcutsOnly = arguments.has("label-offcuts");
    labels.newOnly = arguments.has("label-new");
    labels.onePerPart = arguments.has("label-parts");
    arguments.forbidBoth("label-offcuts", "label-parts");
    return labels;
}

/// Each of these flags means something only beside `flag`.
void requireFor(const Arguments& arguments, const QString& flag, const QStringList& dependents)
{
    if (std::ranges::any_of(dependents, [&](const QString& dependent) { return arguments.has(dependent); }))
        arguments.require(flag);
}

ExportContent contentOf(const Arguments& arguments)
{
    const QStringList rivals{"labels", "quote", "purchases", "stop-list"};
    for (qsizetype first = 0; first < rivals.size(); ++first) {
        for (const QString& other : rivals.mid(first + 1))
            arguments.forbidBoth(rivals[first], other);
    }
    requireFor(arguments, "labels", {"label-start", "label-stock", "label-offcuts", "label-new", "label-parts"});
    requireFor(arguments, "quote", {"markup"});
    requireFor(arguments, "purchases", {"on-hand"});
    requireFor(arguments, "stop-list", {"stop-columns", "stop-unit", "stop-no-headings", "stop-semicolons"});
    if (arguments.has("order") && !arguments.has("labels") && !arguments.has("quote"))
        arguments.refuse(Arguments::tr("%1 needs %2 or %3.").arg("--order", "--labels", "--quote"));
    if (arguments.has("quote"))
        return ExportContent::Quote;
    if (arguments.has("purchases"))
        return ExportContent::Purchases;
    return arguments.has("stop-list") ? ExportContent::StopList : ExportContent::Plan;
}

std::map<std::string, Count> onHandOf(const Arguments& arguments)
{
    std::map<std::string, Count> onHand;
    for (const QString& entry : arguments.texts("on-hand")) {
        if (!entry.contains('='))
            arguments.refuse(Arguments::tr("%1 must look like %2, not \"%3\".").arg("--on-hand", "ID=N", entry));
        const Range range{0, limits::quantity, true};
        onHand[entry.section('=', 0, -2).toStdString()] =
            static_cast<Count>(arguments.numberIn(range, "--on-hand", entry.section('=', -1)));
    }
    return onHand;
}

StopListOptions stopListOf(const Arguments& arguments)
{
    StopListOptions list{.headings = !arguments.has("stop-no-headings"),
                         .semicolons = arguments.has("stop-semicolons")};
    if (arguments.has("stop-columns"))
        list.columns = arguments.text("stop-columns").remove(' ').split(',');
    list.unit = arguments.unit("stop-unit");
    return list;
}

} // namespace

std::vector<Option> exportFlags()
{
    return {
        {{"paper"}, "a4|letter", Arguments::tr("Default: the usual paper of your country.")},
        {{"black-and-white"}, {}, Arguments::tr("Draw without colour.")},
        {{"decimal-comma"}, {}, Arguments::tr("CSV with decimal commas and semicolons.")},
        {{"labels"},
         "FORMAT",
         Arguments::tr("The PDF holds labels instead of the cut list. Example: %1").arg(labelFormatNames().front())},
        {{"label-start"}, "N", Arguments::tr("The first free label on the sheet.")},
        {{"label-stock"}, "FIRST-LAST", Arguments::tr("Labels for this stock only, as the cut list numbers it.")},
        {{"label-offcuts"}, {}, Arguments::tr("Labels for the offcuts only.")},
        {{"label-new"}, {}, Arguments::tr("Labels only for what has none yet.")},
        {{"label-parts"}, {}, Arguments::tr("One label for each part, with its count.")},
        {{"whole-plan"}, {}, Arguments::tr("Also the runs that are done.")},
        {{"operator-copy"}, {}, Arguments::tr("A cut list without prices.")},
        {{"by-order"}, {}, Arguments::tr("Colours and sorting follow the orders.")},
        {{"order"}, "NAME", Arguments::tr("Labels or a quote for this order only.")},
        {{"machine"}, "ID", Arguments::tr("A saw file or stop list for this machine only.")},
        {{"quote"}, {}, Arguments::tr("Write the cost of each order: %1").arg(".pdf .xlsx .csv")},
        {{"markup"}, "PERCENT", Arguments::tr("For the quote. Default: the job's.")},
        {{"purchases"}, {}, Arguments::tr("Write the stock to buy: %1").arg(".pdf .xlsx .csv")},
        {{"on-hand"}, "ID=N", Arguments::tr("Stock that need not be bought. May be repeated.")},
        {{"stop-list"}, {}, Arguments::tr("The CSV holds a list for a length stop.")},
        {{"stop-columns"}, "A,B,C", Arguments::tr("Its columns. Default: %1").arg(StopListOptions().columns.join(','))},
        {{"stop-unit"}, "mm|cm|m|in|ft", Arguments::tr("Its unit. Default: the job's.")},
        {{"stop-no-headings"}, {}, Arguments::tr("Leave out its first line.")},
        {{"stop-semicolons"}, {}, Arguments::tr("Part its cells with semicolons.")}};
}

ExportOptions exportOptionsOf(const Arguments& arguments)
{
    ExportOptions options;
    if (const auto paper = arguments.choice("paper", {"a4", "letter"}))
        options.paper = *paper == 0 ? QPageSize::A4 : QPageSize::Letter;
    options.colour = !arguments.has("black-and-white");
    options.decimalComma = arguments.has("decimal-comma");
    options.content = contentOf(arguments);
    if (arguments.has("labels"))
        options.labels = labelOptionsOf(arguments);
    options.wholePlan = arguments.has("whole-plan");
    options.operatorCopy = arguments.has("operator-copy");
    options.byOrder = arguments.has("by-order");
    if (arguments.has("order"))
        options.order = arguments.text("order").toStdString();
    if (arguments.has("machine"))
        options.machine = arguments.text("machine").toStdString();
    constexpr double mostMarkup = 10'000;
    options.markupPercent = arguments.number("markup", 0, mostMarkup);
    options.onHand = onHandOf(arguments);
    options.stopList = stopListOf(arguments);
    return options;
}

} // namespace kerfplan::cli
