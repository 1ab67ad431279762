#pragma once

#include "core/store/sqlite/cells.h"

/// Moves records to and from tables. A record's columns are listed once, in a function
/// `void columns(auto& column, Is<Record> auto& record)`, which reading and writing share.
namespace kerfplan::store {

template <typename MaybeConst, typename Record>
concept Is = std::same_as<std::remove_const_t<MaybeConst>, Record>;

/// Collects a record's cells, and on request their column names.
struct CellWriter {
    QVariantList cells;
    QStringList* names = nullptr;

    void operator()(const char* name, const auto& value)
    {
        if (names)
            *names << name;
        cells << toCell(value);
    }

    /// Whether an optional list, whose entries lie in another table, is there.
    void presence(const char* name, const auto& list) { (*this)(name, list.has_value()); }

    /// Several columns that are NULL together.
    template <typename Value>
    void group(const std::optional<Value>& values, const auto& listColumns)
    {
        const qsizetype first = cells.size();
        listColumns(values.value_or(Value()));
        if (!values)
            std::fill(cells.begin() + first, cells.end(), QVariant());
    }
};

struct CellReader {
    const Statement& row;
    int next = 0;

    template <typename Value>
    void operator()(const char*, Value& value)
    {
        value = fromCell<Value>(row.value(next++));
    }

    void presence(const char*, auto& list)
    {
        if (row.value(next++).toBool())
            list.emplace();
    }

    template <typename Value>
    void group(std::optional<Value>& values, const auto& listColumns)
    {
        const bool present = !row.value(next).isNull();
        listColumns(values.emplace());
        if (!present)
            values.reset();
    }
};

void sizeColumns(auto& column, Is<Size> auto& size)
{
    column("length_nm", size[0]);
    column("width_nm", size[1]);
    column("height_nm", size[2]);
}

void cornerColumns(auto& column, Is<Size> auto& corner)
{
    column("x_nm", corner[0]);
    column("y_nm", corner[1]);
    column("z_nm", corner[2]);
}

void placeColumns(auto& column, auto& placed)
{
    cornerColumns(column, placed.at);
    sizeColumns(column, placed.size);
}

void endColumns(auto& column, Is<Ends> auto& ends)
{
    column("low_end_degrees", ends[0]);
    column("high_end_degrees", ends[1]);
}

void columns(auto& column, Is<Defect> auto& defect)
{
    placeColumns(column, defect);
}

template <typename Record>
QStringList columnNames()
{
    QStringList names;
    CellWriter writer{.names = &names};
    const Record blank{};
    columns(writer, blank);
    return names;
}

template <typename Record>
QVariantList cellsOf(const Record& record, QVariantList keys = {})
{
    CellWriter writer{.cells = std::move(keys)};
    columns(writer, record);
    return writer.cells;
}

template <typename Record>
Record recordAt(const Statement& row, int firstColumn = 0)
{
    Record record{};
    CellReader reader{row, firstColumn};
    columns(reader, record);
    return record;
}

QString insertSql(const QString& table, const QStringList& names);
QString selectSql(const QString& table, const QStringList& parents, const QString& order, const QStringList& names);

/// A table that holds one ordered list of records for each value of its `parents` columns.
template <typename Record>
class ListTable {
public:
    ListTable(const Database& database, const QString& table, const QStringList& parents,
              const QString& order = "position")
        : m_insert(database.prepare(insertSql(table, parents + QStringList{order} + columnNames<Record>())))
        , m_select(database.prepare(selectSql(table, parents, order, columnNames<Record>())))
    {
    }

    void writeOne(const QVariantList& keys, const Record& record) { m_insert.run(cellsOf(record, keys)); }

    void write(const QVariantList& parent, const std::vector<Record>& records)
    {
        qint64 position = 0;
        for (const Record& record : records)
            writeOne(QVariantList(parent) << position++, record);
    }

    /// `readChildren(position, record)` completes each record. Positions have gaps where rows were deleted by hand.
    std::vector<Record> read(const QVariantList& parent, const auto& readChildren)
    {
        std::vector<Record> records;
        for (m_select.run(parent); m_select.nextRow();) {
            records.push_back(recordAt<Record>(m_select, 1));
            readChildren(m_select.value(0).toLongLong(), records.back());
        }
        return records;
    }

    std::vector<Record> read(const QVariantList& parent)
    {
        return read(parent, [](qint64, Record&) {});
    }

private:
    Statement m_insert;
    Statement m_select;
};

} // namespace kerfplan::store
