#include "core/import/mapping/amounts.h"
#include "core/import/mapping/evidence.h"
#include "core/import/mapping/joined_cells.h"

/// Which columns give the size to cut.
namespace kerfplan::lists {
namespace {

class SizeGuess {
public:
    explicit SizeGuess(const Evidence& evidence)
        : m_evidence(evidence)
        , m_mapping(evidence.mapping())
    {
    }

    void run()
    {
        chooseBetweenSizeAndSides();
        if (m_mapping.kind == Kind::Linear)
            settleBars();
        else if (!m_mapping.has(Field::Size))
            settleSides();
        if (!m_mapping.hasAllSides())
            findUnnamedSides();
        if (!m_mapping.hasAllSides() && !m_mapping.has(Field::Length))
            findSizeInName();
        settleUnitColumn();
        doubtRivals();
        const Hint hint = m_evidence.hintOf(m_mapping.has(Field::Size) ? Field::Size : Field::Length);
        if (hint == Hint::Cut || hint == Hint::Finished)
            m_mapping.choices.cutSizes = hint == Hint::Cut;
    }

private:
    int columnOf(Field field) const { return m_mapping.columnOf(field); }
    void set(int column, Field field) const { m_evidence.set(column, field); }
    double typical(int column) const { return typicalValue(m_evidence.table(), m_mapping, column); }

    void chooseBetweenSizeAndSides() const
    {
        const int size = columnOf(Field::Size);
        if (size < 0)
            return;
        const bool bars = m_mapping.kind == Kind::Linear;
        const bool whole = mostly(m_evidence.cells(size), holdsWholeSize);
        const bool toCut = m_evidence.hintOf(Field::Size) == Hint::Cut && m_evidence.hintOf(Field::Length) != Hint::Cut
            && whole != bars;
        if (toCut
            || (!m_mapping.has(Field::Length)
                && (whole || (bars && !m_mapping.has(Field::Width)) || m_evidence.cells(size).empty())))
            m_mapping.assign(size, Field::Size);
        else
            set(size, bars ? Field::Profile : Field::Ignored);
    }

    /// No bar is this long, but the web on a roll is. Beyond doubt: in a unit that the list itself states, and
    /// whichever its decimal mark turns out to be.
    bool isAsLongAsAWeb(int column, std::optional<Unit> stated) const
    {
        const bool barsSection =
            m_mapping.has(Field::Thickness) || m_mapping.has(Field::Profile) || m_evidence.unclaimed(Hint::Height) >= 0;
        const Length shortestWeb = barsSection || !m_mapping.has(Field::Width) ? 25'000_mm : 10'000_mm;
        return mostly(m_evidence.cells(column), [&](const Cell& cell) {
            return std::ranges::all_of(std::array{DecimalMark::Point, DecimalMark::Comma}, [&](DecimalMark mark) {
                const auto length = parseLength(cell.text.toStdString(), stated.value_or(m_mapping.unit), mark);
                return (stated || length.unit) && length.value >= shortestWeb;
            });
        });
    }

    bool speaksOfRolls() const
    {
        return m_mapping.has(Field::Core) || m_mapping.has(Field::Grammage) || m_mapping.has(Field::RollMetres)
            || std::ranges::any_of(std::array{Field::Length, Field::Width, Field::Quantity},
                                   [this](Field field) { return m_evidence.hintOf(field) == Hint::Rolls; });
    }

    /// A slitting order is cut by width. Its length is that of a roll or, with no other quantity, what is ordered.
    void settleSlitting() const
    {
        const int length = columnOf(Field::Length);
        const bool web = length >= 0 && isAsLongAsAWeb(length, m_mapping.columns[length].unit);
        if (length >= 0 && !speaksOfRolls() && !web)
            return;
        m_mapping.cutsRolls = true;
        if (const int amount = m_evidence.unclaimed(Hint::Amount); amount >= 0)
            set(amount, Field::Quantity);
        if (length >= 0) {
            Column& column = m_mapping.columns[length];
            const bool ofARoll = m_evidence.hintOf(Field::Length) == Hint::Rolls;
            const bool total = m_evidence.hintOf(Field::Length) == Hint::Total;
            column.amountUnit = QString::fromUtf8(symbolOf(column.unit.value_or(Unit::Metre)));
            if (!m_mapping.has(Field::Quantity) && !ofARoll)
                set(length, Field::Quantity);
            else
                set(length, (web || ofARoll) && !total ? Field::RollMetres : Field::Carried);
        }
        set(columnOf(Field::Width), Field::Length);
    }

