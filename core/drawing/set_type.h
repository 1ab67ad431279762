#pragma once

#include <version>

#include <QFont>

#include <bitset>
#include <vector>

namespace kerfplan {

/// Qt's pixel sizes are whole numbers, so all text is set at this size and scaled.
constexpr int setSize = 48;

QFont fontAtSetSize(bool bold);

/// Widths at the set size of plain text: Latin-1 and a few signs, if the main font has them. Each pair of characters is
/// shaped once, where Qt would shape each of a large cut list's texts anew.
class PlainType {
public:
    /// This thread's.
    static PlainType& of(bool bold);

    bool covers(QStringView text) const;

    /// From the start of one character to the start of the next, with their kerning. A null `next` ends the text.
    double advance(QChar character, QChar next);

    double widthOf(QStringView text);

private:
    static constexpr std::size_t characters = 256;

    explicit PlainType(bool bold);

    bool m_bold;
    std::bitset<characters> m_covered; ///< by slot
    std::vector<float> m_advances; ///< by pair; below 0 until it is asked for
};

} // namespace kerfplan
