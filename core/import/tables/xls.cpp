#include "core/files/whole_file.h"
#include "core/import/tables/compound_file.h"
#include "core/import/tables/xls_records.h"

#include <QTemporaryFile>

#include <freexl.h>

namespace kerfplan::lists {
namespace {

/// The names and the text of a workbook, which come in many code pages and shared tables.
class XlsText {
public:
    explicit XlsText(const QByteArray& bytes)
        : m_book(nullptr, freexl_close)
    {
        // FreeXL reads only from a path.
        if (!m_file.open() || m_file.write(bytes) != bytes.size() || !m_file.flush())
            throw Unreadable{cannotWrite(m_file.fileName(), m_file.errorString())};
        const void* book = nullptr;
        const int status = freexl_open(QFile::encodeName(m_file.fileName()).constData(), &book);
        m_book.reset(book);
        require(status);
    }

    /// Returns its name.
    QString selectSheet(std::size_t index) const
    {
        const char* name = nullptr;
        require(freexl_select_active_worksheet(m_book.get(), static_cast<unsigned short>(index)));
        require(freexl_get_worksheet_name(m_book.get(), static_cast<unsigned short>(index), &name));
        return QString::fromUtf8(name);
    }

    Cell at(int row, int column) const
    {
        FreeXL_CellValue cell{};
        require(freexl_get_cell_value(m_book.get(), row, static_cast<unsigned short>(column), &cell));
        if (cell.type != FREEXL_CELL_TEXT && cell.type != FREEXL_CELL_SST_TEXT)
            return {.text = "#VALUE!", .error = true}; // text that was not understood must not pass for an empty cell
        return {.text = QString::fromUtf8(cell.value.text_value)};
    }

private:
    static void require(int status)
    {
        if (status != FREEXL_OK)
            throw damagedWorkbook();
    }

    QTemporaryFile m_file;
    std::unique_ptr<const void, decltype(&freexl_close)> m_book;
};

} // namespace

std::vector<Table> readXls(const QByteArray& bytes)
{
    const XlsRecords records = readXlsRecords(workbookStreamOf(bytes));
    const XlsText text(bytes);
    TableBuilder builder;
    for (std::size_t index = 0; index < records.sheets.size(); ++index) {
        const XlsSheet& sheet = records.sheets[index];
        builder.startTable(text.selectSheet(index), sheet.hidden).dayZero = records.dayZero;
        for (const auto& [place, cell] : sheet.cells) {
            const auto [row, column] = place;
            builder.put(row, column, cell ? *cell : text.at(row, column), sheet.hiddenRows.contains(row));
        }
        for (const auto& [first, last] : sheet.hiddenColumns)
            builder.hideColumns(first, last);
        for (const XlsSheet::Merge& merge : sheet.merges)
            builder.fillDown(merge.row, merge.column, merge.lastRow);
    }
    return builder.take();
}

} // namespace kerfplan::lists
