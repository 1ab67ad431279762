#include "core/import/reading.h"

#include "core/files/qt_text.h"
#include "core/import/mapping/counted_sizes.h"
#include "core/import/mapping/headings.h"
#include "core/import/mapping/words.h"
#include "core/import/materials.h"
#include "core/import/row_reader.h"
#include "core/import/table_notes.h"
#include "core/model/limits.h"

#include <set>

namespace kerfplan::lists {
namespace {

class ListReader {
    Q_DECLARE_TR_FUNCTIONS(Import)
public:
    ListReader(const Table& table, const Mapping& mapping, Reading& reading)
        : m_table(table)
        , m_mapping(mapping)
        , m_reading(reading)
        , m_cells(table, mapping, m_reading)
    {
        for (int column = 0; column < std::ssize(mapping.columns); ++column) {
            if (isDimension(mapping.columns[column].field))
                m_sizeColumns.push_back(column);
            if (!mapping.columns[column].heading.isEmpty() || mapping.columns[column].field != Field::Ignored)
                m_knownColumns = column + 1;
        }
    }

    void read()
    {
        requireSizeColumns();
        m_reading.needsColumns = !m_reading.errors.empty();
        if (m_reading.needsColumns)
            return;
        const std::size_t most = m_mapping.subject != Subject::Stock ? limits::parts : limits::stock;
        const auto isBeyondLimit = [&] { return m_reading.rows() + m_badRows > most; };
        for (int row = m_mapping.firstRow; row < std::ssize(m_table.rows) && !isBeyondLimit(); ++row)
            readRow(row);
        if (isBeyondLimit()) {
            const qsizetype rows = std::ssize(m_table.rows) - m_mapping.firstRow;
            m_reading = {.errors = {{tr("The list has %1 rows, beyond the limit of %2.").arg(rows).arg(most)}}};
            return;
        }
        skipBareTotal();
        if (m_reading.rows() == 0 && m_reading.errors.empty())
            fail(tr("The list is empty."));
        collectTapes();
    }

private:
    void fail(const QString& why, int row = -1) { m_reading.errors.push_back({why, row}); }
    void note(const QString& text) { m_reading.notes.push_back({text}); }
    void skip(int row, const QString& sentence) { skipRow(m_table, row, sentence, m_reading); }

    void requireSizeColumns()
    {
        if (m_mapping.has(Field::Size))
            return;
        if (!m_mapping.has(Field::Length))
            fail(tr("There is no column for the length."));
        if (m_mapping.kind != Kind::Linear && !m_mapping.has(Field::Width))
            fail(tr("There is no column for the width."));
        if (m_mapping.kind == Kind::Block && !m_mapping.has(Field::Thickness))
            fail(tr("There is no column for the height."));
    }

    bool repeatsHeader(const Row& row) const
    {
        return std::ranges::all_of(m_sizeColumns, [&](int column) {
            const QString& heading = m_mapping.columns[column].heading;
            return !heading.isEmpty() && row.at(column).text.simplified() == heading;
        });
    }

    bool isTotal(const Row& row, bool sized) const
    {
        const auto first = std::ranges::find_if(row.cells, [](const Cell& cell) { return !cell.text.isEmpty(); });
        if (first == row.cells.end() || isTotalWord(first->text) || isTotalWord(m_cells.text(Field::Name)))
            return true;
        const auto startsAsTotal = [](const Cell& cell) { return isTotalWord(cell.text.section(' ', 0, 0)); };
        const bool onlyQuantity = row.filledCells() == 1 && !m_cells.text(Field::Quantity).isEmpty();
        const bool last = &row == &m_table.rows.back();
        return !sized && (std::ranges::any_of(row.cells, startsAsTotal) || (onlyQuantity && last));
    }

    /// A section's heading, a footer or a comment.
    bool isProse(const Row& row) const
    {
        const auto filled = [&](int column) { return !row.at(column).text.isEmpty(); };
        const bool comment = row.at(0).text.startsWith("# ") && !isMeasure(row.at(m_sizeColumns.back()));
        const bool alone = row.cells.size() == 1 && m_mapping.columns.size() > 1 && row.at(0).text.front().isLetter();
        return comment || alone
            || (std::ranges::none_of(m_sizeColumns, filled) && m_cells.text(Field::Quantity).isEmpty());
    }

    bool isBandingOrHardware() const
    {
        if (m_cells.text(Field::Type).isEmpty())
            return false;
        // In any language, OpenCutList names a tape's row after its part and its edge.
        const QString& name = m_cells.text(Field::Name);
        return isNotAPartType(m_cells.text(Field::Type))
            || (name.contains(" - ") && name.section(" - ", -1).size() > 4
                && isBand(headingOf(name.section(" - ", -1)).field));
    }

