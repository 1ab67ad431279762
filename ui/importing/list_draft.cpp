#include "ui/importing/list_draft.h"

#include "core/import/tables/table_file.h"

namespace kerfplan {

ListDraft::ListDraft(Job job, QByteArray bytes, std::vector<lists::Table> tables, lists::Subject subject)
    : m_job(std::move(job))
    , m_bytes(std::move(bytes))
    , m_tables(std::move(tables))
    , m_table(lists::likeliestTable(m_tables, subject))
    , m_mapping{.subject = subject, .kind = m_job.kind, .unit = m_job.unit}
{
    guess();
    while (jobIsBlank() && m_mapping.kind != Kind::Linear && lists::readList(table(), m_mapping).needsColumns) {
        m_mapping.kind = m_mapping.kind == Kind::Block ? Kind::Sheet : Kind::Linear;
        guess();
    }
    m_mapping.unit = lists::usualUnitOf(table(), m_mapping);
    read();
}

int ListDraft::headerRow() const
{
    return m_mapping.firstRow > m_mapping.titleRows ? table().rows[m_mapping.titleRows].number : 0;
}

void ListDraft::setSubject(lists::Subject subject)
{
    startOver([&] { m_mapping.subject = subject; });
}

void ListDraft::setKind(Kind kind)
{
    startOver([&] { m_mapping.kind = kind; });
}

void ListDraft::setTable(std::size_t index)
{
    startOver([&] { m_table = index; });
}

void ListDraft::setHeaderRow(int number)
{
    // Stepping up onto an empty row means the next one that is filled.
    const int header = number > headerRow() ? table().lastRowUpTo(number - 1) + 1 : table().lastRowUpTo(number);
    startOver([] {}, std::min(header, static_cast<int>(table().rows.size()) - 1));
}

void ListDraft::setEncoding(const QString& encoding)
{
    auto tables = lists::readTables(m_bytes, encoding).value;
    startOver([&] {
        if (!tables)
            return;
        m_tables = std::move(*tables);
        m_tables.front().guessedEncoding = encoding;
    });
}

void ListDraft::setUnit(Unit unit)
{
    m_mapping.unit = unit;
    for (lists::Column& column : m_mapping.columns) {
        if (m_mapping.isSide(column.field))
            column.unit.reset();
    }
    read();
}

void ListDraft::setMark(DecimalMark mark)
{
    m_mapping.mark = mark;
    read();
}

void ListDraft::setDateOrder(lists::DateOrder order)
{
    m_mapping.dates = order;
    read();
}

void ListDraft::setField(int column, lists::Field field)
{
    m_mapping.assign(column, field);
    m_mapping.byPosition = false;
    read();
}

void ListDraft::setCell(int row, int column, const QString& text)
{
    std::vector<lists::Cell>& cells = m_tables[m_table].rows[row].cells;
    cells.resize(std::max<std::size_t>(cells.size(), column + 1));
    cells[column] = {.text = text.trimmed()};
    while (!cells.empty() && cells.back().text.isEmpty())
        cells.pop_back();
    read();
}

void ListDraft::guess(std::optional<int> header)
{
    const lists::Mapping before = m_mapping;
    m_mapping = lists::guessMapping(table(), before.subject, before.kind, before.unit, header);
    m_mapping.mark = before.mark;
    m_mapping.dates = before.dates;
    m_mapping.takesAmounts = true;
}

void ListDraft::startOver(const std::function<void()>& change, std::optional<int> header)
{
    emit aboutToStartOver();
    change();
    guess(header);
    m_reading = {};
    emit startedOver();
    read();
}

void ListDraft::read()
{
    if (jobIsBlank()) {
        m_job.kind = m_mapping.kind;
        m_job.unit = m_mapping.unit;
    }
    m_reading = lists::readList(table(), m_mapping);
    emit wasRead();
}

} // namespace kerfplan
