#include "core/model/number_scanner.h"

#include "core/model/text.h"

#include <algorithm>
#include <cmath>

namespace kerfplan {
namespace {

/// Stands for the Arabic decimal mark, which never parts thousands.
constexpr char certainMark = '\1';

constexpr std::pair<std::string_view, std::string_view> respellings[]{
    {"\u00a0", " "}, {"\u2007", " "}, {"\u2009", " "}, {"\u202f", " "}, {"\u3000", " "}, {"\u200b", ""}, {"\u200e", ""},
    {"\u200f", ""},  {"\ufeff", ""},  {"٬", " "},      {"٫", "\1"},     {"．", "."},     {"，", ","},    {"−", "-"},
    {"–", "-"},      {"‐", "-"},      {"′", "'"},      {"’", "'"},      {"‘", "'"},      {"´", "'"},     {"″", "\""},
    {"”", "\""},     {"“", "\""},     {"×", "x"},      {"х", "x"},      {"Х", "x"},      {"М", "м"},     {"С", "с"},
    {"≈", "~"},      {"⁄", "/"},      {"∕", "/"},      {"¼", " 1/4"},   {"½", " 1/2"},   {"¾", " 3/4"},  {"⅓", " 1/3"},
    {"⅔", " 2/3"},   {"⅛", " 1/8"},   {"⅜", " 3/8"},   {"⅝", " 5/8"},   {"⅞", " 7/8"}};

constexpr std::array<std::string_view, 3> foreignZeros{"٠", "۰", "０"};

/// Appends the ASCII for the character that starts the text, and returns that character's bytes.
std::size_t respellFirst(std::string_view text, std::string& plain)
{
    const char first = text.front();
    if (static_cast<unsigned char>(first) < 0x80) {
        const bool space = first >= '\t' && first <= '\r';
        plain += space ? ' ' : first < ' ' ? '?' : first >= 'A' && first <= 'Z' ? char(first - 'A' + 'a') : first;
        return 1;
    }
    for (const auto& [from, to] : respellings) {
        if (text.starts_with(from)) {
            plain += to;
            return from.size();
        }
    }
    for (const std::string_view zero : foreignZeros) {
        const std::size_t last = zero.size() - 1;
        const int digit = text.size() > last ? text[last] - zero[last] : -1;
        if (text.starts_with(zero.substr(0, last)) && digit >= 0 && digit <= 9) {
            plain += static_cast<char>('0' + digit);
            return zero.size();
        }
    }
    plain += first;
    return 1;
}

/// One rounding for up to 15 digits, so that "0.1" is the double nearest to a tenth.
double scaledDigits(std::string_view digits, int exponent)
{
    constexpr double fullPrecision = 1e18;
    double value = 0;
    for (const char digit : digits) {
        if (value < fullPrecision)
            value = value * 10 + (digit - '0');
        else
            ++exponent;
    }
    if (value == 0)
        return 0;
    return exponent < 0 ? value / std::pow(10.0, -exponent) : value * std::pow(10.0, exponent);
}

bool canLeadThousands(std::string_view digits)
{
    return !digits.empty() && digits.size() <= 3 && digits.front() != '0';
}

/// 12 345 678, or 1,23,45,678 as in India.
bool areThousands(const std::vector<std::string_view>& groups)
{
    const auto inner = [](std::string_view group) { return group.size() == 2 || group.size() == 3; };
    return canLeadThousands(groups.front()) && groups.back().size() == 3
        && std::all_of(groups.begin() + 1, groups.end(), inner);
}

} // namespace

NumberScanner::NumberScanner(std::string_view text, DecimalMark mark)
    : m_mark(mark)
{
    while (!text.empty())
        text.remove_prefix(respellFirst(text, m_text));
}

void NumberScanner::skipSpaces()
{
    while (symbolAt(m_at) == ' ')
        ++m_at;
}

bool NumberScanner::atEnd()
{
    skipSpaces();
    return m_at == m_text.size();
}

bool NumberScanner::take(std::string_view expected)
{
    skipSpaces();
    if (!rest().starts_with(expected))
        return false;
    m_at += expected.size();
    return true;
}

std::size_t NumberScanner::digitsAt(std::size_t at) const
{
    std::size_t count = 0;
    while (symbolAt(at + count) >= '0' && symbolAt(at + count) <= '9')
        ++count;
    return count;
}

/// A space or an apostrophe does, unless it is the one in 1 127/128 or in 2'100".
bool NumberScanner::partsThousands(std::size_t at) const
{
    const char after = symbolAt(at + 4);
    const bool mark = symbolAt(at) == ' ' || (symbolAt(at) == '\'' && after != '"');
    return mark && digitsAt(at + 1) == 3 && after != '/';
}

/// For a number with this one mark in it.
bool NumberScanner::isDecimalMark(char mark, std::string_view before, std::string_view after)
{
    if (mark == ' ' || mark == '\'')
        return false;
    const DecimalMark asDecimal = mark == ',' ? DecimalMark::Comma : DecimalMark::Point;
    if (mark == certainMark || !areThousands({before, after}) || symbolAt(m_at) == 'e') {
        m_shown = asDecimal;
        return true;
    }
    if (m_mark == DecimalMark::Point || m_mark == DecimalMark::Comma)
        return m_mark == asDecimal;
    if (m_mark == DecimalMark::Unknown || formatNumber(0.5)[1] != mark)
        m_ambiguous = true;
    return true;
}

std::optional<double> NumberScanner::takeDecimal()
{
    skipSpaces();
    const std::size_t start = m_at;
    std::vector<std::string_view> groups;
    std::string marks;
    while (true) {
        m_at += groups.emplace_back(rest().substr(0, digitsAt(m_at))).size();
        const char symbol = symbolAt(m_at);
        const bool mark = symbol == '.' || symbol == ',' || symbol == certainMark;
        if ((!mark || digitsAt(m_at + 1) == 0) && !partsThousands(m_at))
            break;
        marks += symbol;
        ++m_at;
    }
    std::string digits;
    for (const std::string_view group : groups)
        digits += group;

    int decimals = 0;
    if (marks.size() == 1 ? isDecimalMark(marks[0], groups[0], groups[1])
                          : !marks.empty() && marks.back() != marks[0] && marks.back() != ' ' && marks.back() != '\'') {
        if (marks.size() > 1)
            m_shown = marks.back() == ',' ? DecimalMark::Comma : DecimalMark::Point;
        decimals = static_cast<int>(groups.back().size());
        groups.pop_back();
        marks.pop_back();
    }
    const bool grouped = !marks.empty();
    if (digits.empty() || (grouped && (marks.find_first_not_of(marks[0]) != marks.npos || !areThousands(groups)))) {
        m_at = start;
        return std::nullopt;
    }
    if (decimals == 0 && symbolAt(m_at) == '.' && symbolAt(m_at + 1) != '.')
        ++m_at;
    return scaledDigits(digits, takeExponent() - decimals);
}

int NumberScanner::takeExponent()
{
    const char sign = symbolAt(m_at + 1);
    const std::size_t start = m_at + (sign == '-' || sign == '+' ? 2 : 1);
    const std::size_t count = symbolAt(m_at) == 'e' ? digitsAt(start) : 0;
    if (count == 0 || count > 3)
        return 0;
    m_at = start + count;
    return (sign == '-' ? -1 : 1) * std::stoi(m_text.substr(start, count));
}

std::optional<double> NumberScanner::takeFraction()
{
    const auto takeWhole = [this] {
        skipSpaces();
        const std::string_view digits = rest().substr(0, digitsAt(m_at));
        m_at += digits.size();
        return digits.empty() || digits.size() > 6 ? -1 : scaledDigits(digits, 0);
    };
    const std::size_t start = m_at;
    if (const double above = takeWhole(); above >= 0 && take("/")) {
        if (const double below = takeWhole(); below > 0)
            return above / below;
    }
    m_at = start;
    return std::nullopt;
}

std::optional<double> NumberScanner::takeAmount()
{
    if (const auto fraction = takeFraction())
        return fraction;
    const auto whole = takeDecimal();
    if (!whole || *whole != std::floor(*whole))
        return whole;
    const std::size_t end = m_at;
    if (!take("-"))
        take("+");
    if (const auto fraction = takeFraction(); fraction && *fraction < 1)
        return *whole + *fraction;
    m_at = end;
    return whole;
}

} // namespace kerfplan
