#include "core/import/mapping/headings.h"

#include "core/import/mapping/amounts.h"
#include "core/import/mapping/heading_words.h"
#include "core/import/mapping/words.h"
#include "core/model/length_parser.h"

#include <QHash>
#include <QRegularExpression>

#include <bitset>

namespace kerfplan::lists {
namespace {

/// Added to a rank for each liberty taken with a heading, so that "Length" beats "Length (total)".
constexpr int looseMatch = 100;

Heading lookUp(const QString& text, int extraRank)
{
    static const QHash<QString, Heading> known = [] {
        QHash<QString, Heading> headings;
        int rank = 0;
        for (const HeadingWords& entry : headingWords) {
            for (const QString& word : wordSet(entry.words)) {
                if (!headings.contains(word))
                    headings.insert(word, {entry.field, entry.hint, rank});
            }
            ++rank;
        }
        return headings;
    }();
    Heading heading = known.value(foldedWord(text));
    heading.rank += extraRank;
    return heading;
}

QStringList wordsIn(QString text)
{
    static const QRegularExpression camelCase(R"((\p{Ll})(\p{Lu}))");
    static const QRegularExpression gaps(R"([\s_,/:()\[\]{}-]+)");
    return text.replace(camelCase, "\\1 \\2").split(gaps, Qt::SkipEmptyParts);
}

void dropJoiner(QStringList& words)
{
    static const auto joiners = wordSet(u"in|en|em|w|v|в");
    if (words.size() > 1 && joiners.contains(foldedWord(words.back())))
        words.removeLast();
}

/// Takes "mm" or "in mm" off the end.
std::optional<Unit> takeUnitWord(QStringList& words)
{
    const auto unit = words.size() > 1 ? parseUnit(words.back().toStdString()) : std::nullopt;
    if (unit) {
        words.removeLast();
        dropJoiner(words);
    }
    return unit;
}

Heading looseHeading(QStringList words)
{
    static const auto fillers =
        wordSet(u"part|parts|panel|piece|item|bar|board|sheet|stock|roll|reel|finished|finish|final|net|overall|actual|"
                u"required|req|reqd|each|per|of|no|number|the|to|cut|teil|fertig|finie|de|la");
    if (Heading heading = lookUp(words.join(' '), 0); heading.field != Field::Ignored)
        return heading;
    const QString last = words.value(words.size() - 1);
    words.removeIf([](const QString& word) { return fillers.contains(foldedWord(word)); });
    if (!words.isEmpty())
        return lookUp(words.join(' '), looseMatch);
    // "Number of parts", "No. of panels"
    return foldedWord(last) == "parts" ? Heading{.field = Field::Quantity, .rank = looseMatch} : Heading{};
}

/// "Quantity (kg)", "Weight in t", "Metres". A column of counts beside it comes first.
std::optional<Heading> amountHeading(QStringList words)
{
    static const auto weights = wordSet(u"|weight|net weight|gewicht|poids|peso|вес|重量");
    const QString unit = words.takeLast();
    if (!namesAnAmount(unit))
        return std::nullopt;
    dropJoiner(words);
    if (weights.contains(foldedWord(words.join(' '))))
        return Heading{.hint = Hint::Amount, .amountUnit = unit};
    if (const Heading heading = looseHeading(words); heading.field == Field::Quantity)
        return Heading{.field = Field::Quantity, .rank = heading.rank + 2 * looseMatch, .amountUnit = unit};
    return std::nullopt;
}

} // namespace

Heading headingOf(const QString& text)
{
    static const QRegularExpression brackets(R"([(\[].*[)\]])");
    static const auto strangeUnits = wordSet(u"dm|yd|yds|yards|km|um|µm|kg|lb|lbs|m2|m3|sqm|sqft");
    constexpr qsizetype longest = 100;
    if (text.isEmpty() || text.size() > longest)
        return {};
    if (Heading heading = lookUp(text, 0); heading.field != Field::Ignored && !text.endsWith('"'))
        return heading;
    QString plain = text.normalized(QString::NormalizationForm_KC);
    QStringList words = wordsIn(QString(plain).replace('"', " \""));
    if (words.isEmpty())
        return {};
    if (const auto heading = amountHeading(words))
        return *heading;
    if (strangeUnits.contains(foldedWord(words.back())))
        return {};
    std::optional<Unit> unit = takeUnitWord(words);
    Heading heading = looseHeading(words);
    if (heading.field == Field::Ignored && plain.contains(brackets)) {
        words = wordsIn(plain.remove(brackets));
        if (const auto outside = takeUnitWord(words))
            unit = outside;
        heading = looseHeading(words);
        heading.rank += looseMatch;
    }
    heading.unit = unit;
    return unit && heading.field == Field::Quantity ? Heading{} : heading;
}

int countHeadings(const Row& row)
{
    if (std::ranges::any_of(row.cells, isMeasure))
        return 0;
    std::bitset<fieldCount> named;
    for (const Cell& cell : row.cells)
        named.set(static_cast<std::size_t>(headingOf(cell.text).field));
    return static_cast<int>(named.reset(static_cast<std::size_t>(Field::Ignored)).count());
}

std::optional<int> findHeader(const Table& table)
{
    constexpr int deepest = 100;
    const auto namesASize = [](const Cell& cell) { return isDimension(headingOf(cell.text).field); };
    std::optional<int> best;
    int most = 0;
    for (int index = 0; index < std::min<qsizetype>(deepest, std::ssize(table.rows)); ++index) {
        const Row& row = table.rows[index];
        const int count = countHeadings(row);
        const int score = count == 0 ? 0 : count + (std::ranges::any_of(row.cells, namesASize) ? int(fieldCount) : 0);
        if (score > std::max(most, 1)) {
            most = score;
            best = index;
        }
    }
    // Under "Size", a second row may name the sides.
    if (best && *best + 1 < std::ssize(table.rows)) {
        const Row& below = table.rows[*best + 1];
        if (countHeadings(below) > 1 && std::ranges::any_of(below.cells, namesASize))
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
