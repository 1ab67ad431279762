#include "core/import/rows/roles.h"

#include "core/import/mapping/content.h"
#include "core/import/mapping/headings.h"
#include "core/import/mapping/terms.h"
#include "core/import/mapping/trade_words.h"
#include "core/import/mapping/words.h"

namespace kerfplan::lists {
namespace {

bool hasLetters(const Cell& cell)
{
    return std::ranges::any_of(cell.text, [](QChar symbol) { return symbol.isLetter(); }) && !isMeasure(cell)
        && !isCount(cell);
}

/// "Total", "Subtotal HEA200", "Oak total".
bool readsAsTotal(const QString& text)
{
    if (text.isEmpty())
        return false;
    const QString last = text.section(' ', -1);
    return isTotalWord(text) || (last != text && (isTotalWord(text.section(' ', 0, 0)) || isTotalWord(last)));
}

class RoleFinder {
public:
    RoleFinder(const Table& table, const Mapping& mapping, std::vector<Role>& roles)
        : m_table(table)
        , m_mapping(mapping)
        , m_roles(roles)
        , m_end(static_cast<int>(std::min<qsizetype>(mapping.endRow, std::ssize(table.rows))))
    {
        for (int column = 0; column < std::ssize(mapping.columns); ++column) {
            if (mapping.isSide(mapping.columns[column].field))
                m_sides.push_back(column);
        }
    }

    void run()
    {
        bool noParts = false;
        for (int index = m_mapping.firstRow; index < m_end; ++index) {
            const Row& row = m_table.rows[index];
            m_roles[index] = roleOf(index);
            if ((m_roles[index] == Role::Line || (m_roles[index] == Role::Total && row.filledCells() == 1))
                && m_mapping.subject == Subject::Parts)
                noParts = titlesNoParts(textOfRow(row, " ")) || namesStock(textOfRow(row, " "));
            else if (noParts && m_roles[index] != Role::Title)
                m_roles[index] = Role::OtherTable;
            if (m_roles[index] == Role::Item && isSized(row))
                m_materials << cell(row, Field::Material).text;
        }
        findUnsizedExtras();
        findBareTotals();
    }

private:
    const Cell& cell(const Row& row, Field field) const { return row.at(m_mapping.columnOf(field)); }

    bool allSides(const Row& row, const auto& test) const
    {
        return std::ranges::all_of(m_sides, [&](int column) { return test(row.at(column)); });
    }

    bool isSized(const Row& row) const
    {
        return allSides(row, [this](const Cell& side) {
            return isMeasure(side) && (m_mapping.has(Field::Size) || !holdsWholeSize(side));
        });
    }

    bool hasNoSides(const Row& row) const
    {
        return allSides(row, [](const Cell& side) { return side.text.isEmpty(); });
    }

    bool repeatsHeader(const Row& row) const
    {
        const auto isAsAbove = [&](int header) {
            return header >= 0
                && std::ranges::equal(row.cells, m_table.rows[header].cells, {}, &Cell::text, &Cell::text);
        };
        if (m_mapping.firstRow == m_mapping.titleRows)
            return false;
        return isAsAbove(m_mapping.titleRows - 1) || isAsAbove(m_mapping.firstRow - 1)
            || std::ranges::all_of(m_sides, [&](int column) {
                   const QString& heading = m_table.rows[m_mapping.titleRows].at(column).text;
                   return !heading.isEmpty() && row.at(column).text == heading;
               });
    }

    bool isTotal(const Row& row, bool sized) const
    {
        const auto first = std::ranges::find_if(row.cells, [](const Cell& one) { return !one.text.isEmpty(); });
        if (first == row.cells.end() || isTotalWord(first->text) || isTotalWord(cell(row, Field::Name).text))
            return true;
        const bool named = std::ranges::count_if(row.cells, hasLetters) > 1;
        if (sized)
            return !named && m_mapping.kind == Kind::Linear && readsAsTotal(first->text);
        const bool bare = hasNoSides(row) && !cell(row, Field::Quantity).text.isEmpty()
            && std::ranges::none_of(row.cells, hasLetters);
        const Terms terms = meaningOf(wordsIn(first->text)).terms;
        return bare || std::ranges::any_of(row.cells, readsAsTotal, &Cell::text)
            || (terms.has(Term::Total) && row.filledCells() > 1 && !named);
    }

    /// A section's heading, a footer or a comment.
    bool isLine(const Row& row) const
    {
        const Cell& first = row.at(0);
        const bool comment = first.text.startsWith("# ") && !isMeasure(row.at(m_sides.back()));
        const bool alone = row.cells.size() == 1 && m_mapping.columns.size() > 1 && !first.error
            && (first.text.front().isLetter() || (!isMeasure(first) && !isCount(first) && looksLikeMaterial(first.text))
                || (holdsWholeSize(first) && m_mapping.columns[0].field != Field::Size
                    && m_mapping.kind == Kind::Linear));
        const bool labelled =
            first.text.endsWith(':') || (row.filledCells() == 2 && headingOf(first.text).field == Field::Material);
        return comment || alone || labelled || (hasNoSides(row) && cell(row, Field::Quantity).text.isEmpty());
    }

    bool isBandingOrHardware(const Row& row) const
    {
        if (cell(row, Field::Type).text.isEmpty())
            return false;
        // In any language, OpenCutList names a tape's row after its part and its edge.
        const QString& name = cell(row, Field::Name).text;
        const Heading edge =
            name.contains(" - ") && name.section(" - ", -1).size() > 4 ? headingOf(name.section(" - ", -1)) : Heading();
        return isNotAPartType(cell(row, Field::Type).text) || (isBand(edge.field) && edge.score > Heading::understood);
    }

