#include "core/import/mapping/amounts.h"
#include "core/import/mapping/guesses.h"
#include "core/import/mapping/headings.h"
#include "core/import/mapping/joined_cells.h"
#include "core/import/mapping/trade_words.h"
#include "core/import/mapping/words.h"

namespace kerfplan::lists {
namespace {

/// The "x" of "4 x 2450", or the "pcs" of "4 pcs 2450", in a line that was split at its spaces.
bool isLink(const Cell& cell)
{
    return cell.text == "@" || cell.text == "*" || cell.text == "à" || isCountWord(cell.text);
}

bool isBareProfile(const Cell& cell)
{
    return profileIn(cell.text) == cell.text;
}

bool countsRows(const std::vector<Cell>& cells)
{
    int next = 1;
    return std::ranges::all_of(cells, [&](const Cell& cell) { return cell.text.toInt() == next++; });
}

/// Takes the quantity out of the columns of numbers. It stands before or after the sizes, and is the smallest.
void takeQuantity(const Table& table, Mapping& mapping, std::vector<int>& numbers, int sides)
{
    if (const int beforeUnit = mapping.columnOf(Field::QuantityUnit) - 1; std::erase(numbers, beforeUnit) > 0)
        return mapping.assign(beforeUnit, Field::Quantity);
    std::vector<int> candidates{numbers.back(), numbers[sides], numbers.front()};
    std::erase_if(candidates, [&](int column) { return !mostly(sampleOfColumn(table, mapping, column), isCount); });
    if (candidates.empty())
        return;
    const int quantity =
        std::ranges::min(candidates, {}, [&](int column) { return typicalValue(table, mapping, column); });
    mapping.assign(quantity, Field::Quantity);
    std::erase(numbers, quantity);
}

struct NumberColumns {
    std::vector<int> plain;
    std::optional<int> wholeSizes;
};

/// Gives the columns of text their fields, and returns the others.
NumberColumns takeTextColumns(const Table& table, Mapping& mapping)
{
    NumberColumns numbers;
    std::vector<Field> textFields{Field::Material, Field::Name};
    for (int column = 0; column < std::ssize(mapping.columns); ++column) {
        const std::vector<Cell> cells = sampleOfColumn(table, mapping, column);
        const auto numeric =
            std::ranges::count_if(cells, [](const Cell& cell) { return isMeasure(cell) || isCount(cell); });
        if (cells.empty() || mostly(cells, isLink))
            continue;
        if (2 * std::ranges::count_if(cells, holdsWholeSize) >= std::ssize(cells)) {
            numbers.wholeSizes = column;
        } else if (2 * numeric >= std::ssize(cells)) {
            numbers.plain.push_back(column);
        } else if (mostly(cells, holdsUnit)) {
            mapping.assign(column, Field::Unit);
        } else if (mostly(cells, [](const Cell& cell) { return namesAnAmount(cell.text); })) {
            mapping.assign(column, Field::QuantityUnit);
        } else if (mapping.kind == Kind::Linear && !mapping.has(Field::Profile) && mostly(cells, isBareProfile)) {
            mapping.assign(column, Field::Profile);
        } else if (!textFields.empty()) {
            mapping.assign(column, textFields.back());
            textFields.pop_back();
        }
    }
    return numbers;
}

Field fieldOfWholeSizes(const std::vector<Cell>& cells, const Mapping& mapping, bool besideNumbers)
{
    if (besideNumbers)
        return mapping.kind == Kind::Linear ? Field::Profile : Field::Size;
    return countedFieldOf(cells, mapping).value_or(Field::Size);
}

} // namespace

void guessByPosition(const Table& table, Mapping& mapping)
{
    auto [numbers, wholeSizes] = takeTextColumns(table, mapping);
    if (wholeSizes) {
        mapping.assign(*wholeSizes,
                       fieldOfWholeSizes(sampleOfColumn(table, mapping, *wholeSizes), mapping, !numbers.empty()));
    }
    const int sides = mapping.has(Field::Size) ? 0 : mapping.axes();
    if (std::ssize(numbers) > sides + 1 && countsRows(sampleOfColumn(table, mapping, numbers.front()))) {
        mapping.assign(numbers.front(), Field::Id);
        numbers.erase(numbers.begin());
    }
    if (std::ssize(numbers) > sides)
        takeQuantity(table, mapping, numbers, sides);
    constexpr std::array inOrder{Field::Length, Field::Width, Field::Thickness};
    const bool thickness = mapping.kind == Kind::Sheet && sides > 0 && numbers.size() == 3;
    for (int side = 0; side < std::min<qsizetype>(thickness ? 3 : sides, std::ssize(numbers)); ++side)
        mapping.assign(numbers[side], inOrder[side]);
    for (const int column : numbers) {
        if (mapping.columns[column].field == Field::Ignored && !numbersRows(sampleOfColumn(table, mapping, column)))
            mapping.doubts.push_back(
                {column,
                 mostly(sampleOfColumn(table, mapping, column), isCount)
                         && typicalValue(table, mapping, column) < typicalValue(table, mapping, numbers.front())
                     ? Field::Quantity
                     : Field::Length});
    }
}

} // namespace kerfplan::lists
