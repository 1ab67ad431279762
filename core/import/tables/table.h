#pragma once

#include <version>

#include <QDate>
#include <QSet>
#include <QStringList>

#include <vector>

/// Part and stock lists: from a file to a Table, from that to a Mapping of its columns, and with both to a Reading.
namespace kerfplan::lists {

struct Cell {
    QString text; ///< trimmed
    bool number = false; ///< a workbook's number: its point is a decimal point, whatever the locale
    bool error = false; ///< "#N/A", or a formula with no stored value
    bool merged = false; ///< a copy of the cell above, with which it is merged
    QString shown; ///< a number as its format shows it, where that adds words or zeros: "PO-0017", "1200 kg"

    /// What a person sees in it.
    const QString& label() const { return shown.isEmpty() ? text : shown; }

    /// What its format shows behind the number.
    QString suffix() const;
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
    QSet<int> hiddenColumns;
    QDate dayZero{1899, 12, 30}; ///< from which a workbook counts its dates
    int axes = 0; ///< how many lengths its rows have, where the file's format tells
    QStringList notes; ///< what its reader left out
    std::vector<std::pair<int, QString>> sheets; ///< of several joined: the number before each one's rows, and its name

    int columns() const;

    /// The row's number as the user knows it: "12", or "Doors!12".
    QString nameOfRow(int index) const;

    /// The index of the last row with this number or a lower one, or -1.
    int lastRowUpTo(int number) const;
};

/// "A", "B" … "AA".
QString columnLetters(int column);

/// Why a file cannot be read. Thrown by the readers, and caught in list_file.cpp.
struct Unreadable {
    QString why;
};

/// Fills tables, and refuses what is beyond the limits before it takes the memory.
class TableBuilder {
public:
    static constexpr int mostRows = 1'048'576;
    static constexpr int mostColumns = 1024;
    static constexpr qint64 mostCells = 5'000'000;

    Table& startTable(const QString& name, bool hidden = false);

    /// Rows and columns count from 0. Rows come in order. Empty cells cost nothing, wherever they are.
    void put(qint64 row, qint64 column, Cell cell, bool hiddenRow = false);

    /// A row of text below the others.
    void append(const QStringList& texts);

    void hideColumns(qint64 first, qint64 last);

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
