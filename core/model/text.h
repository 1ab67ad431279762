#pragma once

#include "core/model/length.h"

#include <concepts>
#include <functional>
#include <initializer_list>
#include <string>

/// Words and numbers for people, in standard C++. Strings are UTF-8.
namespace kerfplan {

struct Language {
    std::function<std::string(const char* context, const char* source)> translate;
    std::string decimalMark = ".";
};

/// Call once, before any thread starts.
void setLanguage(Language language);

/// A translated sentence with places %1 to %9.
class Phrase {
public:
    explicit Phrase(std::string text)
        : m_text(std::move(text))
    {
    }

    operator std::string() const { return m_text; }

    /// Fills all places in one pass, so a user's "%2" stays text. Takes strings and whole numbers.
    template <typename... Values>
    std::string with(const Values&... values) const
    {
        return fill({textOf(values)...});
    }

private:
    static std::string textOf(const std::string& text) { return text; }
    static std::string textOf(std::integral auto number) { return std::to_string(number); }
    std::string fill(std::initializer_list<std::string> values) const;

    std::string m_text;
};

/// lupdate collects calls of this name, so both arguments must be literals.
Phrase translate(const char* context, const char* source);

/// At most `decimals` places, without trailing zeros or thousands marks.
std::string formatNumber(double value, int decimals = 2);

/// The bare number, with the fewest digits that give the same length back. Inches come as fractions where one is
/// exact: "22 7/16".
std::string formatLength(Length length, Unit unit);

/// "720 × 560", without the unit.
std::string formatSize(const Size& size, int axes, Unit unit);

/// "720 mm".
std::string formatLengthWithUnit(Length length, Unit unit);

/// "720 × 560 mm".
std::string formatSizeWithUnit(const Size& size, int axes, Unit unit);

} // namespace kerfplan
