#include "core/import/mapping/evidence.h"

#include "core/import/mapping/amounts.h"
#include "core/import/mapping/trade_words.h"
#include "core/import/mapping/words.h"

namespace kerfplan::lists {
namespace {

constexpr int emptyColumn = -1000;
constexpr int hiddenColumn = -200;
constexpr int wordsForNumbers = -250;
constexpr int byContentAlone = 100;

bool isNumeric(const Cell& cell)
{
    return cell.error || isMeasure(cell) || isCount(cell) || isAmount(cell);
}

bool startsWithAFigure(const Cell& cell)
{
    return std::ranges::any_of(cell.text.left(5), [](QChar symbol) { return symbol.isDigit(); })
        || isPlaceholder(cell.text);
}

bool needsFigures(Field field)
{
    return (field >= Field::SectionDepth && field <= Field::Sets) || (field >= Field::EndLow && field <= Field::Core)
        || (field >= Field::ShortageCost && field <= Field::LatenessCost) || field == Field::Tolerance
        || field == Field::KeepFromEdge || field == Field::CostPerMeasure;
}

} // namespace

Evidence::Evidence(const Table& table, Mapping& mapping)
    : m_table(table)
    , m_mapping(mapping)
{
    for (const Column& column : mapping.columns) {
        m_cells.push_back(sampleOfColumn(table, mapping, count()));
        m_headings.push_back(headingOf(column.heading));
    }
    for (int column = 0; column < count(); ++column) {
        claimByHeading(column);
        claimByContent(column);
    }
    for (Claim& claim : m_claims)
        claim.score += (cells(claim.column).empty() ? emptyColumn : 0)
            + (table.hiddenColumns.contains(claim.column) ? hiddenColumn : 0);
    std::ranges::stable_sort(m_claims, std::greater(), &Claim::score);
}

/// What the cells make of a heading that has several meanings.
Field Evidence::fieldByCells(int column) const
{
    const auto isType = [](const Cell& cell) { return isPartType(cell.text) || isNotAPartType(cell.text); };
    const auto isAmountUnit = [](const Cell& cell) { return amountUnitNamed(cell.text).has_value(); };
    const auto isNoLengthUnit = [&](const Cell& cell) { return isAmountUnit(cell) && !holdsUnit(cell); };
    const Heading& named = heading(column);
    const std::vector<Cell>& sample = cells(column);
    if (named.hint == Hint::Material && std::ranges::count(m_headings, Field::Material, &Heading::field) == 0
        && std::ranges::none_of(sample, isType))
        return Field::Material;
    if (named.field == Field::Unit || named.field == Field::Quantity || named.isUnknown()) {
        if (mostly(sample, isAmountUnit) && std::ranges::any_of(sample, isNoLengthUnit)
            && !mostly(sample, [](const Cell& cell) { return yesOrNo(cell.text).has_value(); }))
            return Field::QuantityUnit;
        if (mostly(sample, holdsUnit))
            return Field::Unit;
    }
    if (named.field == Field::Ignored && (named.hint == Hint::Cut || named.hint == Hint::Finished)) {
        if (m_mapping.kind == Kind::Linear ? holdsSides(column) : mostly(sample, holdsWholeSize))
            return m_mapping.kind == Kind::Linear ? Field::Length : Field::Size;
    }
    return named.field == Field::Unit ? Field::Ignored : named.field;
}

/// Whether the cells bear out a heading that is only a guess, or whose field is seldom meant.
bool Evidence::fits(int column, Field field) const
{
    const std::vector<Cell>& sample = cells(column);
    const bool guessed = heading(column).score <= Heading::understood;
    if (field == Field::Enabled || field == Field::Upright || field == Field::ByLength
        || (guessed && field == Field::Rotate))
        return mostly(sample, [](const Cell& cell) { return yesOrNo(cell.text) || leavesTurningOpen(cell.text); });
    if (needsFigures(field) || (guessed && (field == Field::Due || field == Field::Cost || field == Field::EdgeTrim)))
        return mostly(sample, startsWithAFigure)
            || (field == Field::Due && mostly(sample, [](const Cell& cell) { return cell.text.back().isDigit(); }));
    if (field == Field::Width && heading(column).hint == Hint::Rolls && heading(column).score < Heading::likely)
        return holdsSides(column) && !numbersRows(sample) && m_mapping.kind == Kind::Linear;
    if (field == Field::Width && heading(column).score < Heading::likely && m_mapping.kind != Kind::Linear
        && !heading(column).unit)
        return holdsSides(column);
    if (guessed && field == Field::Grain)
        return sample.empty()
            || std::ranges::any_of(sample, [](const Cell& cell) { return grainIn(cell.text).has_value(); });
    if (field == Field::Match)
        return !std::ranges::all_of(
            sample, [](const Cell& cell) { return !cell.text.front().isDigit() && yesOrNo(cell.text); });
    if (guessed && isBand(field))
        return !holdsSides(column);
    if (guessed && (field == Field::Quantity || isDimension(field)))
        return sample.empty() || mostly(sample, isNumeric);
    return true;
}

void Evidence::claimByHeading(int column)
{
    const Field field = fieldByCells(column);
    if (field == Field::Ignored || !fits(column, field))
        return;
    const bool numeric = field == Field::Quantity || isDimension(field);
    const bool worded = numeric && !cells(column).empty() && !mostly(cells(column), isNumeric);
    m_claims.push_back({column, field, heading(column).score + (worded ? wordsForNumbers : 0)});
}

void Evidence::claimByContent(int column)
{
    const Heading& named = heading(column);
    const std::vector<Cell>& sample = cells(column);
    const bool vague = named.isUnknown() || named.hint == Hint::Angle || named.hint == Hint::Stock
        || named.field == Field::Type
        || (named.field == Field::Size && named.hint != Hint::Cut
            && std::ranges::count(m_headings, Field::Length, &Heading::field) > 0);
    if (m_mapping.kind == Kind::Linear && (vague || named.hint == Hint::Description || named.hint == Hint::Letter)
        && holdsProfiles(sample)) {
        // Above the claim to be a name, and below that of a column that is headed as the profile.
        std::erase_if(m_claims, [&](const Claim& claim) {
            return claim.column == column && claim.field != Field::Name && claim.field != Field::Type;
        });
        const bool headed = std::ranges::count(m_headings, Field::Profile, &Heading::field) > 0;
        m_claims.push_back(
            {column, Field::Profile, headed ? byContentAlone : std::max(named.score + 1, byContentAlone)});
    } else if (m_mapping.kind != Kind::Linear && named.isUnknown() && mostly(sample, holdsWholeSize)) {
        m_claims.push_back({column, Field::Size, byContentAlone});
    } else if (vague
               && mostly(sample, [](const Cell& cell) { return !isMeasure(cell) && looksLikeMaterial(cell.text); })
               && (named.field != Field::Type || std::ranges::none_of(sample, isNotAPartType, &Cell::text))
               && (distinctTexts(sample) < std::ssize(sample) || column > 0)
               && std::ranges::count(m_headings, Field::Material, &Heading::field) == 0) {
        m_claims.push_back({column, Field::Material, std::max(named.score + 1, byContentAlone)});
    }
}

Hint Evidence::hintOf(Field field) const
{
    return m_mapping.has(field) ? heading(m_mapping.columnOf(field)).hint : Hint::None;
}

int Evidence::scoreOf(int column, Field field) const
{
    const auto found = std::ranges::find_if(
        m_claims, [&](const Claim& claim) { return claim.column == column && claim.field == field; });
    return found == m_claims.end() ? emptyColumn : found->score;
}

std::vector<int> Evidence::freeColumns(const std::function<bool(int)>& test) const
{
    std::vector<int> columns;
    for (int column = 0; column < count(); ++column) {
        if (isFree(column) && test(column))
            columns.push_back(column);
    }
    return columns;
}

int Evidence::unclaimed(Hint hint) const
{
    const std::vector<int> columns = freeColumns([&](int column) { return heading(column).hint == hint; });
    return columns.empty() ? -1 : std::ranges::max(columns, {}, [this](int column) {
        return std::pair(!cells(column).empty(), heading(column).score);
    });
}

bool Evidence::holdsSides(int column) const
{
    constexpr Length shortest = 50_mm;
    const auto hasOwnUnit = [](const Cell& cell) {
        return parseLength(cell.text.toStdString(), Unit::Millimetre, DecimalMark::Point).unit.has_value();
    };
    return mostly(cells(column), [](const Cell& cell) { return lengthsIn(cell).size() == 1; })
        && (typicalValue(m_table, m_mapping, column) >= shortest.in(m_mapping.unit)
            || (m_mapping.kind == Kind::Linear && mostly(cells(column), hasOwnUnit) && !isBand(heading(column).field)));
}

void Evidence::set(int column, Field field) const
{
    const bool free = isRepeatable(field) || !m_mapping.has(field);
    m_mapping.columns[column].field = free && suits(field, m_mapping.subject, m_mapping.kind) ? field : Field::Ignored;
}

} // namespace kerfplan::lists
