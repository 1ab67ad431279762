#include "core/import/mapping/content.h"

#include "core/import/mapping/amounts.h"
#include "core/import/mapping/headings.h"
#include "core/import/mapping/trade_words.h"
#include "core/import/mapping/words.h"

#include <cmath>

namespace kerfplan::lists {
namespace {

std::vector<const Row*> sampledRows(const Table& table, const Block& block)
{
    constexpr int most = 200;
    std::vector<const Row*> rows;
    std::vector<const Row*> lone;
    const auto end = std::min<qsizetype>({std::ssize(table.rows), block.endRow, block.firstRow + most});
    for (int index = block.firstRow; index < end; ++index) {
        const Row& row = table.rows[index];
        const auto first = std::ranges::find_if(row.cells, [](const Cell& cell) { return !cell.text.isEmpty(); });
        if (first != row.cells.end() && !isTotalWord(first->text))
            (row.filledCells() > 1 ? rows : lone).push_back(&row);
    }
    if (lone.size() > rows.size()) {
        rows.insert(rows.end(), lone.begin(), lone.end());
        std::ranges::sort(rows);
    }
    return rows;
}

} // namespace

std::vector<Cell> sampleOfColumn(const Table& table, const Block& block, int column)
{
    std::vector<Cell> cells;
    for (const Row* row : sampledRows(table, block)) {
        const Cell& cell = row->at(column);
        if (!cell.text.isEmpty() && cell.text != block.columns[column].heading) // a header may be repeated
            cells.push_back(cell);
    }
    return cells;
}

double typicalValue(const Table& table, const Mapping& mapping, int column)
{
    std::vector<Length> lengths;
    const Unit unit = mapping.columns[column].unit.value_or(mapping.unit);
    for (const Cell& cell : sampleOfColumn(table, mapping, column)) {
        if (const auto length = parseLength(cell.text.toStdString(), unit, DecimalMark::Point).value)
            lengths.push_back(*length);
    }
    std::ranges::sort(lengths);
    return lengths.empty() ? 0 : lengths[lengths.size() / 2].in(mapping.unit);
}

std::optional<double> figureIn(const Cell& cell)
{
    const std::vector<Length> lengths = lengthsIn({withoutCountWord(cell.text)});
    return lengths.size() == 1 ? std::optional(lengths.front().in(Unit::Millimetre)) : std::nullopt;
}

std::vector<std::vector<double>> figuresByRow(const Table& table, const Block& block, const std::vector<int>& columns)
{
    std::vector<std::vector<double>> rows;
    for (const Row* row : sampledRows(table, block)) {
        std::vector<double> figures;
        for (const int column : columns) {
            if (const auto figure = figureIn(row->at(column)))
                figures.push_back(*figure);
        }
        if (figures.size() == columns.size())
            rows.push_back(std::move(figures));
    }
    return rows;
}

bool isCount(const Cell& cell)
{
    const auto number = parseNumber(withoutCountWord(cell.text).toStdString(), DecimalMark::Point).value;
    return number && *number == std::floor(*number);
}

bool isAmount(const Cell& cell)
{
    return namesAnAmount(cell.suffix()) || namesAnAmount(splitAmount(cell.text).second);
}

bool holdsWholeSize(const Cell& cell)
{
    return lengthsIn(cell).size() > 1;
}

bool holdsUnit(const Cell& cell)
{
    return parseUnit(cell.text.toStdString()).has_value();
}

bool holdsProfiles(const std::vector<Cell>& cells)
{
    return !cells.empty() && 3 * std::ranges::count_if(cells, looksLikeProfile, &Cell::text) >= std::ssize(cells);
}

bool numbersRows(const std::vector<Cell>& cells)
{
    qsizetype steps = 0;
    for (std::size_t index = 1; index < cells.size(); ++index) {
        const double step = cells[index].text.toDouble() - cells[index - 1].text.toDouble();
        steps += step == 1 || (step == 10 && std::fmod(cells[index].text.toDouble(), 10) == 0) ? 1 : 0;
    }
    return cells.size() > 1 && 3 * steps >= 2 * (std::ssize(cells) - 1);
}

bool holdsThicknesses(const std::vector<Cell>& cells)
{
    static const QSet<double> telling{15, 16, 18, 19, 22, 25};
    static const QSet<double> common{3, 3.2, 4, 5, 6, 6.5, 8, 9, 10, 12, 28, 30, 36, 38, 40};
    const auto isIn = [](const QSet<double>& set, const Cell& cell) {
        return set.contains(figureIn(cell).value_or(0));
    };
    return std::ranges::all_of(cells, [&](const Cell& cell) { return isIn(telling, cell) || isIn(common, cell); })
        && std::ranges::any_of(cells, [&](const Cell& cell) { return isIn(telling, cell); });
}

qsizetype distinctTexts(const std::vector<Cell>& cells)
{
    QSet<QString> texts;
    for (const Cell& cell : cells)
        texts << cell.text;
    return texts.size();
}

} // namespace kerfplan::lists
