#pragma once

#include <version>

#include <QByteArray>
#include <QStringList>

#include <optional>

namespace kerfplan {

/// A value, or every reason why there is none, each a translated sentence that names its place.
template <typename Value>
struct Result {
    std::optional<Value> value;
    QStringList errors;
};

/// Refuses a file above limits::fileBytes.
Result<QByteArray> readWholeFile(const QString& path);

/// Leaves the old file or the new one, never half. The new one is open to the same people as the old.
/// Returns why it failed, or nothing.
[[nodiscard]] std::optional<QString> writeWholeFile(const QString& path, const QByteArray& bytes);

/// A user's text, with what some system forbids in a file's name replaced.
QString asFileName(QString text);

/// What those two say, for code that reaches a file in another way.
QString cannotRead(const QString& path, const QString& reason);
QString cannotWrite(const QString& path, const QString& reason);
QString tooLarge(const QString& path);

/// The `reason` for a value of errno.
QString reasonForSystemError(int number);

/// Has a write past the system's limit on file sizes fail, where it would end the program.
void surviveFileSizeLimit();

} // namespace kerfplan
