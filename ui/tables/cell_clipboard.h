#pragma once

#include <version>

#include <QStringList>

/// Ranges of cells as spreadsheets put them on the clipboard: tabs between cells, and quotes round a cell that holds
/// a tab or a line break.
namespace kerfplan {

using CellRange = QList<QStringList>;

QString rangeToText(const CellRange& range);
CellRange rangeFromText(const QString& text);

} // namespace kerfplan
