#include "core/import/rows/shape.h"

#include "core/files/qt_text.h"
#include "core/import/mapping/trade_words.h"
#include "core/model/text.h"

namespace kerfplan::lists {
namespace {

constexpr std::array axisFields{Field::Length, Field::Width, Field::Thickness};

struct Lengths {
    std::vector<Length> all; ///< those beyond the job's axes are a thickness or a cross-section
    Unit sectionUnit = Unit::Millimetre;
};

Lengths readLengths(CellReader& cells, const Mapping& mapping)
{
    if (const QString& unit = cells.text(Field::Unit); !unit.isEmpty() && !parseUnit(unit.toStdString()))
        cells.refuse(Field::Unit, CellReader::tr("\"%1\" is not a unit of length.").arg(excerpt(unit)));
    const int axes = mapping.axes();
    std::vector<Length> lengths;
    Unit sectionUnit = mapping.unit;
    const auto take = [&](Field field, bool needed) {
        if (needed && cells.text(field).isEmpty())
            cells.refuse(field, CellReader::tr("The cell is empty."));
        const auto found = !needed && isPlaceholder(cells.text(field)) ? std::nullopt : cells.lengths(field, !needed);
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
    return {lengths, sectionUnit};
}

QString materialNameOf(CellReader& cells, const Mapping& mapping, const Lengths& lengths)
{
    QStringList words{cells.name(Field::Material), cells.name(Field::Profile), cells.name(Field::Grade)};
    for (int column = mapping.columnOf(Field::Grade) + 1; column < std::ssize(mapping.columns); ++column) {
        if (mapping.columns[column].field == Field::Grade)
            words << cells.row().at(column).label().simplified();
    }
    if (mapping.subject == Subject::Prices && words.join(QString()).isEmpty())
        words.front() = cells.name(Field::Name);
    else if (mapping.profileInName)
        words << profileIn(cells.text(Field::Name));
    if (const QString& above = cells.materialAbove(); words.front().isEmpty()
        || (mapping.kind == Kind::Linear && words[1].isEmpty() && looksLikeProfile(above)
            && !looksLikeProfile(words.front())))
        words.insert(words.front().isEmpty() ? 0 : 1, above);
    if (const auto diameter = mapping.cutsRolls ? std::nullopt : cells.length(Field::Diameter))
        words << "Ø" + sectionText({*diameter}, cells.unitOf(Field::Diameter));
    if (std::ssize(lengths.all) > mapping.axes()) {
        const QString section =
            sectionText({lengths.all.begin() + mapping.axes(), lengths.all.end()}, lengths.sectionUnit);
        if (!(' ' + words.front()).endsWith(' ' + section)
            && (mapping.subject != Subject::Prices || boardThicknessIn(words.front()) != lengths.all.back()))
            words << section;
    }
    words.removeAll(QString());
    words.removeDuplicates();
    return words.join(' ');
}

void describeSection(CellReader& cells, const Mapping& mapping, const Lengths& lengths, Shape& shape)
{
    Material& material = shape.material;
    if (const auto named = crossSectionOf(toQt(material.id), mapping.unit)) {
        material.thickness = named->depth;
        material.width = named->width > Length() ? std::optional(named->width) : std::nullopt;
        shape.symmetric = named->symmetric;
    } else if (lengths.all.size() == 3) {
        std::tie(material.thickness, material.width) = std::minmax(lengths.all[1], lengths.all[2]);
    }
    if (const auto depth = cells.length(Field::SectionDepth))
        material.thickness = depth;
    if (const auto width = cells.length(Field::SectionWidth))
        material.width = width;
    if (const auto weight = cells.figure(Field::WeightPerMetre); weight > 0)
        material.kilogramsPerMetre = weight;
}

} // namespace

Shape readShape(CellReader& cells, const Mapping& mapping)
{
    const Lengths lengths = readLengths(cells, mapping);
    Shape shape{.material = {.id = materialNameOf(cells, mapping, lengths).toStdString()}};
    std::copy_n(lengths.all.begin(), mapping.axes(), shape.size.begin());
    if (mapping.kind == Kind::Linear && !mapping.cutsRolls)
        describeSection(cells, mapping, lengths, shape);
    else if (std::ssize(lengths.all) == mapping.axes() + 1)
        shape.material.thickness = lengths.all.back();
    else if (mapping.kind == Kind::Sheet)
        shape.material.thickness = boardThicknessIn(toQt(shape.material.id));
    return shape;
}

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

} // namespace kerfplan::lists
