#pragma once

#include "ui/columns/cell_text.h"

#include <QStringList>

#include <functional>

namespace kerfplan {

/// One field of a job: a column of a table, or a line of a form, where the row means nothing.
struct Column {
    enum class Type { Text, Number, Flag, Choice, List };
    using TextOf = std::function<QString(const Job&, int row)>;

    QString title;
    QString help;
    std::string field; ///< as a Problem names it
    int axis = -1;
    Type type = Type::Text;
    bool rare = false; ///< hidden until it is in use or Advanced is on

    TextOf text;
    std::function<Mistake(Job&, int row, const QString&)> enter; ///< none: read-only
    TextOf placeholder; ///< what an empty cell means
    std::function<double(const Job&, int row)> sortKey; ///< none: by text
    std::function<QStringList(const Job&)> choices;
    QString suggestionTitle; ///< forms only: a button beside the field, which enters `suggestion`
    TextOf suggestion;
    std::function<bool(const Job&)> inUse; ///< none: when some cell has text
    std::function<bool(const Job&)> applies; ///< forms only; none: always
};

inline Column::TextOf always(const QString& text)
{
    return [text](const Job&, int) { return text; };
}

template <typename Value>
double sortKeyOf(const Value& value)
{
    if constexpr (requires { value.has_value(); })
        return value ? sortKeyOf(*value) : std::numeric_limits<double>::infinity();
    else if constexpr (std::is_same_v<Value, Length>)
        return static_cast<double>(value.nm);
    else
        return static_cast<double>(value);
}

/// Makes `column` show and edit the value that `valueIn(job, row)` refers to, in a const job or not.
template <typename Access>
Column bound(Column column, Access valueIn)
{
    using Value = std::remove_reference_t<decltype(valueIn(std::declval<Job&>(), 0))>;
    column.text = [valueIn](const Job& job, int row) { return cellText(valueIn(job, row), job.unit); };
    column.enter = [valueIn](Job& job, int row, const QString& text) {
        return readCell(text, job.unit, valueIn(job, row));
    };
    if constexpr (std::is_same_v<Value, IdList>) {
        column.type = Column::Type::List;
    } else if constexpr (!std::is_same_v<Value, std::string>) {
        column.type = std::is_same_v<Value, bool> ? Column::Type::Flag : Column::Type::Number;
        column.sortKey = [valueIn](const Job& job, int row) { return sortKeyOf(valueIn(job, row)); };
    }
    return column;
}

template <typename Row, typename Value>
Column bound(Column column, std::vector<Row> Job::*list, Value Row::*member)
{
    return bound(std::move(column), [list, member](auto& job, int row) -> auto& { return (job.*list)[row].*member; });
}

template <typename Value>
Column bound(Column column, Value Job::*member)
{
    return bound(std::move(column), [member](auto& job, int) -> auto& { return job.*member; });
}

} // namespace kerfplan
