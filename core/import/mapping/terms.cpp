#include "core/import/mapping/terms.h"

#include "core/import/mapping/term_words.h"
#include "core/import/mapping/words.h"

#include <QHash>
#include <QRegularExpression>

namespace kerfplan::lists {
namespace {

struct Vocabulary {
    QHash<QString, Term> words;
    QHash<QString, Term> stems;
    qsizetype longestStem = 0;
};

/// Where two terms have one word, the earlier has it.
const Vocabulary& vocabulary()
{
    static const Vocabulary known = [] {
        Vocabulary all;
        for (const TermWords& entry : termWords) {
            for (const QString& word : wordSet(entry.words))
                all.words.insert(word, all.words.value(word, entry.term));
            for (const QString& stem : wordSet(entry.stems)) {
                all.stems.insert(stem, all.stems.value(stem, entry.term));
                all.longestStem = std::max(all.longestStem, stem.size());
            }
        }
        return all;
    }();
    return known;
}

/// From the left, the longest stem at each place. A short stem of an alphabet counts only at the start or straight
/// after another stem, since it turns up by chance inside other words.
bool addStems(const QString& word, Terms& terms)
{
    static const QHash<QString, Term> endings{{"nr", Term::Number},     {"nummer", Term::Number}, {"name", Term::Name},
                                              {"zahl", Term::Quantity}, {"mass", Term::Size},     {"masse", Term::Size},
                                              {"maat", Term::Size},     {"matt", Term::Size}};
    constexpr qsizetype safeLength = 5;
    constexpr char16_t firstSyllabicScript = 0x0e00;
    const Vocabulary& known = vocabulary();
    bool found = false;
    for (qsizetype at = 0, afterStem = 0; at < word.size(); ++at) {
        const bool free = at <= afterStem + (found ? 2 : 0) || word[at].unicode() >= firstSyllabicScript;
        for (qsizetype size = std::min(known.longestStem, word.size() - at); size > 0; --size) {
            const auto stem = known.stems.constFind(word.mid(at, size));
            if (stem == known.stems.cend() || (!free && size < safeLength && at + size + 1 < word.size()))
                continue;
            terms.add(*stem);
            found = true;
            afterStem = at + size;
            at = afterStem - 1;
            break;
        }
    }
    for (auto ending = endings.cbegin(); found && ending != endings.cend(); ++ending) {
        if (word.endsWith(ending.key()))
            terms.add(*ending);
    }
    return found;
}

} // namespace

QStringList wordsIn(const QString& text)
{
    static const QRegularExpression joints(R"((?<=\p{Ll})(?=\p{Lu})|(?<=\p{L})(?<!\bm|\bft)(?=\d)|(?<=\d)(?=\p{L}))");
    static const QRegularExpression gaps(R"([\s_,/:;.?()\[\]{}+-]+)", QRegularExpression::UseUnicodePropertiesOption);
    constexpr qsizetype longest = 100;
    return text.left(longest)
        .normalized(QString::NormalizationForm_KC)
        .replace(joints, " ")
        .split(gaps, Qt::SkipEmptyParts);
}

Meaning meaningOf(const QStringList& words)
{
    constexpr qsizetype longestPhrase = 3;
    const Vocabulary& known = vocabulary();
    Meaning meaning;
    for (qsizetype at = 0; at < words.size();) {
        qsizetype count = std::min(longestPhrase, words.size() - at);
        const auto phrase = [&] { return foldedWord(words.mid(at, count).join(QString())); };
        while (count > 1 && (phrase().size() <= 3 || !known.words.contains(phrase())))
            --count;
        const QString word = phrase();
        if (known.words.contains(word) && !word.isEmpty())
            meaning.terms.add(known.words[word]);
        else if (!word.isEmpty() && !addStems(word, meaning.terms))
            ++meaning.unknownWords;
        at += count;
    }
    return meaning;
}

} // namespace kerfplan::lists
