#pragma once

#include "core/files/whole_file.h"

#include <QJsonObject>

namespace kerfplan::json {

/// How many mistakes of one file are named.
constexpr qsizetype mostErrors = 1000;

/// The file's one object. Beside a value, the errors name repeated keys, of which Qt would keep the last in silence.
Result<QJsonObject> parseObject(const QByteArray& bytes);

} // namespace kerfplan::json
