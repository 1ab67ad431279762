#include "core/import/mapping/mapping.h"

#include "core/import/mapping/amounts.h"
#include "core/import/mapping/guesses.h"
#include "core/import/mapping/headings.h"
#include "core/import/mapping/words.h"

#include <QRegularExpression>

#include <span>

namespace kerfplan::lists {
namespace {

constexpr int sampleRows = 200;

/// Without known headings, the list starts at the first row with about as many numbers as most rows have.
int firstRowWithNumbers(const Table& table)
{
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

QString unitWordIn(const Cell& cell)
{
    static const QRegularExpression brackets(R"([()\[\]]|^in (?=\S))");
    return QString(cell.text).remove(brackets);
}

std::optional<Unit> unitInCell(const Cell& cell)
{
    return parseUnit(unitWordIn(cell).toStdString());
}

/// Whether the row, just under the header, only names the columns' units.
bool holdsUnits(const Row& row)
{
    const auto isUnit = [](const Cell& cell) { return unitInCell(cell) || namesAnAmount(unitWordIn(cell)); };
    const auto isBlank = [](const Cell& cell) { return foldedWord(withoutCountWord(cell.text)).isEmpty(); };
    return std::ranges::none_of(row.cells, isMeasure)
        && (std::ranges::any_of(row.cells, isUnit) || std::ranges::all_of(row.cells, isBlank));
}

/// A header may have a row of group names above it, and a row of units below.
void takeHeader(const Table& table, int header, Mapping& mapping)
{
    const Row& row = table.rows[header];
    const bool twoRows = header > 0 && table.rows[header - 1].number + 1 == row.number
        && table.rows[header - 1].filledCells() > 1 && std::ranges::none_of(table.rows[header - 1].cells, isMeasure);
    mapping.titleRows = header;
    for (int index = 0; index < std::ssize(mapping.columns); ++index) {
        Column& column = mapping.columns[index];
        column.heading = row.at(index).text.simplified();
        const Heading above = twoRows ? headingOf(table.rows[header - 1].at(index).text) : Heading();
        if (column.heading.isEmpty() && above.field != Field::Ignored)
            column.heading = table.rows[header - 1].at(index).text.simplified();
        const Heading heading = headingOf(column.heading);
        column.unit = heading.unit ? heading.unit : above.unit;
        column.amountUnit = heading.amountUnit;
    }
    for (mapping.firstRow = header + 1; mapping.firstRow < std::ssize(table.rows); ++mapping.firstRow) {
        const Row& below = table.rows[mapping.firstRow];
        if (std::ranges::equal(below.cells, row.cells, {}, &Cell::text, &Cell::text))
            continue;
        if (!holdsUnits(below))
            break;
        for (int index = 0; index < std::ssize(below.cells); ++index) {
            if (const auto unit = unitInCell(below.at(index)))
                mapping.columns[index].unit = unit;
            if (const QString word = unitWordIn(below.at(index)); namesAnAmount(word))
                mapping.columns[index].amountUnit = word;
        }
    }
}

/// "All sizes in cm", "Units: inches".
std::optional<Unit> unitInTitles(const Table& table, int titleRows)
{
    static const QRegularExpression statement(
        R"((?:\b(?:in|en|em|units?|einheit|unité|unidad)\b:?\s+|[(\[])(mm|cm|m|in|inch|inches|zoll|ft|feet|\w*met(?:er|re)s?)\s*(?:[)\].,;]|$))",
        QRegularExpression::CaseInsensitiveOption | QRegularExpression::UseUnicodePropertiesOption);
    for (const Row& row : std::span(table.rows).first(titleRows)) {
        QStringList texts;
        for (const Cell& cell : row.cells)
            texts << cell.text.left(200);
        if (const auto match = statement.match(texts.join(' ')); match.hasMatch())
            return parseUnit(match.captured(1).toStdString());
    }
    return std::nullopt;
}

/// "Length (cm), Width" means centimetres for both. A thickness is often in another unit, and stands alone.
void shareUnits(const Table& table, Mapping& mapping)
{
    const auto isSide = [&](const Column& column) { return mapping.isSide(column.field); };
    const auto named =
        std::ranges::find_if(mapping.columns, [&](const Column& column) { return isSide(column) && column.unit; });
    const auto stated = unitInTitles(table, mapping.titleRows);
    const auto shared = named == mapping.columns.end() ? stated : named->unit;
    for (Column& column : mapping.columns) {
        if (!column.unit && isDimension(column.field))
            column.unit = isSide(column) ? shared : stated;
    }
}

/// Whether a column with the first field leaves one with the second nothing to say.
bool covers(Field field, Field other)
{
    if (isWholeSize(field) && (isWholeSize(other) || other == Field::Length || other == Field::Width))
        return true;
    return isCountedSize(field) ? other == Field::Quantity : field == other && field != Field::Carried;
}

} // namespace

int Mapping::columnOf(Field field) const
{
    const auto found = std::ranges::find(columns, field, &Column::field);
    return found == columns.end() ? -1 : static_cast<int>(found - columns.begin());
}

bool Mapping::hasCountedSizes() const
{
    return std::ranges::any_of(columns, isCountedSize, &Column::field);
}

bool Mapping::isSide(Field field) const
{
    return isWholeSize(field)
        || (isDimension(field) && static_cast<int>(field) - static_cast<int>(Field::Length) <= static_cast<int>(kind));
}

void Mapping::assign(int column, Field field)
{
    for (Column& other : columns) {
        if (covers(field, other.field) || covers(other.field, field))
            other.field = Field::Ignored;
    }
    columns[column].field = field;
}

std::vector<Cell> sampleOfColumn(const Table& table, const Mapping& mapping, int column)
{
    std::vector<Cell> cells;
    for (int row = mapping.firstRow; row < std::min<qsizetype>(std::ssize(table.rows), mapping.firstRow + sampleRows);
         ++row) {
        const Cell& cell = table.rows[row].at(column);
        if (!cell.text.isEmpty() && cell.text != mapping.columns[column].heading) // a header may be repeated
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

Mapping guessMapping(const Table& table, Subject subject, Kind kind, Unit unit, std::optional<int> header)
{
    Mapping mapping{.subject = subject, .kind = kind, .unit = unit, .columns = std::vector<Column>(table.columns())};
    if (!header)
        header = findHeader(table);
    if (!header) {
        const int first = firstRowWithNumbers(table);
        const bool unknownHeader = first > 0 && table.rows[first - 1].filledCells() >= table.rows[first].filledCells();
        mapping.firstRow = mapping.titleRows = first;
        header = unknownHeader ? first - 1 : -1;
    }
    if (*header >= 0)
        takeHeader(table, *header, mapping);
    mapping.byPosition = *header < 0 || (countHeadings(table.rows[*header]) < 2 && findHeader(table) != header);
    if (mapping.byPosition)
        guessByPosition(table, mapping);
    else
        guessByHeadings(table, mapping);
    shareUnits(table, mapping);
    return mapping;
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

std::size_t likeliestTable(const std::vector<Table>& tables, Subject subject)
{
    static const auto stockNames = wordSet(u"stock|stocks|stock sheets|sheets|boards|bars|materials|offcuts|inventory|"
                                           u"lager|platten|material|reste|panneaux|tableros|склад|库存");
    if (tables.size() == 1)
        return 0;
    std::vector<std::tuple<bool, bool, bool, bool>> merits;
    for (const Table& table : tables) {
        const Mapping mapping = guessMapping(table, subject, Kind::Linear, Unit::Millimetre);
        const bool sized = std::ranges::any_of(mapping.columns, isDimension, &Column::field)
            && mapping.firstRow < std::ssize(table.rows);
        const bool wellNamed = stockNames.contains(foldedWord(table.name)) == (subject != Subject::Parts);
        merits.emplace_back(sized, !table.hidden, !mapping.byPosition, wellNamed);
    }
    return std::ranges::max_element(merits) - merits.begin();
}

} // namespace kerfplan::lists
