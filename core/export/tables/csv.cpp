#include "core/export/tables/spreadsheets.h"

#include <QLocale>

namespace kerfplan {
namespace {

QByteArray csvText(const std::string& text)
{
    QByteArray cell = QByteArray::fromStdString(text);
    // A spreadsheet would take these as the start of a formula, even between quotes.
    if (const QByteArray bare = cell.trimmed(); !bare.isEmpty() && QByteArray("=+-@").contains(bare.front()))
        cell.prepend('\'');
    if (text.find_first_of(",;\"\t\r\n") != std::string::npos)
        cell = '"' + cell.replace('"', "\"\"") + '"';
    return cell;
}

QByteArray csvLine(const DataRow& row, bool decimalComma)
{
    QByteArrayList cells;
    for (const DataCell& cell : row) {
        if (const double* number = std::get_if<double>(&cell.value))
            cells << QByteArray::number(*number, 'f', QLocale::FloatingPointShortest)
                         .replace('.', decimalComma ? ',' : '.');
        else
            cells << csvText(std::get<std::string>(cell.value));
    }
    return cells.join(decimalComma ? ';' : ',') + "\r\n";
}

} // namespace

Result<QByteArray> csvOf(const DataTable& table, const ExportOptions& options)
{
    QByteArray bytes = "\xef\xbb\xbf"; // without this mark, Excel does not read UTF-8
    bytes += csvLine({table.titles.begin(), table.titles.end()}, options.decimalComma);
    for (std::size_t row = 0; row < table.rows.size() && options.watch.goesOn(row, table.rows.size()); ++row)
        bytes += csvLine(table.rows[row], options.decimalComma);
    return {.value = bytes};
}

} // namespace kerfplan
