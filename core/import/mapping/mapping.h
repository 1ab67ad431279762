#pragma once

#include "core/import/mapping/field.h"
#include "core/import/tables/table.h"
#include "core/model/job.h"
#include "core/model/length_parser.h"

#include <QStringList>

namespace kerfplan::lists {

struct Column {
    Field field = Field::Ignored;
    QString heading;
    std::optional<Unit> unit; ///< of its bare numbers, where the file names one
    QString amountUnit; ///< "kg", where the heading says that its quantities are not counts
};

/// Settles dates like 03/04/2027.
enum class DateOrder { Unknown, DayFirst, MonthFirst };

/// How to read a table. It starts as a guess, and the user may correct any of it.
struct Mapping {
    Subject subject = Subject::Parts;
    Kind kind = Kind::Sheet;
    Unit unit = Unit::Millimetre; ///< of bare numbers where the file names none
    DecimalMark mark = DecimalMark::Unknown; ///< Unknown: the list's own numbers may show it
    DateOrder dates = DateOrder::Unknown;
    int firstRow = 0; ///< index into the table's rows; those before it are titles and the header
    int titleRows = 0;
    std::vector<Column> columns; ///< at least one for each of the table's
    bool byPosition = false; ///< no heading was understood
    bool cutSizes = false; ///< the headings say that these are sizes to cut, not finished sizes
    bool takesAmounts = false; ///< roll orders in kilograms or metres are read, for the caller to convert; else refused

    int axes() const { return static_cast<int>(kind) + 1; }

    /// The first column with this field, or -1.
    int columnOf(Field field) const;
    bool has(Field field) const { return columnOf(field) >= 0; }
    bool hasCountedSizes() const;

    /// Whether the field gives the size itself, and not a thickness or a cross-section.
    bool isSide(Field field) const;

    /// Gives the column this field. Any other column that would say the same is then ignored.
    void assign(int column, Field field);
};

/// `header` is the index of the header's row, or -1 for none; without it, the header is looked for.
Mapping guessMapping(const Table& table, Subject subject, Kind kind, Unit unit, std::optional<int> header = {});

/// The unit that the list's heading or cells point to, or else the mapping's.
Unit usualUnitOf(const Table& table, const Mapping& mapping);

/// The sheet that looks most like such a list.
std::size_t likeliestTable(const std::vector<Table>& tables, Subject subject);

} // namespace kerfplan::lists
