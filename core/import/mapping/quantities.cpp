#include "core/import/mapping/evidence.h"
#include "core/import/mapping/terms.h"

#include <cmath>

/// Which column says how many.
namespace kerfplan::lists {
namespace {

class QuantityGuess {
public:
    explicit QuantityGuess(const Evidence& evidence)
        : m_evidence(evidence)
        , m_mapping(evidence.mapping())
    {
    }

    void run()
    {
        if (!m_mapping.has(Field::Quantity) || m_evidence.cells(quantity()).empty())
            findUnnamed();
        if (!m_mapping.has(Field::Quantity)) {
            if (const int sets = m_mapping.columnOf(Field::Sets); sets >= 0)
                m_mapping.assign(sets, Field::Quantity);
            return;
        }
        if (!takeTotal())
            settleSets();
        doubtRivals();
        doubtBareWeight();
    }

private:
    int quantity() const { return m_mapping.columnOf(Field::Quantity); }
    double typical(int column) const { return figureIn(median(column)).value_or(0); }
    bool holdsCounts(int column) const { return mostly(m_evidence.cells(column), isCount); }

    Cell median(int column) const
    {
        std::vector<Cell> cells = m_evidence.cells(column);
        std::ranges::sort(cells, {}, figureIn);
        return cells[cells.size() / 2];
    }

    /// Small whole numbers that are neither boards' thicknesses, nor angles, nor the numbers of groups.
    bool surelyCounts(int column) const
    {
        constexpr double most = 200;
        const std::vector<Cell>& cells = m_evidence.cells(column);
        const auto isAngle = [](const Cell& cell) { return std::fmod(figureIn(cell).value_or(0), 45) == 0; };
        const bool grouped = std::ranges::is_sorted(cells, {}, figureIn) && distinctTexts(cells) < std::ssize(cells)
            && distinctTexts(cells) > 1 && cells.size() > 3;
        const bool boards = holdsThicknesses(cells) && !m_mapping.has(Field::Thickness)
            && 2 * distinctTexts(cells) <= std::ssize(cells) + 1;
        return cells.size() > 1 && std::ranges::all_of(cells, isCount) && typical(column) <= most
            && !std::ranges::all_of(cells, isAngle) && !grouped && !boards;
    }

    /// "No." counts pieces unless it numbers the rows.
    void findUnnamed() const
    {
        constexpr double mostOrdered = 100'000;
        std::vector<int> columns;
        for (int column = 0; column < m_evidence.count(); ++column) {
            const Heading& heading = m_evidence.heading(column);
            const std::vector<Cell>& cells = m_evidence.cells(column);
            // "Nombre" is a name in Spanish, and a count in French.
            const bool unsaid = heading.isUnknown() || (heading.field == Field::Name && heading.hint == Hint::None)
                || (heading.field == Field::Ignored && (heading.hint == Hint::Total || heading.hint == Hint::Cut));
            const bool open = heading.hint == Hint::Number || (m_evidence.isFree(column) && unsaid);
            if (open && m_mapping.cutsRolls && mostly(cells, isAmount))
                return m_mapping.assign(column, Field::Quantity);
            const bool ascends =
                std::ranges::is_sorted(cells, {}, figureIn) && distinctTexts(cells) == std::ssize(cells);
            const bool numbering = column == 0 ? numbersRows(cells) || (ascends && heading.hint == Hint::Number)
                                               : numbersRows(cells) && cells.size() > 3;
            if (open && holdsCounts(column) && !numbering && typical(column) > 0 && typical(column) < mostOrdered)
                columns.push_back(column);
        }
        const auto isNumberHeaded = [this](int column) { return m_evidence.heading(column).hint == Hint::Number; };
        if (std::ranges::count_if(columns, isNumberHeaded) == 1)
            std::erase_if(columns, std::not_fn(isNumberHeaded));
        if (columns.size() == 1 && surelyCounts(columns.front()))
            return m_mapping.assign(columns.front(), Field::Quantity);
        for (const int column : columns)
            m_mapping.doubts.push_back({column, Field::Quantity});
    }

    /// Whether in each row the one is a whole multiple of the other, and in some row a larger one.
    bool isMultiple(int total, int each) const
    {
        const auto rows = figuresByRow(m_evidence.table(), m_mapping, {total, each});
        return std::ranges::all_of(
                   rows, [](const auto& row) { return row[1] == 0 ? row[0] == 0 : std::fmod(row[0], row[1]) == 0; })
            && std::ranges::any_of(rows, [](const auto& row) { return row[0] > row[1]; });
    }

    /// The column by which the one is multiplied to give the other, or -1.
    int factorOf(int total, int each) const
    {
        for (int column = 0; column < m_evidence.count(); ++column) {
            const auto rows = figuresByRow(m_evidence.table(), m_mapping, {total, each, column});
            if (column != total && column != each && !rows.empty()
                && std::ranges::all_of(rows, [](const auto& row) { return row[0] == row[1] * row[2]; }))
                return column;
        }
        return -1;
    }

