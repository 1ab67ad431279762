#include "core/check/row_check.h"

#include "core/check/field_names.h"
#include "core/model/limits.h"
#include "core/model/text.h"

#include <cmath>

namespace kerfplan {
namespace {

Phrase placed(Problem::Table table)
{
    switch (table) {
    case Problem::Table::Stock:
        return translate("Check", "Stock \"%1\" (row %2), %3: %4");
    case Problem::Table::Parts:
        return translate("Check", "Part \"%1\" (row %2), %3: %4");
    case Problem::Table::Machines:
        return translate("Check", "Machine \"%1\" (row %2), %3: %4");
    case Problem::Table::Tapes:
        return translate("Check", "Tape \"%1\" (row %2), %3: %4");
    case Problem::Table::Materials:
        return translate("Check", "Material \"%1\" (row %2), %3: %4");
    case Problem::Table::Job:
        break;
    }
    return Phrase("%3: %4");
}

std::string sideName(int axis)
{
    if (axis == 0)
        return translate("Check", "length");
    return axis == 1 ? translate("Check", "width") : translate("Check", "height");
}

} // namespace

RowCheck::RowCheck(const Job& job, std::vector<Problem>& problems, Problem::Table table, int row,
                   std::string_view label)
    : m_job(job)
    , m_problems(problems)
    , m_table(table)
    , m_row(row)
    , m_label(label)
{
}

void RowCheck::report(const char* field, const std::string& fault, int axis, bool blocking)
{
    const std::string place =
        axis >= 0 && m_job.axes() > 1 ? nameOfField(field) + " (" + sideName(axis) + ')' : nameOfField(field);
    const std::string message = m_row < 0 && m_table != Problem::Table::Job
        ? fault
        : placed(m_table).with(std::string(m_label), m_row + 1, place, fault);
    m_clean = m_clean && !blocking;
    m_problems.push_back({m_table, m_row, field, axis, message, blocking});
}

void RowCheck::id(const std::string& id, Ids& seen)
{
    if (id.empty())
        report("id", translate("Check", "It must not be empty."));
    else if (!seen.insert(id).second)
        report("id", translate("Check", "\"%1\" is used by an earlier row. Each row needs its own.").with(id));
}

void RowCheck::size(const char* field, const Size& size)
{
    for (int axis = 0; axis < 3; ++axis) {
        if (axis >= m_job.axes() && size[axis] != Length())
            report(field, translate("Check", "It has more lengths than this kind of job takes."));
        else if (axis < m_job.axes() && size[axis] <= Length())
            report(field, translate("Check", "It must be more than 0."), axis);
        else
            length(field, size[axis], axis);
    }
}

void RowCheck::length(const char* field, std::optional<Length> length, int axis)
{
    if (length && *length < Length())
        report(field, translate("Check", "It must not be negative."), axis);
    else if (length && length->nm > limits::lengthNanometres)
        report(field,
               translate("Check", "It is above the limit of %1.")
                   .with(formatLengthWithUnit({limits::lengthNanometres}, Unit::Metre)),
               axis);
}

void RowCheck::positiveLength(const char* field, std::optional<Length> length)
{
    if (length == Length())
        report(field, translate("Check", "It must be more than 0."));
    this->length(field, length);
}

void RowCheck::onlyFor(Kind kind, const char* field, bool used)
{
    if (used && m_job.kind != kind)
        report(field,
               kind == Kind::Linear ? translate("Check", "This is only for bars and rolls.")
                                    : translate("Check", "This is only for sheets."));
}

void RowCheck::count(const char* field, std::optional<Count> count, Count least)
{
    if (count && *count < least)
        report(field, translate("Check", "It must be at least %1.").with(least));
    else if (count && *count > limits::quantity)
        report(field, translate("Check", "It is above the limit of %1.").with(limits::quantity));
}

void RowCheck::amount(const char* field, std::optional<double> amount, bool mayBeNegative)
{
    if (amount && *amount < 0 && !mayBeNegative)
        report(field, translate("Check", "It must not be negative."));
    else if (amount && (std::isnan(*amount) || std::abs(*amount) > limits::amount))
        report(field, translate("Check", "It is above the limit of %1.").with(formatNumber(limits::amount)));
}

void RowCheck::references(const char* field, const std::optional<std::vector<std::string>>& ids, const Ids& known)
{
    if (!ids)
        return;
    for (const std::string& id : *ids) {
        if (!known.contains(id))
            report(field, translate("Check", "The job has nothing called \"%1\".").with(id));
    }
}

} // namespace kerfplan
