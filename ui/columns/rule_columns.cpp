#include "core/files/qt_text.h"
#include "core/model/acceptable_deviation.h"
#include "core/model/length_parser.h"
#include "core/model/text.h"
#include "ui/columns/table.h"
#include "ui/document/job_edits.h"

namespace kerfplan {
namespace {

/// `titles` are in the order of the enumeration.
template <typename Enum>
Column choiceOf(Enum Job::*member, const QStringList& titles, Column column)
{
    column.type = Column::Type::Choice;
    column.text = [=](const Job& job, int) { return titles[static_cast<int>(job.*member)]; };
    column.enter = [=](Job& job, int, const QString& text) -> Mistake {
        job.*member = static_cast<Enum>(titles.indexOf(text));
        return {};
    };
    column.choices = [titles](const Job&) { return titles; };
    return column;
}

bool isLinearJob(const Job& job)
{
    return job.kind == Kind::Linear;
}

bool isGuillotineJob(const Job& job)
{
    return !isLinearJob(job) && job.cuts == Cuts::Guillotine;
}

Column goalRule()
{
    const QStringList goals{Tables::tr("Cut all parts at the least cost"), Tables::tr("Fill the stock on hand"),
                            Tables::tr("Come closest to the ordered quantities"), Tables::tr("Fewest setups")};
    Column column = choiceOf(&Job::goal, goals, {.title = Tables::tr("Goal"), .field = "goal"});
    column.choices = [goals](const Job& job) {
        return isLinearJob(job) || job.goal > Goal::Fill ? goals : goals.first(2);
    };
    return column;
}

Column cutsRule()
{
    Column column =
        choiceOf(&Job::cuts, {Tables::tr("Edge to edge (saw, guillotine)"), Tables::tr("Free (router, laser)")},
                 {.title = Tables::tr("Cuts"), .field = "cuts", .applies = std::not_fn(isLinearJob)});
    column.enter = [enter = column.enter](Job& job, int row, const QString& text) {
        Mistake mistake = enter(job, row, text);
        if (job.cuts == Cuts::Free) {
            job.stages.reset();
            job.firstCut = FirstCut::Any;
        }
        return mistake;
    };
    return column;
}

Column stagesRule()
{
    return {.title = Tables::tr("Stages"),
            .help = Tables::tr("The most rounds of parallel cuts. Fewer stages mean fewer turns of the panel."),
            .field = "stages",
            .text = [](const Job& job, int) { return job.stages ? QString::number(*job.stages) : QString(); },
            .enter =
                [](Job& job, int, const QString& text) {
                    std::optional<Count> stages = job.stages;
                    Mistake mistake = readCell(text, job.unit, stages);
                    job.stages = stages ? std::optional(static_cast<int>(*stages)) : std::nullopt;
                    if (!stages)
                        job.firstCut = FirstCut::Any;
                    return mistake;
                },
            .placeholder = always(Tables::tr("no limit")),
            .applies = isGuillotineJob};
}

Mistake enterMinOffcut(Job& job, int, const QString& text)
{
    const Parsed<Size> size = parseSize(text.toStdString(), job.axes(), job.unit);
    if (!size.value && !text.isEmpty())
        return toQt(size.error);
    job.minOffcut = size.value;
    return {};
}

Column offcutRule()
{
    return {
        .title = Tables::tr("Smallest offcut"),
        .help = Tables::tr("A remnant at least this big is kept as an offcut."),
        .field = "min_offcut",
        .text = [](const Job& job,
                   int) { return job.minOffcut ? toQt(formatSize(*job.minOffcut, job.axes(), job.unit)) : QString(); },
        .enter = enterMinOffcut,
        .placeholder = always(Tables::tr("keep none"))};
}

Column oversizeRule()
{
    Column column = bound({.title = Tables::tr("Oversize"),
                           .help = Tables::tr("Added to every size of every part, for later machining."),
                           .field = "oversize",
                           .placeholder = always("0")},
                          &Job::oversize);
    column.enter = [](Job& job, int, const QString& text) {
        Mistake mistake;
        keepingFinishedSizes(job, [&] { mistake = readCell(text, job.unit, job.oversize); });
        return mistake;
    };
    return column;
}

} // namespace

std::vector<Column> Tables::basics()
{
    QStringList symbols;
    for (const std::string_view symbol : unitSymbols)
        symbols << toQt(std::string(symbol));
    Column unit = choiceOf(&Job::unit, symbols, {.title = tr("Unit"), .field = "unit"});
    unit.enter = [](Job& job, int, const QString& text) -> Mistake {
        changeUnit(job, unitWithSymbol(text.toStdString()).value_or(job.unit));
        return {};
    };
    return {
        bound({.title = tr("Job"), .field = "name", .placeholder = always(tr("Untitled"))}, &Job::name), unit,
        bound({.title = tr("Kerf"), .help = tr("The width of the cut."), .field = "kerf", .placeholder = always("0")},
              &Job::kerf)};
}

std::vector<Column> Tables::rules()
{
    const Column::TextOf noLimit = always(tr("no limit"));
    return {
        goalRule(),
        cutsRule(),
        stagesRule(),
        choiceOf(
            &Job::firstCut, {tr("Either way"), tr("Along the length"), tr("Along the width")},
            {.title = tr("First cut"),
             .field = "first_cut",
             .applies = [](const Job& job) { return job.kind == Kind::Sheet && isGuillotineJob(job) && job.stages; }}),
        offcutRule(),
        oversizeRule(),
        bound({.title = tr("Metres on a roll"),
               .help = tr("Orders in kilograms or metres need the metres on a roll."),
               .field = "roll_metres",
               .applies = isLinearJob},
              &Job::rollMetres),
        bound({.title = tr("Grammage (g/m²)"),
               .help = tr("Orders in kilograms need the grammage."),
               .field = "grammage",
               .applies = isLinearJob},
              &Job::grammage),
        bound({.title = tr("Most setups"),
               .field = "max_setups",
               .rare = true,
               .placeholder = noLimit,
               .inUse = [](const Job& job) { return job.maxSetups || job.goal == Goal::Deviation; }},
              &Job::maxSetups),
        bound({.title = tr("Most deviation"),
               .help = tr("The sum of the squares of made less ordered."),
               .field = "max_deviation",
               .placeholder = always("0"),
               .suggestionTitle = tr("1 % or one piece per part"),
               .suggestion = [](const Job& job, int) { return cellText(acceptableDeviation(job), job.unit); },
               .applies = [](const Job& job) { return job.goal == Goal::Setups; }},
              &Job::maxDeviation),
        bound({.title = tr("Most load difference"),
               .help = tr("The most minutes by which the loads of two machines may differ."),
               .field = "max_load_difference",
               .rare = true,
               .placeholder = noLimit,
               .inUse = [](const Job& job) { return job.maxLoadDifference || job.machines.size() > 1; }},
              &Job::maxLoadDifference),
    };
}

} // namespace kerfplan
