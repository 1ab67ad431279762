#pragma once

#include "core/import/tables/table.h"

#include <QXmlStreamReader>

#include <functional>
#include <memory>

struct zip;

/// Everything here throws Unreadable.
namespace kerfplan::lists {

/// The zip file that a workbook is. The bytes must outlive it.
class Archive {
public:
    explicit Archive(const QByteArray& bytes);

    bool contains(const QString& name) const;

    /// Calls `visit` at the start of each element of an XML file. It may read on.
    void forEachElement(const QString& name, const std::function<void(QXmlStreamReader&)>& visit) const;

private:
    QByteArray unpack(const QString& name) const;

    std::unique_ptr<zip, void (*)(zip*)> m_zip;
    mutable qint64 m_unpackedBytes = 0;
};

Unreadable damagedWorkbook();

/// By its name without the namespace.
QString attributeOf(const QXmlStreamReader& xml, QStringView name);

std::vector<Table> readXlsx(const Archive& archive);
std::vector<Table> readOds(const Archive& archive);

/// Excel 5 to 2003.
std::vector<Table> readXls(const QByteArray& bytes);

} // namespace kerfplan::lists
