#pragma once

#include "ui/columns/cell_text.h"

#include <QIcon>
#include <QStringList>

#include <functional>

namespace kerfplan {

/// Where a field is shown. One that is in use is never out of sight.
enum class Place {
    Table, ///< a column
    TableInUse, ///< in the form, and a column too while it is in use and there is room
    Form,
    Advanced, ///< in the form, while it is in use or Advanced is on
    Unsuited, ///< in the form, only while it is in use: this kind of job has no use for it
};

/// One field of a job: a column of a table, a line of a form, or both.
struct Column {
    enum class Type { Text, Number, Flag, Choice, List, Summary };
    enum class Dialog { None, Defects, Hours };
    using TextOf = std::function<QString(const Job&, int row)>;

    QString title;
    QString help;
    std::string field; ///< as a Problem names it
    int axis = -1;
    Type type = Type::Text;
    Place place = Place::Table;
    QString group; ///< its heading in the form

    TextOf text;
    std::function<Mistake(Job&, int row, const QString&)> enter; ///< none: read-only
    TextOf placeholder; ///< what an empty cell means
    TextOf brief; ///< what the table shows in place of `text`
    std::function<QIcon(const Job&, int row)> icon;
    std::function<double(const Job&, int row)> sortKey; ///< none: by text
    std::function<QStringList(const Job&)> choices;
    QString buttonTitle; ///< forms only: it opens `dialog`, or else enters `suggestion`
    TextOf suggestion;
    Dialog dialog = Dialog::None;
    std::function<bool(const Job&, int row)> isSet; ///< none: when it has text
    std::function<bool(const Job&)> inUse; ///< none: when it is set in some row
    std::function<bool(const Job&)> applies; ///< forms only; none: always

    bool isSetIn(const Job& job, int row) const { return isSet ? isSet(job, row) : !text(job, row).isEmpty(); }
};

inline Column::TextOf always(const QString& text)
{
    return [text](const Job&, int) { return text; };
}

/// For Column::isSet, where the field only repeats what another shows.
inline bool neverSet(const Job&, int)
{
    return false;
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

/// Makes `column` a choice among `titles`, which are in the order of the enumeration.
template <typename Access>
Column chosen(Column column, const QStringList& titles, Access valueIn)
{
    using Enum = std::remove_reference_t<decltype(valueIn(std::declval<Job&>(), 0))>;
    column.type = Column::Type::Choice;
    column.text = [=](const Job& job, int row) { return titles[static_cast<int>(valueIn(job, row))]; };
    column.enter = [=](Job& job, int row, const QString& text) -> Mistake {
        valueIn(job, row) = static_cast<Enum>(std::max<qsizetype>(0, titles.indexOf(text)));
        return {};
    };
    column.choices = [titles](const Job&) { return titles; };
    column.isSet = [valueIn](const Job& job, int row) { return valueIn(job, row) != Enum(); };
    return column;
}

} // namespace kerfplan
