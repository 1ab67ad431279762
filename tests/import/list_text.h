#pragma once

#include "core/files/qt_text.h"
#include "core/import/list_file.h"
#include "core/import/questions.h"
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

/// A list on its way into a job with stock of one size, whose questions can be answered.
struct Asked {
    Asked(const QByteArray& bytes, Kind kind, const Size& stock)
        : tables(lists::readTables(bytes).value.value())
        , job{.kind = kind, .stock = {{.size = stock}}}
        , mapping(lists::guessMapping(tables.front(), lists::Subject::Parts, kind, Unit::Millimetre))
    {
    }

    lists::Reading reading() const { return lists::readList(tables.front(), mapping); }
    std::vector<lists::Question> questions() const { return lists::questionsAbout(tables, 0, mapping, reading(), job); }

    /// "1420x380x2 742x360x4": each part's size and quantity. Or the first question, or the errors.
    QString outcome() const
    {
        if (const auto open = questions(); !open.empty())
            return open.front().text;
        const lists::Reading read = reading();
        QStringList parts;
        for (const Part& part : read.parts)
            parts << toQt(formatSize(part.size, job.axes(), Unit::Millimetre)).replace(" × ", "x") + 'x'
                    + QString::number(part.quantity);
        return read.errors.empty() ? parts.join(' ') : textOf(read.errors);
    }

    /// Parted by bars, in the order of the parts.
    QString materials() const
    {
        QStringList names;
        for (const Part& part : reading().parts)
            names << toQt(part.material);
        names.removeDuplicates();
        return names.join('|');
    }

    std::vector<lists::Table> tables;
    Job job;
    lists::Mapping mapping;
};

inline Asked asSheets(const QByteArray& bytes)
{
    return {bytes, Kind::Sheet, {2800_mm, 2070_mm}};
}

inline Asked asBars(const QByteArray& bytes)
{
    return {bytes, Kind::Linear, {6000_mm}};
}

} // namespace kerfplan::test
