#include "core/import/rows/conventions.h"

#include "core/import/mapping/words.h"

#include <QRegularExpression>

#include <span>

namespace kerfplan::lists {
namespace {

/// "412.125" mm is not 412 metres, and nobody parts thousands of inches with a point.
DecimalMark markThatMakesSense(const std::string& text, Unit unit)
{
    if (!parseLengths(text, unit, DecimalMark::Unknown).ambiguous)
        return DecimalMark::Unknown;
    const bool point = text.find('.') != std::string::npos;
    const auto asThousands = parseLengths(text, unit, point ? DecimalMark::Comma : DecimalMark::Point);
    const Unit meant = asThousands.unit.value_or(unit);
    const bool absurd = !asThousands.value || std::ranges::max(*asThousands.value) >= Length::of(100, Unit::Metre);
    if (absurd || (point && isImperial(meant)))
        return point ? DecimalMark::Point : DecimalMark::Comma;
    return DecimalMark::Unknown;
}

std::span<const Row> rowsOf(const Table& table, const Block& block)
{
    const auto end = std::min<qsizetype>(block.endRow, std::ssize(table.rows));
    return std::span(table.rows).first(end).subspan(std::min<qsizetype>(block.firstRow, end));
}

struct MarksSeen {
    bool point = false;
    bool comma = false;

    void add(DecimalMark mark)
    {
        point = point || mark == DecimalMark::Point;
        comma = comma || mark == DecimalMark::Comma;
    }
    DecimalMark verdict() const
    {
        return point == comma ? DecimalMark::Unknown : point ? DecimalMark::Point : DecimalMark::Comma;
    }
};

} // namespace

std::vector<DecimalMark> decimalMarksOf(const Table& table, const Mapping& mapping)
{
    std::vector<DecimalMark> marks(mapping.columns.size(), mapping.choices.mark);
    if (mapping.choices.mark != DecimalMark::Unknown)
        return marks;
    MarksSeen anywhere;
    std::vector<MarksSeen> seen(marks.size());
    for (const Row& row : rowsOf(table, mapping)) {
        for (std::size_t index = 0; index < row.cells.size(); ++index) {
            const Column& column = mapping.columns[index];
            const Cell& cell = row.cells[index];
            const bool money =
                column.field == Field::Cost || column.field == Field::Value || column.field == Field::CostPerMeasure;
            const bool numeric = money || isDimension(column.field) || column.field == Field::Quantity
                || (column.field >= Field::SectionDepth && column.field <= Field::Grammage);
            if (!numeric || cell.number || !(cell.text.contains('.') || cell.text.contains(',')))
                continue;
            const std::string text = (money ? withoutCurrency(cell.text) : cell.text).toStdString();
            DecimalMark mark = markShownBy(text);
            if (mark == DecimalMark::Unknown && isDimension(column.field))
                mark = markThatMakesSense(text, column.unit.value_or(mapping.unit));
            seen[index].add(mark);
            anywhere.add(mark);
        }
    }
    for (std::size_t index = 0; index < marks.size(); ++index)
        marks[index] = (seen[index].point || seen[index].comma ? seen[index] : anywhere).verdict();
    return marks;
}

DateOrder dateOrderOf(const Table& table, const Mapping& mapping)
{
    const int column = mapping.columnOf(Field::Due);
    if (mapping.choices.dates != DateOrder::Unknown || column < 0)
        return mapping.choices.dates;
    bool dayFirst = false;
    bool monthFirst = false;
    for (const Row& row : rowsOf(table, mapping)) {
        const bool asDayFirst = !datesIn(row.at(column).text, DateOrder::DayFirst).empty();
        const bool asMonthFirst = !datesIn(row.at(column).text, DateOrder::MonthFirst).empty();
        dayFirst = dayFirst || (asDayFirst && !asMonthFirst);
        monthFirst = monthFirst || (asMonthFirst && !asDayFirst);
    }
    return dayFirst == monthFirst ? DateOrder::Unknown : dayFirst ? DateOrder::DayFirst : DateOrder::MonthFirst;
}

std::vector<QDate> datesIn(const QString& text, DateOrder order)
{
    static const QRegularExpression yearFirst(R"(^(\d{4})[-/.年](\d\d?)[-/.月](\d\d?)(?!\d)|^(20\d\d)(\d\d)(\d\d)$)");
    static const QRegularExpression yearLast(R"(^(\d\d?)([-/.]) ?(\d\d?)\2 ?(\d{4}|\d\d)(?!\d))");
    std::vector<QDate> dates;
    if (const auto iso = yearFirst.match(text); iso.hasMatch()) {
        const int group = iso.hasCaptured(1) ? 1 : 4;
        dates.emplace_back(iso.captured(group).toInt(), iso.captured(group + 1).toInt(),
                           iso.captured(group + 2).toInt());
    } else if (const auto match = yearLast.match(text); match.hasMatch()) {
        const int first = match.captured(1).toInt();
        const int second = match.captured(3).toInt();
        const int year = match.captured(4).toInt() + (match.capturedLength(4) == 2 ? 2000 : 0);
        const bool dotted = match.captured(2) == "."; // nobody who writes dots puts the month first
        if (dotted || order != DateOrder::MonthFirst)
            dates.emplace_back(year, second, first);
        if (!dotted && order != DateOrder::DayFirst && (dates.empty() || first != second))
            dates.emplace_back(year, first, second);
    } else {
        for (const char* format : {"d MMM yyyy", "d-MMM-yyyy", "MMM d, yyyy", "d MMMM yyyy", "MMMM d, yyyy"}) {
            if (const QDate date = QDate::fromString(text, format); date.isValid())
                return {date};
        }
    }
    std::erase_if(dates, [](QDate date) { return !date.isValid(); });
    return dates;
}

} // namespace kerfplan::lists
