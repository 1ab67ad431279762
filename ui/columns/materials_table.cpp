#include "core/files/qt_text.h"
#include "ui/columns/fields.h"

#include <QRegularExpression>

namespace kerfplan {
namespace {

/// A record that takes a name which parts or stock have already is meant for them, and leaves its old ones alone.
void renameMaterial(Job& job, const std::string& from, const std::string& to)
{
    if (std::ranges::count(job.parts, to, &Part::material) + std::ranges::count(job.stock, to, &Stock::material) > 0)
        return;
    for (Part& part : job.parts)
        part.material = part.material == from ? to : part.material;
    for (Stock& stock : job.stock)
        stock.material = stock.material == from ? to : stock.material;
}

QStringList unlistedMaterials(const Job& job)
{
    QStringList names = Tables::materialsOf(job);
    for (const Material& material : job.materials)
        names.removeAll(toQt(material.id));
    return names;
}

Material blankMaterial(const Job& job)
{
    return {.id = unlistedMaterials(job).value(0).toStdString()};
}

QString bandsText(const Job& job, int row)
{
    QStringList bands;
    for (const TrimBand& band : job.materials[row].trimCost) {
        QString text = band.upTo ? cellText(band.upTo, job.unit) + ": " : QString();
        text += cellText(std::optional(band.perUnit), job.unit);
        if (band.fixed != 0)
            text += (band.fixed > 0 ? " + " : " - ") + cellText(std::abs(band.fixed), job.unit);
        bands << text;
    }
    return bands.join("; ");
}

QString bandsHelp()
{
    return Tables::tr("The cost of each unit of trim, in place of the job's. “100: 2 + 5; 1” is 2 per unit and 5 more "
                      "for trim up to 100, and 1 per unit for wider trim.");
}

Mistake enterBands(Job& job, int row, const QString& text)
{
    static const QRegularExpression form("^(?:(.+):)?\\s*(.+?)(?:\\s*([+-])\\s*(.+))?$");
    std::vector<TrimBand> bands;
    for (const QString& item : itemsOf(text)) {
        const QRegularExpressionMatch match = form.match(item);
        TrimBand& band = bands.emplace_back();
        if (!match.hasMatch() || readCell(match.captured(1), job.unit, band.upTo)
            || readCell(match.captured(2), job.unit, band.perUnit)
            || readCell(match.captured(3) + match.captured(4), job.unit, band.fixed))
            return bandsHelp();
    }
    job.materials[row].trimCost = bands;
    return {};
}

Mistake enterAliases(Job& job, int row, const QString& text)
{
    IdList names;
    Mistake mistake = readCell(text, job.unit, names);
    job.materials[row].aliases = names.value_or(std::vector<std::string>());
    return mistake;
}

void addGrainColumn(Fields<Material>& fields)
{
    Column& column = fields.add(&Material::grain, "grain", Tables::tr("Grain"), fields.only(Kind::Sheet, Place::Table),
                                Tables::tr("Its parts may not turn, unless you tick “May turn” for one afterwards."));
    column.enter = [](Job& job, int row, const QString& text) {
        Material& material = job.materials[row];
        const bool had = material.grain;
        Mistake mistake = readCell(text, job.unit, material.grain);
        for (Part& part : job.parts) {
            if (material.grain && !had && part.material == material.id)
                part.rotate = false;
        }
        return mistake;
    };
}

} // namespace

QStringList Tables::materialsOf(const Job& job)
{
    std::set<std::string> materials;
    for (const Stock& stock : job.stock)
        materials.insert(stock.material);
    for (const Part& part : job.parts)
        materials.insert(part.material);
    for (const Material& material : job.materials)
        materials.insert(material.id);
    materials.erase("");
    QStringList names;
    for (const std::string& material : materials)
        names << toQt(material);
    return names;
}

Table Tables::materials(const Job& job)
{
    Table table{
        .hint = tr("Optional. Type a figure into the row above: it goes to the first material that has no row yet."),
        .owns = [](const Problem& problem) { return problem.table == Problem::Table::Materials; }};
    Fields<Material> fields(job, table.columns, &Job::materials);
    table.title = fields.words.materials;
    const bool bars = fields.is({Trade::Bars});
    const Place ofRolls = fields.only(Trade::Rolls, Place::Table);
    const Place ofBars = fields.only(Trade::Bars, Place::Table);
    fields.add(idColumn(&Job::materials, renameMaterial)).choices = unlistedMaterials;
    fields.add(&Material::grammage, "grammage", tr("Grammage (g/m²)"), ofRolls).placeholder =
        [](const Job& shown, int) { return cellText(shown.grammage, shown.unit); };
    fields.add(&Material::rollMetres, "roll_metres", tr("Metres on a roll"), ofRolls).placeholder =
        [](const Job& shown, int) { return cellText(shown.rollMetres, shown.unit); };
    fields.add(&Material::thickness, "thickness", bars ? tr("Depth") : tr("Thickness"), Place::Table,
               bars ? tr("The section's depth in the plane of its mitres. Mitres and bundles need it.")
                    : tr("It gives the height of a stack, and the metres on a roll of a given diameter."));
    fields.add(&Material::width, "width", tr("Width"), ofBars, tr("The section's other side."));
    fields.add(&Material::kilogramsPerMetre, "kilograms_per_metre", tr("kg per metre"), ofBars);
    addGrainColumn(fields);
    fields
        .add(offcutField(fields.in({Trade::Panels, Trade::Bars, Trade::Blocks}, Place::Table),
                         [](auto& edited, int row) -> auto& { return edited.materials[row].minOffcut; }))
        .placeholder = [](const Job& shown, int) { return sizeText(shown.minOffcut, shown); };
    fields.add({.title = tr("Trim cost"),
                .help = bandsHelp(),
                .field = "trim_cost",
                .place = fields.only(Kind::Linear, fields.in({Trade::Rolls}, Place::TableInUse)),
                .text = bandsText,
                .enter = enterBands});
    fields.add({.title = tr("Other names"),
                .help = tr("What part lists call it, with “;” between the names."),
                .field = "aliases",
                .place = Place::TableInUse,
                .text =
                    [](const Job& shown, int row) {
                        return shown.materials[row].aliases.empty()
                            ? QString()
                            : cellText(IdList(shown.materials[row].aliases), shown.unit);
                    },
                .enter = enterAliases});
    return withRows(std::move(table), &Job::materials, tr("Material %1"), blankMaterial);
}

} // namespace kerfplan
