#include "core/json/syntax.h"

#include "core/model/limits.h"

#include <QCoreApplication>
#include <QJsonArray>
#include <QJsonDocument>
#include <QStringDecoder>

#include <future>
#include <set>

namespace kerfplan::json {
namespace {

struct Scan {
    QStringList repeatedKeys;
    std::optional<qsizetype> tooDeepAtLine;
};

QByteArray unescaped(const QByteArray& text)
{
    if (!text.contains('\\'))
        return text;
    return QJsonDocument::fromJson("[\"" + text + "\"]").array().at(0).toString().toUtf8();
}

/// Follows only brackets and strings, so it is safe on text that is not JSON.
Scan scan(const QByteArray& json)
{
    Scan found;
    std::vector<std::set<QByteArray>> open;
    QByteArray lastText;
    qsizetype line = 1;
    for (qsizetype at = 0; at < json.size(); ++at) {
        const char symbol = json[at];
        if (symbol == '\n') {
            ++line;
        } else if (symbol == '{' || symbol == '[') {
            open.emplace_back();
            if (open.size() > limits::jsonDepth)
                return {.tooDeepAtLine = line};
        } else if ((symbol == '}' || symbol == ']') && !open.empty()) {
            open.pop_back();
        } else if (symbol == '"') {
            const qsizetype start = ++at;
            while (at < json.size() && json[at] != '"')
                at += json[at] == '\\' ? 2 : 1;
            lastText = QByteArray::fromRawData(json.constData() + start, std::min(at, json.size()) - start);
        } else if (symbol == ':' && !open.empty()) {
            const QByteArray key = unescaped(std::exchange(lastText, {}));
            if (!open.back().insert(key).second && found.repeatedKeys.size() < mostErrors) {
                found.repeatedKeys << QCoreApplication::translate("Json", "Line %1: the field \"%2\" is given twice.")
                                          .arg(QString::number(line), QString::fromUtf8(key));
            }
        }
    }
    return found;
}

/// Windows PowerShell and Notepad can write UTF-16, and mark it.
QByteArray inUtf8(const QByteArray& bytes)
{
    const auto marked = QStringConverter::encodingForData(bytes);
    return marked && marked != QStringConverter::Utf8 ? QString(QStringDecoder(*marked)(bytes)).toUtf8() : bytes;
}

} // namespace

Result<QJsonObject> parseObject(const QByteArray& bytes)
{
    const QByteArray json = inUtf8(bytes);
    if (json.trimmed().isEmpty())
        return {.errors = {QCoreApplication::translate("Files", "The file is empty.")}};
    // Qt's parser has a limit on nesting of its own, so a large file may be scanned beside it.
    constexpr qsizetype largeFile = 1 << 18;
    std::future<Scan> scanning = std::async(
        json.size() > largeFile ? std::launch::async | std::launch::deferred : std::launch::deferred, scan, json);
    QJsonParseError error{};
    const QJsonDocument document = QJsonDocument::fromJson(json, &error);
    const Scan found = scanning.get();
    if (found.tooDeepAtLine) {
        return {.errors = {QCoreApplication::translate("Json", "Line %1: nested deeper than the limit of %2 levels.")
                               .arg(*found.tooDeepAtLine)
                               .arg(limits::jsonDepth)}};
    }
    if (error.error != QJsonParseError::NoError) {
        const QByteArray before = json.left(error.offset);
        return {.errors = {QCoreApplication::translate("Json", "Line %1, column %2: this is not valid JSON (%3).")
                               .arg(before.count('\n') + 1)
                               .arg(std::max<qsizetype>(1, before.size() - before.lastIndexOf('\n') - 1))
                               .arg(error.errorString())}};
    }
    if (!document.isObject())
        return {.errors = {QCoreApplication::translate("Json", "The file must hold one object, in { }.")}};
    return {.value = document.object(), .errors = found.repeatedKeys};
}

} // namespace kerfplan::json