    /// A sentence with places for the row's number and its text, or nothing.
    QString whySkipped(const Row& row) const
    {
        const bool sized = std::ranges::all_of(m_sizeColumns, [&](int column) { return isMeasure(row.at(column)); });
        if (repeatsHeader(row))
            return tr("Row %1 is skipped, as a title: %2");
        if (isTotal(row, sized))
            return tr("Row %1 is skipped, as a total: %2");
        if (isBandingOrHardware())
            return tr("Row %1 is skipped, as banding or hardware: %2");
        if (yesOrNo(m_cells.text(Field::Enabled)) == false)
            return tr("Row %1 is skipped, as it is disabled: %2");
        if (!sized && isProse(row))
            return tr("Row %1 is skipped, as it has no size: %2");
        const bool noneWanted =
            parseNumber(m_cells.text(Field::Quantity).toStdString(), DecimalMark::Unknown).value == 0;
        if (noneWanted && m_mapping.subject != Subject::Stock && m_cells.text(Field::MaxQuantity).isEmpty())
            return tr("Row %1 is skipped, as its quantity is 0: %2");
        return {};
    }

    void readRow(int index)
    {
        m_cells.moveTo(index);
        const Row& row = m_cells.row();
        if (const QString why = whySkipped(row); !why.isEmpty())
            return skip(index, why);
        const std::size_t errorsBefore = m_reading.errors.size();
        // An unquoted decimal comma shifts every cell behind it, and may leave them all looking right.
        if (m_table.commas && !m_mapping.byPosition && std::ssize(row.cells) > m_knownColumns)
            fail(tr("Row %1 has more cells than the header. Put quotes round any cell with a comma.").arg(row.number),
                 index);
        m_cells.flag(Field::Enabled);
        if (m_mapping.subject != Subject::Stock)
            keepIfSound(m_reading.parts, readPart(m_cells, m_mapping), errorsBefore);
        else
            keepIfSound(m_reading.stock, readStock(m_cells, m_mapping), errorsBefore);
        if (row.hidden)
            m_reading.notes.push_back(
                {tr("Row %1 is hidden in the workbook, and is read like the others.").arg(row.number), index});
    }

    template <typename Item>
    void keepIfSound(std::vector<Item>& items, Item item, std::size_t errorsBefore)
    {
        if (m_reading.errors.size() > errorsBefore) {
            ++m_badRows;
            return;
        }
        const std::string& material = m_materials.spellingOf(item.material);
        if (material != item.material && m_respelt.insert(item.material).second)
            note(tr("The material \"%1\" is taken to be \"%2\".").arg(toQt(item.material), toQt(material)));
        item.material = material;
        items.push_back(std::move(item));
        m_reading.readRows.push_back(static_cast<int>(&m_cells.row() - m_table.rows.data()));
    }

    /// A last row with no name, whose length and quantity are both the sums of those above.
    void skipBareTotal()
    {
        std::vector<Part>& parts = m_reading.parts;
        if (parts.size() < 3 || parts.size() > limits::parts || !parts.back().name.empty()
            || m_reading.readRows.back() + 1 != std::ssize(m_table.rows))
            return;
        Length length;
        Count quantity = 0;
        for (const Part& part : parts) {
            length += part.size[0];
            quantity += part.quantity;
        }
        if (length != parts.back().size[0] * 2 || quantity != parts.back().quantity * 2)
            return;
        skip(m_reading.readRows.back(), tr("Row %1 is skipped, as a total: %2"));
        m_reading.readRows.pop_back();
        parts.pop_back();
    }

    void collectTapes()
    {
        std::set<std::string> seen{""};
        for (const Part& part : m_reading.parts) {
            for (const std::string& tape : part.banding) {
                if (seen.insert(tape).second)
                    m_reading.tapes.push_back(tapeNamed(tape));
            }
        }
    }

    const Table& m_table;
    const Mapping& m_mapping;
    Reading& m_reading;
    CellReader m_cells;
    MaterialNames m_materials;
    std::set<std::string> m_respelt;
    std::vector<int> m_sizeColumns;
    int m_knownColumns = 0;
    std::size_t m_badRows = 0;
};

} // namespace

Reading readList(const Table& table, const Mapping& mapping)
{
    Reading reading;
    describeTable(table, mapping, reading);
    if (mapping.hasCountedSizes()) {
        auto [wider, itsMapping] = std::pair(table, mapping);
        setCountsApart(wider, itsMapping);
        ListReader(wider, itsMapping, reading).read();
    } else {
        ListReader(table, mapping, reading).read();
    }
    return reading;
}

QStringList sentencesIn(const std::vector<Remark>& remarks)
{
    QStringList texts;
    std::ranges::transform(remarks, std::back_inserter(texts), &Remark::text);
    return texts;
}

} // namespace kerfplan::lists
