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
    arguments.require("labels");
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
    return labels;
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
        {{"label-offcuts"}, {}, Arguments::tr("Labels for the offcuts only.")}};
}

ExportOptions exportOptionsOf(const Arguments& arguments)
{
    ExportOptions options;
    if (const auto paper = arguments.choice("paper", {"a4", "letter"}))
        options.paper = *paper == 0 ? QPageSize::A4 : QPageSize::Letter;
    options.colour = !arguments.has("black-and-white");
    options.decimalComma = arguments.has("decimal-comma");
    const auto isGiven = [&](const char* option) { return arguments.has(option); };
    if (std::ranges::any_of(std::array{"labels", "label-start", "label-stock", "label-offcuts"}, isGiven))
        options.labels = labelOptionsOf(arguments);
    return options;
}

} // namespace kerfplan::cli
