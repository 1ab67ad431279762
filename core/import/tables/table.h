#pragma once

#include <version>

#include <QString>

#include <vector>

/// Part and stock lists: from a file to a Table, from that to a Mapping of its columns, and with both to a Reading.
namespace kerfplan::lists {

struct Cell {
    QString text; ///< trimmed
    bool number = false; ///< a workbook's number: its point is a decimal point, whatever the locale
};

struct Row {
    int number = 0; ///< from 1, as in the user's editor
    std::vector<Cell> cells; ///< the last is not empty
    bool hidden = false;

    const Cell& at(int column) const;
    int filledCells() const;
};

/// One sheet of a workbook, or a text file. Empty rows are left out.
struct Table {
    QString name;
    std::vector<Row> rows;
    bool hidden = false;
    bool commas = false; ///< commas part its cells
    QString guessedEncoding; ///< where a text file did not tell

    int columns() const;

    /// The index of the last row with this number or a lower one, or -1.
    int lastRowUpTo(int number) const;
};

/// "A", "B" … "AA".
QString columnLetters(int column);

/// Why a file cannot be read. Thrown by the readers, and caught in table_file.cpp.
struct Unreadable {
    QString why;
};

/// Fills tables, and refuses what is beyond the limits before it takes the memory.
class TableBuilder {
public:
    static constexpr int mostRows = 1'048'576;
    static constexpr int mostColumns = 1024;
    static constexpr qint64 mostCells = 5'000'000;

    void startTable(const QString& name, bool hidden = false);

    /// Rows and columns count from 0. Rows come in order. Empty cells cost nothing, wherever they are.
    void put(qint64 row, qint64 column, Cell cell, bool hiddenRow = false);

    /// Copies a cell into the rows that it is merged with.
    void fillDown(qint64 row, qint64 column, qint64 lastRow);

    std::vector<Table> take() { return std::move(m_tables); }

private:
    void place(Row& row, qint64 column, Cell cell);

    std::vector<Table> m_tables;
    qint64 m_cells = 0;
    qint64 m_characters = 0;
};

} // namespace kerfplan::lists
