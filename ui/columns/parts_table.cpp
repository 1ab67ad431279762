#include "core/files/qt_text.h"
#include "core/model/amounts.h"
#include "core/model/banding.h"
#include "core/model/text.h"
#include "ui/columns/fields.h"
#include "ui/columns/time_text.h"
#include "ui/document/job_edits.h"

namespace kerfplan {
namespace {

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

void addMaterialColumn(Fields<Part>& fields)
{
    Column& column = fields.add(&Part::material, "material", fields.words.material, Place::Table,
                                Tables::tr("A part is cut only from stock of the same material."));
    column.choices = Tables::materialsOf;
    column.enter = [](Job& job, int row, const QString& text) -> Mistake {
        Part& part = job.parts[row];
        if (std::exchange(part.material, text.toStdString()) != part.material && materialOf(job, part.material).grain)
            part.rotate = false;
        return {};
    };
}

void addTurningColumn(Fields<Part>& fields)
{
    if (fields.job.kind == Kind::Linear) {
        fields.add(&Part::rotate, "rotate", Tables::tr("May turn"), fields.only(Trade::Bars, Place::Form),
                   Tables::tr("Untick if a mitred piece must lie as entered, as with a profile that has a face."));
    } else {
        fields.add(&Part::rotate, "rotate", Tables::tr("May turn"), Place::Table,
                   Tables::tr("Untick for a part with grain: its length then lies along the stock's."));
    }
}

void addOrderFields(Fields<Part>& fields)
{
    fields.group(Tables::tr("Order"));
    fields.add(&Part::order, "order", Tables::tr("Order"), Place::TableInUse, Tables::tr("The customer's order."));
    fields
        .add(&Part::due, "due", Tables::tr("Due"), fields.in({Trade::Rolls}, Place::Table, Place::TableInUse),
             Tables::tr("Earlier parts run earlier."))
        .enter = [](Job& job, int row, const QString& text) { return readDate(text, job.parts[row].due); };
    fields.add(&Part::latenessCost, "lateness_cost", Tables::tr("Cost per day late"), fields.in({Trade::Rolls}),
               Tables::tr("It counts on machines that have a start time."));
    fields.add(&Part::note, "note", Tables::tr("Note"), Place::Form);
}

void addRollFields(Fields<Part>& fields)
{
    const Place place = fields.only(Trade::Rolls, Place::Form);
    const QString wound = Tables::tr("Diameter, core and the grade's thickness give the metres on a roll.");
    fields.group(Tables::tr("Roll"));
    fields.add(&Part::diameter, "diameter", Tables::tr("Diameter"), place, wound);
    fields.add(&Part::core, "core", Tables::tr("Core"), place, wound);
    fields.add(&Part::rollMetres, "roll_metres", Tables::tr("Metres on a roll"), place).placeholder = [](const Job& job,
                                                                                                         int row) {
        return cellText(std::round(rollMetresOf(job, job.parts[row]).value_or(0)), job.unit);
    };
    fields.add(&Part::grammage, "grammage", Tables::tr("Grammage (g/m²)"), place).placeholder =
        [](const Job& job, int row) { return cellText(grammageOf(job, job.parts[row]), job.unit); };
}

QStringList textsInParts(const Job& job, std::string Part::*member)
{
    std::set<QString> texts;
    for (const Part& part : job.parts) {
        if (!(part.*member).empty())
            texts.insert(toQt(part.*member));
    }
    return {texts.begin(), texts.end()};
}

void addCuttingFields(Fields<Part>& fields)
{
    fields.group(Tables::tr("Cutting"));
    fields.add(
        {.title = Tables::tr("Size to cut"),
         .help = Tables::tr("The finished size with the oversize, less the tapes that are deducted."),
         .place = Place::Unsuited,
         .text = [](const Job& job, int row) { return sizeText(job.parts[row].size, job); },
         .isSet = neverSet,
         .inUse =
             [](const Job& job) { return job.oversize != Length() || std::ranges::any_of(job.tapes, &Tape::deduct); }});
    if (fields.job.kind == Kind::Linear)
        addTurningColumn(fields);
    const QStringList upright{Tables::tr("Length upright"), Tables::tr("Width upright"), Tables::tr("Height upright")};
    for (int axis = 0; fields.job.kind == Kind::Block && axis < 3; ++axis) {
        fields.add(bound({.title = upright[axis],
                          .help = Tables::tr("Whether this side of the part may stand vertical."),
                          .field = "upright",
                          .axis = axis,
                          .place = Place::Form,
                          .isSet = [axis](const Job& job, int row) { return !job.parts[row].upright[axis]; }},
                         [axis](auto& job, int row) -> auto& { return job.parts[row].upright[axis]; }));
    }
    fields
        .add(&Part::match, "match", Tables::tr("Front"), fields.only(Kind::Sheet, fields.in({Trade::Panels})),
             Tables::tr("Parts of one front are cut in a row, in the list's order, so that the grain runs on. Select "
                        "their rows and choose “Match grain”."))
        .choices = [](const Job& job) { return textsInParts(job, &Part::match); };
    fields
        .add(&Part::family, "family", Tables::tr("Family"), fields.in({Trade::Rolls}),
             Tables::tr("Only parts of one family share a layout: one diameter, core or treatment, say."))
        .choices = [](const Job& job) { return textsInParts(job, &Part::family); };
    fields.add(&Part::keepFromEdge, "keep_from_edge", Tables::tr("Keep from edge"), fields.in({Trade::Rolls}),
               Tables::tr("Its pieces lie at least this far from every edge of the untrimmed stock."));
    Column& machines = fields.add(&Part::machines, "machines", Tables::tr("Machines"), fields.in({Trade::Rolls}),
                                  Tables::tr("The machines that may cut it."));
    machines.placeholder = always(Tables::tr("all"));
    machines.choices = [](const Job& job) { return idsOf(job.machines); };
}

Part blankPart(const Job& job)
{
    Part part;
    if (!job.parts.empty())
        part.material = job.parts.back().material;
    else if (!job.stock.empty())
        part.material = job.stock.front().material;
    part.rotate = !materialOf(job, part.material).grain;
    return part;
}

} // namespace

Column Tables::extra(const QString& name)
{
    const std::string key = name.toStdString();
    return {.title = name,
            .field = "extras." + key,
            .place = Place::TableInUse,
            .group = tr("Your own"),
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
    Table table{.hint = tr("Type the first part into the row above, or paste a list from a spreadsheet."),
                .owns = [](const Problem& problem) { return problem.table == Problem::Table::Parts; }};
    Fields<Part> fields(job, table.columns, &Job::parts);
    table.title = fields.words.parts;
    table.rowTitle = [](const Job& shown, int row) { return toQt(labelOf(shown.parts[row])); };
    fields.add(&Part::name, "name", tr("Name"), Place::Table).placeholder = [](const Job& shown, int row) {
        return toQt(shown.parts[row].id);
    };
    for (int axis = 0; axis < job.axes(); ++axis)
        fields.add(partSizeColumn(job, axis));
    addQuantityFields(fields);
    addMaterialColumn(fields);
    if (job.kind != Kind::Linear)
        addTurningColumn(fields);
    addEdgesColumn(fields);
    addEndsColumn(fields);
    addOrderFields(fields);
    addEdgeFields(fields);
    addRollFields(fields);
    addCuttingFields(fields);
    addRangeFields(fields);
    fields.group(tr("For scripts"));
    fields.add(&Part::id, "id", tr("Id"), Place::Advanced).isSet = neverSet;
    std::set<std::string_view> seen;
    for (const Part& part : job.parts) {
        for (const Extra& own : part.extras) {
            if (seen.insert(own.name).second)
                table.columns.push_back(extra(toQt(own.name)));
        }
    }
    return withRows(std::move(table), &Job::parts, QStringLiteral("P%1"), blankPart);
}

} // namespace kerfplan
