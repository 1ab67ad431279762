#include "ui/columns/table.h"
#include "ui/document/job_edits.h"

namespace kerfplan {
namespace {

void renameTape(Job& job, const std::string& from, const std::string& to)
{
    for (Part& part : job.parts)
        std::ranges::replace(part.banding, from, to);
}

template <typename Value>
Column tapeColumn(Value Tape::*member, Column column)
{
    column = bound(std::move(column), &Job::tapes, member);
    column.enter = [enter = column.enter](Job& job, int row, const QString& text) {
        Mistake mistake;
        keepingFinishedSizes(job, [&] { mistake = enter(job, row, text); });
        return mistake;
    };
    return column;
}

} // namespace

Table Tables::tapes(const Job&)
{
    Table table{.title = tr("Edge banding"),
                .hint = tr("Optional. Add a tape here, then choose it for the edges in the parts table."),
                .owns = [](const Problem& problem) { return problem.table == Problem::Table::Tapes; }};
    table.columns = {
        idColumn(&Job::tapes, renameTape),
        tapeColumn(&Tape::thickness, {.title = tr("Thickness"), .field = "thickness"}),
        tapeColumn(&Tape::deduct,
                   {.title = tr("Deduct"), .help = tr("Take the thickness off the size to cut."), .field = "deduct"}),
        tapeColumn(&Tape::allowance,
                   {.title = tr("Allowance"), .help = tr("Extra tape for each banded edge."), .field = "allowance"}),
    };
    table = withRows(std::move(table), &Job::tapes, tr("Tape %1"));
    table.remove = [remove = table.remove](Job& job, const std::set<int>& rows) {
        keepingFinishedSizes(job, [&] {
            for (const int row : rows)
                renameTape(job, job.tapes[row].id, {});
            remove(job, rows);
        });
    };
    return table;
}

Table Tables::trimCost(const Job&)
{
    Table table{.title = tr("Trim cost"),
                .hint = tr("Optional. A run pays for its trim by the first row that holds it."),
                .owns = [](const Problem& problem) { return problem.field.starts_with("trim_cost"); }};
    table.columns = {
        bound({.title = tr("Trim up to"), .field = "up_to", .placeholder = always(tr("no limit"))}, &Job::trimCost,
              &TrimBand::upTo),
        bound({.title = tr("Cost per unit"), .field = "per_unit"}, &Job::trimCost, &TrimBand::perUnit),
        bound({.title = tr("Fixed cost"), .field = "fixed"}, &Job::trimCost, &TrimBand::fixed),
    };
    return withRows(std::move(table), &Job::trimCost, {});
}

} // namespace kerfplan
