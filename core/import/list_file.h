#pragma once

#include "core/files/whole_file.h"
#include "core/import/tables/table.h"

namespace kerfplan::lists {

/// The sheets of a workbook, the tables of a .ptx or .nc1 file, or the one table of a text file; the content tells
/// which. None is empty, and there is at least one. A text file's encoding is guessed unless it is given.
/// Where several sheets have one header, a last table holds them all.
Result<std::vector<Table>> readTables(const QByteArray& bytes, const QString& encoding = {});

/// The same for text from the clipboard.
Result<std::vector<Table>> tablesInText(const QString& text);

/// The same for a file, or for a folder of .nc1 files.
Result<std::vector<Table>> openTables(const QString& path, const QString& encoding = {});

/// The same for several .nc1 files, as one list.
Result<std::vector<Table>> openNc1Files(const QStringList& paths, const QString& encoding = {});

/// By its extension.
bool isNc1File(const QString& path);

/// Those in a folder and below it, in the order of their names.
QStringList nc1FilesIn(const QString& folder);

} // namespace kerfplan::lists
