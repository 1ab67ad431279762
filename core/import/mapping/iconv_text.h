#pragma once

#include <version>

#include <QString>

#include <optional>

namespace kerfplan::lists {

/// For the encodings that Qt lacks: without ICU it has only Unicode and Latin-1.
/// Nothing if the encoding is unknown, or any byte does not fit it.
std::optional<QString> decodedByIconv(QByteArray bytes, const QString& encoding);

} // namespace kerfplan::lists
