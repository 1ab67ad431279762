#include "core/import/mapping/joined_cells.h"

#include "core/import/mapping/content.h"
#include "core/import/mapping/headings.h"
#include "core/import/mapping/trade_words.h"

#include <QRegularExpression>

#include <span>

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

void setCountsApart(std::span<Row> rows, Mapping& mapping)
{
    const int column = std::max(mapping.columnOf(Field::QuantityAndSize), mapping.columnOf(Field::SizeAndQuantity));
    const Field field = std::exchange(mapping.columns.at(column).field, Field::Size);
    mapping.columns.push_back({.field = Field::Quantity});
    for (Row& row : rows) {
        if (const QString& text = row.at(column).text; text.isEmpty() || text.front().isLetter())
            continue; // it may be a title or a total
        const auto counted = splitCounted(row.at(column), field, mapping.kind);
        row.cells.resize(mapping.columns.size());
        row.cells.back().text = QString::number(counted ? counted->count : 1);
        if (counted)
            row.cells[column].text = counted->size;
    }
}

/// What is left of a bar's name is its section if it reads like one, and no other column gives that.
void setNamesApart(std::span<Row> rows, Mapping& mapping)
{
    const int column = mapping.columnOf(Field::SizeInName);
    const int names = static_cast<int>(mapping.columns.size());
    mapping.columns[column].field = Field::Size;
    const bool profiles = mapping.kind == Kind::Linear && !mapping.has(Field::Profile);
    const QString heading = mapping.columns[column].heading;
    mapping.columns.push_back({mapping.has(Field::Name) ? Field::Carried : Field::Name, heading});
    mapping.columns.push_back({profiles ? Field::Profile : Field::Ignored, heading});
    for (Row& row : rows) {
        const QString text = row.at(column).text;
        if (text.isEmpty() || text == heading)
            continue;
        const auto [size, rest] = splitSizeFromName(text, mapping.kind);
        if (size.isEmpty() && row.filledCells() == 1)
            continue; // a title
        row.cells.resize(mapping.columns.size());
        row.cells[column].text = size.isEmpty() && !mentionsHardware(text) ? text : size;
        row.cells[names].text = size.isEmpty() ? text : rest;
        row.cells.back().text = looksLikeProfile(rest) ? rest : QString();
    }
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

std::pair<QString, QString> splitSizeFromName(const QString& name, Kind kind)
{
    constexpr auto options = QRegularExpression::CaseInsensitiveOption | QRegularExpression::UseUnicodePropertiesOption;
    static const QString figure = R"(\d+(?:[ -]\d+/\d+|(?:[.,]\d+)+)?)";
    static const QString unit = R"((?:\s?(?:(?:mm|cm|m|мм|см|м|in|ft)\b|"|'(?:[ -]?\d+(?: \d+/\d+)?")?)))";
    static const QString length = "(?<size>" + figure + unit + "?)";
    static const QString word =
        R"((?:lg|len|lng|long|lang|dł|дл|\w*(?:length|länge|laenge|lengte|längd|længde|lengde|longueur|longitud|largo|)"
        R"(lunghezza|comprimento|długość|délka|hossz|pituus|длина|довжина))\.?)";
    static const QString alone = R"((?![\d.,]*\s*[x×*х]\s*\d))";
    static const std::array ofBars{
        QRegularExpression(R"((?:\b[lc]\s*[=:]|\b)" + word + R"(\s*[=:]?|[长長]度?\s*[=:]?)\s*)" + length + alone,
                           options),
        QRegularExpression(R"((?<![\d.,x×*х]))" + length + R"(\s*(?:de )?)" + word + R"((?!\w))", options),
        QRegularExpression(
            R"((?:\s[-–/@à]\s*|(?<=\d)[-–/@]|[,;]\s|\s[x×*х]\s?|\sl\s?|\s\()(?=\d{3}|[\d.,]+\s?(?:m|ft)\b))" + length
                + R"(\)?$)",
            options),
        QRegularExpression(R"((?<![x×*х])\s(?=\d{3}|[\d.,]+\s?(?:c?m|ft)\b)(?<size>)" + figure + unit + ")$", options),
        QRegularExpression(R"((?:[x×*х]|(?<=\d)\s)(?<size>\d{3,5}))" + unit + "?$", options)};
    static const std::array ofSheets{QRegularExpression(R"(\(?(?<![\d.,])(?<size>)" + figure + unit
                                                            + R"(?(?:\s*[x×*х]\s*)" + figure + unit + R"(?){1,2})\)?)",
                                                        options)};
    static const QRegularExpression loose(R"(^[\s,;:–-]+|[\s,;:–(-]+$|\(\s*\))", options);
    static const QRegularExpression wholeSection(
        R"((\d\s*[x×*х]\s*[\d.,]+|([ø⌀]|\b(ip[en]|he[abm]|up[ne]|unp|rd)) ?\d+)$)", options);
    constexpr qsizetype longest = 200;
    const auto patterns = kind == Kind::Linear ? std::span<const QRegularExpression>(ofBars) : ofSheets;
    for (const QRegularExpression& pattern : patterns) {
        const QRegularExpressionMatch match = pattern.match(name.left(longest));
        if (!match.hasMatch())
            continue;
        const QString rest =
            QString(name).replace(match.capturedStart(), match.capturedLength(), ' ').remove(loose).simplified();
        // The last figure of "Tube 100x100" belongs to its section.
        const bool crossed = QString("x×*х").contains(match.captured().trimmed().front().toLower());
        if (kind != Kind::Linear
            || (crossed ? rest.contains(wholeSection) : &pattern != &ofBars.back() || looksLikeProfile(rest)))
            return {match.captured("size"), rest};
    }
    return {};
}

void setSizesApart(Table& table, Mapping& mapping)
{
    const auto end = std::min<qsizetype>(mapping.endRow, std::ssize(table.rows));
    const auto rows = std::span(table.rows).first(end).subspan(std::min<qsizetype>(mapping.firstRow, end));
    if (mapping.has(Field::SizeInName))
        setNamesApart(rows, mapping);
    else
        setCountsApart(rows, mapping);
}

} // namespace kerfplan::lists
