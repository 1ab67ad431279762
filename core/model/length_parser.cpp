#include "core/model/length_parser.h"

#include "core/model/limits.h"
#include "core/model/number_scanner.h"
#include "core/model/text.h"

#include <algorithm>
#include <cmath>

namespace kerfplan {
namespace {

constexpr std::size_t longestNumberText = 200;

/// Each word stands before those that it starts with.
constexpr std::pair<std::string_view, Unit> unitWords[]{{"millimetres", Unit::Millimetre},
                                                        {"millimeters", Unit::Millimetre},
                                                        {"millimetre", Unit::Millimetre},
                                                        {"millimeter", Unit::Millimetre},
                                                        {"mm", Unit::Millimetre},
                                                        {"мм", Unit::Millimetre},
                                                        {"毫米", Unit::Millimetre},
                                                        {"مم", Unit::Millimetre},
                                                        {"מ\"מ", Unit::Millimetre},
                                                        {"centimetres", Unit::Centimetre},
                                                        {"centimeters", Unit::Centimetre},
                                                        {"centimetre", Unit::Centimetre},
                                                        {"centimeter", Unit::Centimetre},
                                                        {"cm", Unit::Centimetre},
                                                        {"см", Unit::Centimetre},
                                                        {"厘米", Unit::Centimetre},
                                                        {"سم", Unit::Centimetre},
                                                        {"ס\"מ", Unit::Centimetre},
                                                        {"metres", Unit::Metre},
                                                        {"meters", Unit::Metre},
                                                        {"metre", Unit::Metre},
                                                        {"meter", Unit::Metre},
                                                        {"m", Unit::Metre},
                                                        {"м", Unit::Metre},
                                                        {"米", Unit::Metre},
                                                        {"inches", Unit::Inch},
                                                        {"inch", Unit::Inch},
                                                        {"in", Unit::Inch},
                                                        {"zoll", Unit::Inch},
                                                        {"pouces", Unit::Inch},
                                                        {"pulg", Unit::Inch},
                                                        {"\"", Unit::Inch},
                                                        {"''", Unit::Inch},
                                                        {"feet", Unit::Foot},
                                                        {"foot", Unit::Foot},
                                                        {"ft", Unit::Foot},
                                                        {"'", Unit::Foot}};

std::optional<Unit> takeUnit(NumberScanner& scanner)
{
    for (const auto& [word, unit] : unitWords) {
        if (scanner.take(word)) {
            if (word.front() >= 'a' && (scanner.rest() == "." || scanner.rest().starts_with(". ")))
                scanner.take(".");
            return unit;
        }
    }
    return std::nullopt;
}

double takeSign(NumberScanner& scanner)
{
    if (scanner.take("-"))
        return -1;
    scanner.take("+");
    return 1;
}

struct TypedLength {
    double amount = 0;
    std::optional<Unit> unit;
};

std::optional<TypedLength> takeLength(NumberScanner& scanner)
{
    scanner.take("~"); // CAD programs mark a rounded size so
    const double sign = takeSign(scanner);
    const auto amount = scanner.takeAmount();
    if (!amount)
        return std::nullopt;
    const auto unit = takeUnit(scanner);
    if (unit != Unit::Foot)
        return TypedLength{sign * *amount, unit};
    const bool dash = scanner.take("-");
    const auto inches = scanner.takeAmount();
    if (!inches)
        return dash ? std::nullopt : std::optional(TypedLength{sign * *amount, unit});
    if (takeUnit(scanner).value_or(Unit::Inch) != Unit::Inch)
        return std::nullopt;
    return TypedLength{sign * (*amount * 12 + *inches), Unit::Inch};
}

/// Empty if the text is not lengths with × between them.
std::vector<TypedLength> takeLengths(NumberScanner& scanner)
{
    std::vector<TypedLength> lengths;
    do {
        const auto length = takeLength(scanner);
        if (!length)
            return {};
        lengths.push_back(*length);
    } while (scanner.take("x") || scanner.take("*") || scanner.take("by"));
    if (!scanner.atEnd())
        lengths.clear();
    return lengths;
}

/// Long text is cut at a whole character.
std::string quotable(std::string_view text)
{
    constexpr std::size_t longest = 60;
    if (text.size() <= longest)
        return std::string(text);
    std::size_t end = longest;
    while (end > 0 && (text[end] & 0xc0) == 0x80)
        --end;
    return std::string(text.substr(0, end)) + "…";
}

std::string twoReadings(std::string_view text)
{
    return translate("Lengths", "In \"%1\", the mark could part decimals or thousands.").with(quotable(text));
}

std::string notASize(std::string_view text, int axes)
{
    if (axes == 1)
        return translate("Lengths", "\"%1\" is not a length.").with(quotable(text));
    return translate("Lengths", "\"%1\" is not a size like %2.")
        .with(quotable(text), axes == 2 ? "720 × 560" : "720 × 560 × 300");
}

Parsed<std::vector<Length>> parseSomeLengths(std::string_view text, int fewest, int most, Unit unit, DecimalMark mark)
{
    NumberScanner scanner(text.size() > longestNumberText ? "" : text, mark);
    const std::vector<TypedLength> typed = takeLengths(scanner);
    if (std::ssize(typed) < fewest || std::ssize(typed) > most)
        return {.error = notASize(text, fewest == most ? most : 2)};
    const std::optional<Unit> named = typed.back().unit;
    if (scanner.sawAmbiguity())
        return {.error = twoReadings(text), .ambiguous = true, .unit = named};
    std::vector<Length> lengths;
    for (const TypedLength& length : typed) {
        lengths.push_back(Length::of(length.amount, length.unit.value_or(named.value_or(unit))));
        if (std::abs(lengths.back().nm) > limits::lengthNanometres) {
            return {.error = translate("Lengths", "\"%1\" is beyond the limit of %2.")
                                 .with(quotable(text), formatLengthWithUnit({limits::lengthNanometres}, Unit::Metre))};
        }
    }
    return {.value = lengths, .unit = named};
}

} // namespace

Parsed<double> parseNumber(std::string_view text, DecimalMark mark)
{
    NumberScanner scanner(text.size() > longestNumberText ? "" : text, mark);
    const double sign = takeSign(scanner);
    const auto number = scanner.takeDecimal();
    if (!number || !scanner.atEnd() || !std::isfinite(*number))
        return {.error = translate("Lengths", "\"%1\" is not a number.").with(quotable(text))};
    if (scanner.sawAmbiguity())
        return {.error = twoReadings(text), .ambiguous = true};
    return {.value = sign * *number};
}

Parsed<Length> parseLength(std::string_view text, Unit unit, DecimalMark mark)
{
    auto [size, error, ambiguous, named] = parseSize(text, 1, unit, mark);
    return {size ? std::optional(size->front()) : std::nullopt, std::move(error), ambiguous, named};
}

Parsed<std::vector<Length>> parseLengths(std::string_view text, Unit unit, DecimalMark mark)
{
    return parseSomeLengths(text, 1, 3, unit, mark);
}

Parsed<Size> parseSize(std::string_view text, int axes, Unit unit, DecimalMark mark)
{
    auto [lengths, error, ambiguous, named] = parseSomeLengths(text, axes, axes, unit, mark);
    Parsed<Size> size{.error = std::move(error), .ambiguous = ambiguous, .unit = named};
    if (lengths)
        std::ranges::copy(*lengths, size.value.emplace().begin());
    return size;
}

std::optional<Unit> parseUnit(std::string_view text)
{
    NumberScanner scanner(text.substr(0, longestNumberText), DecimalMark::Unknown);
    const auto unit = takeUnit(scanner);
    return scanner.atEnd() ? unit : std::nullopt;
}

DecimalMark markShownBy(std::string_view text)
{
    NumberScanner scanner(text.substr(0, longestNumberText), DecimalMark::Unknown);
    return takeLengths(scanner).empty() ? DecimalMark::Unknown : scanner.shownMark();
}

} // namespace kerfplan
