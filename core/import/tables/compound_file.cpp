#include "core/import/tables/compound_file.h"

namespace kerfplan::lists {
namespace {

constexpr quint32 firstSpecialSector = 0xfffffffa;

/// Bytes in sectors of one size, with a table that gives each sector's successor.
struct Sectors {
    QByteArray bytes;
    qint64 size = 0;
    QByteArray successors;

    QByteArray at(quint32 sector) const
    {
        if (sector * size >= bytes.size())
            throw damagedWorkbook();
        return bytes.mid(sector * size, size);
    }

    QByteArray chainFrom(quint32 sector) const
    {
        QByteArray chain;
        for (; sector < firstSpecialSector; sector = numberAt<quint32>(successors, 4LL * sector)) {
            chain += at(sector);
            if (chain.size() > bytes.size()) // a loop
                throw damagedWorkbook();
        }
        return chain;
    }
};

Sectors sectorsOf(const QByteArray& file)
{
    const auto shift = numberAt<quint16>(file, 30);
    if (shift != 9 && shift != 12)
        throw damagedWorkbook();
    Sectors sectors{.bytes = file.mid(1 << shift), .size = 1 << shift};
    QByteArray index = file.mid(76, 436);
    for (auto next = numberAt<quint32>(file, 68); next < firstSpecialSector;) {
        const QByteArray more = sectors.at(next);
        next = numberAt<quint32>(more, sectors.size - 4);
        index += more.chopped(4);
        if (index.size() > file.size())
            throw damagedWorkbook();
    }
    for (qint64 entry = 0; entry < numberAt<quint32>(file, 44); ++entry) {
        sectors.successors += sectors.at(numberAt<quint32>(index, 4 * entry));
        if (sectors.successors.size() > file.size())
            throw damagedWorkbook();
    }
    return sectors;
}

} // namespace

QByteArray workbookStreamOf(const QByteArray& bytes)
{
    constexpr qint64 entrySize = 128;
    constexpr qint64 startField = 116;
    constexpr qint64 smallSector = 64;
    const Sectors sectors = sectorsOf(bytes);
    const QByteArray directory = sectors.chainFrom(numberAt<quint32>(bytes, 48));
    for (qint64 entry = 0; entry + entrySize <= directory.size(); entry += entrySize) {
        const QByteArray name = directory.mid(entry, std::min<int>(numberAt<quint16>(directory, entry + 64), 64))
                                    .replace('\0', "")
                                    .toLower();
        if (name != "workbook" && name != "book")
            continue;
        const auto start = numberAt<quint32>(directory, entry + startField);
        const auto size = numberAt<quint32>(directory, entry + startField + 4);
        const QByteArray stream = size >= numberAt<quint32>(bytes, 56)
            ? sectors.chainFrom(start)
            : Sectors{sectors.chainFrom(numberAt<quint32>(directory, startField)), smallSector,
                      sectors.chainFrom(numberAt<quint32>(bytes, 60))}
                  .chainFrom(start);
        if (stream.size() >= size)
            return stream.left(size);
    }
    throw damagedWorkbook();
}

} // namespace kerfplan::lists
