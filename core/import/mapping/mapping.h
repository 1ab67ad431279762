#pragma once

#include "core/import/mapping/field.h"
#include "core/import/tables/table.h"
#include "core/model/length_parser.h"

#include <limits>

namespace kerfplan::lists {

struct Column {
    Field field = Field::Ignored;
    QString heading;
    std::optional<Unit> unit; ///< of its bare numbers, where the file names one
    QString amountUnit; ///< "kg", where the heading says that its quantities are not counts
    bool operator==(const Column&) const = default;
};

/// A column that could just as well hold another field.
struct Doubt {
    int column = 0;
    Field field = Field::Ignored;
    QString amountUnit;
};

/// One table of a sheet: its rows, and what its columns hold.
struct Block {
    enum class Use { Read, Skipped, Doubtful };

    int titleRows = 0; ///< index of its header among the sheet's rows
    int firstRow = 0;
    int endRow = std::numeric_limits<int>::max();
    std::vector<Column> columns; ///< at least one for each of the sheet's
    std::vector<Doubt> doubts;
    Use use = Use::Read;
    bool byPosition = false; ///< no heading was understood
    bool cutsRolls = false; ///< a slitting order
    bool profileInName = false; ///< the names hold the bars' sections

    /// The first column with this field, or -1.
    int columnOf(Field field) const;
    bool has(Field field) const { return columnOf(field) >= 0; }

    /// Whether some column holds a size together with a quantity or a name.
    bool hasJoinedCells() const;

    /// Gives the column this field, and ends the doubt about both. Any other column that would say the same is then
    /// ignored.
    void assign(int column, Field field);
};

/// Settles dates like 03/04/2027.
enum class DateOrder { Unknown, DayFirst, MonthFirst };

/// What the user has settled, or the headings have.
struct Choices {
    DecimalMark mark = DecimalMark::Unknown; ///< Unknown: the list's own numbers may show it
    DateOrder dates = DateOrder::Unknown;
    std::optional<bool> cutSizes; ///< these are sizes to cut, not finished sizes
    std::optional<bool> linesAreMaterials; ///< a line above some parts names their material
    std::optional<bool> blanksRepeat; ///< an empty material is the one above
    std::optional<bool> readsOtherTables; ///< those whose header is not understood
    bool skipsHidden = false;
    bool trustsRows = false; ///< against a total that disagrees
    bool unitIsGiven = false; ///< by the user, for the job: it is doubted only if the parts would not fit
    bool unitIsSure = false;
    bool sheetIsSure = false;
};

/// How to read a sheet: its first table, and any below. It starts as a guess, and the user may correct any of it.
struct Mapping : Block {
    Subject subject = Subject::Parts;
    Kind kind = Kind::Sheet;
    Unit unit = Unit::Millimetre; ///< of bare numbers where the file names none
    Choices choices;
    std::vector<Block> below;
    int period = 0; ///< where the first table goes on beside itself: after how many columns

    int axes() const { return static_cast<int>(kind) + 1; }

    /// Whether the field gives the size itself, and not a thickness or a cross-section.
    bool isSide(Field field) const;
    bool hasAllSides() const;

    /// For reading one of the tables alone.
    Mapping withOnly(const Block& block) const;

    /// As assign(), and for the columns with that heading in the tables below.
    void correct(int column, Field field);

    /// For every side that names no unit in its own cell, whatever its heading says.
    void correctUnit(Unit sure);
};

/// `header` is the index of the header's row, or -1 for none; without it, the header is looked for.
Mapping guessMapping(const Table& table, Subject subject, Kind kind, Unit unit, std::optional<int> header = {});

/// The unit that the list's heading or cells point to, or else the mapping's.
Unit usualUnitOf(const Table& table, const Mapping& mapping);

/// For a job that has no rows yet: this kind if the list can be of it, and else the one that it points to.
Kind likeliestKind(const Table& table, Subject subject, Kind kind);

/// The sheet that looks most like such a list.
std::size_t likeliestTable(const std::vector<Table>& tables, Subject subject, std::optional<Kind> kind = {});

} // namespace kerfplan::lists