    /// Its size is merged with the row above, and it has no quantity of its own.
    bool continues(const Row& row) const
    {
        const auto isOwn = [&](Field field) { return !cell(row, field).text.isEmpty() && !cell(row, field).merged; };
        const bool merged = allSides(row, [](const Cell& side) { return side.merged; });
        return merged
            && (m_mapping.has(Field::Quantity) ? !isOwn(Field::Quantity) : !isOwn(Field::Name) && !isOwn(Field::Id));
    }

    Role roleOf(int index) const
    {
        const Row& row = m_table.rows[index];
        const bool sized = isSized(row);
        if (!sized && repeatsHeader(row))
            return Role::Title;
        if (isTotal(row, sized))
            return Role::Total;
        if (isBandingOrHardware(row))
            return Role::Hardware;
        if (m_mapping.has(Field::Enabled) && yesOrNo(cell(row, Field::Enabled).text) == false)
            return Role::Disabled;
        if (continues(row)
            || (hasNoSides(row) && cell(row, Field::Name).merged && !isCount(cell(row, Field::Quantity))))
            return Role::Continuation;
        if (!sized && isLine(row))
            return Role::Line;
        if (row.hidden && m_mapping.choices.skipsHidden)
            return Role::Hidden;
        const bool noneWanted =
            parseNumber(cell(row, Field::Quantity).text.toStdString(), DecimalMark::Unknown).value == 0;
        if (noneWanted && !givesStock(m_mapping.subject) && cell(row, Field::MaxQuantity).text.isEmpty())
            return Role::NoneWanted;
        return Role::Item;
    }

    /// A row with no size may be a part whose size was forgotten, so it takes a sign that it is bought, not cut.
    void findUnsizedExtras()
    {
        const auto isBlank = [](const Cell& side) {
            return !side.error && !side.text.contains('?')
                && (figureIn(side) == 0
                    || std::ranges::none_of(side.text, [](QChar symbol) { return symbol.isNumber(); }));
        };
        const auto isDash = [](const Cell& side) { return !side.text.isEmpty() && isPlaceholder(side.text); };
        int lastSized = m_end - 1;
        while (lastSized >= m_mapping.firstRow
               && (m_roles[lastSized] != Role::Item || allSides(m_table.rows[lastSized], isBlank)))
            --lastSized;
        const bool setApart = lastSized >= m_mapping.firstRow && lastSized + 1 < m_end
            && (m_roles[lastSized + 1] != Role::Item
                || m_table.rows[lastSized + 1].number > m_table.rows[lastSized].number + 1);
        for (int index = m_mapping.firstRow; index < m_end; ++index) {
            const Row& row = m_table.rows[index];
            if (m_roles[index] != Role::Item || !allSides(row, isBlank))
                continue;
            const QString& material = cell(row, Field::Material).text;
            if (std::ranges::any_of(row.cells, mentionsHardware, &Cell::text))
                m_roles[index] = Role::Hardware;
            else if ((allSides(row, isDash) && (m_sides.size() > 1 || !m_materials.contains(material)))
                     || (setApart && index > lastSized)
                     || (!material.isEmpty() && !m_materials.contains(material) && !looksLikeMaterial(material)
                         && lastSized >= m_mapping.firstRow))
                m_roles[index] = Role::NoSize;
        }
    }

    /// A row without words, whose length and quantity are both the sums of those above.
    void findBareTotals()
    {
        if (!m_mapping.has(Field::Quantity))
            return;
        struct Sums {
            int rows = 0;
            double pieces = 0;
            double lengths = 0;
            double allLengths = 0;
        };
        Sums run;
        Sums all;
        for (int index = m_mapping.firstRow; index < m_end; ++index) {
            const Row& row = m_table.rows[index];
            const double pieces = figureIn(cell(row, Field::Quantity)).value_or(1);
            const double length = figureIn(cell(row, Field::Length)).value_or(0);
            const auto addsUp = [&](const Sums& sums) {
                return sums.rows > 1 && sums.pieces == pieces
                    && std::min(std::abs(sums.lengths - length), std::abs(sums.allLengths - length)) < 1e-6;
            };
            if (m_roles[index] == Role::Item && length > 0 && (addsUp(run) || addsUp(all))
                && std::ranges::none_of(row.cells, hasLetters)
                && (index + 1 == m_end || std::ranges::any_of(m_table.rows[index - 1].cells, hasLetters)))
                m_roles[index] = Role::Total;
            if (m_roles[index] != Role::Item) {
                run = {};
                continue;
            }
            for (Sums* sums : {&run, &all})
                *sums = {sums->rows + 1, sums->pieces + pieces, sums->lengths + length,
                         sums->allLengths + pieces * length};
        }
    }

    const Table& m_table;
    const Mapping& m_mapping;
    std::vector<Role>& m_roles;
    int m_end;
    std::vector<int> m_sides;
    QSet<QString> m_materials; ///< of the rows with a size
};

} // namespace

void findRoles(const Table& table, const Mapping& mapping, std::vector<Role>& roles)
{
    RoleFinder(table, mapping, roles).run();
}

QString textOfRow(const Row& row, const QString& joint)
{
    constexpr qsizetype longest = 200;
    QStringList texts;
    for (const Cell& cell : row.cells) {
        if (!cell.text.isEmpty())
            texts << cell.label().left(longest).simplified();
    }
    return texts.join(joint);
}

} // namespace kerfplan::lists
