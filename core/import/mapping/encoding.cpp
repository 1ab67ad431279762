#include "core/import/mapping/encoding.h"

#include "core/import/mapping/headings.h"
#include "core/import/mapping/iconv_text.h"
#include "core/import/tables/table.h"

#include <QCoreApplication>
#include <QRegularExpression>
#include <QStringDecoder>

#include <uchardet/uchardet.h>

namespace kerfplan::lists {
namespace {

std::optional<QString> decodedAs(const QByteArray& bytes, const QString& encoding)
{
    QStringDecoder decoder(encoding.toLatin1().constData());
    if (!decoder.isValid())
        return decodedByIconv(bytes, encoding);
    // The line end shows up a last character that is cut short, which the decoder would keep for later.
    const bool wide = encoding.startsWith("UTF-16", Qt::CaseInsensitive) || encoding.startsWith("UTF-32");
    const QString text = decoder(wide ? bytes : bytes + '\n');
    return decoder.hasError() ? std::nullopt : std::optional(text);
}

/// By its byte-order mark, or by the zero bytes that digits and separators have in UTF-16.
QString unicodeForm(const QByteArray& bytes)
{
    if (const auto marked = QStringConverter::encodingForData(bytes))
        return QStringConverter::nameForEncoding(*marked);
    std::array<qsizetype, 2> zeros{};
    for (qsizetype at = 0; at < bytes.size(); ++at)
        zeros[at % 2] += bytes[at] == '\0' ? 1 : 0;
    if (std::abs(zeros[0] - zeros[1]) > bytes.size() / 10)
        return zeros[0] > zeros[1] ? "UTF-16BE" : "UTF-16LE";
    return "UTF-8";
}

QString detectedEncoding(const QByteArray& bytes)
{
    const std::unique_ptr<uchardet, decltype(&uchardet_delete)> detector(uchardet_new(), uchardet_delete);
    uchardet_handle_data(detector.get(), bytes.constData(), std::min<qsizetype>(bytes.size(), 1 << 16));
    uchardet_data_end(detector.get());
    const QString name = QString(uchardet_get_charset(detector.get())).toLower();
    return name == "iso-8859-1" ? "windows-1252" : name;
}

/// Known headings count most. Then come against it control characters, and signs in the middle of words.
qsizetype plausibilityOf(const QString& text)
{
    static const QRegularExpression separators("[,;|\t\r\n\"]");
    static const QRegularExpression odd(R"([\x{80}-\x{9f}\p{Co}]|\p{L}[^\p{L}\p{M}\x00-\x7f’–—×°´\xa0]\p{L})");
    constexpr qsizetype sampleCharacters = 2000;
    const QString start = text.left(sampleCharacters);
    // Only letters beyond ASCII speak for an encoding.
    const auto known = std::ranges::count_if(start.split(separators, Qt::SkipEmptyParts), [](const QString& cell) {
        return std::ranges::any_of(cell, [](QChar symbol) { return symbol.unicode() >= 0x80 && symbol.isLetter(); })
            && headingOf(cell).score > Heading::likely;
    });
    return 2 * known - (start.contains(odd) ? 1 : 0);
}

/// uchardet misjudges a few accents among ASCII, but not whole words of another script.
bool isMostlyLatin(const QByteArray& bytes)
{
    qsizetype high = 0;
    qsizetype inRuns = 0;
    for (qsizetype at = 2; at < bytes.size(); ++at) {
        high += (bytes[at] & 0x80) != 0 ? 1 : 0;
        inRuns += (bytes[at] & bytes[at - 1] & bytes[at - 2] & 0x80) != 0 ? 1 : 0;
    }
    return high < 100 && inRuns * 5 <= high;
}

} // namespace

QStringList commonEncodings()
{
    return {"windows-1252", "windows-1250", "windows-1251", "windows-1253", "windows-1254", "windows-1255",
            "windows-1256", "windows-1257", "windows-1258", "GB18030",      "Big5",         "Shift_JIS",
            "EUC-KR",       "macintosh",    "IBM850",       "IBM866",       "ISO-8859-2",   "KOI8-R"};
}

Decoded decode(const QByteArray& bytes, const QString& encoding)
{
    const QString stated = encoding.isEmpty() ? unicodeForm(bytes) : encoding;
    if (const auto text = decodedAs(bytes, stated))
        return {.text = *text};
    const QString misfit = QCoreApplication::translate("Import", "The file cannot be read as %1 text.").arg(stated);
    if (!encoding.isEmpty() || QStringConverter::encodingForData(bytes))
        throw Unreadable{misfit};

    QStringList candidates = commonEncodings();
    candidates.insert(isMostlyLatin(bytes) ? 1 : 0, detectedEncoding(bytes));
    Decoded best;
    qsizetype bestPlausibility = std::numeric_limits<qsizetype>::min();
    for (const QString& candidate : std::as_const(candidates)) {
        const auto text = decodedAs(bytes, candidate);
        if (const qsizetype plausibility = text ? plausibilityOf(*text) : bestPlausibility;
            plausibility > bestPlausibility) {
            best = {*text, candidate};
            bestPlausibility = plausibility;
        }
    }
    if (best.guessedEncoding.isEmpty())
        throw Unreadable{misfit};
    return best;
}

} // namespace kerfplan::lists
