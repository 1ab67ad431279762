#pragma once

#include <version>

#include <QStringList>

#include <vector>

namespace kerfplan::cli {

enum class Exit { Done = 0, BadInput = 1, WrongUsage = 2, PartialPlan = 3, NoPlan = 4 };

/// Ends the command. main() prints the lines on standard error.
struct Failure {
    Exit exit = Exit::BadInput;
    QStringList lines;
};

/// A line on standard output.
void print(const QString& line = {});

/// A line on standard error.
void warn(const QString& line);

/// Rows on standard output, with their columns lined up.
void printColumns(const std::vector<QStringList>& rows, int indent = 0);

/// A whole file on standard output. Fails if it cannot be written.
void printBytes(const QByteArray& bytes);

/// Each message with the file's name before it, unless it names the file already.
QStringList aboutFile(const QString& path, QStringList messages);

QStringList toLines(const std::vector<std::string>& messages);

} // namespace kerfplan::cli
