#include "core/files/qt_text.h"
#include "ui/columns/fields.h"

namespace kerfplan {
namespace {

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

QString defectsText(const Job& job, int row)
{
    QStringList defects;
    for (const Defect& defect : job.stock[row].defects)
        defects << sizeText(defect.size, job) + " @ " + sizeText(defect.at, job);
    return defects.join("; ");
}

QString defectsHelp(const Job& job)
{
    return Tables::tr(
               "Flaws that no piece may touch. Type each one's size, “@”, and how far it lies from the corner: %1.")
        .arg(job.kind == Kind::Linear ? "60 @ 1200; 25 @ 3400" : "60 × 40 @ 1200 × 300; 25 × 25 @ 80 × 900");
}

Mistake enterDefects(Job& job, int row, const QString& text)
{
    std::vector<Defect> defects;
    for (const QString& item : itemsOf(text)) {
        std::optional<Size> size;
        std::optional<Size> at;
        if (item.count('@') != 1 || readSize(item.section('@', 0, 0).trimmed(), job, size)
            || readSize(item.section('@', 1).trimmed(), job, at) || !size || !at)
            return defectsHelp(job);
        defects.push_back({*at, *size});
    }
    job.stock[row].defects = defects;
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
    Stock blank{.byLength = tradeOf(job) == Trade::RollGoods};
    if (lacking != job.parts.end())
        blank.material = lacking->material;
    else if (!job.stock.empty())
        blank.material = job.stock.back().material;
    return blank;
}

} // namespace

bool Tables::isRolls(const Job& job)
{
    return tradeOf(job) == Trade::Rolls;
}

QString Tables::axisTitle(const Job& job, int axis)
{
    return isRolls(job) ? tr("Width") : QStringList{tr("Length"), tr("Width"), tr("Height")}[axis];
}

Table Tables::stock(const Job& job)
{
    Table table{.hint = tr("Type the size of what you cut from into the row above."),
                .owns = [](const Problem& problem) { return problem.table == Problem::Table::Stock; }};
    Fields<Stock> fields(job, table.columns, &Job::stock);
    table.title = fields.words.stock;
    fields.add(idColumn(&Job::stock, renameStock));
    for (int axis = 0; axis < job.axes(); ++axis) {
        fields.add(bound({.title = axisTitle(job, axis), .field = "size", .axis = axis},
                         [axis](auto& edited, int row) -> auto& { return edited.stock[row].size[axis]; }));
    }
    fields.addLimit(&Stock::quantity, "quantity", tr("On hand"), Place::Table);
    fields
        .add(&Stock::material, "material", fields.words.material, Place::Table,
             tr("A part is cut only from stock of the same material."))
        .choices = materialsOf;
    fields.add(&Stock::cost, "cost", tr("Price"), Place::Table,
               fields.is({Trade::RollGoods})
                   ? tr("The price of the whole roll. A layout pays for the length that it uses.")
                   : tr("The price of one. Without prices, the plan uses the least material."));
    fields.add({.title = tr("Edge trim"),
                .help = edgeTrimHelp(job),
                .field = "edge_trim",
                .type = Column::Type::Number,
                .text = edgeTrimText,
                .enter = enterEdgeTrim,
                .sortKey = [](const Job& shown, int row) { return sortKeyOf(shown.stock[row].edgeTrim[0].low); }});
    fields.add(
        {.title = tr("Defects"),
         .help = defectsHelp(job),
         .field = "defects",
         .place = job.kind == Kind::Block ? Place::Unsuited : fields.in({Trade::Panels, Trade::Bars, Trade::RollGoods}),
         .text = defectsText,
         .enter = enterDefects,
         .brief = [](const Job& shown, int row) { return QString::number(shown.stock[row].defects.size()); },
         .buttonTitle = job.kind == Kind::Block ? QString() : tr("Draw…"),
         .dialog = Column::Dialog::Defects});
    fields
        .add(&Stock::byLength, "by_length", tr("Paid by length"),
             fields.only(Kind::Sheet, fields.in({Trade::RollGoods})),
             tr("A roll of vinyl, fabric or coil: a layout pays only for the length that it uses."))
        .isSet = [](const Job& shown, int row) {
        return shown.stock[row].byLength != (tradeOf(shown) == Trade::RollGoods);
    };
    fields.add(&Stock::place, "place", tr("Place"), Place::Form, tr("Where it lies in the shop."));
    fields.add(&Stock::rackId, "rack_id", tr("From the rack"), Place::Unsuited).enter = nullptr;
    return withRows(std::move(table), &Job::stock, tr("Stock %1"), blankStock);
}

} // namespace kerfplan
