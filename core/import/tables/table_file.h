#pragma once

#include "core/files/whole_file.h"
#include "core/import/tables/table.h"

namespace kerfplan::lists {

/// The sheets of an .xlsx or .ods workbook, or the one table of a text file; the content tells which. None is empty,
/// and there is at least one. A text file's encoding is guessed unless it is given.
Result<std::vector<Table>> readTables(const QByteArray& bytes, const QString& encoding = {});

/// The same for text from the clipboard.
Result<std::vector<Table>> tablesInText(const QString& text);

} // namespace kerfplan::lists
