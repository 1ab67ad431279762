#include "core/files/qt_text.h"
#include "core/model/banding.h"
#include "core/model/rules.h"
#include "core/model/text.h"
#include "ui/columns/table.h"
#include "ui/document/job_edits.h"

#include <QDate>
#include <QLocale>
#include <QRegularExpression>

namespace kerfplan {
namespace {

using Measure = OrderedAmount::Measure;

template <typename Value>
Column partColumn(Value Part::*member, Column column)
{
    return bound(std::move(column), &Job::parts, member);
}

Column partSizeColumn(const Job& described, int axis)
{
    return {
        .title = Tables::axisTitle(described, axis),
        .help = Tables::tr("The finished size. Any unit will do: 720, 72 cm, 28 3/8\"."),
        .field = "size",
        .axis = axis,
        .type = Column::Type::Number,
        .text = [axis](const Job& job, int row) { return cellText(enteredSize(job, job.parts[row])[axis], job.unit); },
        .enter =
            [axis](Job& job, int row, const QString& text) {
                Size size = enteredSize(job, job.parts[row]);
                Mistake mistake = readCell(text, job.unit, size[axis]);
                setEnteredSize(job, job.parts[row], size);
                return mistake;
            },
        .sortKey = [axis](const Job& job, int row) { return sortKeyOf(enteredSize(job, job.parts[row])[axis]); }};
}

Column sizeToCutColumn()
{
    return {
        .title = Tables::tr("Size to cut"),
        .help = Tables::tr("The finished size with the oversize, less the tapes that are deducted."),
        .rare = true,
        .text = [](const Job& job, int row) { return toQt(formatSize(job.parts[row].size, job.axes(), job.unit)); },
        .inUse =
            [](const Job& job) { return job.oversize != Length() || std::ranges::any_of(job.tapes, &Tape::deduct); }};
}

QString orderedText(const Job& job, int row)
{
    const Part& part = job.parts[row];
    if (!part.ordered || part.ordered->measure == Measure::Pieces)
        return cellText(part.quantity, job.unit);
    return cellText(part.ordered->amount, job.unit) + (part.ordered->measure == Measure::Kilograms ? " kg" : " m");
}

Mistake enterOrdered(Job& job, int row, const QString& text)
{
    static const QRegularExpression withMeasure(R"(^(.*\d)\s*(kg|t|m|km)$)", QRegularExpression::CaseInsensitiveOption);
    Part& part = job.parts[row];
    OrderedAmount order = part.ordered.value_or(OrderedAmount());
    if (const auto match = withMeasure.match(text); match.hasMatch()) {
        const QString symbol = match.captured(2).toLower();
        if (Mistake mistake = readCell(match.captured(1), job.unit, order.amount))
            return mistake;
        if (order.amount <= 0)
            return Tables::tr("Type a number above zero.");
        order.amount *= symbol == "t" || symbol == "km" ? 1000 : 1;
        order.measure = symbol.endsWith('m') ? Measure::Metres : Measure::Kilograms;
        part.ordered = order;
        return {};
    }
    if (readCell(text, job.unit, part.quantity))
        return Tables::tr("Type a number of pieces, or an amount such as 1200 kg or 5000 m.");
    part.ordered.reset();
    if (order.tolerancePercent > 0)
        part.ordered = {static_cast<double>(part.quantity), Measure::Pieces, order.tolerancePercent};
    return {};
}

Mistake enterTolerance(Job& job, int row, QString text)
{
    Part& part = job.parts[row];
    OrderedAmount order = part.ordered.value_or(OrderedAmount{static_cast<double>(part.quantity), Measure::Pieces});
    if (readCell(text.remove(u'±').remove('%').trimmed(), job.unit, order.tolerancePercent)
        || order.tolerancePercent < 0 || order.tolerancePercent > 100)
        return Tables::tr("Type a number from 0 to 100.");
    if (order.tolerancePercent > 0 || order.measure != Measure::Pieces) {
        part.ordered = order;
    } else if (part.ordered) {
        part.ordered.reset();
        part.minQuantity.reset();
        part.maxQuantity.reset();
        part.shortageCost = 0;
    }
    return {};
}

QString piecesText(const Job& job, int row)
{
    const Part& part = job.parts[row];
    if (!part.ordered)
        return {};
    QString aim = QString::number(part.quantity);
    if (!part.maxQuantity || leastOf(job, part) == *part.maxQuantity)
        return aim;
    return QStringLiteral("%1 (%2–%3)").arg(aim).arg(leastOf(job, part)).arg(*part.maxQuantity);
}

void addQuantityColumns(const Job& described, std::vector<Column>& columns)
{
    columns.push_back(partColumn(&Part::quantity, {.title = Tables::tr("Quantity"), .field = "quantity"}));
    if (described.kind != Kind::Linear)
        return;
    columns.back().help = Tables::tr("Type a number of pieces, or an amount such as 1200 kg or 5000 m.");
    columns.back().text = orderedText;
    columns.back().enter = enterOrdered;
    columns.push_back(
        {.title = QStringLiteral("± %"),
         .help = Tables::tr("How much more or less the customer accepts. The plan aims at the ordered amount."),
         .field = "ordered",
         .type = Column::Type::Number,
         .text =
             [](const Job& job, int row) {
                 return cellText(job.parts[row].ordered.value_or(OrderedAmount()).tolerancePercent, job.unit);
             },
         .enter = enterTolerance,
         .sortKey = [](const Job& job,
                       int row) { return job.parts[row].ordered.value_or(OrderedAmount()).tolerancePercent; }});
    columns.push_back({.title = Tables::tr("Pieces"),
                       .help = Tables::tr("The order as a number of pieces, with the least and the most."),
                       .type = Column::Type::Number,
                       .rare = true,
                       .text = piecesText,
                       .sortKey = columns[columns.size() - 2].sortKey});
}

/// A limit that an ordered amount works out. Typing over it makes the order a plain count.
template <typename Value>
Column limitColumn(Value Part::*member, Column column)
{
    column.rare = true;
    column.inUse = [member](const Job& job) {
        return std::ranges::any_of(job.parts,
                                   [&](const Part& part) { return !part.ordered && part.*member != Value(); });
    };
    column = partColumn(member, std::move(column));
    column.enter = [member](Job& job, int row, const QString& text) {
        Part& part = job.parts[row];
        const Value before = part.*member;
        Mistake mistake = readCell(text, job.unit, part.*member);
        if (part.*member != before)
            part.ordered.reset();
        return mistake;
    };
    return column;
}

void addLimitColumns(std::vector<Column>& columns)
{
    columns.push_back(limitColumn(
        &Part::minQuantity,
        {.title = Tables::tr("At least"),
         .help = Tables::tr("The fewest pieces that will do. With 0, the part only fills what would be trim."),
         .field = "min_quantity",
         .placeholder = [](const Job& job, int row) { return QString::number(leastOf(job, job.parts[row])); }}));
    columns.push_back(limitColumn(
        &Part::maxQuantity,
        {.title = Tables::tr("At most"), .field = "max_quantity", .placeholder = [](const Job& job, int row) {
             const Count most = mostOf(job, job.parts[row]);
             return most == unlimited ? Tables::tr("no limit") : QString::number(most);
         }}));
    columns.push_back(limitColumn(&Part::shortageCost,
                                  {.title = Tables::tr("Shortage cost"),
                                   .help = Tables::tr("Paid for each piece made fewer than ordered."),
                                   .field = "shortage_cost"}));
}

void addTurningColumns(const Job& described, std::vector<Column>& columns)
{
    if (described.kind == Kind::Linear)
        return;
    columns.push_back(
        partColumn(&Part::rotate,
                   {.title = Tables::tr("May turn"),
                    .help = Tables::tr("Untick for a part with grain: its length then lies along the stock's."),
                    .field = "rotate"}));
    if (described.kind != Kind::Block)
        return;
    const QStringList titles{Tables::tr("Length upright"), Tables::tr("Width upright"), Tables::tr("Height upright")};
    for (int axis = 0; axis < 3; ++axis) {
        const auto inUse = [](const Job& job) {
            return std::ranges::any_of(job.parts, [](const Part& part) { return part.upright != Part().upright; });
        };
        columns.push_back(bound({.title = titles[axis], .field = "upright", .rare = true, .inUse = inUse},
                                [axis](auto& job, int row) -> auto& { return job.parts[row].upright[axis]; }));
    }
}

void addBandingColumns(std::vector<Column>& columns)
{
    for (int edge = 0; edge < 4; ++edge) {
        Column column = bound(
            {.title = (edge < 2 ? Tables::tr("Edge %1") : Tables::tr("End %1")).arg(edge % 2 + 1),
             .help = Tables::tr("The tape on this edge. Edges run along the part's length, and ends across it."),
             .field = "banding",
             .rare = true,
             .choices = [](const Job& job) { return idsOf(job.tapes); },
             .inUse = [](const Job& job) { return !job.tapes.empty() || std::ranges::any_of(job.parts, isBanded); }},
            [edge](auto& job, int row) -> auto& { return job.parts[row].banding[edge]; });
        column.enter = [edge](Job& job, int row, const QString& text) -> Mistake {
            Part& part = job.parts[row];
            const Size finished = enteredSize(job, part);
            part.banding[edge] = text.toStdString();
            if (!text.isEmpty() && !tapeWithId(job, part.banding[edge]))
                job.tapes.push_back({.id = part.banding[edge]});
            setEnteredSize(job, part, finished);
            return {};
        };
        columns.push_back(column);
    }
}

Column dueColumn()
{
    Column column = partColumn(
        &Part::due,
        {.title = Tables::tr("Due"), .help = Tables::tr("Earlier parts run earlier."), .field = "due", .rare = true});
    column.enter = [](Job& job, int row, const QString& text) -> Mistake {
        QDate date = QDate::fromString(text, Qt::ISODate);
        const QString local = QLocale().dateFormat(QLocale::ShortFormat).replace(QRegularExpression("y+"), "yyyy");
        if (!date.isValid())
            date = QLocale().toDate(text, local);
        if (!date.isValid() && !text.isEmpty())
            return Tables::tr("Type a date such as %1.").arg(QDate::currentDate().toString(Qt::ISODate));
        job.parts[row].due = date.toString(Qt::ISODate).toStdString();
        return {};
    };
    return column;
}

void addRarePartColumns(const Job& described, std::vector<Column>& columns)
{
    columns.push_back(partColumn(
        &Part::order,
        {.title = Tables::tr("Order"), .help = Tables::tr("The customer's order."), .field = "order", .rare = true}));
    columns.push_back(dueColumn());
    addLimitColumns(columns);
    columns.push_back(partColumn(&Part::value,
                                 {.title = Tables::tr("Value"),
                                  .help = Tables::tr("What one piece is worth when not all can be cut."),
                                  .field = "value",
                                  .rare = true}));
    columns.push_back(partColumn(&Part::machines,
                                 {.title = Tables::tr("Machines"),
                                  .field = "machines",
                                  .rare = true,
                                  .placeholder = always(Tables::tr("all")),
                                  .choices = [](const Job& job) { return idsOf(job.machines); }}));
    columns.push_back(partColumn(&Part::note, {.title = Tables::tr("Note"), .field = "note", .rare = true}));
    columns.push_back(partColumn(
        &Part::id,
        {.title = Tables::tr("Id"), .field = "id", .rare = true, .inUse = [](const Job&) { return false; }}));
    std::set<std::string> seen;
    for (const Part& part : described.parts) {
        for (const Extra& extra : part.extras) {
            if (seen.insert(extra.name).second)
                columns.push_back(Tables::extra(toQt(extra.name)));
        }
    }
}

Part blankPart(const Job& job)
{
    Part part;
    if (!job.parts.empty())
        part.material = job.parts.back().material;
    else if (!job.stock.empty())
        part.material = job.stock.front().material;
    return part;
}

} // namespace

Column Tables::extra(const QString& name)
{
    const std::string key = name.toStdString();
    return {.title = name,
            .text =
                [key](const Job& job, int row) {
                    const auto found = std::ranges::find(job.parts[row].extras, key, &Extra::name);
                    return found == job.parts[row].extras.end() ? QString() : toQt(found->text);
                },
            .enter = [key](Job& job, int row, const QString& text) -> Mistake {
                std::vector<Extra>& extras = job.parts[row].extras;
                const auto found = std::ranges::find(extras, key, &Extra::name);
                if (text.isEmpty())
                    std::erase_if(extras, [&](const Extra& other) { return other.name == key; });
                else if (found == extras.end())
                    extras.push_back({key, text.toStdString()});
                else
                    found->text = text.toStdString();
                return {};
            }};
}

Table Tables::parts(const Job& job)
{
    Table table{.title = tr("Parts"),
                .hint = tr("Type the first part into the row above, or paste a list from a spreadsheet."),
                .owns = [](const Problem& problem) { return problem.table == Problem::Table::Parts; }};
    std::vector<Column>& columns = table.columns;
    columns.push_back(
        partColumn(&Part::name, {.title = tr("Name"), .field = "name", .placeholder = [](const Job& shown, int row) {
                                     return toQt(shown.parts[row].id);
                                 }}));
    for (int axis = 0; axis < job.axes(); ++axis)
        columns.push_back(partSizeColumn(job, axis));
    addQuantityColumns(job, columns);
    columns.push_back(partColumn(&Part::material,
                                 {.title = tr("Material"),
                                  .help = tr("A part is cut only from stock of the same material."),
                                  .field = "material",
                                  .choices = materialsOf}));
    addTurningColumns(job, columns);
    if (job.kind == Kind::Sheet)
        addBandingColumns(columns);
    columns.push_back(sizeToCutColumn());
    addRarePartColumns(job, columns);
    return withRows(std::move(table), &Job::parts, QStringLiteral("P%1"), blankPart);
}

} // namespace kerfplan
