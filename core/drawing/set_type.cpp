#include "core/drawing/set_type.h"

#include <QFontMetricsF>
#include <QRawFont>

#include <algorithm>
#include <array>
#include <string_view>

namespace kerfplan {
namespace {

/// They take the slots of Latin-1's control characters.
constexpr std::u16string_view plainSigns = u"↔↕–…′″€";
constexpr char16_t firstSignSlot = 0x80;
constexpr char16_t firstSlotAfterSigns = 0xa0;

/// 0 for a character that has none.
std::size_t slotOf(QChar character)
{
    const char16_t code = character.unicode();
    if (code <= 0xff)
        return code < firstSignSlot || code >= firstSlotAfterSigns ? code : 0;
    const std::size_t sign = plainSigns.find(code);
    return sign == std::u16string_view::npos ? 0 : firstSignSlot + sign;
}

} // namespace

QFont fontAtSetSize(bool bold)
{
    QFont font;
    font.setPixelSize(setSize);
    font.setBold(bold);
    font.setHintingPreference(QFont::PreferNoHinting);
    font.setLetterSpacing(QFont::AbsoluteSpacing, 0.02); // turns off ligatures, so that a PDF can be searched
    return font;
}

PlainType::PlainType(bool bold)
    : m_bold(bold)
    , m_advances(characters * characters, -1)
{
    const QRawFont font = QRawFont::fromFont(fontAtSetSize(bold));
    if (!font.isValid())
        return;
    const auto admit = [&](QChar character) {
        if (character.isPrint() && character != QChar::Nbsp && font.supportsCharacter(character))
            m_covered.set(slotOf(character));
    };
    for (char16_t code = 0; code < characters; ++code)
        admit(code);
    std::ranges::for_each(plainSigns, admit);
}

PlainType& PlainType::of(bool bold)
{
    thread_local std::array weights{PlainType(false), PlainType(true)};
    return weights[bold ? 1 : 0];
}

bool PlainType::covers(QStringView text) const
{
    return std::ranges::all_of(text, [&](QChar one) { return m_covered[slotOf(one)]; });
}

double PlainType::advance(QChar character, QChar next)
{
    float& known = m_advances[slotOf(character) * characters + slotOf(next)];
    if (known < 0) {
        const QFontMetricsF metrics(fontAtSetSize(m_bold));
        const QString after = next.isNull() ? QString() : QString(next);
        known = static_cast<float>(metrics.horizontalAdvance(character + after) - metrics.horizontalAdvance(after));
    }
    return known;
}

double PlainType::widthOf(QStringView text)
{
    double width = 0;
    for (qsizetype index = 0; index < text.size(); ++index)
        width += advance(text[index], index + 1 < text.size() ? text[index + 1] : QChar());
    return width;
}

} // namespace kerfplan
