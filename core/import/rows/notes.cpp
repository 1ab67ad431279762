#include "core/import/rows/notes.h"

#include "core/import/mapping/headings.h"
#include "core/import/rows/cell_reader.h"

#include <map>

namespace kerfplan::lists {
namespace {

/// With places for the rows' numbers and for the text of the first.
QString whySkipped(Role role, bool several)
{
    switch (role) {
    case Role::Title:
        return several ? CellReader::tr("Rows %1 are skipped, as titles: %2")
                       : CellReader::tr("Row %1 is skipped, as a title: %2");
    case Role::Total:
        return several ? CellReader::tr("Rows %1 are skipped, as totals: %2")
                       : CellReader::tr("Row %1 is skipped, as a total: %2");
    case Role::Continuation:
        return several ? CellReader::tr("Rows %1 are merged with the part above, which counts once: %2")
                       : CellReader::tr("Row %1 is merged with the part above, which counts once: %2");
    case Role::Hardware:
        return several ? CellReader::tr("Rows %1 are skipped, as banding or hardware: %2")
                       : CellReader::tr("Row %1 is skipped, as banding or hardware: %2");
    case Role::Disabled:
        return several ? CellReader::tr("Rows %1 are skipped, as they are disabled: %2")
                       : CellReader::tr("Row %1 is skipped, as it is disabled: %2");
    case Role::NoneWanted:
        return several ? CellReader::tr("Rows %1 are skipped, as their quantity is 0: %2")
                       : CellReader::tr("Row %1 is skipped, as its quantity is 0: %2");
    case Role::Hidden:
        return several ? CellReader::tr("Rows %1 are skipped, as they are hidden: %2")
                       : CellReader::tr("Row %1 is skipped, as it is hidden: %2");
    case Role::OtherTable:
        return several ? CellReader::tr("Rows %1 are skipped, as a summary or another table: %2")
                       : CellReader::tr("Row %1 is skipped, as a summary or another table: %2");
    default:
        return several ? CellReader::tr("Rows %1 are skipped, as they have no size: %2")
                       : CellReader::tr("Row %1 is skipped, as it has no size: %2");
    }
}

bool isFilled(const Table& table, const Block& block, int column)
{
    for (int row = block.firstRow; row < std::min<qsizetype>(block.endRow, std::ssize(table.rows)); ++row) {
        if (!table.rows[row].at(column).text.isEmpty())
            return true;
    }
    return false;
}

} // namespace

void describeTable(const Table& table, const Mapping& mapping, Reading& reading)
{
    const auto note = [&](const QString& text) { reading.notes.push_back({text}); };
    const auto list = [&](const QString& sentence, const QStringList& names) {
        if (!names.isEmpty())
            note(sentence.arg(names.join(", ")));
    };
    std::ranges::for_each(table.notes, note);
    if (!table.guessedEncoding.isEmpty())
        note(CellReader::tr("The text is taken to be in the encoding %1.").arg(table.guessedEncoding));
    QStringList ignored;
    QStringList carried;
    QStringList guessed;
    for (int column = 0; column < (mapping.period > 0 ? mapping.period : std::ssize(mapping.columns)); ++column) {
        const auto& [field, heading, unit, amountUnit] = mapping.columns[column];
        const bool decisive = isDimension(field) || field == Field::Quantity || field == Field::Material
            || field == Field::Profile || field == Field::Sets;
        if (field == Field::Ignored && isFilled(table, mapping, column))
            ignored << nameOfColumn(mapping, column);
        else if (field == Field::Carried && isFilled(table, mapping, column))
            carried << nameOfColumn(mapping, column);
        else if (field == Field::Length && mapping.kind == Kind::Linear && headingOf(heading).field == Field::Width)
            note(CellReader::tr("The size to cut is taken from column %1.").arg(nameOfColumn(mapping, column)));
        else if (field > Field::Carried
                 && (mapping.byPosition
                     || (decisive && headingOf(heading).field != field && headingOf(heading).hint != Hint::Height)))
            guessed << (mapping.byPosition ? columnLetters(column) : nameOfColumn(mapping, column)) + " = "
                    + titleOf(field);
    }
    list(mapping.byPosition ? CellReader::tr("No header is recognised, so the columns are guessed: %1.")
                            : CellReader::tr("Columns are read like this: %1."),
         guessed);
    list(CellReader::tr("Carried to the labels: %1."), carried);
    list(CellReader::tr("Ignored columns: %1."), ignored);
    if (mapping.period > 0)
        note(CellReader::tr("The table goes on beside itself, from column %1.").arg(columnLetters(mapping.period)));
    if (!givesStock(mapping.subject) && !mapping.has(Field::Quantity)
        && std::ranges::none_of(mapping.columns, isCountedSize, &Column::field))
        note(CellReader::tr("There is no column for the quantity, so each row counts once."));
}

void describeRows(const Table& table, const std::vector<Role>& roles, Reading& reading)
{
    std::map<Role, std::vector<int>> skipped;
    std::vector<int> hidden;
    for (int row = 0; row < std::ssize(roles); ++row) {
        if (roles[row] == Role::Item && table.rows[row].hidden)
            hidden.push_back(row);
        if (roles[row] == Role::Item || roles[row] == Role::Header)
            continue;
        reading.skippedRows.push_back(row);
        if (!table.rows[row].cells.empty())
            skipped[roles[row] == Role::Line ? Role::Title : roles[row]].push_back(row);
    }
    for (const auto& [role, rows] : skipped) {
        const QString first = excerpt(textOfRow(table.rows[rows.front()], " | "));
        const bool several = rows.size() > 1;
        reading.notes.push_back(
            {whySkipped(role, several).arg(namesOfRows(table, rows), several ? first + "; …" : first), rows.front()});
    }
    if (!hidden.empty()) {
        const QString sentence = hidden.size() > 1
            ? CellReader::tr("Rows %1 are hidden in the workbook, and are read like the others.")
            : CellReader::tr("Row %1 is hidden in the workbook, and is read like the others.");
        reading.notes.push_back({sentence.arg(namesOfRows(table, hidden)), hidden.front()});
    }
}

QString namesOfRows(const Table& table, const std::vector<int>& rows)
{
    constexpr qsizetype mostRanges = 10;
    QStringList ranges;
    std::size_t first = 0;
    for (std::size_t last = 0; first < rows.size() && ranges.size() < mostRanges; first = ++last) {
        while (last + 1 < rows.size() && rows[last + 1] == rows[last] + 1)
            ++last;
        ranges << table.nameOfRow(rows[first]) + (last > first ? "–" + table.nameOfRow(rows[last]) : QString());
    }
    return ranges.join(", ") + (first < rows.size() ? " …" : "");
}

} // namespace kerfplan::lists
