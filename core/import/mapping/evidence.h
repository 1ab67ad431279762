#pragma once

#include "core/import/mapping/content.h"
#include "core/import/mapping/headings.h"

namespace kerfplan::lists {

/// A field that a column could hold, scored from its heading and its cells.
struct Claim {
    int column = 0;
    Field field = Field::Ignored;
    int score = 0;
};

/// All that is known of a table's columns, and the mapping that is being made from it.
class Evidence {
public:
    Evidence(const Table& table, Mapping& mapping);

    const Table& table() const { return m_table; }
    Mapping& mapping() const { return m_mapping; }

    int count() const { return static_cast<int>(m_headings.size()); }
    const Heading& heading(int column) const { return m_headings[column]; }
    const std::vector<Cell>& cells(int column) const { return m_cells[column]; }
    Hint hintOf(Field field) const;

    /// The best first.
    const std::vector<Claim>& claims() const { return m_claims; }
    int scoreOf(int column, Field field) const;

    bool isFree(int column) const { return m_mapping.columns[column].field == Field::Ignored; }

    /// The free columns that pass a test, which is given their index.
    std::vector<int> freeColumns(const std::function<bool(int)>& test) const;

    /// The free column with this hint that scores best, or -1.
    int unclaimed(Hint hint) const;

    /// Whether it holds lengths that could be the side of a part.
    bool holdsSides(int column) const;

    /// Where the field is taken, or not one of this list's, the column is ignored.
    void set(int column, Field field) const;

private:
    void claimByHeading(int column);
    void claimByContent(int column);
    Field fieldByCells(int column) const;
    bool fits(int column, Field field) const;

    const Table& m_table;
    Mapping& m_mapping;
    std::vector<Heading> m_headings;
    std::vector<std::vector<Cell>> m_cells;
    std::vector<Claim> m_claims;
};

/// The steps of guessByHeadings(), after each field has gone to its best claim.
void settleSizes(const Evidence& evidence);
void settleQuantity(const Evidence& evidence);

} // namespace kerfplan::lists
