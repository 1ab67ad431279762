#include "core/import/tables/number_format.h"

#include "core/model/length_parser.h"

#include <QRegularExpression>

#include <cmath>

namespace kerfplan::lists {
namespace {

QString digitsOf(double value)
{
    return QString::number(value, 'g', 15);
}

bool isBuiltInDate(int id)
{
    return (id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 45 && id <= 58 && id != 48 && id != 49);
}

} // namespace

NumberFormat::NumberFormat(int id, const QString& code)
    : m_date(code.isEmpty() && isBuiltInDate(id))
    , m_percent(code.isEmpty() && (id == 9 || id == 10))
{
    static const QRegularExpression token(R"re("([^"]*)"|\\(.)|\[\$([^\]-]*)[^\]]*\]|\[[^\]]*\]|[_*].|(General)|(.))re",
                                          QRegularExpression::CaseInsensitiveOption);
    static const QRegularExpression dateLetters("[dy]|mmm|h:|:s", QRegularExpression::CaseInsensitiveOption);
    constexpr qsizetype longestCode = 255;
    QString symbols;
    for (const QRegularExpressionMatch& match : token.globalMatch(code.left(longestCode))) {
        const QString symbol = match.hasCaptured(4) ? "#" : match.captured(5);
        if (symbol == ";")
            break;
        m_literals.back() += match.captured(1) + match.captured(2) + match.captured(3);
        symbols += symbol;
        if (!symbol.isEmpty())
            takeSymbol(symbol.front());
    }
    m_date = m_date || symbols.contains(dateLetters);
}

void NumberFormat::takeSymbol(QChar symbol)
{
    if (symbol == '0' || symbol == '#' || symbol == '?') {
        m_leastDigits += symbol == '0' && m_whole ? 1 : 0;
        m_thousands = 0;
        m_literals << QString();
    } else if (symbol == ',') {
        m_thousands += m_literals.size() > 1 ? 1 : 0;
    } else if (symbol == '%') {
        m_percent = true;
    } else if (symbol == '.' || symbol == '/' || symbol == 'E') {
        m_whole = false;
    } else if (symbol != '@') {
        m_literals.back() += symbol;
    }
}

QString NumberFormat::shown(double value) const
{
    if (m_literals.size() == 1)
        return {};
    if (!m_whole || value < 0 || value != std::floor(value))
        return m_literals.front() + digitsOf(value) + m_literals.back();
    QString text = digitsOf(value).rightJustified(m_leastDigits, '0');
    qsizetype at = text.size();
    for (qsizetype literal = m_literals.size() - 2; literal > 0 && --at > 0; --literal)
        text.insert(at, m_literals[literal]);
    return m_literals.front() + text + m_literals.back();
}

Cell NumberFormat::cellOf(double value, QDate dayZero) const
{
    constexpr double lastDay = 1e6;
    if (m_date && value >= 0 && value < lastDay)
        return {.text = dayZero.addDays(static_cast<qint64>(value)).toString(Qt::ISODate)};
    if (m_percent)
        return percentCell(value);
    // Kilograms that are shown as tonnes: the number means nothing without its word.
    if (m_thousands > 0)
        return {.text = digitsOf(value / std::pow(1000, m_thousands)) + ' ' + m_literals.back().trimmed(),
                .number = true};
    return numberCell(value, shown(value).trimmed());
}

Cell numberCell(double value, const QString& shown)
{
    static const QRegularExpression bareNumber(R"(^-?(0|[1-9][\d\s'/]*)?([.,][\d.,\s]*)?(E[-+]?\d+)?$)",
                                               QRegularExpression::UseUnicodePropertiesOption);
    Cell cell{.text = digitsOf(value), .number = true};
    if (shown.isEmpty() || shown == cell.text || shown.contains(bareNumber))
        return cell;
    cell.shown = shown;
    if (const auto unit = parseUnit(cell.suffix().toStdString()))
        cell.text += ' ' + QString::fromUtf8(symbolOf(*unit));
    return cell;
}

Cell percentCell(double share)
{
    return {.text = digitsOf(share * 100) + " %", .number = true};
}

} // namespace kerfplan::lists
