#pragma once

#include <version>

#include <QStringList>

#include <initializer_list>

/// The ideas that the words of a heading, a title or a cell stand for, in whatever language.
namespace kerfplan::lists {

enum class Term {
    Length,
    Width,
    Thickness,
    Height,
    Size,
    Diameter,
    Core,
    Quantity,
    Number, ///< counts things, or names one
    Id,
    Name,
    Part,
    Parts,
    Description,
    Material,
    Grade,
    Profile,
    Type,
    Unit,
    Order,
    Assembly,
    Assemblies,
    Roll,
    Rolls,
    Stock,
    Due,
    Note,
    Grain,
    Rotate,
    Upright,
    Edge,
    Angle,
    Tolerance,
    Grammage,
    Family,
    Match,
    Defect,
    Place,
    Machine,
    Weight,
    Area,
    Price,
    Shortage,
    Holding,
    Lateness,
    Trim,
    Distance,
    Other, ///< holes, dates, yields: figures that are no business of cutting
    Cut,
    Finished,
    Total,
    Each,
    Least,
    Most,
    Wanted,
    Done,
    First,
    Second,
    Front,
    Back,
    Direction,
    Filler,
};

class Terms {
public:
    constexpr Terms() = default;
    constexpr Terms(std::initializer_list<Term> terms)
    {
        for (const Term term : terms)
            add(term);
    }

    constexpr void add(Term term) { m_bits |= quint64{1} << static_cast<int>(term); }
    constexpr bool has(Term term) const { return hasAll({term}); }
    constexpr bool hasAll(Terms terms) const { return (m_bits & terms.m_bits) == terms.m_bits; }
    constexpr bool hasAny(Terms terms) const { return (m_bits & terms.m_bits) != 0; }

private:
    quint64 m_bits = 0;
};

static_assert(static_cast<int>(Term::Filler) < 64);

struct Meaning {
    Terms terms;
    int unknownWords = 0;
};

/// Split at spaces, punctuation, changes of case and digits.
QStringList wordsIn(const QString& text);

/// Compounds such as "Zuschnittlänge" and "katkaisupituus" are taken apart.
Meaning meaningOf(const QStringList& words);

} // namespace kerfplan::lists
