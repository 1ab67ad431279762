#include "core/model/part_lists.h"
#include "ui/columns/fields.h"
#include "ui/document/job_edits.h"

#include <ranges>

namespace kerfplan {
namespace {

void renameTape(Job& job, const std::string& from, const std::string& to)
{
    for (Part& part : job.parts)
        std::ranges::replace(part.banding, from, to);
}

void keepFinishedSizes(Column& column)
{
    column.enter = [enter = column.enter](Job& job, int row, const QString& text) {
        Mistake mistake;
        keepingFinishedSizes(job, [&] { mistake = enter(job, row, text); });
        return mistake;
    };
}

Mistake enterMultiplier(Job& job, int row, const QString& text)
{
    Count multiplier = 1;
    if (Mistake mistake = readCell(text, job.unit, multiplier))
        return mistake;
    if (multiplier < 1)
        return Tables::tr("Type a number above zero.");
    if (!setMultiplier(job, job.lists[row].id, multiplier))
        return Tables::tr("That would be too many pieces.");
    return {};
}

Column listTotal(const QString& title, Count (*shareOf)(const Part&))
{
    const auto total = [shareOf](const Job& job, int row) {
        double sum = 0;
        for (const Part& part : job.parts)
            sum += part.list == job.lists[row].id ? static_cast<double>(shareOf(part)) : 0;
        return sum;
    };
    return {.title = title,
            .type = Column::Type::Number,
            .text = [total](const Job& job, int row) { return figureText(total(job, row)); },
            .sortKey = total};
}

} // namespace

Table Tables::tapes(const Job& job)
{
    Table table{.title = tr("Edge banding"),
                .hint = tr("Optional. Add a tape here, then choose it for the edges in the parts table."),
                .owns = [](const Problem& problem) { return problem.table == Problem::Table::Tapes; }};
    Fields<Tape> fields(job, table.columns, &Job::tapes);
    fields.add(idColumn(&Job::tapes, renameTape));
    keepFinishedSizes(fields.add(&Tape::thickness, "thickness", tr("Thickness"), Place::Table));
    keepFinishedSizes(
        fields.add(&Tape::deduct, "deduct", tr("Deduct"), Place::Table, tr("Take the thickness off the size to cut.")));
    fields.add(&Tape::allowance, "allowance", tr("Allowance"), Place::Table, tr("Extra tape for each banded edge."));
    fields.add(&Tape::pricePerMetre, "price_per_metre", tr("Price per metre"), Place::Table, tr("For quotes."));
    table = withRows(std::move(table), &Job::tapes, tr("Tape %1"));
    table.remove = [remove = table.remove](Job& edited, const std::set<int>& rows) {
        keepingFinishedSizes(edited, [&] {
            for (const int row : rows)
                renameTape(edited, edited.tapes[row].id, {});
            remove(edited, rows);
        });
    };
    return table;
}

Table Tables::trimCost(const Job& job)
{
    Table table{.title = tr("Trim cost"),
                .hint = tr("Optional. A run pays for its trim by the first row that holds it."),
                .owns = [](const Problem& problem) {
                    return problem.table == Problem::Table::Job && problem.field.starts_with("trim_cost");
                }};
    Fields<TrimBand> fields(job, table.columns, &Job::trimCost);
    fields.addLimit(&TrimBand::upTo, "up_to", tr("Trim up to"), Place::Table);
    fields.add(&TrimBand::perUnit, "per_unit", tr("Cost per unit"), Place::Table);
    fields.add(&TrimBand::fixed, "fixed", tr("Fixed cost"), Place::Table);
    return withRows(std::move(table), &Job::trimCost, {});
}

Table Tables::lists(const Job& job)
{
    Table table{.title = tr("Lists"),
                .hint = tr("Cut several orders together: add their lists or projects to this job."),
                .owns = [](const Problem& problem) {
                    return problem.table == Problem::Table::Job && problem.field == "lists";
                }};
    Fields<PartList> fields(job, table.columns, &Job::lists);
    fields.add(idColumn(&Job::lists, renameList)).title = tr("Order");
    fields
        .add(&PartList::multiplier, "multiplier", tr("Times"), Place::Table,
             tr("How often the list is wanted. The quantities of its parts follow."))
        .enter = enterMultiplier;
    fields.add(listTotal(tr("Parts"), [](const Part&) { return Count{1}; }));
    fields.add(listTotal(tr("Pieces"), [](const Part& part) { return part.quantity; }));
    fields.add(&PartList::source, "source", tr("File"), Place::Table).enter = nullptr;
    table = withRows(std::move(table), &Job::lists, tr("List %1"));
    table.append = nullptr;
    table.duplicate = nullptr;
    table.remove = [](Job& edited, const std::set<int>& rows) {
        for (const int row : std::views::reverse(rows))
            removeList(edited, edited.lists[row].id);
    };
    return table;
}

} // namespace kerfplan
