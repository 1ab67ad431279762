#include "core/import/mapping/counted_sizes.h"

#include "core/import/mapping/guesses.h"
#include "core/import/mapping/headings.h"

#include <QRegularExpression>

namespace kerfplan::lists {
namespace {

struct CountedSize {
    int count = 0;
    QString size;
};

std::optional<CountedSize> splitCounted(const Cell& cell, Field field, Kind kind)
{
    static const QRegularExpression first(R"(^(?<count>\d{1,6})\s*[xX×*@]\s*(?<size>.+)$)");
    static const QRegularExpression last(R"(^(?<size>.+?)\s*[xX×*]\s*(?<count>\d{1,6})$)");
    constexpr qsizetype longestLine = 200;
    if (cell.text.size() > longestLine)
        return std::nullopt;
    const QRegularExpressionMatch match = (field == Field::QuantityAndSize ? first : last).match(cell.text);
    const std::size_t lengths = match.hasMatch() ? lengthsIn({match.captured("size")}).size() : 0;
    // Three numbers for a bar are its section and its length.
    if (lengths <= static_cast<std::size_t>(kind) || (kind == Kind::Linear && lengths == 2))
        return std::nullopt;
    return CountedSize{match.captured("count").toInt(), match.captured("size")};
}

/// The numbers that would be quantities under this field; none unless most cells have one.
std::vector<int> countsIn(const std::vector<Cell>& cells, Field field, Kind kind)
{
    std::vector<int> counts;
    for (const Cell& cell : cells) {
        if (const auto counted = splitCounted(cell, field, kind))
            counts.push_back(counted->count);
    }
    std::ranges::sort(counts);
    return 2 * counts.size() >= cells.size() ? counts : std::vector<int>();
}

bool couldBeThickness(int number, Unit unit)
{
    constexpr Length thinnestBoard = 3_mm;
    constexpr Length thickestBoard = 60_mm;
    const Length length = Length::of(number, unit);
    return length >= thinnestBoard && length <= thickestBoard;
}

} // namespace

std::optional<Field> countedFieldOf(const std::vector<Cell>& cells, const Mapping& mapping)
{
    const std::vector<int> first = countsIn(cells, Field::QuantityAndSize, mapping.kind);
    const std::vector<int> last = countsIn(cells, Field::SizeAndQuantity, mapping.kind);
    // In feet or metres a length is as small a number as a quantity, so there the usual order stands.
    const bool smallLengths = mapping.unit == Unit::Foot || mapping.unit == Unit::Metre;
    const bool atEnd = first.empty() || (!last.empty() && !smallLengths && last.back() < first.back());
    const std::vector<int>& counts = atEnd ? last : first;
    const auto isThickness = [&](int number) { return couldBeThickness(number, mapping.unit); };
    if (counts.empty() || (mapping.kind == Kind::Sheet && std::ranges::all_of(counts, isThickness)))
        return std::nullopt;
    return atEnd ? Field::SizeAndQuantity : Field::QuantityAndSize;
}

void setCountsApart(Table& table, Mapping& mapping)
{
    const int column = std::max(mapping.columnOf(Field::QuantityAndSize), mapping.columnOf(Field::SizeAndQuantity));
    const Field field = std::exchange(mapping.columns.at(column).field, Field::Size);
    mapping.columns.push_back({.field = Field::Quantity});
    for (Row& row : table.rows) {
        if (const QString& text = row.at(column).text; text.isEmpty() || text.front().isLetter())
            continue; // it may be a title or a total
        const auto counted = splitCounted(row.at(column), field, mapping.kind);
        row.cells.resize(mapping.columns.size());
        row.cells.back().text = QString::number(counted ? counted->count : 1);
        if (counted)
            row.cells[column].text = counted->size;
    }
}

} // namespace kerfplan::lists
