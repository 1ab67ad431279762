#include "core/import/row_reader.h"

#include "core/files/qt_text.h"
#include "core/import/mapping/words.h"
#include "core/model/text.h"

#include <QRegularExpression>

namespace kerfplan::lists {
namespace {

constexpr std::array axisFields{Field::Length, Field::Width, Field::Thickness};

struct Shape {
    Size size{};
    std::string material;
};

/// The same under every locale, since materials are matched by their names.
QString sectionText(const std::vector<Length>& section, Unit unit)
{
    const bool imperial = isImperial(unit);
    const Unit shown = imperial ? Unit::Inch : Unit::Millimetre;
    const QString localMark = toQt(formatNumber(0.5)).remove('0').remove('5');
    QStringList numbers;
    for (const Length length : section)
        numbers << toQt(formatLength(length, shown)).replace(localMark, ".");
    return numbers.join(" × ") + ' ' + QString::fromUtf8(symbolOf(shown));
}

/// Lengths beyond the job's axes are a thickness or a cross-section, and make another material.
Shape readShape(CellReader& cells, const Mapping& mapping)
{
    if (const QString& unit = cells.text(Field::Unit); !unit.isEmpty() && !parseUnit(unit.toStdString()))
        cells.refuse(Field::Unit, CellReader::tr("\"%1\" is not a unit of length.").arg(excerpt(unit)));
    const int axes = mapping.axes();
    std::vector<Length> lengths;
    Unit sectionUnit = mapping.unit;
    const auto take = [&](Field field, bool needed) {
        if (needed && cells.text(field).isEmpty())
            cells.refuse(field, CellReader::tr("The cell is empty."));
        const auto found = cells.lengths(field, !needed);
        if (!found || found->front() == Length())
            return false;
        lengths.insert(lengths.end(), found->begin(), found->end());
        if (std::ssize(lengths) > axes)
            sectionUnit = cells.unitOf(field);
        return true;
    };
    if (!mapping.has(Field::Size)) {
        for (int axis = 0; axis < 3; ++axis) {
            if (!take(axisFields[axis], axis < axes) && axis < axes)
                lengths.emplace_back();
        }
    } else if (take(Field::Size, true)) {
        if (std::ssize(lengths) > axes && !mapping.has(Field::Quantity))
            cells.assume(Field::Size, CellReader::tr("A further number is taken as a thickness, not as a quantity."));
        // In "18 x 720 x 560" or "40 x 40 x 2450", the small numbers are the section.
        if (std::ssize(lengths) > axes && lengths.front() == std::ranges::min(lengths))
            std::rotate(lengths.begin(), lengths.end() - axes, lengths.end());
        if (lengths.size() < 3 && std::ssize(lengths) >= std::min(axes, 2))
            take(Field::Thickness, false);
        if (std::ssize(lengths) < axes)
            cells.refuse(Field::Size, CellReader::tr("\"%1\" has too few lengths.").arg(cells.text(Field::Size)));
    }
    lengths.resize(std::max<std::size_t>(lengths.size(), axes));

    QStringList words{cells.text(Field::Material).simplified(), cells.text(Field::Profile).simplified()};
    if (std::ssize(lengths) > axes) {
        const QString section = sectionText({lengths.begin() + axes, lengths.end()}, sectionUnit);
        if (!(' ' + words.front()).endsWith(' ' + section))
            words << section;
    }
    words.removeAll(QString());
    Shape shape{.material = words.join(' ').toStdString()};
    std::copy_n(lengths.begin(), axes, shape.size.begin());
    return shape;
}

void readBanding(CellReader& cells, Part& part)
{
    for (int edge = 0; edge < 4; ++edge) {
        const QString& text = cells.text(static_cast<Field>(static_cast<int>(Field::BandLength1) + edge));
        const auto flag = text.isEmpty() ? std::optional(false) : yesOrNo(text);
        if (flag != false)
            part.banding[edge] = (flag ? CellReader::tr("Banding") : text.simplified()).toStdString();
    }
}

void readTurning(CellReader& cells, const Mapping& mapping, Part& part)
{
    if (!cells.text(Field::Rotate).isEmpty() && leavesTurningOpen(cells.text(Field::Rotate)))
        cells.assume(Field::Rotate, CellReader::tr("Parts that follow their material may turn."));
    else
        part.rotate = cells.flag(Field::Rotate).value_or(true);
    if (cells.text(Field::Grain).isEmpty())
        return;
    const auto grain = grainIn(cells.text(Field::Grain));
    if (!grain)
        cells.refuse(Field::Grain,
                     CellReader::tr("\"%1\" is not a grain direction.").arg(excerpt(cells.text(Field::Grain))));
    if (grain == Grain::Along && !yesOrNo(cells.text(Field::Grain)))
        cells.assume(Field::Grain, CellReader::tr("The grain runs along the length."));
    if (grain == Grain::Across && mapping.kind != Kind::Linear) {
        cells.assume(Field::Grain, CellReader::tr("Where the grain runs across, length and width change places."));
        std::swap(part.size[0], part.size[1]);
        std::rotate(part.banding.begin(), part.banding.begin() + 2, part.banding.end());
    }
    part.rotate = part.rotate && grain == Grain::None;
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

} // namespace

Part readPart(CellReader& cells, const Mapping& mapping)
{
    auto [size, material] = readShape(cells, mapping);
    if (mapping.has(Field::Quantity) && cells.text(Field::Quantity).isEmpty())
        cells.assume(Field::Quantity, CellReader::tr("An empty quantity counts as 1."));
    Part part{.id = cells.text(Field::Id).simplified().toStdString(),
              .size = size,
              .quantity = cells.holdsAmount() ? 1 : cells.count(Field::Quantity).value_or(1),
              .name = cells.text(Field::Name).simplified().toStdString(),
              .order = cells.text(mapping.has(Field::Place) ? Field::Place : Field::Order).simplified().toStdString(),
              .note = cells.text(Field::Note).toStdString(),
              .minQuantity = cells.count(Field::MinQuantity),
              .maxQuantity = cells.count(Field::MaxQuantity),
              .material = std::move(material),
              .due = cells.date(Field::Due),
              .value = cells.money(Field::Value),
              .ordered = cells.holdsAmount() ? cells.amount() : std::nullopt};
    if (mapping.kind == Kind::Sheet)
        readBanding(cells, part);
    readTurning(cells, mapping, part);
    for (int column = 0; column < std::ssize(cells.row().cells); ++column) {
        const QString& heading = mapping.columns[column].heading;
        if (const QString& text = cells.row().at(column).text;
            mapping.columns[column].field == Field::Carried && !text.isEmpty())
            part.extras.push_back(
                {(heading.isEmpty() ? columnLetters(column) : excerpt(heading)).toStdString(), text.toStdString()});
    }
    return part;
}

Stock readStock(CellReader& cells, const Mapping& mapping)
{
    auto [size, material] = readShape(cells, mapping);
    Stock stock{.id = cells.text(cells.text(Field::Id).isEmpty() ? Field::Name : Field::Id).simplified().toStdString(),
                .size = size,
                .quantity = readStockQuantity(cells),
                .cost = cells.money(Field::Cost),
                .material = std::move(material)};
    if (const auto trim = cells.lengths(Field::EdgeTrim, true))
        std::fill_n(stock.edgeTrim.begin(), mapping.axes(), EdgeTrim{trim->front(), trim->front()});
    return stock;
}

Tape tapeNamed(const std::string& id)
{
    static const QRegularExpression section(R"(\(([^()]+)\)$)");
    const std::string text = section.match(toQt(id)).captured(1).toStdString();
    const auto size = parseSize(text, 2, Unit::Millimetre, DecimalMark::Unknown).value;
    return {.id = id, .thickness = size ? std::max(Length(), std::min((*size)[0], (*size)[1])) : Length()};
}

} // namespace kerfplan::lists
