#pragma once

#include <version>

#include <QByteArray>

#include <map>

#include <zip.h>

/// Workbooks made from XML by hand, for what no spreadsheet program would write.
namespace kerfplan::test {

inline QByteArray zipOf(const std::map<QByteArray, QByteArray>& files)
{
    zip_source_t* memory = zip_source_buffer_create(nullptr, 0, 0, nullptr);
    zip_source_keep(memory);
    zip_t* archive = zip_open_from_source(memory, ZIP_TRUNCATE, nullptr);
    for (const auto& [name, bytes] : files) {
        const auto index =
            zip_file_add(archive, name, zip_source_buffer(archive, bytes.constData(), bytes.size(), 0), 0);
        zip_set_file_compression(archive, index, ZIP_CM_STORE, 0);
    }
    zip_close(archive);
    zip_stat_t packed;
    zip_source_stat(memory, &packed);
    QByteArray bytes(static_cast<qsizetype>(packed.size), '\0');
    zip_source_open(memory);
    zip_source_read(memory, bytes.data(), packed.size);
    zip_source_free(memory);
    return bytes;
}

/// Style 1 has the first of the formats, and so on.
inline QByteArray xlsxWithRows(const QByteArray& rows, const QByteArrayList& formats = {})
{
    QByteArray codes;
    QByteArray styles = "<xf/>";
    for (qsizetype index = 0; index < formats.size(); ++index) {
        const QByteArray id = " numFmtId='" + QByteArray::number(164 + index) + '\'';
        codes += "<numFmt" + id + " formatCode='" + formats[index] + "'/>";
        styles += "<xf" + id + "/>";
    }
    return zipOf({{"xl/_rels/workbook.xml.rels",
                   R"(<R><R Id="1" Type="worksheet" Target="s.xml"/><R Type="styles" Target="f.xml"/></R>)"},
                  {"xl/f.xml", "<styles>" + codes + "<cellXfs>" + styles + "</cellXfs></styles>"},
                  {"xl/workbook.xml", R"(<workbook><sheet name="Parts" id="1"/></workbook>)"},
                  {"xl/s.xml", "<worksheet>" + rows + "</worksheet>"}});
}

inline QByteArray odsWithTables(const QByteArray& tables)
{
    return zipOf({{"content.xml", "<document>" + tables + "</document>"}});
}

} // namespace kerfplan::test