    bool mayCountSets(int column) const
    {
        const Heading& heading = m_evidence.heading(column);
        return heading.isUnknown() || heading.field == Field::Sets || heading.field == Field::Quantity
            || meaningOf(wordsIn(m_mapping.columns[column].heading)).terms.has(Term::Assembly);
    }

    /// A total over all assemblies beats the quantity in one. A bare "Total" may be a length, a weight or a price.
    bool takeTotal() const
    {
        const int each = quantity();
        const auto isOpen = [this](int column) {
            const Heading& heading = m_evidence.heading(column);
            return holdsCounts(column) && heading.amountUnit.isEmpty() && !heading.unit
                && (heading.field == Field::Quantity
                    || (heading.field == Field::Ignored
                        && (heading.hint == Hint::Total || heading.hint == Hint::None)));
        };
        for (const int column : m_evidence.freeColumns(isOpen)) {
            if (!isMultiple(column, each))
                continue;
            const Heading& heading = m_evidence.heading(column);
            const int factor = factorOf(column, each);

            if (factor >= 0 && (heading.field != Field::Quantity || heading.hint != Hint::Total)
                && !mayCountSets(factor))
                continue; // so many lengths or prices
            const bool sure = heading.field == Field::Quantity
                ? heading.hint == Hint::Total || factor >= 0 || m_evidence.hintOf(Field::Quantity) == Hint::PerSet
                : heading.hint == Hint::Total && (factor >= 0 || m_evidence.hintOf(Field::Quantity) == Hint::PerSet);
            if (sure) {
                m_mapping.assign(column, Field::Quantity);
                dropSets();
                return true;
            }
            if (heading.hint == Hint::Total || factor >= 0)
                m_mapping.doubts.push_back({column, Field::Quantity});
        }
        return false;
    }

    void dropSets() const
    {
        if (const int sets = m_mapping.columnOf(Field::Sets); sets >= 0)
            m_mapping.columns[sets].field = Field::Ignored;
    }

    /// Assemblies multiply only a quantity that says it is for one.
    void settleSets() const
    {
        const int sets = m_mapping.columnOf(Field::Sets);
        const Hint hint = m_evidence.hintOf(Field::Quantity);
        if (sets < 0 && hint == Hint::PerSet) {
            for (const int column : m_evidence.freeColumns(
                     [this](int other) { return holdsCounts(other) && !numbersRows(m_evidence.cells(other)); })) {
                if (const Heading& heading = m_evidence.heading(column);
                    heading.isUnknown() || heading.field == Field::Quantity)
                    m_mapping.doubts.push_back({column, Field::Sets});
            }
        }
        if (sets < 0 || hint == Hint::PerSet)
            return;
        dropSets();
        const bool included =
            std::ranges::any_of(m_evidence.freeColumns([&](int other) { return other != sets && holdsCounts(other); }),
                                [&](int other) { return factorOf(quantity(), other) == sets; });
        if (hint != Hint::Total && !included
            && std::ranges::any_of(m_evidence.cells(sets), [](const Cell& cell) { return figureIn(cell) > 1; }))
            m_mapping.doubts.push_back({sets, Field::Sets});
    }

    void doubtRivals() const
    {
        constexpr int alike = 15;
        const int chosen = quantity();
        const auto isRival = [&](int column) {
            const Heading& heading = m_evidence.heading(column);
            const bool close =
                m_evidence.scoreOf(column, Field::Quantity) + alike >= m_evidence.scoreOf(chosen, Field::Quantity);
            if (heading.field != Field::Quantity || !holdsCounts(column) || !heading.amountUnit.isEmpty()
                || (!close && heading.hint != Hint::Total) || heading.hint == Hint::PerSet
                || isMultiple(chosen, column))
                return false;
            return std::ranges::any_of(figuresByRow(m_evidence.table(), m_mapping, {chosen, column}),
                                       [](const auto& row) { return row[0] != row[1]; });
        };
        for (const int column : m_evidence.freeColumns(isRival))
            m_mapping.doubts.push_back({column, Field::Quantity});
    }

    /// A weight that names no unit is in kilograms or in tonnes, and so may be a large figure under an unclear heading.
    void doubtBareWeight() const
    {
        constexpr double mostTonnes = 100;
        constexpr double mostRolls = 500;
        const int column = quantity();
        if (!m_mapping.columns[column].amountUnit.isEmpty() || m_mapping.has(Field::QuantityUnit)
            || m_evidence.cells(column).empty() || mostly(m_evidence.cells(column), isAmount))
            return;
        if (m_evidence.heading(column).hint != Hint::Amount) {
            if (m_mapping.cutsRolls && m_evidence.heading(column).score < Heading::likely
                && typical(column) > mostRolls)
                m_mapping.doubts.push_back({column, Field::Quantity, "kg"});
            return;
        }
        const bool tonnes = typical(column) < mostTonnes;
        m_mapping.columns[column].amountUnit = tonnes ? "t" : "kg";
        m_mapping.doubts.push_back({column, Field::Quantity, tonnes ? "kg" : "t"});
    }

    const Evidence& m_evidence;
    Mapping& m_mapping;
};

} // namespace

void settleQuantity(const Evidence& evidence)
{
    QuantityGuess(evidence).run();
}

} // namespace kerfplan::lists
