#include "core/import/table_notes.h"

#include "core/import/cell_reader.h"
#include "core/import/mapping/headings.h"

#include <span>

namespace kerfplan::lists {

void describeTable(const Table& table, const Mapping& mapping, Reading& reading)
{
    const auto note = [&](const QString& text) { reading.notes.push_back({text}); };
    if (!table.guessedEncoding.isEmpty())
        note(CellReader::tr("The text is taken to be in the encoding %1.").arg(table.guessedEncoding));
    for (int row = 0; row < mapping.titleRows; ++row)
        skipRow(table, row, CellReader::tr("Row %1 is skipped, as a title: %2"), reading);

    std::vector<bool> filled(mapping.columns.size());
    for (const Row& row : std::span(table.rows).subspan(mapping.firstRow)) {
        for (std::size_t column = 0; column < row.cells.size(); ++column)
            filled[column] = filled[column] || !row.cells[column].text.isEmpty();
    }
    QStringList ignored;
    QStringList guessed;
    for (int column = 0; column < std::ssize(mapping.columns); ++column) {
        if (const Field field = mapping.columns[column].field; field != Field::Ignored)
            guessed << columnLetters(column) + " = " + titleOf(field);
        else if (filled[column])
            ignored << nameOfColumn(mapping, column);
    }
    if (mapping.byPosition && !guessed.isEmpty())
        note(CellReader::tr("No header is recognised, so the columns are guessed: %1.").arg(guessed.join(", ")));
    if (const int length = mapping.columnOf(Field::Length);
        mapping.kind == Kind::Linear && length >= 0 && headingOf(mapping.columns[length].heading).field == Field::Width)
        note(CellReader::tr("The size to cut is taken from column %1.").arg(nameOfColumn(mapping, length)));
    if (!ignored.isEmpty())
        note(CellReader::tr("Ignored columns: %1.").arg(ignored.join(", ")));
    if (mapping.subject != Subject::Stock && !mapping.has(Field::Quantity) && !mapping.hasCountedSizes())
        note(CellReader::tr("There is no column for the quantity, so each row counts once."));
}

void skipRow(const Table& table, int row, const QString& sentence, Reading& reading)
{
    QStringList texts;
    for (const Cell& cell : table.rows[row].cells) {
        if (!cell.text.isEmpty())
            texts << excerpt(cell.text);
    }
    reading.skippedRows.push_back(row);
    reading.notes.push_back({sentence.arg(QString::number(table.rows[row].number), excerpt(texts.join(" | "))), row});
}

} // namespace kerfplan::lists
