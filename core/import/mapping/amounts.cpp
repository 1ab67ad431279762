#include "core/import/mapping/amounts.h"

#include "core/import/mapping/words.h"

#include <QRegularExpression>

namespace kerfplan::lists {

std::optional<AmountUnit> amountUnitNamed(const QString& word)
{
    using enum OrderedAmount::Measure;
    static const std::pair<QSet<QString>, AmountUnit> units[]{
        {wordSet(u"kg|kgs|kilo|kilos|kilogram|kilograms|kilogramm|kilogramos|kilogrammes|quilos|chili|кг|公斤"),
         {Kilograms, 1}},
        {wordSet(u"t|tonne|tonnes|tonnen|toneladas|tonnellate|tonnia|tonner|т|тонн|吨"), {Kilograms, 1000}},
        {wordSet(u"lb|lbs|pounds"), {Kilograms, 0.45359237}},
        {wordSet(u"m|metre|metres|meter|meters|metros|metri|metrów|metrů|metriä|mtr|mtrs|lm|lfm|lfdm|lfdmeter|"
                 u"laufmeter|löpmeter|mb|метров|погм|м|米"),
         {Metres, 1}},
        {wordSet(u"km"), {Metres, 1000}},
        {wordSet(u"ft|feet|lf"), {Metres, 0.3048}},
        {wordSet(u"yd|yds|yards"), {Metres, 0.9144}},
        {wordSet(u"ton|tons|mt|m2|m3|qm|sqm|sqft|ft2|msf"), {Kilograms, 0}}};
    const QString folded = foldedWord(word);
    for (const auto& [words, unit] : units) {
        if (words.contains(folded))
            return unit;
    }
    return isCountWord(word) ? std::optional(AmountUnit()) : std::nullopt;
}

bool namesAnAmount(const QString& word)
{
    return amountUnitNamed(word).value_or(AmountUnit()).measure != OrderedAmount::Measure::Pieces;
}

std::pair<QString, QString> splitAmount(const QString& text)
{
    static const QRegularExpression ending(R"((?<=\d)\s*(\p{L}+[²³23]?)\.?$)");
    if (text.isEmpty() || text.front().isLetter() || text.size() > longestQuantity)
        return {text, {}};
    const QRegularExpressionMatch match = ending.match(text);
    if (!match.hasMatch() || !amountUnitNamed(match.captured(1)))
        return {text, {}};
    return {text.left(match.capturedStart()), match.captured(1)};
}

} // namespace kerfplan::lists