    void settleBars() const
    {
        m_mapping.cutsRolls = speaksOfRolls();
        if (m_mapping.has(Field::Width) && (m_mapping.has(Field::Length) || m_mapping.cutsRolls || !hasLongerColumn()))
            settleSlitting();
        for (const Field field : {Field::Thickness, Field::Width}) {
            if (const int height = m_evidence.unclaimed(Hint::Height); height >= 0)
                set(height, field);
        }
    }

    /// Whether a column under an unknown heading could be the length that goes with the width.
    bool hasLongerColumn() const
    {
        return m_mapping.has(Field::Quantity) && std::ranges::any_of(unnamedSides(), [this](int column) {
                   return typical(column) > typical(columnOf(Field::Width))
                       && !isAsLongAsAWeb(column, m_mapping.columns[column].unit);
               });
    }

    /// A column full of "m" goes with the quantity where the lengths cannot be in metres.
    void settleUnitColumn() const
    {
        const int units = columnOf(Field::Unit);
        const int length = columnOf(Field::Length);
        if (units < 0 || length < 0 || !m_mapping.has(Field::Quantity))
            return;
        const std::vector<Cell>& cells = m_evidence.cells(units);
        const auto unit = cells.empty() ? std::nullopt : parseUnit(cells.front().text.toStdString());
        const auto headed = m_mapping.columns[length].unit;
        if (std::ranges::all_of(cells, namesAnAmount, &Cell::text) && unit
            && (headed ? headed != unit : isAsLongAsAWeb(length, unit)))
            set(units, Field::QuantityUnit);
    }

    /// Those that are named best, where a finished size stands beside a size to cut.
    std::vector<int> heights() const
    {
        std::vector<int> columns = m_evidence.freeColumns([this](int column) {
            return m_evidence.heading(column).hint == Hint::Height && mostly(m_evidence.cells(column), isMeasure);
        });
        const auto isToCut = [this](int column) { return m_evidence.heading(column).score > Heading::exact; };
        if (std::ranges::any_of(columns, isToCut))
            std::erase_if(columns, std::not_fn(isToCut));
        return columns;
    }

    /// Glass comes as width and height, and CAD programs give width, height and depth.
    void settleSides() const
    {
        if (const int letter = m_evidence.unclaimed(Hint::Letter);
            letter >= 0 && m_evidence.hintOf(Field::Length) == Hint::Letter)
            set(letter, Field::Width);
        std::vector<int> sides = heights();
        for (const Field field : {Field::Length, Field::Width}) {
            if (m_mapping.has(field))
                sides.push_back(columnOf(field));
        }
        std::ranges::sort(sides);
        const bool bothNamed = m_mapping.has(Field::Length) && m_mapping.has(Field::Width);
        if (sides.size() > 2 && !m_mapping.has(Field::Thickness)) {
            const auto height = [this](int column) {
                return std::pair(m_evidence.heading(column).hint == Hint::Height, m_evidence.heading(column).score);
            };
            const int third = bothNamed || m_mapping.kind == Kind::Block
                ? std::ranges::max(sides, {}, height)
                : std::ranges::min(sides, {}, [this](int column) { return typical(column); });
            m_mapping.columns[third].field = Field::Thickness;
            std::erase(sides, third);
        }
        if (sides.size() < 2 || bothNamed)
            return;
        if (m_mapping.columns[sides[1]].field == Field::Length)
            std::swap(sides[0], sides[1]);
        m_mapping.assign(sides[0], Field::Length);
        m_mapping.assign(sides[1], Field::Width);
    }

    std::vector<int> unnamedSides() const
    {
        return m_evidence.freeColumns([this](int column) {
            const Heading& heading = m_evidence.heading(column);
            const bool open = heading.isUnknown() || heading.field == Field::Size
                || (heading.field == Field::EdgeTrim && m_mapping.subject == Subject::Parts)
                || (heading.field == Field::Ignored && heading.hint == Hint::Cut)
                || (heading.hint == Hint::Amount && parseUnit(heading.amountUnit.toStdString())
                    && !m_mapping.cutsRolls);
            return open && !numbersRows(m_evidence.cells(column))
                && (m_evidence.holdsSides(column)
                    || (heading.hint == Hint::Amount && mostly(m_evidence.cells(column), isMeasure)));
        });
    }

