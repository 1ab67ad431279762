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

/// Leaves the old file or the new one, never half. Returns why it failed, or nothing.
[[nodiscard]] std::optional<QString> writeWholeFile(const QString& path, const QByteArray& bytes);

/// A user's text, with what some system forbids in a file's name replaced.
QString asFileName(QString text);

/// What those two say, for code that reaches a file in another way.
QString cannotRead(const QString& path, const QString& reason);
QString cannotWrite(const QString& path, const QString& reason);
QString tooLarge(const QString& path);

} // namespace kerfplan
