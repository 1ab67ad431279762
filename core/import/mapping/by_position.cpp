#include "core/import/mapping/guesses.h"
#include "core/import/mapping/headings.h"
#include "core/import/mapping/words.h"

#include <cmath>

namespace kerfplan::lists {
namespace {

bool isCount(const Cell& cell)
{
    const auto number = parseNumber(withoutCountWord(cell.text).toStdString(), DecimalMark::Point).value;
    return number && *number == std::floor(*number);
}

bool isWholeSize(const Cell& cell)
{
    const auto lengths = parseLengths(cell.text.toStdString(), Unit::Millimetre, DecimalMark::Point).value;
    return lengths && lengths->size() > 1;
}

bool countsRows(const std::vector<Cell>& cells)
{
    int next = 1;
    return std::ranges::all_of(cells, [&](const Cell& cell) { return cell.text.toInt() == next++; });
}

/// Takes the quantity out of the columns of numbers. It stands before or after the sizes, and is the smallest.
void takeQuantity(const Table& table, Mapping& mapping, std::vector<int>& numbers, int sides)
{
    std::vector<int> candidates{numbers.back(), numbers[sides], numbers.front()};
    std::erase_if(candidates, [&](int column) { return !mostly(sampleOfColumn(table, mapping, column), isCount); });
    if (candidates.empty())
        return;
    const int quantity =
        std::ranges::min(candidates, {}, [&](int column) { return typicalValue(table, mapping, column); });
    mapping.assign(quantity, Field::Quantity);
    std::erase(numbers, quantity);
}

} // namespace

void guessByPosition(const Table& table, Mapping& mapping)
{
    std::vector<int> numbers;
    std::vector<Field> textFields{Field::Material, Field::Name};
    for (int column = 0; column < std::ssize(mapping.columns); ++column) {
        const std::vector<Cell> cells = sampleOfColumn(table, mapping, column);
        const auto numeric =
            std::ranges::count_if(cells, [](const Cell& cell) { return isMeasure(cell) || isCount(cell); });
        if (cells.empty() || mostly(cells, [](const Cell& cell) { return foldedWord(cell.text) == "x"; }))
            continue;
        if (mostly(cells, isWholeSize)) {
            mapping.assign(column, mapping.kind == Kind::Linear ? Field::Profile : Field::Size);
        } else if (2 * numeric >= std::ssize(cells)) {
            numbers.push_back(column);
        } else if (!textFields.empty()) {
            mapping.assign(column, textFields.back());
            textFields.pop_back();
        }
    }
    const int sides = mapping.has(Field::Size) ? 0 : static_cast<int>(mapping.kind) + 1;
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
}

} // namespace kerfplan::lists
