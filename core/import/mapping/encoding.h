#pragma once

#include <version>

#include <QString>

namespace kerfplan::lists {

struct Decoded {
    QString text;
    QString guessedEncoding; ///< empty for Unicode, or where the encoding was given
};

/// Throws Unreadable if a given encoding is unknown or does not fit.
Decoded decode(const QByteArray& bytes, const QString& encoding = {});

/// The encodings that are tried, most common first.
QStringList commonEncodings();

} // namespace kerfplan::lists
