#include "app/cli/commands.h"
#include "app/cli/inputs.h"
#include "app/cli/list_options.h"
#include "core/files/qt_text.h"
#include "core/import/merge.h"
#include "core/json/words.h"
#include "core/model/rules.h"
#include "core/model/text.h"
#include "core/store/library/keeping.h"
#include "core/store/library/prices.h"
#include "core/store/shop_files.h"

namespace kerfplan::cli {
namespace {

QStringList tradeWords()
{
    QStringList words;
    for (const std::string_view word : json::wordsFor(Trade()))
        words << QString::fromUtf8(word);
    return words;
}

void changeOrFail(const LibraryFile& file, const std::function<void(Library&)>& edit)
{
    if (const auto error = file.change(edit))
        throw Failure{.lines = {*error}};
}

void importPrices(const Arguments& arguments, const LibraryFile& file)
{
    const Library library = valueOrFail(file.path(), file.read());
    if (library.size() != 1)
        arguments.require("trade");
    const auto chosen = arguments.choice("trade", tradeWords());
    const Trade trade = chosen ? static_cast<Trade>(*chosen) : library.begin()->first;
    if (!library.contains(trade)) {
        throw Failure{.lines = {Arguments::tr("The library has no rules for %1 yet. Add them first, with --keep JOB.")
                                    .arg(arguments.text("trade"))}};
    }
    const QString path = arguments.text("prices");
    const Job blank{
        .kind = kindOf(trade), .unit = arguments.unit("unit").value_or(library.at(trade).unit), .trade = trade};
    const Job list = valueOrFail(path, merge(blank, openPriceList(arguments, path, blank), {}));
    PriceListCounts counts;
    changeOrFail(file, [&](Library& current) { counts = addPriceList(sectionFor(current, blank), list); });
    warn(Arguments::tr("Sizes added: %1. Prices changed: %2. Unchanged: %3.")
             .arg(counts.added)
             .arg(counts.repriced)
             .arg(counts.unchanged));
}

void printSectionOf(Trade trade, const Job& section)
{
    print(tradeWords()[static_cast<int>(trade)]);
    std::vector<QStringList> rows;
    rows.reserve(section.stock.size());
    for (const Stock& stock : section.stock) {
        rows.push_back({toQt(stock.material.empty() ? stock.id : stock.material),
                        toQt(formatSizeWithUnit(stock.size, section.axes(), section.unit)),
                        stock.cost ? toQt(formatNumber(*stock.cost)) : QString(),
                        toLines(materialOf(section, stock.material).aliases).join("; ")});
    }
    printColumns(rows, 2);
    for (const Tape& tape : section.tapes)
        print("  " + Arguments::tr("Tape: %1").arg(toQt(tape.id)));
    for (const Machine& machine : section.machines)
        print("  " + Arguments::tr("Machine: %1").arg(toQt(machine.id)));
}

Exit runLibrary(const Arguments& arguments)
{
    const LibraryFile file = arguments.has("library")
        ? LibraryFile(arguments.text("library"), arguments.has("keep") ? WhenMissing::StartEmpty : WhenMissing::Fail)
        : chosenLibrary();
    for (const QString& path : arguments.texts("keep")) {
        const Job job = openInput(path).project.job;
        requireSoundJob(path, job);
        changeOrFail(file, [&](Library& library) { keepJob(library, job); });
    }
    if (arguments.has("prices"))
        importPrices(arguments, file);
    const Library library = valueOrFail(file.path(), file.read());
    print(file.path());
    for (const auto& [trade, section] : library) {
        print();
        printSectionOf(trade, section);
    }
    return Exit::Done;
}

} // namespace

Command libraryCommand()
{
    std::vector<Option> options{
        {{"library"}, "FILE", Arguments::tr("Default: the library that the window uses.")},
        {{"keep"}, "JOB", Arguments::tr("Keep this job's rules, materials, stock, tapes and machines.")},
        {{"prices"}, "LIST", Arguments::tr("Take in a supplier's price list.")},
        {{"unit"}, "mm|cm|m|in|ft", Arguments::tr("The unit of sizes that name none. Default: the library's.")},
        {{"trade"}, "TRADE", Arguments::tr("What the price list is for: %1").arg(tradeWords().join(", "))}};
    std::ranges::copy(listOptions(), std::back_inserter(options));
    return {"library", {}, Arguments::tr("Show the shop's library, or add to it."), options, runLibrary};
}

} // namespace kerfplan::cli
