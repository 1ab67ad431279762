#pragma once

#include "core/import/tables/workbook.h"

#include <QtEndian>

namespace kerfplan::lists {

/// The little-endian number at this place. Throws Unreadable if it lies outside.
template <typename Number>
Number numberAt(QByteArrayView bytes, qint64 at)
{
    if (at < 0 || at + static_cast<qint64>(sizeof(Number)) > bytes.size())
        throw damagedWorkbook();
    return qFromLittleEndian<Number>(bytes.data() + at);
}

/// The records of an .xls file, out of the small file system that holds them ([MS-CFB]). Throws Unreadable.
QByteArray workbookStreamOf(const QByteArray& bytes);

} // namespace kerfplan::lists
