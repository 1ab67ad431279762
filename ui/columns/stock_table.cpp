#include "core/files/qt_text.h"
#include "ui/columns/table.h"

namespace kerfplan {
namespace {

template <typename Value>
Column stockColumn(Value Stock::*member, Column column)
{
    return bound(std::move(column), &Job::stock, member);
}

QString edgeTrimText(const Job& job, int row)
{
    QStringList edges;
    for (int axis = 0; axis < job.axes(); ++axis) {
        const EdgeTrim& trim = job.stock[row].edgeTrim[axis];
        edges << cellText(std::optional(trim.low), job.unit) << cellText(std::optional(trim.high), job.unit);
    }
    const bool allEqual = edges.count(edges.front()) == edges.size();
    return allEqual ? cellText(job.stock[row].edgeTrim[0].low, job.unit) : edges.join("; ");
}

QString edgeTrimHelp(const Job& job)
{
    return Tables::tr("One length for all edges, or one for each edge: %1. It includes its kerf.")
        .arg(QStringList{"10; 0", "5; 5", "0; 0"}.first(job.axes()).join("; "));
}

Mistake enterEdgeTrim(Job& job, int row, const QString& text)
{
    QStringList edges = itemsOf(text);
    if (edges.size() <= 1)
        edges = QStringList(2 * job.axes(), edges.value(0));
    if (edges.size() != 2 * job.axes())
        return edgeTrimHelp(job);
    std::array<EdgeTrim, 3> trim{};
    for (int edge = 0; edge < edges.size(); ++edge) {
        if (Mistake mistake = readCell(edges[edge], job.unit, edge % 2 == 0 ? trim[edge / 2].low : trim[edge / 2].high))
            return mistake;
    }
    job.stock[row].edgeTrim = trim;
    return {};
}

void renameStock(Job& job, const std::string& from, const std::string& to)
{
    for (Machine& machine : job.machines) {
        if (machine.stock)
            std::ranges::replace(*machine.stock, from, to);
    }
}

/// Its material is the first that the parts need and no stock has.
Stock blankStock(const Job& job)
{
    std::set<std::string> stocked;
    for (const Stock& stock : job.stock)
        stocked.insert(stock.material);
    const auto lacking =
        std::ranges::find_if(job.parts, [&](const Part& part) { return !stocked.contains(part.material); });
    if (lacking != job.parts.end())
        return {.material = lacking->material};
    return {.material = job.stock.empty() ? "" : job.stock.back().material};
}

} // namespace

bool Tables::isRolls(const Job& job)
{
    return job.kind == Kind::Linear && (job.rollMetres || job.grammage);
}

QString Tables::axisTitle(const Job& job, int axis)
{
    return isRolls(job) ? tr("Width") : QStringList{tr("Length"), tr("Width"), tr("Height")}[axis];
}

QStringList Tables::materialsOf(const Job& job)
{
    std::set<std::string> materials;
    for (const Stock& stock : job.stock)
        materials.insert(stock.material);
    for (const Part& part : job.parts)
        materials.insert(part.material);
    materials.erase("");
    QStringList names;
    for (const std::string& material : materials)
        names << toQt(material);
    return names;
}

Table Tables::stock(const Job& job)
{
    Table table{.title = tr("Stock"),
                .hint = tr("Type the size of what you cut from into the row above."),
                .owns = [](const Problem& problem) { return problem.table == Problem::Table::Stock; }};
    std::vector<Column>& columns = table.columns;
    columns.push_back(idColumn(&Job::stock, renameStock));
    for (int axis = 0; axis < job.axes(); ++axis) {
        columns.push_back(bound({.title = axisTitle(job, axis), .field = "size", .axis = axis},
                                [axis](auto& edited, int row) -> auto& { return edited.stock[row].size[axis]; }));
    }
    columns.push_back(stockColumn(
        &Stock::quantity, {.title = tr("On hand"), .field = "quantity", .placeholder = always(tr("no limit"))}));
    columns.push_back(stockColumn(&Stock::material,
                                  {.title = tr("Material"),
                                   .help = tr("A part is cut only from stock of the same material."),
                                   .field = "material",
                                   .choices = materialsOf}));
    columns.push_back(stockColumn(&Stock::cost,
                                  {.title = tr("Price"),
                                   .help = tr("The price of one. Without prices, the plan uses the least material."),
                                   .field = "cost"}));
    columns.push_back(
        {.title = tr("Edge trim"),
         .help = edgeTrimHelp(job),
         .field = "edge_trim",
         .type = Column::Type::Number,
         .text = edgeTrimText,
         .enter = enterEdgeTrim,
         .sortKey = [](const Job& shown, int row) { return sortKeyOf(shown.stock[row].edgeTrim[0].low); }});
    columns.push_back(stockColumn(&Stock::rackId, {.title = tr("From the rack"), .rare = true}));
    columns.back().enter = nullptr;
    return withRows(std::move(table), &Job::stock, tr("Stock %1"), blankStock);
}

} // namespace kerfplan
