#pragma once

#include "core/export/export.h"

#include <variant>

/// A plan as rows of text and numbers. Lengths are in the job's unit.
namespace kerfplan {

struct DataCell {
    DataCell() = default;
    DataCell(std::string text)
        : value(std::move(text))
    {
    }
    template <typename Number>
        requires std::is_arithmetic_v<Number>
    DataCell(Number number)
        : value(static_cast<double>(number))
    {
    }

    std::variant<std::string, double> value;
};

using DataRow = std::vector<DataCell>;

struct DataTable {
    std::string name;
    std::vector<std::string> titles;
    std::vector<DataRow> rows;
};

/// Pieces, offcuts and uncut parts. `forPrograms` gives fixed English titles and types, not translated ones.
DataTable piecesTable(const Job& job, const Plan& plan, bool forPrograms);

/// Those of the workbook, without the empty ones.
std::vector<DataTable> planTables(const Job& job, const Plan& plan, const ExportOptions& options);

/// Appends the lengths that the job's kind has.
void appendSize(DataRow& row, const Job& job, const Size& size);

} // namespace kerfplan
