#pragma once

#include "core/model/length_parser.h"

namespace kerfplan {

/// The reading head of the length parser. It first respells the text in lower-case ASCII as far as it can: other
/// scripts' digits, curly quotes, odd spaces, ¼.
class NumberScanner {
public:
    NumberScanner(std::string_view text, DecimalMark mark);

    std::string_view rest() const { return std::string_view(m_text).substr(m_at); }
    bool atEnd();

    /// Steps over these characters, and any spaces before them, if they come next.
    bool take(std::string_view expected);

    /// Without a sign. Stays where it is if no number comes next.
    std::optional<double> takeDecimal();

    /// A decimal, a fraction, or a whole number with a fraction.
    std::optional<double> takeAmount();

    /// Whether some number so far could be read in two ways.
    bool sawAmbiguity() const { return m_ambiguous; }

    /// The decimal mark that some number so far has shown beyond doubt.
    DecimalMark shownMark() const { return m_shown; }

private:
    void skipSpaces();
    std::size_t digitsAt(std::size_t at) const;
    char symbolAt(std::size_t at) const { return at < m_text.size() ? m_text[at] : '\0'; }
    bool partsThousands(std::size_t at) const;
    bool isDecimalMark(char mark, std::string_view before, std::string_view after);
    std::optional<double> takeFraction();
    int takeExponent();

    std::string m_text;
    std::size_t m_at = 0;
    DecimalMark m_mark;
    DecimalMark m_shown = DecimalMark::Unknown;
    bool m_ambiguous = false;
};

} // namespace kerfplan
