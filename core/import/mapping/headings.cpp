#include "core/import/mapping/headings.h"

#include "core/import/mapping/amounts.h"
#include "core/import/mapping/heading_rules.h"
#include "core/import/mapping/heading_words.h"
#include "core/import/mapping/words.h"
#include "core/model/length_parser.h"

#include <QHash>
#include <QRegularExpression>

#include <bitset>

namespace kerfplan::lists {
namespace {

constexpr int toCutBonus = 180;

/// Each later entry for a field scores less.
Heading lookUp(const QString& text)
{
    static const QHash<QString, Heading> known = [] {
        constexpr int step = 20;
        QHash<QString, Heading> headings;
        std::array<int, fieldCount> entries{};
        for (const HeadingWords& entry : headingWords) {
            const int score = Heading::exact - step * entries[static_cast<std::size_t>(entry.field)]++;
            for (const QString& word : wordSet(entry.words))
                headings.insert(word, headings.value(word, {entry.field, entry.hint, score}));
        }
        return headings;
    }();
    return known.value(foldedWord(text));
}

void dropJoiner(QStringList& words)
{
    static const auto joiners = wordSet(u"in|en|em|i|w|v|в");
    if (words.size() > 1 && joiners.contains(foldedWord(words.back())))
        words.removeLast();
}

/// Takes "mm" or "in mm" out, wherever it stands. A bare "in" is a unit only at the end or in brackets.
std::optional<Unit> takeUnitWord(QStringList& words, const QString& text)
{
    for (qsizetype at = words.size() - 1; at >= 0 && words.size() > 1; --at) {
        const auto unit = parseUnit(words[at].toStdString());
        const bool inside = at + 1 < words.size() && !text.contains('(' + words[at] + ')');
        if (!unit || (inside && unit != Unit::Millimetre && unit != Unit::Centimetre))
            continue;
        const QStringList behind = words.mid(at + 1);
        words.resize(at);
        dropJoiner(words);
        words << behind;
        return unit;
    }
    return std::nullopt;
}

Heading byWords(const QStringList& words)
{
    constexpr int unknownWord = 10;
    constexpr int mostUnknown = 3;
    if (Heading heading = lookUp(words.join(' ')); heading.field != Field::Ignored)
        return heading;
    auto [terms, unknownWords] = meaningOf(words);
    // A letter names a side only where no word does: "Cut L", "Edge W1".
    for (const QString& word : words) {
        const Field field = word.size() == 1 ? lookUp(word).field : Field::Ignored;
        if (field != Field::Length && field != Field::Width)
            continue;
        --unknownWords;
        if (terms.has(Term::Angle))
            terms.add(field == Field::Length ? Term::First : Term::Second);
        else if (word.toLower() != "x"
                 && !terms.hasAny(
                     {Term::Length, Term::Width, Term::Thickness, Term::Height, Term::Size, Term::Quantity}))
            terms.add(field == Field::Length ? Term::Length : Term::Width);
    }
    if (terms.has(Term::Angle) && words.back().toLower() == "a")
        terms.add(Term::First);
    Heading heading = headingFor(terms);
    heading.score += unknownWords <= 0 ? Heading::understood : Heading::likely - unknownWord * unknownWords;
    return unknownWords > mostUnknown ? Heading() : heading;
}

/// "Quantity (kg)", "Weight in t", "Metres". A column of counts beside it comes first.
std::optional<Heading> amountHeading(QStringList words)
{
    constexpr int afterCounts = 100;
    qsizetype at = words.size() - 1;
    while (at >= 0 && (!namesAnAmount(words[at]) || (words[at].size() <= 1 && at != words.size() - 1)))
        --at;
    if (at < 0)
        return std::nullopt;
    const QString unit = words.takeAt(at);
    if (unit == "T" && !words.isEmpty() && byWords(words).field == Field::Thickness)
        return std::nullopt;
    dropJoiner(words);
    const Terms terms = meaningOf(words).terms;
    Heading heading = words.isEmpty() ? Heading{.hint = Hint::Amount, .score = Heading::likely} : byWords(words);
    const bool ofARoll = terms.has(Term::Roll) || (terms.has(Term::Rolls) && terms.has(Term::Each));
    if (ofARoll && !terms.hasAny({Term::Length, Term::Width, Term::Diameter, Term::Price})) {
        const bool web = amountUnitNamed(unit)->measure == OrderedAmount::Measure::Metres;
        return Heading{web ? Field::RollMetres : Field::Ignored, Hint::Known, Heading::understood, {}, unit};
    }
    const bool length = parseUnit(unit.toStdString()).has_value();
    if (heading.field == Field::Quantity)
        heading.score -= afterCounts;
    else if (heading.field == Field::Length && !length) // yards or kilometres
        heading = {.field = Field::RollMetres, .score = heading.score};
    else if (heading.field == Field::Order || (heading.field == Field::Ignored && heading.hint == Hint::Total)
             || ((heading.isUnknown() || heading.hint == Hint::Finished || heading.hint == Hint::Cut)
                 && (!length || unit.size() > 2)))
        heading = {.hint = Hint::Amount, .score = Heading::likely};
    else if (heading.hint != Hint::Amount)
        return length || heading.field == Field::Cost ? std::nullopt : std::optional(Heading{.hint = Hint::Known});
    heading.amountUnit = unit;
    return heading;
}

/// "g/m²", "kg/m", "€/m²".
std::optional<Heading> rateHeading(const QString& text)
{
    static const QRegularExpression rate(
        R"((\p{L}+|\p{Sc})[\s)\]]*(?:/|\b(?:per|pro|je|par|por|au)\b)\s*(m2|м2|qm|sqm|m3|m|м|lfm|lm|ml|met(?:re|er|ro)|mètre)\b)",
        QRegularExpression::CaseInsensitiveOption | QRegularExpression::UseUnicodePropertiesOption);
    const QRegularExpressionMatch match = rate.match(text);
    if (!match.hasMatch())
        return std::nullopt;
    const QString per = foldedWord(match.captured(2));
    const QString what = foldedWord(match.captured(1));
    const bool area = per.endsWith('2') || per.endsWith("qm");
    const Terms terms = meaningOf(wordsIn(text)).terms;
    if (terms.has(Term::Price) || what.isEmpty())
        return Heading{Field::CostPerMeasure,
                       Hint::None,
                       Heading::understood,
                       {},
                       area              ? "m2"
                           : per == "m3" ? per
                                         : "m"};
    if (area && (what == "g" || what == "gr" || what == "г"))
        return Heading{Field::Grammage, Hint::None, Heading::understood};
    if (!area && per != "m3" && (what == "kg" || what == "кг" || (terms.has(Term::Weight) && !what.startsWith("lb"))))
        return Heading{Field::WeightPerMetre, Hint::None, Heading::understood};
    return isDimension(headingFor(terms).field) ? std::nullopt : std::optional(Heading{.hint = Hint::Known});
}

Heading describedHeading(const QString& text)
{
    static const QRegularExpression brackets(R"([(\[].*[)\]])");
    static const auto strangeUnits = wordSet(u"dm|um|µm|micron|microns|mil");
    QString plain = text.normalized(QString::NormalizationForm_KC).replace('"', " \"");
    QStringList words = wordsIn(plain);
    if (plain.contains(u'±') || plain.contains("+/-"))
        return {Field::Tolerance, Hint::None, Heading::likely};
    if (words.isEmpty())
        return {};
    if (const auto heading = rateHeading(plain))
        return *heading;
    if (const auto heading = amountHeading(words))
        return *heading;
    if (strangeUnits.contains(foldedWord(words.back())))
        return {.hint = Hint::Known};
    const std::optional<Unit> unit = takeUnitWord(words, plain);
    Heading heading = byWords(words);
    // "Can rotate (0 = no, 1 = yes)"
    if (heading.score < Heading::likely && plain.contains(brackets)) {
        words = wordsIn(plain.remove(brackets));
        takeUnitWord(words, plain);
        if (const Heading outside = byWords(words);
            !outside.isUnknown() && (heading.isUnknown() || outside.field == heading.field))
            heading = {outside.field, heading.hint == Hint::None ? outside.hint : heading.hint,
                       std::min(outside.score, Heading::likely)};
    }
    if ((unit && heading.field == Field::Quantity) || (plain.contains('%') && heading.field != Field::Tolerance))
        heading = {.hint = unit ? Hint::None : Hint::Known};
    if (unit && (heading.field == Field::Material || heading.field == Field::Id)) // board feet
        heading = {.hint = Hint::Known};
    heading.unit = unit;
    return heading;
}

} // namespace

Heading headingOf(const QString& text)
{
    constexpr qsizetype longest = 100;
    if (text.isEmpty() || text.size() > longest)
        return {};
    Heading heading = text.endsWith('"') || text.contains('%') ? Heading() : lookUp(text);
    if (heading.field == Field::Ignored)
        heading = describedHeading(text);
    heading.score += heading.hint == Hint::Cut ? toCutBonus : 0;
    return heading;
}

int countHeadings(const Row& row)
{
    if (std::ranges::any_of(row.cells, isMeasure))
        return 0;
    std::bitset<fieldCount> named;
    for (const Cell& cell : row.cells) {
        // A title is a sentence, in which some word is bound to be known.
        if (const Heading heading = headingOf(cell.text); heading.score > Heading::likely || row.filledCells() > 1)
            named.set(static_cast<std::size_t>(heading.field));
    }
    return static_cast<int>(named.reset(static_cast<std::size_t>(Field::Ignored)).count());
}

bool namesASize(const Row& row)
{
    return std::ranges::any_of(row.cells, [](const Cell& cell) { return isDimension(headingOf(cell.text).field); });
}

std::optional<int> findHeader(const Table& table)
{
    constexpr int deepest = 100;
    std::optional<int> best;
    int most = 0;
    for (int index = 0; index < std::min<qsizetype>(deepest, std::ssize(table.rows)); ++index) {
        const Row& row = table.rows[index];
        const int count = countHeadings(row);
        const int score = count == 0 ? 0 : count + (namesASize(row) ? int(fieldCount) : 0);
        if (score > std::max(most, 1)) {
            most = score;
            best = index;
        }
    }
    // Under "Size", a second row may name the sides.
    if (best && *best + 1 < std::ssize(table.rows)) {
        const Row& below = table.rows[*best + 1];
        if (countHeadings(below) > 1 && below.number == table.rows[*best].number + 1 && namesASize(below))
            ++*best;
    }
    return best;
}

std::vector<Length> lengthsIn(const Cell& cell)
{
    // Most cells that are asked hold words, and the parser would word an error for each.
    if (std::ranges::none_of(cell.text, [](QChar symbol) { return symbol.isNumber(); }))
        return {};
    return parseLengths(cell.text.toStdString(), Unit::Millimetre, DecimalMark::Point)
        .value.value_or(std::vector<Length>());
}

bool isMeasure(const Cell& cell)
{
    return cell.number || !lengthsIn(cell).empty();
}

} // namespace kerfplan::lists
