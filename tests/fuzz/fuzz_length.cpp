#include "core/model/length_parser.h"
#include "core/model/text.h"

#include <cstdlib>

using namespace kerfplan;

/// Any text gives lengths or an error, and each length reads back from what is written for it.
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size)
{
    const std::string_view text(reinterpret_cast<const char*>(data), size);
    const auto unit = static_cast<Unit>(size % 5);
    const auto mark = static_cast<DecimalMark>(size % 4);
    parseNumber(text, mark);
    parseUnit(text);
    markShownBy(text);
    const auto parsed = parseLengths(text, unit, mark);
    if (parsed.value.has_value() != parsed.error.empty())
        std::abort();
    for (const Length length : parsed.value.value_or(std::vector<Length>())) {
        if (parseLength(formatLength(length, unit), unit).value != length)
            std::abort();
    }
    return 0;
}
