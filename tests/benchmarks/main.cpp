#include "core/planner/methods.h"
#include "core/planner/planner.h"
#include "tests/benchmarks/cases.h"
#include "tests/benchmarks/cutgen.h"
#include "tests/benchmarks/table.h"

#include <QCommandLineParser>

#include <cmath>
#include <iostream>
#include <numeric>
#include <stdexcept>

namespace kerfplan::bench {
namespace {

void describeOptions(QCommandLineParser& parser)
{
    parser.setApplicationDescription("Solves CUTGEN1's jobs, or a folder of job files, and prints a table of means.");
    parser.addHelpOption();
    parser.addPositionalArgument("FOLDER", "Solve each *.json job in it instead of CUTGEN1's.", "[FOLDER]");
    parser.addOptions({
        {"method", "The method (default auto).", "NAME", "auto"},
        {"seconds", "Time limit for each job (default 1).", "SECONDS", "1"},
        {"setup-cost", "Charge this for each setup, and allow over-runs.", "COST"},
        {"class", "Only this CUTGEN1 class, 1 to 18. May be repeated.", "N"},
        {"count", "Jobs of each CUTGEN1 class (default 5; the literature uses 100).", "N", "5"},
        {"seeds", "Solve each job with seeds 1 to N (default 1).", "N", "1"},
        {"threads", "Threads (default: one per core).", "N", "0"},
        {"set", "A parameter of the method. May be repeated.", "KEY=VALUE"},
        {"no-polish", "Stop as soon as the objective is proven optimal."},
    });
}

double numberFor(const QString& option, const QString& text, double least, double most)
{
    bool isNumber = false;
    const double number = text.toDouble(&isNumber);
    if (isNumber && number >= least && number <= most)
        return number;
    throw std::invalid_argument(
        QString("--%1 needs a number from %2 to %3.").arg(option).arg(least).arg(most).toStdString());
}

int wholeNumberFor(const QString& option, const QString& text, int least, int most)
{
    const double number = numberFor(option, text, least, most);
    if (number != std::floor(number))
        throw std::invalid_argument("--" + option.toStdString() + " needs a whole number.");
    return static_cast<int>(number);
}

Settings settingsFrom(const QCommandLineParser& parser)
{
    Settings settings{.method = parser.value("method").toStdString(),
                      .seconds = numberFor("seconds", parser.value("seconds"), 0, 1e6),
                      .threads = wholeNumberFor("threads", parser.value("threads"), 0, 256),
                      .polish = !parser.isSet("no-polish")};
    if (!findMethod(settings.method))
        throw std::invalid_argument("There is no method called \"" + settings.method + "\".");
    for (const QString& pair : parser.values("set"))
        settings.parameters[pair.section('=', 0, 0).toStdString()] = numberFor("set", pair.section('=', 1), 0, 1e15);
    return settings;
}

std::vector<Group> groupsFrom(const QCommandLineParser& parser)
{
    const QStringList folders = parser.positionalArguments();
    if (folders.size() > 1)
        throw std::invalid_argument("Give one folder at most.");
    if (!folders.isEmpty()) {
        auto groups = folderGroups(folders.front());
        if (!groups.value)
            throw std::runtime_error(groups.errors.join('\n').toStdString());
        return std::move(*groups.value);
    }
    std::vector<int> classes;
    for (const QString& text : parser.values("class"))
        classes.push_back(wholeNumberFor("class", text, 1, cutgenClasses));
    if (classes.empty()) {
        classes.resize(cutgenClasses);
        std::iota(classes.begin(), classes.end(), 1);
    }
    return cutgenGroups(classes, wholeNumberFor("count", parser.value("count"), 1, 1000));
}

/// Runs without a complete plan are reported and left out.
Tally solveGroup(const Group& group, Settings settings, int seeds)
{
    Tally tally;
    for (const Job& job : group.jobs) {
        for (int seed = 1; seed <= seeds; ++seed) {
            settings.seed = seed;
            const Outcome outcome = solve(job, settings);
            for (const std::string& message : outcome.messages)
                std::cerr << group.name << ": " << message << '\n';
            if (outcome.plan && outcome.plan->status == Status::Partial)
                std::cerr << group.name << ": the plan is partial.\n";
            else if (outcome.plan)
                tally.add(job, *outcome.plan);
        }
    }
    return tally;
}

int runBenchmark(const QCommandLineParser& parser)
{
    const Settings settings = settingsFrom(parser);
    const int seeds = wholeNumberFor("seeds", parser.value("seeds"), 1, 1000);
    std::vector<Group> groups = groupsFrom(parser);
    Count runs = 0;
    for (Group& group : groups) {
        for (Job& job : group.jobs) {
            if (parser.isSet("setup-cost"))
                chargeSetups(job, numberFor("setup-cost", parser.value("setup-cost"), 0, 1e15));
            runs += seeds;
        }
    }
    printHeader(std::cout);
    Tally all;
    for (const Group& group : groups) {
        const Tally tally = solveGroup(group, settings, seeds);
        printRow(std::cout, group.name, tally);
        all += tally;
    }
    printRow(std::cout, "all", all);
    return all.plans == runs ? 0 : 1;
}

} // namespace
} // namespace kerfplan::bench

int main(int argc, char** argv)
{
    const QCoreApplication application(argc, argv);
    QCommandLineParser parser;
    kerfplan::bench::describeOptions(parser);
    parser.process(application);
    try {
        return kerfplan::bench::runBenchmark(parser);
    } catch (const std::invalid_argument& mistake) {
        std::cerr << mistake.what() << '\n';
        return 2;
    } catch (const std::runtime_error& failure) {
        std::cerr << failure.what() << '\n';
        return 1;
    }
}
