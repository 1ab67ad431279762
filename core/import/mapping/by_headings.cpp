#include "core/import/mapping/amounts.h"
#include "core/import/mapping/guesses.h"
#include "core/import/mapping/headings.h"
#include "core/import/mapping/words.h"

#include <numeric>

namespace kerfplan::lists {
namespace {

/// Added to a rank, so that a column that is empty throughout gives way to a filled one of the same meaning.
constexpr int emptyColumn = 1000;

/// Nothing that is cut is this long, but the web on a roll is.
constexpr Length webLength = 100'000_mm;

/// A third is enough: profiles taken for names would be cut from one bar, which is worse than the reverse.
bool holdsProfiles(const std::vector<Cell>& cells)
{
    return !cells.empty() && 3 * std::ranges::count_if(cells, looksLikeProfile, &Cell::text) >= std::ssize(cells);
}

class HeadingGuess {
public:
    HeadingGuess(const Table& table, Mapping& mapping)
        : m_table(table)
        , m_mapping(mapping)
    {
        for (const Column& column : mapping.columns)
            m_headings.push_back(isPlaceHeading(column.heading) ? Heading{Field::Place} : headingOf(column.heading));
    }

    void run()
    {
        reconsiderByContent();
        claimFields();
        if (m_mapping.kind == Kind::Linear)
            settleBars();
        else if (!m_mapping.has(Field::Size) || m_mapping.has(Field::Length))
            settleSides();
        if (m_mapping.has(Field::Length) && m_mapping.has(Field::Size))
            set(m_mapping.columnOf(Field::Size), m_mapping.kind == Kind::Linear ? Field::Profile : Field::Ignored);
        if (m_mapping.has(Field::Size) && m_mapping.has(Field::Width))
            set(m_mapping.columnOf(Field::Width), Field::Ignored);
        settleUnitColumn();
        if (const int spare = unclaimed(Hint::Description); spare >= 0)
            set(spare, Field::Note);
        m_mapping.cutSizes = m_mapping.has(Field::Length) && hintOf(Field::Length) == Hint::Cut;
    }

private:
    int count() const { return static_cast<int>(m_headings.size()); }
    Hint hintOf(Field field) const
    {
        return m_mapping.has(field) ? m_headings[m_mapping.columnOf(field)].hint : Hint::None;
    }
    std::vector<Cell> sample(int column) const { return sampleOfColumn(m_table, m_mapping, column); }

    /// Where the field is taken, or not one of this list's, the column is ignored.
    void set(int column, Field field)
    {
        const std::vector<Field> allowed = fieldsFor(m_mapping.subject);
        const bool free = field == Field::Carried || !m_mapping.has(field);
        m_mapping.columns[column].field = free && std::ranges::count(allowed, field) > 0 ? field : Field::Ignored;
    }

    int unclaimed(Hint hint) const
    {
        for (int column = 0; column < count(); ++column) {
            if (m_headings[column].hint == hint && m_mapping.columns[column].field == Field::Ignored)
                return column;
        }
        return -1;
    }

    void reconsiderByContent()
    {
        const auto named = [this](Field field) { return std::ranges::count(m_headings, field, &Heading::field) > 0; };
        const auto isType = [](const Cell& cell) { return isPartType(cell.text) || isNotAPartType(cell.text); };
        const auto isAmountUnit = [](const Cell& cell) { return amountUnitNamed(cell.text).has_value(); };
        const auto isNoLengthUnit = [&](const Cell& cell) { return isAmountUnit(cell) && !holdsUnit(cell); };
        const auto isFlag = [](const Cell& cell) { return yesOrNo(cell.text).has_value(); };
        for (int column = 0; column < count(); ++column) {
            Heading& heading = m_headings[column];
            const std::vector<Cell> cells = sample(column);
            const bool describes = heading.hint == Hint::Description || heading.field == Field::Type;
            const bool mayHoldUnits = heading.field == Field::Unit || heading.field == Field::Quantity;
            if (describes && m_mapping.kind == Kind::Linear && !named(Field::Profile) && holdsProfiles(cells))
                heading = {.field = Field::Profile};
            else if (heading.hint == Hint::Material && !named(Field::Material) && std::ranges::none_of(cells, isType))
                heading.field = Field::Material;
            else if (mayHoldUnits && mostly(cells, isAmountUnit) && std::ranges::any_of(cells, isNoLengthUnit))
                heading.field = Field::QuantityUnit;
            else if (mayHoldUnits && mostly(cells, holdsUnit))
                heading.field = Field::Unit;
            else if (heading.field == Field::Unit || (heading.field == Field::Enabled && !mostly(cells, isFlag)))
                heading.field = Field::Ignored;
            heading.rank += cells.empty() ? emptyColumn : 0;
        }
    }

