#include "core/import/reading.h"

#include "core/files/qt_text.h"
#include "core/import/mapping/joined_cells.h"
#include "core/import/mapping/words.h"
#include "core/import/materials.h"
#include "core/import/rows/finishing.h"
#include "core/import/rows/notes.h"
#include "core/import/rows/row_reader.h"
#include "core/import/rows/sections.h"
#include "core/import/rows/totals.h"
#include "core/model/limits.h"

#include <set>

namespace kerfplan::lists {
namespace {

class ListReader {
    Q_DECLARE_TR_FUNCTIONS(Import)
public:
    ListReader(const Mapping& mapping, Reading& reading)
        : m_reading(reading)
        , m_most(!givesStock(mapping.subject) ? limits::parts : limits::stock)
    {
    }

    /// Reads the tables that stand one below the other, and returns the role of each row.
    std::vector<Role> read(const Table& sheet, const Mapping& mapping)
    {
        std::vector<Role> roles(sheet.rows.size(), Role::Title);
        std::vector<Mapping> tables = wantedTables(mapping, roles);
        std::optional<Table> split;
        for (Mapping& one : tables) {
            if (one.hasJoinedCells())
                setSizesApart(split ? *split : split.emplace(sheet), one);
        }
        const Table& table = split ? *split : sheet;
        for (const Mapping& one : tables)
            findRoles(table, one, roles);
        if (m_reading.rows() + std::ranges::count(roles, Role::Item) > m_most) {
            const qsizetype rows = std::ssize(table.rows) - mapping.firstRow;
            m_reading = {.errors = {{tr("The list has %1 rows, beyond the limit of %2.").arg(rows).arg(m_most)}}};
            return {};
        }
        const Sections sections = sectionsOf(table, tables.front(), roles);
        m_reading.doubtfulLine = sections.doubtfulLine;
        if (!mapping.choices.blanksRepeat && sections.materials.empty() && mapping.subject == Subject::Parts)
            m_reading.doubtfulBlank = firstBlankUnderAMaterial(table, tables.front(), roles);
        for (const Mapping& one : tables)
            readTable(table, one, roles, sections);
        describeSections(table, sections, roles);
        return roles;
    }

    void finish()
    {
        if (!m_respelt.empty())
            m_reading.notes.push_back({tr("These are taken to be one material: %1.").arg(m_respelt.join(", "))});
    }

private:
    std::vector<Mapping> wantedTables(const Mapping& mapping, std::vector<Role>& roles) const
    {
        const auto mark = [&](int first, int end, Role role) {
            std::fill(roles.begin() + std::min<qsizetype>(first, std::ssize(roles)),
                      roles.begin() + std::min<qsizetype>(end, std::ssize(roles)), role);
        };
        std::vector tables{mapping.withOnly(mapping)};
        for (const Block& block : mapping.below) {
            const bool wanted = block.use == Block::Use::Read
                || (block.use == Block::Use::Doubtful && mapping.choices.readsOtherTables == true);
            if (!wanted) {
                mark(block.titleRows, block.endRow, Role::OtherTable);
                continue;
            }
            tables.push_back(mapping.withOnly(block));
            if (!tables.back().hasAllSides())
                tables.back().columns = mapping.columns;
        }
        for (const Mapping& one : tables)
            mark(one.titleRows, one.firstRow, Role::Header);
        return tables;
    }

    void readTable(const Table& table, const Mapping& mapping, const std::vector<Role>& roles, const Sections& sections)
    {
        const double piecesBefore = m_pieces;
        const std::size_t errorsBefore = m_reading.errors.size();
        CellReader cells(table, mapping, m_reading);
        const auto isKnown = [](const Column& column) {
            return !column.heading.isEmpty() || column.field != Field::Ignored;
        };
        const auto knownColumns =
            mapping.columns.rend() - std::find_if(mapping.columns.rbegin(), mapping.columns.rend(), isKnown);
        bool lastWasRead = false;
        for (int row = mapping.firstRow; row < std::min<qsizetype>(mapping.endRow, std::ssize(roles)); ++row) {
            if (roles[row] == Role::Continuation && lastWasRead && !m_reading.parts.empty())
                carryText(table.rows[row], mapping, m_reading.parts.back());
            if (roles[row] != Role::Item)
                continue;
            cells.moveTo(row);
            cells.setMaterialAbove(sections.materialAt(row));
            const std::size_t errors = m_reading.errors.size();
            // An unquoted decimal comma shifts every cell behind it, and may leave them all looking right.
            if (table.commas && !mapping.byPosition && std::ssize(cells.row().cells) > knownColumns) {
                m_reading.errors.push_back(
                    {tr("Row %1 has more cells than the header. Put quotes round any cell with a comma.")
                         .arg(table.nameOfRow(row)),
                     row});
            }
            lastWasRead = readItem(cells, mapping, sections.groupAt(row), errors);
            if (lastWasRead)
                m_reading.readRows.push_back(row);
        }
        if (m_reading.errors.size() == errorsBefore && mapping.subject == Subject::Parts && mapping.period == 0)
            std::ranges::copy(disagreeingTotals(table, mapping, roles, piecesBefore),
                              std::back_inserter(m_reading.disagreements));
    }

