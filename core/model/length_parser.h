#pragma once

#include "core/model/length.h"

#include <string>
#include <vector>

/// Numbers, lengths and sizes as people type them. Text is UTF-8.
namespace kerfplan {

/// Settles only text like "1,200", which may be 1.2 or 1200. "412,5" and "1.200,5" read the same under each.
enum class DecimalMark {
    Locale, ///< the mark that formatLength() writes is a decimal mark, and the other is ambiguous
    Unknown, ///< both are ambiguous
    Point,
    Comma,
};

template <typename Value>
struct Parsed {
    std::optional<Value> value;
    std::string error; ///< where there is no value: a translated sentence that quotes the text
    bool ambiguous = false; ///< the error would go if the decimal mark were known
    std::optional<Unit> unit; ///< the last unit that the text itself names
};

/// "1,200.5", "1 200,5", "1'200", "1.2E3", "-3".
Parsed<double> parseNumber(std::string_view text, DecimalMark mark = DecimalMark::Locale);

/// A number in `unit`, or with its own: "41,25 cm", "11 1/4"", "22-7/16", "2' 6"", "11¼". It may be zero or negative,
/// but not beyond limits::lengthNanometres.
Parsed<Length> parseLength(std::string_view text, Unit unit, DecimalMark mark = DecimalMark::Locale);

/// One to three lengths: "2440x1220", "72 × 56 cm". A unit at the end goes for those that have none.
Parsed<std::vector<Length>> parseLengths(std::string_view text, Unit unit, DecimalMark mark = DecimalMark::Locale);

/// The same, with exactly this many lengths.
Parsed<Size> parseSize(std::string_view text, int axes, Unit unit, DecimalMark mark = DecimalMark::Locale);

/// "mm", "Inches", "″" and the like.
std::optional<Unit> parseUnit(std::string_view text);

/// Point or Comma if a number in the text can be read in only that way, else Unknown.
DecimalMark markShownBy(std::string_view text);

} // namespace kerfplan