    void claimFields()
    {
        std::vector<int> byRank(count());
        std::iota(byRank.begin(), byRank.end(), 0);
        std::ranges::stable_sort(byRank, {}, [this](int column) { return m_headings[column].rank; });
        for (const int column : byRank) {
            if (m_headings[column].hint != Hint::Height)
                set(column, m_headings[column].field);
        }
        // "Item" over 1, 2, 3 is a number, and the name stands elsewhere.
        const int name = m_mapping.columnOf(Field::Name);
        const int description = unclaimed(Hint::Description);
        if (name >= 0 && description >= 0 && mostly(sample(name), isMeasure)) {
            set(name, Field::Id);
            set(description, Field::Name);
        }
    }

    /// Beyond doubt: in a unit that the list itself states, and whichever its decimal mark turns out to be.
    bool isAsLongAsAWeb(int column, std::optional<Unit> stated) const
    {
        return mostly(sample(column), [&](const Cell& cell) {
            return std::ranges::all_of(std::array{DecimalMark::Point, DecimalMark::Comma}, [&](DecimalMark mark) {
                const auto length = parseLength(cell.text.toStdString(), stated.value_or(m_mapping.unit), mark);
                return (stated || length.unit) && length.value >= webLength;
            });
        });
    }

    /// A slitting order is cut by width. Its length is that of a roll or, with no other quantity, what is ordered.
    void settleSlitting()
    {
        const int length = m_mapping.columnOf(Field::Length);
        if (length >= 0 && hintOf(Field::Quantity) != Hint::Rolls
            && !isAsLongAsAWeb(length, m_mapping.columns[length].unit))
            return;
        if (const int amount = unclaimed(Hint::Amount); amount >= 0)
            set(amount, Field::Quantity);
        if (length >= 0) {
            Column& column = m_mapping.columns[length];
            column.amountUnit = QString::fromUtf8(symbolOf(column.unit.value_or(m_mapping.unit)));
            set(length, m_mapping.has(Field::Quantity) ? Field::Carried : Field::Quantity);
        }
        set(m_mapping.columnOf(Field::Width), Field::Length);
    }

    /// A column full of "m" goes with the quantity where the lengths cannot be in metres.
    void settleUnitColumn()
    {
        const int units = m_mapping.columnOf(Field::Unit);
        const int length = m_mapping.columnOf(Field::Length);
        if (units < 0 || length < 0 || !m_mapping.has(Field::Quantity))
            return;
        const std::vector<Cell> cells = sample(units);
        const auto unit = cells.empty() ? std::nullopt : parseUnit(cells.front().text.toStdString());
        const auto headed = m_mapping.columns[length].unit;
        if (std::ranges::all_of(cells, namesAnAmount, &Cell::text) && unit
            && (headed ? headed != unit : isAsLongAsAWeb(length, unit)))
            set(units, Field::QuantityUnit);
    }

    void settleBars()
    {
        if (m_mapping.has(Field::Width))
            settleSlitting();
        for (const Field field : {Field::Thickness, Field::Width}) {
            if (const int height = unclaimed(Hint::Height); height >= 0)
                set(height, field);
        }
    }

    /// Glass comes as width and height, and CAD programs give width, height and depth.
    void settleSides()
    {
        if (const int letter = unclaimed(Hint::Letter); letter >= 0 && hintOf(Field::Length) == Hint::Letter)
            set(letter, Field::Width);
        std::vector<int> sides;
        for (int column = 0; column < count(); ++column) {
            const Field field = m_mapping.columns[column].field;
            if (field == Field::Length || field == Field::Width || m_headings[column].hint == Hint::Height)
                sides.push_back(column);
        }
        if (sides.size() > 2 && !m_mapping.has(Field::Thickness)) {
            const bool bothNamed = m_mapping.has(Field::Length) && m_mapping.has(Field::Width);
            const int third = bothNamed || m_mapping.kind == Kind::Block
                ? highest(sides)
                : std::ranges::min(sides, {}, [this](int column) { return typicalValue(m_table, m_mapping, column); });
            m_mapping.columns[third].field = Field::Thickness;
            std::erase(sides, third);
        }
        if (sides.size() < 2 || (m_mapping.has(Field::Length) && m_mapping.has(Field::Width)))
            return;
        if (m_mapping.columns[sides[1]].field == Field::Length)
            std::swap(sides[0], sides[1]);
        m_mapping.assign(sides[0], Field::Length);
        m_mapping.assign(sides[1], Field::Width);
    }

    /// The height, or else the depth.
    int highest(const std::vector<int>& sides) const
    {
        return std::ranges::min(sides, {}, [this](int column) {
            return std::pair(m_headings[column].hint != Hint::Height, m_headings[column].rank);
        });
    }

    const Table& m_table;
    Mapping& m_mapping;
    std::vector<Heading> m_headings;
};

} // namespace

void guessByHeadings(const Table& table, Mapping& mapping)
{
    HeadingGuess(table, mapping).run();
}

} // namespace kerfplan::lists
