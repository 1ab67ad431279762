#include "core/import/rows/cell_reader.h"

#include "core/files/qt_text.h"
#include "core/import/mapping/amounts.h"
#include "core/import/mapping/trade_words.h"
#include "core/import/mapping/words.h"
#include "core/import/rows/conventions.h"
#include "core/model/limits.h"
#include "core/model/text.h"

#include <QRegularExpression>

#include <cmath>

namespace kerfplan::lists {
namespace {

QString outOfRange(const QString& text)
{
    return CellReader::tr("\"%1\" is not a number from 0 to %2.").arg(text, QString::number(limits::amount));
}

QString noValue(const Cell& cell)
{
    return (cell.text.startsWith('=')
                ? CellReader::tr("\"%1\" is a formula with no stored result. Open the workbook and save it again.")
                : CellReader::tr("\"%1\" is an error in the spreadsheet."))
        .arg(excerpt(cell.text));
}

} // namespace

CellReader::CellReader(const Table& table, const Mapping& mapping, Reading& reading)
    : m_table(table)
    , m_mapping(mapping)
    , m_reading(reading)
    , m_marks(decimalMarksOf(table, mapping))
    , m_dates(dateOrderOf(table, mapping))
{
    for (std::size_t field = 0; field < fieldCount; ++field)
        m_columns[field] = mapping.columnOf(static_cast<Field>(field));
}

template <typename Parse>
auto CellReader::parse(Field field, const QString& text, Parse parser)
{
    const int column = columnOf(field);
    const std::string utf8 = text.toStdString();
    auto parsed = parser(utf8, row().at(column).number ? DecimalMark::Point : DecimalMark::Unknown);
    if (parsed.ambiguous) {
        parsed = parser(utf8, m_marks[column]);
        if (parsed.value && m_mapping.choices.mark == DecimalMark::Unknown) {
            assume(field,
                   m_marks[column] == DecimalMark::Comma ? tr("The comma is taken as the decimal mark.")
                                                         : tr("The point is taken as the decimal mark."));
        }
    }
    m_reading.needsMark = m_reading.needsMark || parsed.ambiguous;
    if (!parsed.value)
        refuse(field, cell(field).error ? noValue(cell(field)) : toQt(parsed.error));
    return parsed;
}

QString CellReader::label(Field field)
{
    if (!cell(field).error)
        return cell(field).label().simplified();
    assume(field, noValue(cell(field)));
    return {};
}

QString CellReader::name(Field field)
{
    QString& above = m_namesAbove[static_cast<std::size_t>(field)];
    const bool repeats = text(field).isEmpty()
        ? m_mapping.choices.blanksRepeat == true && field >= Field::Material && field <= Field::Profile
        : isDitto(text(field));
    if (cell(field).error)
        refuse(field, noValue(cell(field)));
    else if (!repeats)
        above = cell(field).label().simplified();
    return above;
}

std::optional<Length> CellReader::length(Field field)
{
    const auto found = isPlaceholder(text(field)) ? std::nullopt : lengths(field, true);
    return found && found->front() > Length() ? std::optional(found->front()) : std::nullopt;
}

std::optional<Unit> CellReader::statedUnit(Field field) const
{
    const auto inRow =
        text(Field::Unit).isEmpty() || !isDimension(field) ? std::nullopt : parseUnit(text(Field::Unit).toStdString());
    return inRow ? inRow : m_mapping.columns[columnOf(field)].unit;
}

Unit CellReader::unitOf(Field field) const
{
    const auto named = parseLengths(text(field).toStdString(), m_mapping.unit, DecimalMark::Point).unit;
    return named.value_or(statedUnit(field).value_or(m_mapping.unit));
}

std::optional<std::vector<Length>> CellReader::lengths(Field field, bool mayBeZero)
{
    if (text(field).isEmpty())
        return std::nullopt;
    if (const QString suffix = cell(field).suffix();
        !parseUnit(suffix.toStdString()) && (namesAnAmount(suffix) || suffix == "dm")) {
        refuse(field, tr("\"%1\" is not a unit of length.").arg(suffix));
        return std::nullopt;
    }
    const auto stated = statedUnit(field);
    const Unit unit = stated.value_or(m_mapping.unit);
    const auto parsed = parse(field, text(field), [&](const std::string& utf8, DecimalMark mark) {
        if (field == Field::Size)
            return parseLengths(utf8, unit, mark);
        auto [length, error, ambiguous, named] = parseLength(utf8, unit, mark);
        return Parsed<std::vector<Length>>{length ? std::optional(std::vector{*length}) : std::nullopt, error,
                                           ambiguous, named};
    });
    if (!parsed.value)
        return std::nullopt;
    if (std::ranges::min(*parsed.value).nm < (mayBeZero ? 0 : 1)) {
        refuse(field, tr("\"%1\" must be more than zero.").arg(text(field)));
        return std::nullopt;
    }
    m_sawOtherUnit = m_sawOtherUnit || parsed.unit.value_or(unit) != unit;
    const bool doubtful = m_sawOtherUnit || (unit != Unit::Inch && text(field).contains('/'));
    if (!parsed.unit && !stated && doubtful)
        assume(field, tr("Numbers without a unit are taken as %1.").arg(QString::fromUtf8(symbolOf(unit))));
    return parsed.value;
}

std::optional<Count> CellReader::count(Field field)
{
    if (text(field).isEmpty())
        return std::nullopt;
    const auto isWhole = [](std::optional<double> number) { return number && *number == std::floor(*number); };
    const auto number = parse(field, withoutCountWord(text(field)), [&](const std::string& utf8, DecimalMark mark) {
                            auto parsed = parseNumber(utf8, mark);
                            if (!parsed.ambiguous)
                                return parsed;
                            // A count is whole, so "1,200" can only be 1200.
                            const auto point = parseNumber(utf8, DecimalMark::Point);
                            const auto comma = parseNumber(utf8, DecimalMark::Comma);
                            return !isWhole(point.value) ? comma : !isWhole(comma.value) ? point : parsed;
                        }).value;
    if (isWhole(number) && *number >= 0 && *number <= limits::quantity)
        return static_cast<Count>(*number);
    if (number)
        refuse(field,
               tr("\"%1\" is not a whole number from 0 to %2.").arg(text(field), QString::number(limits::quantity)));
    return std::nullopt;
}

QString CellReader::quantityUnit() const
{
    if (QString inCell = splitAmount(text(Field::Quantity)).second; !inCell.isEmpty())
        return inCell;
    if (QString shown = cell(Field::Quantity).suffix(); amountUnitNamed(shown))
        return shown;
    const QString& inRow = text(Field::QuantityUnit);
    return inRow.isEmpty() ? m_mapping.columns[columnOf(Field::Quantity)].amountUnit : inRow;
}

bool CellReader::holdsAmount() const
{
    if (text(Field::Quantity).isEmpty())
        return false;
    const QString unit = quantityUnit();
    return !unit.isEmpty() && !isCountWord(unit);
}

std::optional<OrderedAmount> CellReader::amount()
{
    const QString digits = splitAmount(text(Field::Quantity)).first;
    const QString word = quantityUnit();
    const auto unit = amountUnitNamed(word);
    const bool rolls = m_mapping.subject == Subject::Parts && m_mapping.kind == Kind::Linear;
    if (!unit || unit->factor == 0 || !rolls) {
        refuse(Field::Quantity, tr("\"%1\" is not a number of pieces.").arg(excerpt(digits + ' ' + word)));
        return std::nullopt;
    }
    // Nobody orders 1.2 kg or 1.2 m, but 1.2 t is common.
    const auto number = parse(Field::Quantity, digits, [&](const std::string& utf8, DecimalMark mark) {
                            const auto parsed = parseNumber(utf8, mark);
                            const DecimalMark other = digits.contains(',') ? DecimalMark::Point : DecimalMark::Comma;
                            return parsed.ambiguous && unit->factor <= 1 ? parseNumber(utf8, other) : parsed;
                        }).value;
    if (number && *number > 0 && *number * unit->factor <= limits::amount)
        return OrderedAmount{.amount = *number * unit->factor, .measure = unit->measure};
    if (number)
        refuse(Field::Quantity, *number > 0 ? outOfRange(digits) : tr("\"%1\" must be more than zero.").arg(digits));
    return std::nullopt;
}

std::optional<double> CellReader::figure(Field field)
{
    static const QRegularExpression trimmings(R"(^(±|\+/?-)|(?<=[\d\s])[\p{L}%°/][\p{L}%°/²³23.\s]*$)");
    if (isPlaceholder(text(field)))
        return std::nullopt;
    const auto number =
        parse(field, withoutCurrency(text(field).left(longestQuantity)).remove(trimmings).trimmed(), parseNumber).value;
    if (!number || (*number >= 0 && *number <= limits::amount))
        return number;
    refuse(field, outOfRange(text(field)));
    return std::nullopt;
}

std::optional<bool> CellReader::flag(Field field)
{
    if (text(field).isEmpty())
        return std::nullopt;
    const auto value = yesOrNo(text(field));
    if (!value)
        refuse(field, tr("\"%1\" is neither yes nor no.").arg(excerpt(text(field))));
    return value;
}

std::string CellReader::date(Field field)
{
    if (text(field).isEmpty())
        return {};
    // A date without a date's format shows as its serial number: these are 1982 to 2091.
    if (const double days = text(field).toDouble(); days >= 30'000 && days < 70'000)
        return m_table.dayZero.addDays(static_cast<qint64>(days)).toString(Qt::ISODate).toStdString();
    const std::vector<QDate> dates = datesIn(text(field), m_dates);
    if (dates.size() == 1)
        return dates.front().toString(Qt::ISODate).toStdString();
    m_reading.needsDateOrder = m_reading.needsDateOrder || !dates.empty();
    refuse(field,
           (dates.empty() ? tr("\"%1\" is not a date like 2027-03-31.")
                          : tr("In \"%1\", the day or the month could come first."))
               .arg(excerpt(text(field))));
    return {};
}

void CellReader::refuse(Field field, const QString& why)
{
    m_reading.errors.push_back({placed(field, why), m_row, columnOf(field)});
}

void CellReader::assume(Field field, const QString& what)
{
    QStringList& said = m_assumed[static_cast<std::size_t>(field)];
    if (said.contains(what))
        return;
    said << what;
    m_reading.notes.push_back({placed(field, what), m_row, columnOf(field)});
}

QString CellReader::placed(Field field, const QString& sentence) const
{
    return tr("Row %1, column %2: %3")
        .arg(m_table.nameOfRow(m_row), nameOfColumn(m_mapping, columnOf(field)), sentence);
}

QString nameOfColumn(const Block& block, int column)
{
    const QString& heading = block.columns[column].heading;
    return columnLetters(column) + (heading.isEmpty() ? QString() : " (" + excerpt(heading) + ')');
}

QString excerpt(const QString& text)
{
    constexpr qsizetype longest = 60;
    return text.left(longest).simplified() + (text.size() > longest ? "…" : "");
}

} // namespace kerfplan::lists
