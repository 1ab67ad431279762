#include "core/import/mapping/separator.h"

#include "core/import/mapping/headings.h"
#include "core/import/tables/delimited.h"

namespace kerfplan::lists {
namespace {

constexpr QStringView noSeparator = u"\n";
constexpr qsizetype separatorSample = 16'000; // characters

std::optional<Table> splitSample(QStringView text, QStringView separator)
{
    try {
        return splitText(text.left(separatorSample), separator);
    } catch (const Unreadable&) {
        // So many words are prose, but so many cells are a list beyond the limit.
        if (!separator.startsWith(' '))
            throw;
        return std::nullopt;
    }
}

int mostHeadingsIn(const Table& table)
{
    const auto header = findHeader(table);
    return header ? countHeadings(table.rows[*header]) : 0;
}

} // namespace

QStringView separatorOf(QStringView text)
{
    constexpr std::array<QStringView, 6> candidates{u"\t", u";", u"|", u",", u"  ", u" "};
    const Table lines = splitSample(text, noSeparator).value_or(Table());
    const bool oneHeading = mostHeadingsIn(lines) == 1;
    const auto isOneSize = [](const Row& row) { return isMeasure(row.at(0)); };
    const bool mostlySizes = 2 * std::ranges::count_if(lines.rows, isOneSize) > std::ssize(lines.rows);
    QStringView byHeader = noSeparator;
    std::optional<QStringView> byRows;
    int mostHeadings = 1;
    for (const QStringView separator : candidates) {
        const bool spaces = separator.startsWith(' ');
        if ((spaces && mostHeadings > 1) || !text.left(separatorSample).contains(separator))
            continue;
        const auto sample = splitSample(text, separator);
        if (!sample)
            continue;
        if (const int headings = mostHeadingsIn(*sample); headings > mostHeadings) {
            mostHeadings = headings;
            byHeader = separator;
        }
        const auto split = std::ranges::count_if(sample->rows, [](const Row& row) { return row.cells.size() > 1; });
        const bool insideValues = (spaces || separator == u",") && oneHeading;
        if (!byRows && split > 0 && 2 * split >= std::ssize(sample->rows) && !insideValues && !(spaces && mostlySizes))
            byRows = separator;
    }
    // Words in a title or a heading are no reason to split at spaces.
    const bool weak = byHeader.startsWith(' ') && byRows && !byRows->startsWith(' ');
    return mostHeadings > 1 && !weak ? byHeader : byRows.value_or(noSeparator);
}

} // namespace kerfplan::lists
