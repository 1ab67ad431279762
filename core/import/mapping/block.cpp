#include "core/import/mapping/amounts.h"
#include "core/import/mapping/guesses.h"
#include "core/import/mapping/headings.h"
#include "core/import/mapping/words.h"

#include <QRegularExpression>

namespace kerfplan::lists {
namespace {

QString unitWordIn(const Cell& cell)
{
    static const QRegularExpression brackets(R"([()\[\]]|^in (?=\S))");
    return QString(cell.text).remove(brackets);
}

std::optional<Unit> unitInCell(const Cell& cell)
{
    return parseUnit(unitWordIn(cell).toStdString());
}

/// The name of a group stands over its first column only. It is needed where the lower headings repeat, as for a
/// finished size beside a size to cut, or for the edges beside the sides.
void takeHeadings(const Table& table, int header, Mapping& mapping)
{
    const Row& row = table.rows[header];
    const bool grouped = hasGroupRow(table, header);
    QString group;
    for (int index = 0; index < std::ssize(mapping.columns); ++index) {
        Column& column = mapping.columns[index];
        const QString above = grouped ? table.rows[header - 1].at(index).text.simplified() : QString();
        const QString own = row.at(index).text.simplified();
        group = !above.isEmpty() ? above : own.isEmpty() ? QString() : group;
        const bool side = isDimension(headingOf(own).field);
        const bool repeats = std::ranges::count(row.cells, row.at(index).text, &Cell::text) > 1;
        if (own.isEmpty())
            column.heading = headingOf(above).isUnknown() ? own : above;
        else
            column.heading = repeats && !group.isEmpty() ? group + ' ' + own : own;
        const Heading heading = headingOf(column.heading);
        column.unit = heading.unit ? heading.unit : headingOf(side ? group : above).unit;
        column.amountUnit = heading.amountUnit;
    }
}

/// A header may have a row of group names above it, and a row of units below.
void takeHeader(const Table& table, int header, Mapping& mapping)
{
    const Row& row = table.rows[header];
    mapping.titleRows = header;
    takeHeadings(table, header, mapping);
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
std::optional<Unit> unitInTitles(const Table& table, int header)
{
    static const QRegularExpression statement(
        R"((?:\b(?:in|en|em|i|w|v|в|units?|einheit|unité|unidad|unità|eenheid)\b:?\s+|[(\[])(mm|cm|мм|см|m|in|inch|inches|zoll|ft|feet|\w*met(?:er|re)s?)\s*(?:[)\].,;]|$))",
        QRegularExpression::CaseInsensitiveOption | QRegularExpression::UseUnicodePropertiesOption);
    constexpr int furthest = 100;
    for (int index = header - 1; index >= std::max(0, header - furthest); --index) {
        const Row& row = table.rows[index];
        QStringList texts;
        for (const Cell& cell : row.cells)
            texts << cell.text.left(200);
        if (const auto match = statement.match(texts.join(' '));
            match.hasMatch() && (countHeadings(row) < 3 && std::ranges::none_of(row.cells, isMeasure)))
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

} // namespace

bool holdsUnits(const Row& row)
{
    const auto isUnit = [](const Cell& cell) { return unitInCell(cell) || namesAnAmount(unitWordIn(cell)); };
    const auto isBlank = [](const Cell& cell) { return foldedWord(withoutCountWord(cell.text)).isEmpty(); };
    const auto units = std::ranges::count_if(row.cells, isUnit);
    const auto words = std::ssize(row.cells) - std::ranges::count_if(row.cells, isBlank) - units;
    return std::ranges::none_of(row.cells, isMeasure) && words <= units;
}

bool hasGroupRow(const Table& table, int header)
{
    return header > 0 && table.rows[header - 1].number + 1 == table.rows[header].number
        && table.rows[header - 1].filledCells() > 1 && std::ranges::none_of(table.rows[header - 1].cells, isMeasure);
}

Mapping guessBlock(const Table& table, Mapping blank, int header)
{
    if (header >= 0)
        takeHeader(table, header, blank);
    Mapping mapping = blank;
    const auto isKnown = [](const Column& column) { return !headingOf(column.heading).isUnknown(); };
    const bool named =
        header >= 0 && (namesASize(table.rows[header]) || std::ranges::count_if(blank.columns, isKnown) > 1);
    if (named)
        guessByHeadings(table, mapping);
    // A name and a number may be all that is understood of a header.
    if (!named || (!mapping.hasAllSides() && !namesASize(table.rows[header]) && !mapping.has(Field::Quantity))) {
        mapping = blank;
        mapping.byPosition = true;
        guessByPosition(table, mapping);
    }
    shareUnits(table, mapping);
    return mapping;
}

} // namespace kerfplan::lists
