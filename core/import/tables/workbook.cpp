#include "core/import/tables/workbook.h"

#include "core/model/limits.h"

#include <QCoreApplication>

#include <zip.h>

namespace kerfplan::lists {
namespace {

void requireWithinLimit(quint64 unpackedBytes)
{
    if (unpackedBytes > limits::unpackedWorkbookBytes) {
        throw Unreadable{QCoreApplication::translate("Import", "The workbook unpacks to more than the limit of %1 MiB.")
                             .arg(limits::unpackedWorkbookBytes >> 20)};
    }
}

} // namespace

Archive::Archive(const QByteArray& bytes)
    : m_zip(nullptr, zip_discard)
{
    zip_source_t* source = zip_source_buffer_create(bytes.constData(), bytes.size(), 0, nullptr);
    m_zip.reset(source ? zip_open_from_source(source, ZIP_RDONLY, nullptr) : nullptr);
    if (!m_zip) {
        zip_source_free(source);
        throw damagedWorkbook();
    }
}

bool Archive::contains(const QString& name) const
{
    return zip_name_locate(m_zip.get(), name.toUtf8().constData(), ZIP_FL_NOCASE) >= 0;
}

QByteArray Archive::unpack(const QString& name) const
{
    zip_stat_t entry;
    if (zip_stat(m_zip.get(), name.toUtf8().constData(), ZIP_FL_NOCASE, &entry) != 0)
        throw damagedWorkbook();
    requireWithinLimit(entry.size);
    const auto size = static_cast<qint64>(entry.size);
    requireWithinLimit(m_unpackedBytes += size);
    const std::unique_ptr<zip_file_t, decltype(&zip_fclose)> file(zip_fopen_index(m_zip.get(), entry.index, 0),
                                                                  zip_fclose);
    QByteArray bytes(size, Qt::Uninitialized);
    char beyond = 0; // reading past the end makes libzip compare the checksum
    if (!file || zip_fread(file.get(), bytes.data(), entry.size) != size || zip_fread(file.get(), &beyond, 1) != 0)
        throw damagedWorkbook();
    return bytes;
}

void Archive::forEachElement(const QString& name, const std::function<void(QXmlStreamReader&)>& visit) const
{
    QXmlStreamReader xml(unpack(name));
    while (!xml.atEnd()) {
        // No workbook has a DTD, whose entities could swell without limit.
        if (xml.readNext() == QXmlStreamReader::DTD)
            throw damagedWorkbook();
        if (xml.isStartElement())
            visit(xml);
    }
    if (xml.hasError())
        throw damagedWorkbook();
}

Unreadable damagedWorkbook()
{
    return {QCoreApplication::translate("Import", "The file is damaged, has a password, or is not a workbook.")};
}

QString attributeOf(const QXmlStreamReader& xml, QStringView name)
{
    const QXmlStreamAttributes attributes = xml.attributes();
    for (const QXmlStreamAttribute& attribute : attributes) {
        if (attribute.name() == name)
            return attribute.value().toString();
    }
    return {};
}

} // namespace kerfplan::lists
