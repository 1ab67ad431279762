#include "app/cli/console.h"

#include "core/files/qt_text.h"
#include "core/files/whole_file.h"

#include <cstdio>

namespace kerfplan::cli {
namespace {

void writeLine(QString line, std::FILE* stream)
{
    // Names come from files, and must not steer the terminal.
    for (QChar& symbol : line) {
        if (symbol.category() == QChar::Other_Control && symbol != '\n')
            symbol = ' ';
    }
    const QByteArray bytes = line.toLocal8Bit() + '\n';
    std::fwrite(bytes.constData(), 1, bytes.size(), stream);
}

} // namespace

void print(const QString& line)
{
    writeLine(line, stdout);
}

void warn(const QString& line)
{
    std::fflush(stdout);
    writeLine(line, stderr);
}

void printColumns(const std::vector<QStringList>& rows, int indent)
{
    std::vector<qsizetype> widths;
    for (const QStringList& row : rows) {
        widths.resize(std::max<std::size_t>(widths.size(), row.size()));
        for (qsizetype column = 0; column < row.size(); ++column)
            widths[column] = std::max(widths[column], row[column].size());
    }
    for (const QStringList& row : rows) {
        QString line(indent, ' ');
        for (qsizetype column = 0; column < row.size(); ++column)
            line += column + 1 < row.size() ? row[column].leftJustified(widths[column] + 2) : row[column];
        print(line);
    }
}

void printBytes(const QByteArray& bytes)
{
    const auto size = static_cast<std::size_t>(bytes.size());
    if (std::fwrite(bytes.constData(), 1, size, stdout) != size || std::fflush(stdout) != 0)
        throw Failure{.lines = {cannotWrite("stdout", qt_error_string())}};
}

QStringList aboutFile(const QString& path, QStringList messages)
{
    for (QString& message : messages) {
        if (!message.startsWith(path + ' ') && !message.contains(' ' + path + ' '))
            message.prepend(path + ": ");
    }
    return messages;
}

QStringList toLines(const std::vector<std::string>& messages)
{
    QStringList lines;
    for (const std::string& message : messages)
        lines << toQt(message);
    return lines;
}

} // namespace kerfplan::cli