    /// Sides whose headings say nothing are the columns with the largest figures, in their order.
    void findUnnamedSides() const
    {
        std::vector<Field> missing{Field::Length, Field::Width, Field::Thickness};
        missing.resize(m_mapping.axes());
        std::erase_if(missing, [this](Field field) { return m_mapping.has(field); });
        std::vector<int> columns = unnamedSides();
        if (columns.size() < missing.size())
            return;
        std::ranges::stable_sort(columns, std::greater(), [this](int column) { return typical(column); });
        std::sort(columns.begin(), columns.begin() + std::ssize(missing));
        for (std::size_t index = 0; index < columns.size(); ++index) {
            Column& column = m_mapping.columns[columns[index]];
            if (index >= missing.size()) {
                m_mapping.doubts.push_back({columns[index], missing.back()});
                continue;
            }
            column.field = missing[index];
            if (!column.amountUnit.isEmpty())
                column.unit = parseUnit(std::exchange(column.amountUnit, {}).toStdString());
            if (m_evidence.cells(columns[index]).size() < 2 && m_evidence.heading(columns[index]).isUnknown())
                m_mapping.doubts.push_back({columns[index], Field::Ignored});
        }
    }

    void findSizeInName() const
    {
        for (int column = 0; column < m_evidence.count(); ++column) {
            const Field field = m_mapping.columns[column].field;
            const bool words = field <= Field::Name || field == Field::Profile || field == Field::Material
                || field == Field::Note || field == Field::Type;
            const auto holdsSize = [this](const Cell& cell) {
                return !splitSizeFromName(cell.text, m_mapping.kind).first.isEmpty();
            };
            if (words && mostly(m_evidence.cells(column), holdsSize))
                return m_mapping.assign(column, Field::SizeInName);
        }
    }

    /// Whether the other column differs from this one, and by so little that it could be the size to cut.
    bool liesNear(int column, int other) const
    {
        constexpr double allowance = 0.1;
        const auto rows = figuresByRow(m_evidence.table(), m_mapping, {column, other});
        return !rows.empty() && std::ranges::all_of(rows, [](const auto& row) {
            return std::abs(row[1] - row[0]) <= allowance * row[0];
        });
    }

    bool differs(int column, int other) const
    {
        const std::vector<Cell>& cells = m_evidence.cells(other);
        const auto rows = figuresByRow(m_evidence.table(), m_mapping, {column, other});
        if (rows.empty())
            return !cells.empty() && !std::ranges::equal(m_evidence.cells(column), cells, {}, &Cell::text, &Cell::text);
        const auto inUnit = [&](double figure, int of) {
            return Length::of(figure, m_mapping.columns[of].unit.value_or(m_mapping.unit)).in(Unit::Millimetre);
        };
        const bool otherUnit = m_mapping.columns[column].unit != m_mapping.columns[other].unit;
        return std::ranges::any_of(rows, [&](const auto& row) {
            return std::abs(inUnit(row[0], column) - inUnit(row[1], other)) > (otherUnit ? 2 : 0);
        });
    }

    void doubtRivals() const
    {
        constexpr int alike = 15;
        for (const Field field : {Field::Length, Field::Width, Field::Size}) {
            const int column = columnOf(field);
            if (column < 0 || !m_mapping.isSide(field))
                continue;
            const Heading& chosen = m_evidence.heading(column);
            if (chosen.hint == Hint::Total && m_mapping.has(Field::Quantity) && m_mapping.subject == Subject::Parts)
                m_mapping.doubts.push_back({column, Field::Ignored});
            const auto isRival = [&](int other) {
                const Heading& heading = m_evidence.heading(other);
                const int score = m_evidence.scoreOf(other, chosen.field);
                const bool unexplained = heading.isUnknown()
                    || (heading.field == chosen.field && heading.hint == Hint::None
                        && heading.score <= Heading::likely);
                const bool near = unexplained && chosen.hint != Hint::Cut
                    && !m_evidence.table().hiddenColumns.contains(other) && liesNear(column, other);
                // Of two that are both called the size to cut, that is the larger.
                if (chosen.hint == Hint::Cut && liesNear(column, other) && typical(other) < typical(column))
                    return false;
                return (near
                        || (heading.field == chosen.field && isDimension(chosen.field) && heading.hint != Hint::Height
                            && score + alike >= m_evidence.scoreOf(column, chosen.field)))
                    && differs(column, other);
            };
            for (const int other : m_evidence.freeColumns(isRival))
                m_mapping.doubts.push_back({other, field});
        }
    }

    const Evidence& m_evidence;
    Mapping& m_mapping;
};

} // namespace

void settleSizes(const Evidence& evidence)
{
    SizeGuess(evidence).run();
}

} // namespace kerfplan::lists
