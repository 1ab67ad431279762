#include "core/import/mapping/evidence.h"
#include "core/import/mapping/guesses.h"
#include "core/import/mapping/terms.h"
#include "core/import/mapping/trade_words.h"

#include <QHash>

namespace kerfplan::lists {
namespace {

void giveFieldsToBestClaims(const Evidence& evidence)
{
    for (const Claim& claim : evidence.claims()) {
        if (evidence.isFree(claim.column)
            && (claim.field != Field::Thickness || evidence.heading(claim.column).hint != Hint::Height))
            evidence.set(claim.column, claim.field);
    }
}

/// "Item" over 1, 2, 3 is a number, and the name stands elsewhere.
void settleNames(const Evidence& evidence)
{
    const Mapping& mapping = evidence.mapping();
    const int name = mapping.columnOf(Field::Name);
    if (const int description = evidence.unclaimed(Hint::Description); description >= 0) {
        if (name >= 0 && mostly(evidence.cells(name), isMeasure))
            evidence.set(name, Field::Id);
        evidence.set(description, mapping.has(Field::Name) ? Field::Note : Field::Name);
    }
    const auto isWords = [](const Cell& cell) { return cell.text.front().isLetter(); };
    const auto unnamed = evidence.freeColumns(
        [&](int column) { return evidence.heading(column).isUnknown() && mostly(evidence.cells(column), isWords); });
    if (!unnamed.empty() && unnamed.front() < 2 && !mapping.has(Field::Name))
        evidence.set(unnamed.front(), Field::Name);
}

/// Whether rows whose material is alike so far differ in this column.
bool splitsAMaterial(const Evidence& evidence, int column)
{
    const Mapping& mapping = evidence.mapping();
    QHash<QString, QString> seen;
    for (int index = mapping.firstRow; index < std::min<qsizetype>(mapping.endRow, std::ssize(evidence.table().rows));
         ++index) {
        const Row& row = evidence.table().rows[index];
        QString material;
        for (int other = 0; other < evidence.count(); ++other) {
            if (const Field field = mapping.columns[other].field;
                (field >= Field::Material && field <= Field::Profile) || field == Field::Thickness)
                material += row.at(other).text + '\n';
        }
        const QString& text = row.at(column).text;
        if (text.isEmpty() || text == mapping.columns[column].heading)
            continue;
        if (seen.value(material, text) != text)
            return true;
        seen.insert(material, text);
    }
    return false;
}

/// Parts must not share stock if any column says that their material differs.
void settleMaterial(const Evidence& evidence)
{
    Mapping& mapping = evidence.mapping();
    const int material = mapping.columnOf(Field::Material);
    const auto describesIt = [&](int column) {
        const Heading& heading = evidence.heading(column);
        const bool section = heading.field == Field::Profile
            || (heading.field == Field::Size && heading.hint == Hint::None && mapping.kind == Kind::Linear);
        return (section || heading.field == Field::Material) && heading.score > Heading::likely
            && !evidence.table().hiddenColumns.contains(column);
    };
    for (const int column : evidence.freeColumns(describesIt)) {
        if (splitsAMaterial(evidence, column))
            evidence.set(column, Field::Grade);
    }
    const bool sections = mapping.has(Field::Profile) || mapping.has(Field::Width) || mapping.has(Field::Diameter)
        || (material >= 0 && holdsProfiles(evidence.cells(material)));
    if (const int name = mapping.columnOf(Field::Name); name >= 0 && mapping.kind == Kind::Linear && !mapping.cutsRolls)
        mapping.profileInName = !sections && holdsProfiles(evidence.cells(name));
    const auto couldBeThickness = [&](int column) {
        return evidence.heading(column).isUnknown() && holdsThicknesses(evidence.cells(column))
            && splitsAMaterial(evidence, column) && std::ranges::count(mapping.doubts, column, &Doubt::column) == 0;
    };
    if (mapping.kind == Kind::Sheet && !mapping.has(Field::Thickness)) {
        for (const int column : evidence.freeColumns(couldBeThickness))
            mapping.doubts.push_back({column, Field::Thickness});
    }
}

/// Where two angles do not tell the shape, or a tolerance is one of size, the column is only shown.
void carryWhatIsNotARule(const Evidence& evidence)
{
    Mapping& mapping = evidence.mapping();
    bool plainMitres = mapping.has(Field::EndLow) && mapping.has(Field::EndHigh);
    for (int column = 0; column < evidence.count(); ++column) {
        const Heading& heading = evidence.heading(column);
        const bool spare =
            evidence.isFree(column) && (heading.field == Field::EndLow || heading.field == Field::EndHigh);
        if ((heading.hint == Hint::Angle || spare)
            && !std::ranges::all_of(evidence.cells(column), isPlaceholder, &Cell::text))
            plainMitres = false;
    }
    for (const Field field : {Field::EndLow, Field::EndHigh}) {
        if (!plainMitres && mapping.has(field))
            evidence.set(mapping.columnOf(field), Field::Carried);
    }
    const int tolerance = mapping.columnOf(Field::Tolerance);
    const auto isShare = [](const Cell& cell) { return cell.text.contains('%'); };
    if (tolerance >= 0 && !mapping.columns[tolerance].heading.contains('%')
        && !mostly(evidence.cells(tolerance), isShare) && (!mapping.cutsRolls || mapping.columns[tolerance].unit))
        evidence.set(tolerance, Field::Carried);
}

/// Short text, such as a cabinet or a customer, goes on the labels.
void carryOtherText(const Evidence& evidence)
{
    constexpr qsizetype longest = 40;
    const auto isLabel = [&](int column) {
        const QString& heading = evidence.mapping().columns[column].heading;
        const Terms terms = meaningOf(wordsIn(heading)).terms;
        const Heading& named = evidence.heading(column);
        const bool naming = terms.hasAny({Term::Assembly, Term::Order}) && named.field != Field::Sets
            && named.field != Field::Quantity && named.hint != Hint::Amount;
        const auto isText = [&](const Cell& cell) {
            const bool words = std::ranges::any_of(cell.label(), [](QChar symbol) { return symbol.isLetter(); });
            return cell.label().size() <= longest && !cell.text.contains("://")
                && (naming || (words && !cell.text.front().isDigit()) || cell.label().startsWith("00")
                    || (words && named.isUnknown() && !isMeasure(cell) && !isAmount(cell)));
        };
        return !heading.isEmpty() && !evidence.table().hiddenColumns.contains(column)
            && !terms.hasAny({Term::Area, Term::Price, Term::Weight}) && mostly(evidence.cells(column), isText);
    };
    for (const int column : evidence.freeColumns(isLabel))
        evidence.set(column, Field::Carried);
}

} // namespace

void guessByHeadings(const Table& table, Mapping& mapping)
{
    const Evidence evidence(table, mapping);
    giveFieldsToBestClaims(evidence);
    settleSizes(evidence);
    if (mapping.subject != Subject::Prices)
        settleQuantity(evidence);
    settleNames(evidence);
    settleMaterial(evidence);
    carryWhatIsNotARule(evidence);
    carryOtherText(evidence);
}

} // namespace kerfplan::lists