    /// False if the reading has more than `errors` afterwards.
    bool readItem(CellReader& cells, const Mapping& mapping, const QString& group, std::size_t errors)
    {
        cells.flag(Field::Enabled);
        Shape shape = readShape(cells, mapping);
        shape.material.id = spellingOf(shape.material.id);
        const bool stock = givesStock(mapping.subject);
        if (stock) {
            m_reading.stock.push_back(readStock(cells, mapping, shape));
            shape.material.grain =
                !cells.text(Field::Grain).isEmpty() && grainIn(cells.text(Field::Grain)) != Grain::None;
            shape.material.grammage = cells.figure(Field::Grammage);
            shape.material.rollMetres = cells.figure(Field::RollMetres);
        } else {
            Part& part = m_reading.parts.emplace_back(readPart(cells, mapping, shape));
            if (!group.isEmpty())
                part.extras.push_back({tr("Group").toStdString(), excerpt(group).toStdString()});
        }
        if (m_reading.errors.size() > errors) {
            stock ? m_reading.stock.pop_back() : m_reading.parts.pop_back();
            return false;
        }
        m_pieces += stock ? 0 : static_cast<double>(m_reading.parts.back().quantity);
        const Material& material = shape.material;
        if (!material.id.empty() && material != Material{.id = material.id} && m_described.insert(material.id).second)
            m_reading.materials.push_back(material);
        return true;
    }

    std::string spellingOf(const std::string& name)
    {
        constexpr qsizetype mostListed = 10;
        const std::string& first = m_materials.spellingOf(name);
        if (first != name && m_respelt.size() < mostListed) {
            m_respelt << QString("\"%1\" = \"%2\"").arg(excerpt(toQt(name)), excerpt(toQt(first)));
            m_respelt.removeDuplicates();
        }
        return first;
    }

    void describeSections(const Table& table, const Sections& sections, std::vector<Role>& roles)
    {
        std::vector<int> rows;
        for (const auto& [row, text] : sections.materials) {
            if (text.isEmpty())
                continue;
            rows.push_back(row);
            roles[row] = Role::Header;
        }
        if (!rows.empty())
            m_reading.notes.push_back(
                {tr("The material of the parts below is taken from these rows: %1.").arg(namesOfRows(table, rows)),
                 rows.front()});
    }

    Reading& m_reading;
    std::size_t m_most;
    MaterialNames m_materials;
    std::set<std::string> m_described;
    QStringList m_respelt;
    double m_pieces = 0;
};

void requireSides(const Mapping& mapping, Reading& reading)
{
    reading.needsColumns = !mapping.hasAllSides();
    if (!reading.needsColumns)
        return;
    if (!mapping.has(Field::Length))
        reading.errors.push_back({ListReader::tr("There is no column for the length.")});
    if (mapping.kind != Kind::Linear && !mapping.has(Field::Width))
        reading.errors.push_back({ListReader::tr("There is no column for the width.")});
    if (mapping.kind == Kind::Block && !mapping.has(Field::Thickness))
        reading.errors.push_back({ListReader::tr("There is no column for the height.")});
}

/// A table that goes on beside itself is read in turns, each with the other columns emptied.
std::vector<Role> readInTurns(ListReader& reader, const Table& table, const Mapping& mapping)
{
    std::vector<Role> roles;
    for (int first = 0; first < table.columns(); first += mapping.period) {
        Table turn = table;
        for (Row& row : turn.rows) {
            row.cells.resize(std::min<std::size_t>(row.cells.size(), first + mapping.period));
            std::fill_n(row.cells.begin(), std::min<std::size_t>(row.cells.size(), first), Cell());
            while (!row.cells.empty() && row.cells.back().text.isEmpty())
                row.cells.pop_back();
        }
        Mapping shifted = first == 0 ? mapping : mapping.withOnly(mapping);
        shifted.period = mapping.period;
        std::rotate(shifted.columns.begin(), shifted.columns.end() - first, shifted.columns.end());
        const std::vector<Role> found = reader.read(turn, shifted);
        if (found.empty())
            return {};
        roles.resize(found.size());
        for (std::size_t row = 0; row < found.size(); ++row)
            roles[row] = first == 0 || found[row] == Role::Item ? found[row] : roles[row];
    }
    return roles;
}

} // namespace

Reading readList(const Table& table, const Mapping& mapping)
{
    Reading reading;
    describeTable(table, mapping, reading);
    requireSides(mapping, reading);
    if (reading.needsColumns)
        return reading;
    ListReader reader(mapping, reading);
    describeRows(table, mapping.period > 0 ? readInTurns(reader, table, mapping) : reader.read(table, mapping),
                 reading);
    reader.finish();
    if (reading.rows() == 0 && reading.errors.empty())
        reading.errors.push_back({ListReader::tr("The list is empty.")});
    settleAngles(reading);
    separateGrammages(reading);
    collectTapes(reading, mapping.choices.cutSizes == false);
    return reading;
}

QStringList sentencesIn(const std::vector<Remark>& remarks)
{
    QStringList texts;
    std::ranges::transform(remarks, std::back_inserter(texts), &Remark::text);
    return texts;
}

} // namespace kerfplan::lists
