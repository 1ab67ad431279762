#include "core/import/rows/row_reader.h"

#include "core/files/qt_text.h"
#include "core/import/mapping/amounts.h"
#include "core/import/mapping/trade_words.h"
#include "core/import/mapping/words.h"
#include "core/model/limits.h"

#include <QRegularExpression>

#include <cmath>

namespace kerfplan::lists {
namespace {

void readBanding(CellReader& cells, Part& part)
{
    for (int edge = 0; edge < 4; ++edge) {
        const QString text = cells.name(static_cast<Field>(static_cast<int>(Field::BandLength1) + edge));
        const auto flag = text.isEmpty() ? std::optional(false) : yesOrNo(text);
        if (flag.value_or(!isPlaceholder(text)))
            part.banding[edge] = (flag ? CellReader::tr("Banding") : text).toStdString();
    }
}

/// A part that is cut as it is listed is never wrong, so that is what an unknown word gets.
void readTurning(CellReader& cells, const Mapping& mapping, Part& part)
{
    const QString unknown =
        CellReader::tr("Parts with a word that is not understood here are cut as listed, unturned.");
    if (const QString& text = cells.text(Field::Rotate); !text.isEmpty() && leavesTurningOpen(text)) {
        cells.assume(Field::Rotate, CellReader::tr("Parts that follow their material may turn."));
    } else if (!text.isEmpty()) {
        part.rotate = yesOrNo(text).value_or(false);
        if (!yesOrNo(text))
            cells.assume(Field::Rotate, unknown);
    }
    if (cells.text(Field::Grain).isEmpty())
        return;
    const auto grain = cells.cell(Field::Grain).error ? std::nullopt : grainIn(cells.text(Field::Grain));
    if (!grain)
        cells.assume(Field::Grain, unknown);
    if (grain == Grain::Along && !yesOrNo(cells.text(Field::Grain)))
        cells.assume(Field::Grain, CellReader::tr("The grain runs along the length."));
    if (grain == Grain::Across && mapping.kind != Kind::Linear) {
        cells.assume(Field::Grain, CellReader::tr("Where the grain runs across, length and width change places."));
        std::swap(part.size[0], part.size[1]);
        std::rotate(part.banding.begin(), part.banding.begin() + 2, part.banding.end());
    }
    part.rotate = part.rotate && grain == Grain::None;
}

void readQuantity(CellReader& cells, const Mapping& mapping, Part& part)
{
    if (mapping.has(Field::Quantity) && cells.text(Field::Quantity).isEmpty())
        cells.assume(Field::Quantity, CellReader::tr("An empty quantity counts as 1."));
    const Count sets = cells.count(Field::Sets).value_or(1);
    if (cells.holdsAmount())
        part.ordered = cells.amount();
    else
        part.quantity = cells.count(Field::Quantity).value_or(1) * sets;
    if (part.quantity > limits::quantity || sets == 0)
        cells.refuse(Field::Sets,
                     sets == 0 ? CellReader::tr("\"%1\" must be more than zero.").arg(cells.text(Field::Sets))
                               : CellReader::tr("A quantity would pass the limit of %1.").arg(limits::quantity));
    part.minQuantity = cells.count(Field::MinQuantity);
    part.maxQuantity = cells.count(Field::MaxQuantity);
    if (const auto tolerance = cells.figure(Field::Tolerance); tolerance >= 100) {
        cells.refuse(Field::Tolerance, CellReader::tr("A tolerance must be below 100 %."));
    } else if (tolerance > 0) {
        part.ordered =
            part.ordered.value_or(OrderedAmount{static_cast<double>(part.quantity), OrderedAmount::Measure::Pieces});
        part.ordered->tolerancePercent = *tolerance;
    }
    if (part.ordered && part.ordered->measure != OrderedAmount::Measure::Pieces)
        part.ordered->amount *= static_cast<double>(sets);
}

void readEnds(CellReader& cells, const Shape& shape, Part& part)
{
    static const QRegularExpression degrees("[°º]|deg.*|grad.*");
    static const auto square = wordSet(u"square|straight|gerade|droit|recto|reto|dritto|recht");
    for (const Field field : {Field::EndLow, Field::EndHigh}) {
        const QString text = QString(cells.text(field)).remove(degrees).replace(',', '.');
        bool valid = false;
        const double angle = text.toDouble(&valid);
        if (valid && std::abs(angle) < 180)
            part.ends[field == Field::EndLow ? 0 : 1] = angle;
        else if (!isPlaceholder(text) && !square.contains(foldedWord(text)))
            cells.refuse(field, CellReader::tr("\"%1\" is not an angle.").arg(excerpt(cells.text(field))));
    }
    // Turned over, an angle or a channel would have its mitres on the wrong side.
    part.rotate = part.rotate
        && (shape.symmetric || std::ranges::all_of(part.ends, [](double end) { return end == 0 || end == 90; }));
}

/// Rolls of another diameter or core cannot be wound in one set.
void readWinding(CellReader& cells, const Mapping& mapping, Part& part)
{
    if (const auto length = cells.figure(Field::RollMetres); length > 0) {
        const Column& column = mapping.columns[mapping.columnOf(Field::RollMetres)];
        const QString inCell = splitAmount(cells.cell(Field::RollMetres).label()).second;
        const auto amount = amountUnitNamed(!inCell.isEmpty() ? inCell : column.amountUnit);
        const bool web = amount && amount->measure == OrderedAmount::Measure::Metres;
        part.rollMetres =
            *length * (web ? amount->factor : Length::of(1, column.unit.value_or(Unit::Metre)).in(Unit::Metre));
    }
    if (const auto grammage = cells.figure(Field::Grammage); grammage > 0)
        part.grammage = grammage;
    part.core = cells.length(Field::Core);
    if (mapping.cutsRolls)
        part.diameter = cells.length(Field::Diameter);
    QStringList family{toQt(part.family)};
    for (const auto& [field, length] : {std::pair(Field::Diameter, part.diameter), {Field::Core, part.core}}) {
        if (length && !mapping.has(Field::Family))
            family << "Ø" + sectionText({*length}, cells.unitOf(field));
    }
    family.removeAll(QString());
    part.family = family.join(" / ").toStdString();
}

void readRules(CellReader& cells, Part& part)
{
    static const QRegularExpression commas(" ?[,;] ?");
    part.value = cells.figure(Field::Value);
    part.shortageCost = cells.figure(Field::ShortageCost).value_or(0);
    part.holdingCost = cells.figure(Field::HoldingCost).value_or(0);
    part.latenessCost = cells.figure(Field::LatenessCost).value_or(0);
    part.keepFromEdge = cells.length(Field::KeepFromEdge).value_or(Length());
    part.family = cells.name(Field::Family).toStdString();
    if (const QString match = cells.name(Field::Match);
        !match.isEmpty() && !isPlaceholder(match) && yesOrNo(match) != false)
        part.match = match.toStdString();
    if (cells.flag(Field::Upright) == true)
        part.upright = {false, false, true};
    for (const QString& machine : cells.name(Field::Machines).split(commas, Qt::SkipEmptyParts)) {
        part.machines = part.machines.value_or(std::vector<std::string>());
        part.machines->push_back(machine.toStdString());
    }
}

std::optional<Count> readStockQuantity(CellReader& cells)
{
    if (cells.text(Field::Quantity) == "∞" || foldedWord(cells.text(Field::Quantity)) == "unlimited")
        return std::nullopt;
    if (!cells.holdsAmount())
        return cells.count(Field::Quantity);
    cells.amount(); // refuses it: stock is counted
    return std::nullopt;
}

/// "1200-1260" along a bar, or "100 x 200: 50 x 30" for a place and a size; several are parted by semicolons.
std::vector<Defect> readDefects(CellReader& cells, const Mapping& mapping)
{
    static const QRegularExpression halves(R"(^(.+?)\s*([:@]|–|-|\.\.)\s*(.+)$)");
    std::vector<Defect> defects;
    if (isPlaceholder(cells.text(Field::Defects)))
        return defects;
    const Unit unit = mapping.columns[mapping.columnOf(Field::Defects)].unit.value_or(mapping.unit);
    for (const QString& text : cells.text(Field::Defects).split(';', Qt::SkipEmptyParts)) {
        const QRegularExpressionMatch match = halves.match(text.trimmed());
        auto at = parseSize(match.captured(1).toStdString(), mapping.axes(), unit, mapping.choices.mark).value;
        auto size = parseSize(match.captured(3).toStdString(), mapping.axes(), unit, mapping.choices.mark).value;
        if (match.captured(2) == "@")
            std::swap(at, size);
        const bool range = match.captured(2) != ":" && match.captured(2) != "@";
        for (int axis = 0; at && size && range && axis < mapping.axes(); ++axis)
            (*size)[axis] -= (*at)[axis];
        if (at && size && (*size)[0] > Length())
            defects.push_back({*at, *size});
        else
            cells.refuse(Field::Defects,
                         CellReader::tr("\"%1\" is not a defect like %2.")
                             .arg(excerpt(text), mapping.axes() == 1 ? "1200-1260" : "100x200: 50x30"));
    }
    return defects;
}

std::optional<double> readCost(CellReader& cells, const Mapping& mapping, const Size& size)
{
    const auto each = cells.figure(Field::Cost);
    auto cost = cells.figure(Field::CostPerMeasure);
    if (each || !cost)
        return each;
    const QString& per = mapping.columns[mapping.columnOf(Field::CostPerMeasure)].amountUnit;
    const int axes = per == "m" ? 1 : per == "m2" ? 2 : per == "m3" ? 3 : mapping.axes();
    if (axes > mapping.axes())
        cells.refuse(Field::CostPerMeasure,
                     CellReader::tr("\"%1\" has too few lengths.")
                         .arg(cells.text(mapping.has(Field::Size) ? Field::Size : Field::Length)));
    for (int axis = 0; axis < axes; ++axis)
        *cost *= size[axis].in(Unit::Metre);
    return std::round(*cost * 100) / 100;
}

} // namespace

Part readPart(CellReader& cells, const Mapping& mapping, const Shape& shape)
{
    Part part{.id = cells.label(Field::Id).toStdString(),
              .size = shape.size,
              .name = cells.label(Field::Name).toStdString(),
              .order = cells.label(mapping.has(Field::Place) ? Field::Place : Field::Order).toStdString(),
              .note = cells.cell(Field::Note).label().toStdString(),
              .material = shape.material.id};
    readQuantity(cells, mapping, part);
    part.due = cells.date(Field::Due);
    readRules(cells, part);
    if (mapping.kind == Kind::Sheet)
        readBanding(cells, part);
    readTurning(cells, mapping, part);
    if (mapping.kind == Kind::Linear) {
        readEnds(cells, shape, part);
        readWinding(cells, mapping, part);
    }
    carryText(cells.row(), mapping, part);
    return part;
}

Stock readStock(CellReader& cells, const Mapping& mapping, const Shape& shape)
{
    Stock stock{.id = cells.label(cells.text(Field::Id).isEmpty() ? Field::Name : Field::Id).toStdString(),
                .size = shape.size,
                .quantity = mapping.subject == Subject::Prices ? std::nullopt : readStockQuantity(cells),
                .cost = readCost(cells, mapping, shape.size),
                .material = shape.material.id,
                .place = cells.label(Field::Place).toStdString(),
                .byLength = cells.flag(Field::ByLength).value_or(false),
                .defects = readDefects(cells, mapping)};
    if (const auto trim = cells.length(Field::EdgeTrim))
        std::fill_n(stock.edgeTrim.begin(), mapping.axes(), EdgeTrim{*trim, *trim});
    return stock;
}

void carryText(const Row& row, const Mapping& mapping, Part& part)
{
    const std::size_t earlier = part.extras.size();
    for (int column = 0; column < std::ssize(row.cells); ++column) {
        const Cell& cell = row.at(column);
        if (mapping.columns[column].field != Field::Carried || cell.text.isEmpty() || cell.error
            || (cell.merged && earlier > 0))
            continue;
        const QString& heading = mapping.columns[column].heading;
        const std::string name = (heading.isEmpty() ? columnLetters(column) : excerpt(heading)).toStdString();
        if (const auto same = std::ranges::find(part.extras, name, &Extra::name); same != part.extras.end())
            same->text += " / " + cell.label().toStdString();
        else
            part.extras.push_back({name, cell.label().toStdString()});
    }
}

} // namespace kerfplan::lists
