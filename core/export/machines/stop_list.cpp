#include "core/export/bar_steps.h"
#include "core/export/machines/machine_files.h"
#include "core/export/machines/machine_text.h"
#include "core/export/wording.h"
#include "core/files/qt_text.h"
#include "core/model/machine_time.h"
#include "core/model/naming.h"
#include "core/model/rules.h"
#include "core/model/text.h"

#include <QHash>

namespace kerfplan {
namespace {

using StopCells = QHash<QString, QByteArray>;

/// All but those that change from bar to bar.
StopCells stopCellsOf(const Job& job, const Layout& layout, int number, const BarStep& step, Unit unit)
{
    const Stock& stock = job.stock[layout.stock];
    const QByteArray material = machineSafe(stock.material.empty() ? stock.id : stock.material);
    StopCells cells{{"quantity", QByteArray::number(qint64(step.times))},
                    {"length", machineNumber(step.stop.in(unit), 6)},
                    {"material", material.isEmpty() ? "STOCK" : material},
                    {"layout", QByteArray::number(number)},
                    {"stock", machineNumber(stock.size[0].in(unit), 6)},
                    {"angle1", "0"},
                    {"angle2", "0"}};
    if (step.piece < 0) {
        cells["name"] = step.offcut < 0 ? "WASTE" : "OFFCUT";
        if (step.offcut >= 0)
            cells["key"] = machineSafe(offcutName(layout, number, step.offcut));
        return cells;
    }
    const Piece& piece = layout.pieces[step.piece];
    const Part& part = job.parts[piece.part];
    const QByteArray name = machineSafe(labelOf(part));
    cells["key"] = machineSafe(partLetters(job, piece.part));
    cells["name"] = name.isEmpty() ? cells["key"] : name;
    cells["id"] = machineSafe(part.id);
    cells["order"] = machineSafe(part.order);
    cells["note"] = machineSafe(notesText(part));
    cells["angle1"] = machineNumber(piece.ends[0], 3);
    cells["angle2"] = machineNumber(piece.ends[1], 3);
    return cells;
}

/// The stop has its own setting for the trim at a bar's start, and cannot measure waste that the blade takes whole.
std::vector<BarStep> stepsForStop(const Job& job, const Layout& layout)
{
    std::vector<BarStep> steps = barStepsOf(job, layout);
    const auto isWaste = [](const BarStep& step) { return step.piece < 0 && step.offcut < 0; };
    if (!steps.empty() && isWaste(steps[0]) && steps[0].stop + job.kerf <= job.stock[layout.stock].edgeTrim[0].low)
        steps.erase(steps.begin());
    std::erase_if(steps, [&](const BarStep& step) { return step.times == 0 || step.stop == Length(); });
    return steps;
}

Result<QByteArrayList> stopHeadingsOf(const QStringList& chosen)
{
    const std::vector<StopColumn> known = stopColumns();
    QStringList names;
    for (const StopColumn& column : known)
        names << column.name;
    QByteArrayList headings;
    for (const QString& name : chosen) {
        if (!names.contains(name)) {
            return {.errors = {toQt(translate("Output", "A stop list has no column \"%1\". Choose from these: %2.")
                                        .with(name.toStdString(), names.join(", ").toStdString()))}};
        }
        headings << known[names.indexOf(name)].heading.toLatin1();
    }
    if (!chosen.contains("length"))
        return {.errors = {toQt(translate("Output", "A stop list needs the length among its columns."))}};
    return {.value = headings};
}

} // namespace

std::vector<StopColumn> stopColumns()
{
    const auto column = [](const char* name, const char* heading, const std::string& meaning) {
        return StopColumn{name, heading, toQt(meaning)};
    };
    return {column("quantity", "PartQty", translate("Output", "Cuts at this length")),
            column("length", "Length", translate("Output", "Length")),
            column("name", "PartName", translate("Output", "Part")),
            column("material", "Material", translate("Output", "Material")),
            column("bar", "Bar", translate("Output", "Number of the bar or bundle")),
            column("bundle", "Bundle", translate("Output", "Bars in the bundle")),
            column("angle1", "Angle1", translate("Output", "First angle")),
            column("angle2", "Angle2", translate("Output", "Second angle")),
            column("key", "Key", translate("Output", "Key")),
            column("id", "PartId", translate("Output", "Id")),
            column("order", "Order", translate("Output", "Order")),
            column("note", "Note", translate("Output", "Note")),
            column("layout", "Layout", translate("Output", "Layout")),
            column("stock", "StockLength", translate("Output", "Length of the bar")),
            column("blank", "Blank", translate("Output", "Empty column"))};
}

Result<QByteArray> stopListOf(const Job& job, const Plan& plan, const ExportOptions& options)
{
    const StopListOptions& form = options.stopList;
    if (job.kind != Kind::Linear)
        return {.errors = {toQt(translate("Output", "A stop list is for bars."))}};
    const Result<QByteArrayList> headings = stopHeadingsOf(form.columns);
    const Edition edition(job, plan, options, Printout::What::SawFile);
    const auto layouts = layoutsForMachine(job, plan, options, edition);
    if (!headings.value || !layouts.value)
        return {.errors = headings.errors + layouts.errors};

    constexpr Count mostRows = 1'000'000;
    const char separator = form.semicolons ? ';' : ',';
    QByteArray bytes = form.headings ? headings.value->join(separator) + "\r\n" : QByteArray();
    Count bar = 0;
    Count rows = 0;
    for (const std::size_t index : *layouts.value) {
        if (!options.watch.goesOn(index, plan.layouts.size()))
            return {};
        const Layout& layout = plan.layouts[index];
        std::vector<StopCells> steps;
        for (const BarStep& step : stepsForStop(job, layout)) {
            // Without a quantity, each row is one cut.
            steps.insert(steps.end(), form.columns.contains("quantity") ? 1 : step.times,
                         stopCellsOf(job, layout, layoutNumber(layout, index), step, form.unit.value_or(job.unit)));
        }
        const Count stack = stackOf(job, job.stock[layout.stock], machinesOf(job)[layout.machine]);
        rows += cyclesOf(edition.runsOf(layout), stack) * std::ssize(steps);
        if (rows > mostRows)
            return {
                .errors = {toQt(translate("Output", "The stop list would have more than %1 rows.").with(mostRows))}};
        for (Count left = edition.runsOf(layout); left > 0; left -= stack) {
            ++bar;
            for (StopCells& cells : steps) {
                cells["bar"] = QByteArray::number(qint64(bar));
                cells["bundle"] = QByteArray::number(qint64(std::min(left, stack)));
                QByteArrayList row;
                for (const QString& column : form.columns)
                    row << cells.value(column);
                bytes += row.join(separator) + "\r\n";
            }
        }
    }
    return {.value = bytes};
}

} // namespace kerfplan
