#include "core/import/mapping/mapping.h"

#include "core/import/mapping/content.h"
#include "core/import/mapping/headings.h"
#include "core/import/mapping/trade_words.h"
#include "core/import/mapping/words.h"

namespace kerfplan::lists {
namespace {

/// Whether a column with the first field leaves one with the second nothing to say.
bool covers(Field field, Field other)
{
    if (isWholeSize(field) && (isWholeSize(other) || other == Field::Length || other == Field::Width))
        return true;
    return isCountedSize(field) ? other == Field::Quantity : field == other && !isRepeatable(field);
}

} // namespace

int Block::columnOf(Field field) const
{
    const auto found = std::ranges::find(columns, field, &Column::field);
    return found == columns.end() ? -1 : static_cast<int>(found - columns.begin());
}

bool Block::hasJoinedCells() const
{
    return std::ranges::any_of(columns, isCountedSize, &Column::field) || has(Field::SizeInName);
}

void Block::assign(int column, Field field)
{
    for (Column& other : columns) {
        if (covers(field, other.field) || covers(other.field, field))
            other.field = Field::Ignored;
    }
    columns[column].field = field;
    std::erase_if(doubts, [&](const Doubt& doubt) { return doubt.column == column || covers(field, doubt.field); });
}

bool Mapping::isSide(Field field) const
{
    return isWholeSize(field)
        || (isDimension(field) && static_cast<int>(field) - static_cast<int>(Field::Length) <= static_cast<int>(kind));
}

bool Mapping::hasAllSides() const
{
    return std::ranges::any_of(columns, isWholeSize, &Column::field)
        || (has(Field::Length) && (kind == Kind::Linear || has(Field::Width))
            && (kind != Kind::Block || has(Field::Thickness)));
}

Mapping Mapping::withOnly(const Block& block) const
{
    return {block, subject, kind, unit, choices};
}

void Mapping::correct(int column, Field field)
{
    assign(column, field);
    byPosition = false;
    const QString& heading = columns[column].heading;
    for (Block& block : below) {
        const auto same = std::ranges::find(block.columns, heading, &Column::heading);
        if (!heading.isEmpty() && same != block.columns.end())
            block.assign(static_cast<int>(same - block.columns.begin()), field);
    }
}

void Mapping::correctUnit(Unit sure)
{
    unit = sure;
    choices.unitIsSure = true;
    for (Column& column : columns) {
        if (isSide(column.field))
            column.unit.reset();
    }
}

Unit usualUnitOf(const Table& table, const Mapping& mapping)
{
    const auto isMainSide = [](Field field) { return field == Field::Length || isWholeSize(field); };
    const auto side = std::ranges::find_if(mapping.columns, isMainSide, &Column::field);
    if (side == mapping.columns.end() || side->unit)
        return side == mapping.columns.end() ? mapping.unit : *side->unit;
    const auto column = static_cast<int>(side - mapping.columns.begin());
    const auto looksImperial = [](const Cell& cell) {
        const auto unit = parseLengths(cell.text.toStdString(), Unit::Inch, DecimalMark::Point).unit;
        return unit ? isImperial(*unit) : isMeasure(cell) && cell.text.contains('/');
    };
    const bool metric = !isImperial(mapping.unit);
    const std::vector<Cell> cells = sampleOfColumn(table, mapping, column);
    return metric && 4 * std::ranges::count_if(cells, looksImperial) > std::ssize(cells) ? Unit::Inch : mapping.unit;
}

Kind likeliestKind(const Table& table, Subject subject, Kind kind)
{
    if (table.axes > 0)
        return static_cast<Kind>(table.axes - 1);
    const Mapping bars = guessMapping(table, subject, Kind::Linear, Unit::Millimetre);
    const int profile = bars.columnOf(Field::Profile);
    const int quantity = bars.columnOf(Field::Quantity);
    const bool rolls = bars.cutsRolls
        && (bars.has(Field::RollMetres) || bars.has(Field::Core)
            || (quantity >= 0 && !bars.columns[quantity].amountUnit.isEmpty()));
    const bool sections =
        profile >= 0 && bars.has(Field::Length) && holdsProfiles(sampleOfColumn(table, bars, profile));
    const bool named =
        bars.has(Field::SizeInName) && holdsProfiles(sampleOfColumn(table, bars, bars.columnOf(Field::SizeInName)));
    if (kind == Kind::Linear || rolls || sections || named)
        return Kind::Linear;
    if (guessMapping(table, subject, kind, Unit::Millimetre).hasAllSides())
        return kind;
    return kind == Kind::Block ? likeliestKind(table, subject, Kind::Sheet) : Kind::Linear;
}

std::size_t likeliestTable(const std::vector<Table>& tables, Subject subject, std::optional<Kind> kind)
{
    static const auto stockNames = wordSet(u"sheets|boards|materials|platten|material|panneaux|tableros");
    if (tables.size() == 1)
        return 0;
    std::vector<std::array<bool, 5>> merits;
    for (const Table& table : tables) {
        const Mapping mapping = guessMapping(table, subject, Kind::Linear, Unit::Millimetre);
        const bool sized = std::ranges::any_of(mapping.columns, isDimension, &Column::field)
            && mapping.firstRow < std::ssize(table.rows);
        const QString name = foldedWord(table.name);
        const bool stock = namesStock(table.name) || stockNames.contains(name) || (name == "bars" && table.axes == 0);
        const bool ofItsKind = !kind || table.axes == 0 || table.axes == static_cast<int>(*kind) + 1;
        merits.push_back({ofItsKind, sized, !table.hidden, !mapping.byPosition,
                          stock == (subject != Subject::Parts) && !titlesNoParts(table.name)});
    }
    return std::ranges::max_element(merits) - merits.begin();
}

} // namespace kerfplan::lists
