#pragma once

#include "core/model/rules.h"
#include "ui/columns/table.h"

namespace kerfplan {

/// Gathers the fields of one of the job's lists, placed for the job's trade. With Job as the row, the job's own.
/// A reference that it returns is good until the next field is added.
template <typename Row>
class Fields {
public:
    Fields(const Job& described, std::vector<Column>& columns, std::vector<Row> Job::*list = nullptr)
        : job(described)
        , trade(tradeOf(described))
        , words(wordsOf(trade))
        , m_columns(columns)
        , m_list(list)
    {
    }

    /// The heading of the fields that follow.
    void group(const QString& title) { m_group = title; }

    Column& add(Column column)
    {
        column.group = m_group;
        return m_columns.emplace_back(std::move(column));
    }

    template <typename Value>
    Column& add(Value Row::*member, const char* field, const QString& title, Place place, const QString& help = {})
    {
        const auto valueIn = [list = m_list, member](auto& edited, [[maybe_unused]] int row) -> auto& {
            if constexpr (std::is_same_v<Row, Job>)
                return (static_cast<void>(list), edited.*member);
            else
                return (edited.*list)[row].*member;
        };
        Column& column = add(bound({.title = title, .help = help, .field = field, .place = place}, valueIn));
        column.isSet = [valueIn, unset = Row().*member](const Job& shown, int row) {
            return valueIn(shown, row) != unset;
        };
        return column;
    }

    /// The same for a limit, which an empty cell lifts.
    template <typename Value>
    Column& addLimit(Value Row::*member, const char* field, const QString& title, Place place, const QString& help = {})
    {
        Column& column = add(member, field, title, place, help);
        column.placeholder = always(Tables::tr("no limit"));
        return column;
    }

    bool is(std::initializer_list<Trade> trades) const { return std::ranges::find(trades, trade) != trades.end(); }

    /// `usual` in these trades, and `otherwise` in the others.
    Place in(std::initializer_list<Trade> trades, Place usual = Place::Form, Place otherwise = Place::Advanced) const
    {
        return is(trades) ? usual : otherwise;
    }

    Place only(Kind kind, Place place) const { return job.kind == kind ? place : Place::Unsuited; }
    Place only(Trade suited, Place place) const { return trade == suited ? place : Place::Unsuited; }

    const Job& job;
    const Trade trade;
    const TradeWords words;

private:
    std::vector<Column>& m_columns;
    std::vector<Row> Job::*m_list;
    QString m_group;
};

// Fields that several files add to one table.

/// The quantity. For bars and rolls it may be kilograms or metres, with a tolerance and the pieces that they come to.
void addQuantityFields(Fields<Part>& fields);

/// The least, the most, and what a piece too few or too many costs.
void addRangeFields(Fields<Part>& fields);

/// All four edges in one cell, then each by itself.
void addEdgesColumn(Fields<Part>& fields);
void addEdgeFields(Fields<Part>& fields);

void addEndsColumn(Fields<Part>& fields);

/// Start, working hours and stops.
void addCalendarFields(Fields<Machine>& fields);

/// The smallest offcut of the job or of a material, which `sizeIn` refers to.
template <typename Access>
Column offcutField(Place place, Access sizeIn)
{
    return {
        .title = Tables::tr("Smallest offcut"),
        .help = Tables::tr("A remnant at least this big is kept as an offcut."),
        .field = "min_offcut",
        .place = place,
        .text = [sizeIn](const Job& job, int row) { return sizeText(sizeIn(job, row), job); },
        .enter = [sizeIn](Job& job, int row, const QString& text) { return readSize(text, job, sizeIn(job, row)); }};
}

} // namespace kerfplan
