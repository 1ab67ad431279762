#pragma once

#include <version>

#include <QSet>
#include <QString>

#include <optional>

/// What the words in a list's cells mean, in the languages that we know.
namespace kerfplan::lists {

/// Only the letters, digits and #, in lower case and without accents.
QString foldedWord(QStringView text);

/// The folded forms of words parted by |.
QSet<QString> wordSet(QStringView words);

/// Words that count only whole, and stems that count anywhere in a word. Both are parted by |.
class Stems {
public:
    Stems(QStringView words, QStringView stems);

    bool isWhole(const QString& folded) const { return m_words.contains(folded); }
    bool hasWordIn(const QString& text) const;
    bool hasStemIn(const QString& text) const;
    bool occurIn(const QString& text) const { return hasWordIn(text) || hasStemIn(text); }

private:
    QSet<QString> m_words;
    QSet<QString> m_stems;
};

std::optional<bool> yesOrNo(const QString& text);

/// A "may turn" cell that leaves it to the material.
bool leavesTurningOpen(const QString& text);

enum class Grain { None, Along, Across };
std::optional<Grain> grainIn(const QString& text);

/// "Total", "Summe:".
bool isTotalWord(const QString& text);

/// A type of row that is not cut from stock: edge banding, hardware, veneer, labour.
bool isNotAPartType(const QString& text);

/// "Sheet Goods", "Solid Wood": a class of materials rather than a material.
bool isPartType(const QString& text);

/// Longer text is not searched for the words of a quantity.
constexpr qsizetype longestQuantity = 40;

/// "pcs", "Stück", "rolls".
bool isCountWord(const QString& text);

/// "4" from "4 pcs" or "x4".
QString withoutCountWord(const QString& text);

/// "61,50" from "61,50 €".
QString withoutCurrency(const QString& text);

} // namespace kerfplan::lists
