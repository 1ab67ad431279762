#include "core/export/scratch_file.h"
#include "core/export/tables/spreadsheets.h"
#include "core/files/qt_text.h"

#include <QCoreApplication>
#include <QDir>

#include <xlsxwriter.h>

namespace kerfplan {
namespace {

/// Without the characters that XML forbids, and no longer than a cell can be.
QByteArray cellText(const std::string& text)
{
    constexpr qsizetype longest = 32'000;
    QString cell = toQt(text).left(longest);
    cell.removeIf([](QChar character) {
        return (character < QChar(' ') && character != '\n' && character != '\t') || character.unicode() >= 0xfffe;
    });
    return cell.toUtf8();
}

bool writeRow(lxw_worksheet* sheet, lxw_row_t index, const DataRow& row, lxw_format* format)
{
    for (lxw_col_t column = 0; column < static_cast<lxw_col_t>(row.size()); ++column) {
        const auto& value = row[column].value;
        const double* number = std::get_if<double>(&value);
        const lxw_error error = number
            ? worksheet_write_number(sheet, index, column, *number, format)
            : worksheet_write_string(sheet, index, column, cellText(std::get<std::string>(value)).constData(), format);
        if (error != LXW_NO_ERROR)
            return false;
    }
    return true;
}

bool writeSheet(lxw_workbook* book, const DataTable& table, lxw_format* titleFormat)
{
    const bool isValidName = workbook_validate_sheet_name(book, table.name.c_str()) == LXW_NO_ERROR;
    lxw_worksheet* sheet = workbook_add_worksheet(book, isValidName ? table.name.c_str() : nullptr);
    if (!sheet)
        return false;
    for (lxw_col_t column = 0; column < static_cast<lxw_col_t>(table.titles.size()); ++column) {
        std::size_t widest = table.titles[column].size();
        for (const DataRow& row : table.rows) {
            if (const auto* text = column < row.size() ? std::get_if<std::string>(&row[column].value) : nullptr)
                widest = std::max(widest, text->size());
        }
        worksheet_set_column(sheet, column, column, std::clamp(static_cast<double>(widest) + 2, 9.0, 50.0), nullptr);
    }
    worksheet_freeze_panes(sheet, 1, 0);
    bool written = writeRow(sheet, 0, {table.titles.begin(), table.titles.end()}, titleFormat);
    for (lxw_row_t row = 0; written && row < table.rows.size(); ++row)
        written = writeRow(sheet, row + 1, table.rows[row], nullptr);
    return written;
}

} // namespace

Result<QByteArray> xlsxOf(const std::vector<DataTable>& tables, const ExportOptions& options)
{
    for (const DataTable& table : tables) {
        if (table.rows.size() >= LXW_ROW_MAX || table.titles.size() > LXW_COL_MAX) {
            return {.errors = {QCoreApplication::translate(
                        "Output", "This plan has more rows or columns than a workbook can hold. Export it as CSV.")}};
        }
    }
    return throughScratchFile([&](const char* path) {
        QByteArray folder = QFile::encodeName(QDir::tempPath());
        lxw_workbook_options settings{.tmpdir = folder.data()};
        lxw_workbook* book = workbook_new_opt(path, &settings);
        if (!book)
            return false;
        lxw_format* titleFormat = workbook_add_format(book);
        format_set_bold(titleFormat);
        format_set_bottom(titleFormat, LXW_BORDER_THIN);
        const bool written = std::ranges::all_of(tables, [&](const DataTable& table) {
            return options.watch.goesOn(&table - tables.data(), tables.size() + 1)
                && writeSheet(book, table, titleFormat);
        });
        return workbook_close(book) == LXW_NO_ERROR && written;
    });
}

} // namespace kerfplan
