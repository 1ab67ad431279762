#include "core/files/qt_text.h"
#include "core/model/acceptable_deviation.h"
#include "ui/columns/fields.h"
#include "ui/document/job_edits.h"

namespace kerfplan {
namespace {

template <typename Enum>
Column jobChoice(Enum Job::*member, const QStringList& titles, Column column)
{
    return chosen(std::move(column), titles, [member](auto& job, int) -> auto& { return job.*member; });
}

void addBasics(Fields<Job>& fields)
{
    QStringList symbols;
    for (const std::string_view symbol : unitSymbols)
        symbols << toQt(std::string(symbol));
    fields.add(&Job::name, "name", Tables::tr("Job"), Place::Table).placeholder = always(Tables::tr("Untitled"));
    fields.add(jobChoice(&Job::unit, symbols, {.title = Tables::tr("Unit"), .field = "unit"})).enter =
        [](Job& job, int, const QString& text) -> Mistake {
        changeUnit(job, unitWithSymbol(text.toStdString()).value_or(job.unit));
        return {};
    };
    fields
        .add(&Job::kerf, "kerf", fields.words.kerf, Place::Table,
             Tables::tr("The width of the cut: the least gap between two pieces."))
        .placeholder = always("0");
}

Column tradeRule()
{
    return {.title = Tables::tr("Trade"),
            .help = Tables::tr("It picks the words and the fields that are shown, and changes no rule."),
            .field = "trade",
            .type = Column::Type::Choice,
            .place = Place::Form,
            .text = [](const Job& job, int) { return wordsOf(tradeOf(job)).title; },
            .enter = [](Job& job, int, const QString& text) -> Mistake {
                for (const Trade trade : allTrades) {
                    if (wordsOf(trade).title == text && trade != tradeOf(job) && kindOf(trade) == job.kind)
                        job.trade = trade;
                }
                return {};
            },
            .choices =
                [](const Job& job) {
                    QStringList titles;
                    for (const Trade trade : allTrades) {
                        if (kindOf(trade) == job.kind)
                            titles << wordsOf(trade).title;
                    }
                    return titles;
                },
            .isSet = neverSet,
            .applies = [](const Job& job) { return job.kind != Kind::Block; }};
}

void addGoalRules(Fields<Job>& fields)
{
    const QStringList goals{Tables::tr("Cut all parts at the least cost"), Tables::tr("Fill the stock on hand"),
                            Tables::tr("Come closest to the ordered quantities"), Tables::tr("Fewest setups")};
    fields.add(jobChoice(&Job::goal, goals, {.title = Tables::tr("Goal"), .field = "goal", .place = Place::Form}))
        .choices = [goals](const Job& job) {
        return job.kind == Kind::Linear || job.goal > Goal::Fill ? goals : goals.first(2);
    };
    Column& deviation = fields.add(&Job::maxDeviation, "max_deviation", Tables::tr("Most deviation"), Place::Form,
                                   Tables::tr("The sum of the squares of made less ordered."));
    deviation.placeholder = always("0");
    deviation.buttonTitle = Tables::tr("1 % or one piece per part");
    deviation.suggestion = [](const Job& job, int) { return cellText(acceptableDeviation(job), job.unit); };
    deviation.isSet = neverSet;
    deviation.applies = [](const Job& job) { return job.goal == Goal::Setups; };
    fields
        .addLimit(&Job::maxSetups, "max_setups",
                  fields.is({Trade::PrintSheets}) ? Tables::tr("Most plates") : Tables::tr("Most setups"),
                  fields.in({Trade::Rolls, Trade::PrintSheets}), Tables::tr("The most layouts in the plan."))
        .inUse = [](const Job& job) { return job.maxSetups || job.goal == Goal::Deviation; };
    fields
        .addLimit(&Job::maxLoadDifference, "max_load_difference", Tables::tr("Most load difference"), Place::Advanced,
                  Tables::tr("The most minutes by which the loads of two machines may differ."))
        .inUse = [](const Job& job) { return job.maxLoadDifference || job.machines.size() > 1; };
}

Mistake enterStages(Job& job, int, const QString& text)
{
    std::optional<Count> stages = job.stages;
    Mistake mistake = readCell(text, job.unit, stages);
    job.stages = stages ? std::optional(static_cast<int>(*stages)) : std::nullopt;
    if (!stages)
        job.firstCut = FirstCut::Any;
    return mistake;
}

void addCuttingRules(Fields<Job>& fields)
{
    fields.group(Tables::tr("Cutting"));
    Column& cuts = fields.add(
        jobChoice(&Job::cuts, {Tables::tr("Edge to edge (saw, guillotine)"), Tables::tr("Free (router, laser)")},
                  {.title = Tables::tr("Cuts"),
                   .field = "cuts",
                   .place = fields.job.kind == Kind::Linear ? Place::Unsuited : Place::Form}));
    cuts.enter = [enter = cuts.enter](Job& job, int row, const QString& text) {
        Mistake mistake = enter(job, row, text);
        if (job.cuts == Cuts::Free) {
            job.stages.reset();
            job.firstCut = FirstCut::Any;
        }
        return mistake;
    };
    fields.add({.title = Tables::tr("Stages"),
                .help = Tables::tr("The most rounds of parallel cuts. Fewer stages mean fewer turns of the panel."),
                .field = "stages",
                .type = Column::Type::Number,
                .place = Place::Form,
                .text = [](const Job& job, int) { return job.stages ? QString::number(*job.stages) : QString(); },
                .enter = enterStages,
                .placeholder = always(Tables::tr("no limit")),
                .applies = isSawnInSteps});
    fields.add(jobChoice(
        &Job::firstCut, {Tables::tr("Either way"), Tables::tr("Along the length"), Tables::tr("Along the width")},
        {.title = Tables::tr("First cut"), .field = "first_cut", .place = Place::Form, .applies = [](const Job& job) {
             return job.kind == Kind::Sheet && isSawnInSteps(job) && job.stages;
         }}));
    Column& oversize = fields.add(&Job::oversize, "oversize", Tables::tr("Oversize"),
                                  fields.in({Trade::Rolls}, Place::Advanced, Place::Form),
                                  Tables::tr("Added to every size of every part, for later machining."));
    oversize.placeholder = always("0");
    oversize.enter = [](Job& job, int, const QString& text) {
        Mistake mistake;
        keepingFinishedSizes(job, [&] { mistake = readCell(text, job.unit, job.oversize); });
        return mistake;
    };
}

Mistake enterCredit(Job& job, int, QString text)
{
    double percent = 0;
    if (readCell(text.remove('%').trimmed(), job.unit, percent) || percent < 0 || percent >= 100)
        return Tables::tr("Type a percentage from 0 to below 100.");
    job.offcutCredit = percent / 100;
    return {};
}

void addOffcutRules(Fields<Job>& fields)
{
    const Place place = fields.in({Trade::Rolls, Trade::PrintSheets}, Place::Advanced, Place::Form);
    fields.group(Tables::tr("Offcuts"));
    fields.add(offcutField(place, [](auto& job, int) -> auto& { return job.minOffcut; })).placeholder =
        always(Tables::tr("keep none"));
    fields.add({.title = Tables::tr("Offcut credit (%)"),
                .help = Tables::tr("The share of its price that an offcut earns back. The plan then weighs offcuts "
                                   "against stock."),
                .field = "offcut_credit",
                .type = Column::Type::Number,
                .place = place,
                .text = [](const Job& job, int) { return cellText(100 * job.offcutCredit, job.unit); },
                .enter = enterCredit,
                .placeholder = always("0")});
}

} // namespace

Table Tables::rules(const Job& job)
{
    Table table{.title = tr("Rules"),
                .owns =
                    [](const Problem& problem) {
                        return problem.table == Problem::Table::Job && !problem.field.starts_with("trim_cost")
                            && problem.field != "lists";
                    },
                .list = [](const Job&) -> const void* { return nullptr; },
                .size = [](const Job&) { return 1; }};
    Fields<Job> fields(job, table.columns);
    addBasics(fields);
    fields.add(tradeRule());
    addGoalRules(fields);
    addCuttingRules(fields);
    addOffcutRules(fields);
    const Place ofRolls = fields.only(Trade::Rolls, Place::Form);
    const QString fallback = tr("For the orders and grades that have none of their own.");
    fields.group(tr("Rolls"));
    fields.add(&Job::rollMetres, "roll_metres", tr("Metres on a roll"), ofRolls, fallback);
    fields.add(&Job::grammage, "grammage", tr("Grammage (g/m²)"), ofRolls, fallback);
    fields.group(tr("Quotes"));
    fields.add(&Job::markupPercent, "markup_percent", tr("Markup (%)"), Place::Advanced).placeholder = always("0");
    return table;
}

Table Tables::shopRules(const Job& job)
{
    static const std::set<std::string> ofOneJob{"name",          "trade",      "goal",
                                                "max_deviation", "max_setups", "max_load_difference"};
    Table table = rules(job);
    std::erase_if(table.columns, [](const Column& column) { return ofOneJob.contains(column.field); });
    return table;
}

} // namespace kerfplan
