#include "core/import/mapping/guesses.h"
#include "core/import/mapping/headings.h"
#include "core/import/mapping/terms.h"
#include "core/import/mapping/trade_words.h"

#include <span>

/// Finds the tables of a sheet: one under each header, and perhaps one beside another.
namespace kerfplan::lists {
namespace {

/// Without known headings, the list starts at the first row with about as many numbers as most rows have.
int firstRowWithNumbers(const Table& table)
{
    constexpr int sampleRows = 200;
    std::vector<qsizetype> counts;
    for (const Row& row : std::span(table.rows).first(std::min<std::size_t>(table.rows.size(), sampleRows)))
        counts.push_back(std::ranges::count_if(row.cells, isMeasure));
    std::vector<qsizetype> sorted = counts;
    std::erase(sorted, 0);
    if (sorted.empty())
        return 0;
    std::ranges::sort(sorted);
    const qsizetype usual = sorted[sorted.size() / 2];
    const qsizetype enough = usual > 2 ? usual - 1 : 1;
    return static_cast<int>(std::ranges::find_if(counts, [&](qsizetype count) { return count >= enough; })
                            - counts.begin());
}

bool haveSameTexts(const Row& row, const Row& other)
{
    return std::ranges::equal(row.cells, other.cells, {}, &Cell::text, &Cell::text);
}

bool hasDigit(const Cell& cell)
{
    return std::ranges::any_of(cell.text, [](QChar symbol) { return symbol.isDigit(); });
}

/// Words over each number of the next row: known ones, or any after a gap or a title.
bool isHeaderAt(const Table& table, int index)
{
    const Row& row = table.rows[index];
    if (row.filledCells() < 2 || std::ranges::any_of(row.cells, [](const Cell& cell) {
            return cell.merged || cell.error || isMeasure(cell);
        }))
        return false;
    int next = index + 1;
    while (next < std::ssize(table.rows) && (table.rows[next].filledCells() < 2 || holdsUnits(table.rows[next])))
        ++next;
    if (next == std::ssize(table.rows))
        return false;
    const Row& below = table.rows[next];
    int numbers = 0;
    for (int column = 0; column < std::ssize(below.cells); ++column) {
        const bool number = isMeasure(below.at(column)) || isCount(below.at(column));
        if (number && column > 0 && row.at(column).text.isEmpty())
            return false;
        numbers += number ? 1 : 0;
    }
    const bool setApart =
        index == 0 || table.rows[index - 1].number + 1 < row.number || table.rows[index - 1].filledCells() == 1;
    const auto isWord = [](const Cell& cell) {
        return cell.text.isEmpty() || (!hasDigit(cell) && !isPlaceholder(cell.text));
    };
    return (numbers > 0 || std::ranges::any_of(below.cells, hasDigit)) && !holdsUnits(row)
        && (countHeadings(row) > 1 || (setApart && numbers > 0 && std::ranges::all_of(row.cells, isWord)));
}

/// Repeats of a header, as on each page, start no table.
std::vector<int> headersOf(const Table& table, int first, int known)
{
    constexpr std::size_t mostTables = 1000;
    std::vector<int> headers;
    for (int index = first; index < std::ssize(table.rows) && headers.size() < mostTables; ++index) {
        const bool repeat = !headers.empty() && haveSameTexts(table.rows[index], table.rows[headers.back()]);
        if (!repeat && (index == known || isHeaderAt(table, index)))
            headers.push_back(index);
    }
    return headers;
}

/// After how many columns all the headings come again, or 0.
int periodOf(const Table& table, int header)
{
    const Row& row = table.rows[header];
    for (int period = 2; period < std::ssize(row.cells) && !hasGroupRow(table, header); ++period) {
        const auto rest = std::span(row.cells).subspan(period);
        const Row first{.cells = {row.cells.begin(), row.cells.begin() + period}};
        const bool counted = std::ranges::any_of(
            first.cells, [](const Cell& cell) { return headingOf(cell.text).field == Field::Quantity; });
        if (std::ranges::equal(rest, std::span(row.cells).first(rest.size()), {}, &Cell::text, &Cell::text) && counted
            && row.filledCells() % first.filledCells() == 0)
            return period;
    }
    return 0;
}

QString textOfHeader(const Block& block)
{
    QStringList headings;
    std::ranges::transform(block.columns, std::back_inserter(headings), &Column::heading);
    return headings.join(' ');
}

Block::Use useOf(const Table& table, const Mapping& mapping)
{
    const auto isKnown = [](const Column& column) {
        return column.heading.isEmpty() || !headingOf(column.heading).isUnknown();
    };
    const Row* title = mapping.titleRows > 0 ? &table.rows[mapping.titleRows - 1] : nullptr;
    if (title && title->filledCells() == 1 && mapping.subject == Subject::Parts
        && (titlesNoParts(title->cells.back().text) || namesStock(title->cells.back().text)))
        return Block::Use::Skipped;
    const int side = std::max(mapping.columnOf(Field::Length), mapping.columnOf(Field::Size));
    const Heading heading = side < 0 ? Heading() : headingOf(mapping.columns[side].heading);
    if (mapping.subject == Subject::Parts && (heading.hint == Hint::Total || heading.hint == Hint::Stock)
        && !mapping.has(Field::Name))
        return Block::Use::Skipped;
    const Terms terms = meaningOf(wordsIn(textOfHeader(mapping))).terms;
    if (!namesASize(table.rows[mapping.titleRows])
        && terms.hasAny({Term::Area, Term::Price, Term::Weight, Term::Other, Term::Edge, Term::Stock}))
        return Block::Use::Skipped;
    if (mapping.hasAllSides())
        return mapping.byPosition || (side >= 0 && !isDimension(heading.field)) ? Block::Use::Doubtful
                                                                                : Block::Use::Read;
    return namesASize(table.rows[mapping.titleRows]) && !std::ranges::all_of(mapping.columns, isKnown)
        ? Block::Use::Doubtful
        : Block::Use::Skipped;
}

/// A table whose sides name no unit goes on in that of the first.
void inheritUnit(const Mapping& first, Block& block)
{
    const auto stated =
        std::ranges::find_if(first.columns, [&](const Column& column) { return first.isSide(column.field); });
    for (Column& column : block.columns) {
        if (stated != first.columns.end() && first.isSide(column.field) && !column.unit)
            column.unit = stated->unit;
    }
}

Mapping guessWithoutHeader(const Table& table, Mapping blank, bool mayHaveOne)
{
    const int first = mayHaveOne ? firstRowWithNumbers(table) : 0;
    const bool unknownHeader = first > 0 && table.rows[first - 1].filledCells() >= table.rows[first].filledCells();
    blank.firstRow = blank.titleRows = first;
    return guessBlock(table, std::move(blank), unknownHeader ? first - 1 : -1);
}

} // namespace

Mapping guessMapping(const Table& table, Subject subject, Kind kind, Unit unit, std::optional<int> header)
{
    const Mapping blank{{.columns = std::vector<Column>(table.columns())}, subject, kind, unit};
    const int best = header ? *header : findHeader(table).value_or(-1);
    if (best < 0)
        return guessWithoutHeader(table, blank, !header);
    const std::vector<int> headers = headersOf(table, header.value_or(0), best);
    std::vector<Mapping> tables;
    for (std::size_t index = 0; index < headers.size(); ++index) {
        Mapping one = blank;
        if (index + 1 < headers.size())
            one.endRow = headers[index + 1]
                - (hasGroupRow(table, headers[index + 1]) && countHeadings(table.rows[headers[index + 1] - 1]) > 0 ? 1
                                                                                                                   : 0);
        one.period = periodOf(table, headers[index]);
        one.columns.resize(one.period > 0 ? one.period : one.columns.size());
        one = guessBlock(table, std::move(one), headers[index]);
        one.columns.resize(blank.columns.size());
        one.use = useOf(table, one);
        tables.push_back(std::move(one));
    }
    // Above the best header, a lone size without a quantity or a name is that of the stock.
    auto first = std::ranges::find_if(tables, [&](const Mapping& one) {
        return header
            || (one.use == Block::Use::Read
                && (one.titleRows >= best || one.has(Field::Quantity) || one.has(Field::Name)));
    });
    if (first == tables.end())
        first = std::ranges::find_if(tables, [&](const Mapping& one) { return one.endRow > best; });
    Mapping mapping = std::move(*first);
    mapping.use = Block::Use::Read;
    for (Mapping& one : std::span(first + 1, tables.end())) {
        inheritUnit(mapping, one);
        // Where the parts have names, sizes by material alone are those of the stock to buy.
        if (one.use == Block::Use::Read && mapping.has(Field::Name) && one.has(Field::Material) && !one.has(Field::Name)
            && !one.has(Field::Id))
            one.use = Block::Use::Doubtful;
        mapping.below.push_back(std::move(static_cast<Block&>(one)));
    }
    return mapping;
}

} // namespace kerfplan::lists
