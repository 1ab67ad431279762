#include "core/files/qt_text.h"
#include "core/model/banding.h"
#include "core/model/text.h"
#include "ui/columns/order_columns.h"
#include "ui/columns/table.h"
#include "ui/document/job_edits.h"

#include <QDate>
#include <QLocale>
#include <QRegularExpression>

namespace kerfplan {
namespace {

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
        columns.push_back(bound({.title = titles[axis], .field = "upright", .axis = axis, .rare = true, .inUse = inUse},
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
