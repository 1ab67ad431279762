#include "core/json/writer.h"

#include <charconv>
#include <cmath>

namespace kerfplan::json {

QByteArray Writer::text() const
{
    QByteArray bytes;
    bytes.reserve(std::ssize(m_text) + 1);
    return bytes.append(QByteArrayView(m_text)).append('\n');
}

void Writer::open(char bracket, Spacing spacing)
{
    m_text += bracket;
    m_open.push_back({.spacing = spacing});
}

void Writer::close(char bracket)
{
    const Level closed = m_open.back();
    m_open.pop_back();
    if (closed.spacing == Spacing::LineEach && !closed.empty)
        newLine();
    m_text += bracket;
}

void Writer::next()
{
    const bool first = std::exchange(m_open.back().empty, false);
    if (!first)
        m_text += ',';
    if (m_open.back().spacing == Spacing::LineEach)
        newLine();
    else if (!first)
        m_text += ' ';
}

void Writer::startField(const char* key)
{
    next();
    m_text += '"';
    m_text += key; // the program's own words need no escapes
    m_text += "\": ";
}

void Writer::write(double number)
{
    // JSON has no infinity. The largest number is as much beyond every limit, so the mistake is not lost.
    if (!std::isfinite(number))
        number = std::copysign(std::numeric_limits<double>::max(), number);
    // Left to itself, to_chars would write 100000 as 1e+05.
    const bool everyday = number == 0 || (std::abs(number) >= 1e-9 && std::abs(number) <= limits::amount);
    std::array<char, 64> buffer{};
    char* const first = buffer.data();
    char* const last = first + buffer.size();
    if (!everyday)
        m_text.append(first, std::to_chars(first, last, number, std::chars_format::scientific).ptr - first);
    else if (const auto whole = static_cast<std::int64_t>(number); static_cast<double>(whole) == number)
        m_text.append(first, std::to_chars(first, last, whole).ptr - first); // several times faster
    else
        m_text.append(first, std::to_chars(first, last, number, std::chars_format::fixed).ptr - first);
}

void Writer::write(const std::array<EdgeTrim, 3>& trim)
{
    const auto used = std::span(trim).first(m_job->axes());
    if (std::ranges::count(used, EdgeTrim{trim[0].low, trim[0].low}) == m_job->axes())
        write(trim[0].low);
    else
        writeItems(used);
}

void Writer::writeText(std::string_view text)
{
    m_text += '"';
    for (const char symbol : text) {
        if (symbol == '"' || symbol == '\\')
            m_text += {'\\', symbol};
        else if (symbol == '\n')
            m_text += "\\n";
        else if (static_cast<unsigned char>(symbol) < ' ')
            m_text += "\\u00" + QByteArray(1, symbol).toHex().toStdString();
        else
            m_text += symbol;
    }
    m_text += '"';
}

void Writer::newLine()
{
    m_text += '\n';
    m_text.append(2 * std::ranges::count(m_open, Spacing::LineEach, &Level::spacing), ' ');
}

const std::string& Writer::idOf(Listed list, int index) const
{
    if (list == Listed::Stock)
        return m_job->stock[index].id;
    return list == Listed::Parts ? m_job->parts[index].id : m_job->machines[index].id;
}

} // namespace kerfplan::json
