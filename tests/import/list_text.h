#pragma once

#include "core/files/qt_text.h"
#include "core/import/reading.h"
#include "core/import/tables/table_file.h"
#include "core/model/text.h"

namespace kerfplan::test {

/// Reads a file's bytes with every guess left as it is. An unreadable file gives a reading with that error.
inline lists::Reading readingOf(const QByteArray& bytes, Kind kind = Kind::Sheet,
                                lists::Subject subject = lists::Subject::Parts)
{
    const auto [tables, errors] = lists::readTables(bytes);
    if (!tables)
        return {.errors = {{errors.join('\n')}}};
    const lists::Table& table = (*tables)[lists::likeliestTable(*tables, subject)];
    return lists::readList(table, lists::guessMapping(table, subject, kind, Unit::Millimetre));
}

inline QString textOf(const std::vector<lists::Remark>& remarks)
{
    return lists::sentencesIn(remarks).join('\n');
}

/// "2 Side 720 × 560 Oak; 3 Shelf …" in millimetres, or the errors.
inline QString partsIn(const QByteArray& bytes, Kind kind = Kind::Sheet)
{
    const lists::Reading reading = readingOf(bytes, kind);
    QStringList parts;
    for (const Part& part : reading.parts) {
        const std::string size = formatSize(part.size, static_cast<int>(kind) + 1, Unit::Millimetre);
        parts << toQt(std::to_string(part.quantity) + ' ' + part.name + ' ' + size + ' ' + part.material).simplified();
    }
    return reading.errors.empty() ? parts.join("; ") : textOf(reading.errors);
}

} // namespace kerfplan::test
