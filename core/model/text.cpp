#include "core/model/text.h"

#include <charconv>
#include <cmath>
#include <cstdlib>
#include <numeric>

namespace kerfplan {
namespace {

Language& currentLanguage()
{
    static Language language;
    return language;
}

std::optional<std::string> inchFraction(Length length)
{
    constexpr std::int64_t finest = 64;
    constexpr std::int64_t step = nanometresIn(Unit::Inch) / finest;
    const std::int64_t steps = std::abs(length.nm) / step;
    if (length.nm % step != 0 || steps % finest == 0)
        return std::nullopt;
    const std::int64_t common = std::gcd(steps, finest);
    std::string text = length.nm < 0 ? "-" : "";
    if (steps > finest)
        text += std::to_string(steps / finest) + ' ';
    return text + std::to_string(steps % finest / common) + '/' + std::to_string(finest / common);
}

} // namespace

void setLanguage(Language language)
{
    currentLanguage() = std::move(language);
}

std::string Phrase::fill(std::initializer_list<std::string> values) const
{
    std::string filled;
    for (std::size_t i = 0; i < m_text.size(); ++i) {
        const auto place = static_cast<std::size_t>(m_text[i + 1] - '1');
        if (m_text[i] == '%' && place < values.size()) {
            filled += values.begin()[place];
            ++i;
        } else {
            filled += m_text[i];
        }
    }
    return filled;
}

Phrase translate(const char* context, const char* source)
{
    const Language& language = currentLanguage();
    return Phrase(language.translate ? language.translate(context, source) : source);
}

std::string formatNumber(double value, int decimals)
{
    constexpr double hugest = 1e40; // only a damaged file has figures beyond this
    std::array<char, 100> buffer{};
    if (std::abs(value) > hugest)
        return {
            buffer.data(),
            std::to_chars(buffer.data(), buffer.data() + buffer.size(), value, std::chars_format::scientific, 0).ptr};
    char* const end =
        std::to_chars(buffer.data(), buffer.data() + buffer.size(), value, std::chars_format::fixed, decimals).ptr;
    std::string text(buffer.data(), end);
    if (const std::size_t point = text.find('.'); point != std::string::npos) {
        text.erase(text.find_last_not_of('0') + 1);
        text.replace(point, 1, text.size() == point + 1 ? "" : currentLanguage().decimalMark);
    }
    return text == "-0" ? "0" : text;
}

std::string formatLength(Length length, Unit unit)
{
    if (const auto fraction = unit == Unit::Inch ? inchFraction(length) : std::nullopt)
        return *fraction;
    int decimals = 0;
    for (double scale = 1; decimals < 9; ++decimals, scale *= 10) {
        if (Length::of(std::round(length.in(unit)*scale) / scale, unit) == length)
            break;
    }
    return formatNumber(length.in(unit), decimals);
}

std::string formatSize(const Size& size, int axes, Unit unit)
{
    std::string text = formatLength(size[0], unit);
    for (int axis = 1; axis < axes; ++axis)
        text += " × " + formatLength(size[axis], unit);
    return text;
}

std::string formatLengthWithUnit(Length length, Unit unit)
{
    return formatSizeWithUnit({length}, 1, unit);
}

std::string formatSizeWithUnit(const Size& size, int axes, Unit unit)
{
    return formatSize(size, axes, unit) + ' ' + std::string(symbolOf(unit));
}

} // namespace kerfplan
