#include "core/import/mapping/iconv_text.h"

#include <QScopeGuard>

#include <array>
#include <cerrno>
#include <cstdint>

#include <iconv.h>

namespace kerfplan::lists {

std::optional<QString> decodedByIconv(QByteArray bytes, const QString& encoding)
{
    // To iconv, no name means the locale's encoding, and a slash starts options such as skipping bad bytes.
    if (encoding.isEmpty() || encoding.contains('/'))
        return std::nullopt;
    iconv_t converter = iconv_open("UTF-8", encoding.toLatin1().constData());
    if (reinterpret_cast<std::intptr_t>(converter) == -1)
        return std::nullopt;
    const auto closer = qScopeGuard([&] { iconv_close(converter); });

    QByteArray utf8;
    const auto convert = [&](char** from, std::size_t* left) {
        while (true) {
            std::array<char, 16384> chunk{};
            char* to = chunk.data();
            std::size_t room = chunk.size();
            const bool done = iconv(converter, from, left, &to, &room) != static_cast<std::size_t>(-1);
            if (!done && errno != E2BIG)
                return false;
            utf8.append(chunk.data(), to - chunk.data());
            if (done)
                return true;
        }
    };
    char* from = bytes.data();
    auto left = static_cast<std::size_t>(bytes.size());
    // The second call gives up a last letter that was held back in case an accent followed.
    if (!convert(&from, &left) || !convert(nullptr, nullptr))
        return std::nullopt;
    return QString::fromUtf8(utf8);
}

} // namespace kerfplan::lists
