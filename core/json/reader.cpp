#include "core/json/reader.h"

#include "core/files/qt_text.h"
#include "core/json/syntax.h"
#include "core/model/stretches.h"

#include <QJsonDocument>

#include <cmath>
#include <map>
#include <mutex>

namespace kerfplan::json {
namespace {

QHash<QString, int> indicesOf(const auto& rows)
{
    QHash<QString, int> indices;
    for (std::size_t row = 0; row < rows.size(); ++row)
        indices.insert(toQt(rows[row].id), static_cast<int>(row));
    return indices;
}

QString excerptOf(const QJsonValue& value)
{
    constexpr qsizetype longest = 40;
    const QByteArray list = QJsonDocument(QJsonArray{value}).toJson(QJsonDocument::Compact);
    const QString text = QString::fromUtf8(list.mid(1, list.size() - 2));
    return text.size() > longest ? text.left(longest) + "…" : text;
}

/// The same but for letter case, separators, or one letter too many, too few or wrong.
bool looksLike(QString given, QString known)
{
    given = given.toLower().remove('_').remove('-').remove(' ');
    known.remove('_');
    const auto [givenRest, knownRest] = std::mismatch(given.cbegin(), given.cend(), known.cbegin(), known.cend());
    const QStringView first(givenRest, given.cend());
    const QStringView second(knownRest, known.cend());
    return first.mid(1) == second.mid(1) || first.mid(1) == second || first == second.mid(1);
}

} // namespace

Reader::Reader(const Job& job)
    : m_job(job)
    , m_kindKnown(!job.stock.empty())
    , m_indices{indicesOf(job.stock), indicesOf(job.parts), indicesOf(job.machines)}
{
}

void Reader::read(const QJsonValue& value, std::string& text)
{
    if (!value.isString())
        return refuse(value, tr("%1 must be text, in quotes, not %2."));
    text = value.toString().toStdString();
}

void Reader::read(const QJsonValue& value, bool& flag)
{
    if (!value.isBool())
        return refuse(value, tr("%1 must be one of %3, not %2."), "true, false");
    flag = value.toBool();
}

void Reader::read(const QJsonValue& value, double& number)
{
    if (!value.isDouble())
        return refuse(value, tr("%1 must be a number, not %2."));
    number = value.toDouble();
}

void Reader::read(const QJsonValue& value, Count& count)
{
    const double number = value.toDouble();
    if (!value.isDouble() || number != std::floor(number))
        return refuse(value, tr("%1 must be a whole number, not %2."));
    if (std::abs(number) > limits::quantity)
        return refuse(value, tr("%1 is %2, beyond the limit of %3."), QString::number(limits::quantity));
    count = static_cast<Count>(number);
}

void Reader::read(const QJsonValue& value, int& count)
{
    Count wide = count;
    read(value, wide);
    count = static_cast<int>(wide);
}

void Reader::read(const QJsonValue& value, std::uint64_t& seed)
{
    if (value.toInteger(-1) < 0)
        return refuse(value, tr("%1 must be a whole number, not %2."));
    seed = static_cast<std::uint64_t>(value.toInteger());
}

void Reader::read(const QJsonValue& value, Length& length)
{
    double number = 0;
    read(value, number);
    length = Length::of(number, m_job.unit);
    if (std::abs(length.nm) > limits::lengthNanometres) {
        refuse(value, tr("%1 is %2, beyond the limit of %3."),
               QString::number(Length{limits::lengthNanometres}.in(Unit::Metre)) + " m");
    }
}

void Reader::read(const QJsonValue& value, Size& size)
{
    if (hasAnItemPerAxis(value))
        readItems(value.toArray(), size);
}

void Reader::read(const QJsonValue& value, std::array<EdgeTrim, 3>& trim)
{
    if (!value.isArray()) {
        Length everyEdge;
        read(value, everyEdge);
        std::fill_n(trim.begin(), m_job.axes(), EdgeTrim{everyEdge, everyEdge});
    } else if (hasAnItemPerAxis(value)) {
        readItems(value.toArray(), trim);
    }
}

void Reader::read(const QJsonValue& value, EdgeTrim& trim)
{
    std::array<Length, 2> ends{};
    read(value, ends);
    trim = {ends[0], ends[1]};
}

void Reader::readSideBySide(std::size_t count, const std::function<void(Reader&, qsizetype, qsizetype)>& work)
{
    constexpr std::size_t longList = 5000;
    if (count < longList)
        return work(*this, 0, static_cast<qsizetype>(count));
    std::mutex mutex;
    std::map<std::size_t, QStringList> errors;
    inStretches(count, 0, [&](std::size_t first, std::size_t end) {
        Reader reader = *this;
        reader.m_errors.clear();
        work(reader, static_cast<qsizetype>(first), static_cast<qsizetype>(end));
        const std::scoped_lock lock(mutex);
        errors[first] = reader.m_errors;
    });
    for (const auto& [first, ofStretch] : errors) {
        for (const QString& error : ofStretch)
            report(error);
    }
}

void Reader::readId(const QJsonValue& value, int& index, Listed list)
{
    index = value.isString() ? m_indices[static_cast<std::size_t>(list)].value(value.toString(), -1) : -1;
    if (index < 0)
        refuse(value, tr("%1 is %2, but the job has no such id."));
}

std::optional<std::size_t> Reader::readWord(const QJsonValue& value, std::span<const std::string_view> words)
{
    if (const auto found = std::ranges::find(words, value.toString().toStdString()); found != words.end())
        return found - words.begin();
    QStringList choices;
    for (const std::string_view word : words)
        choices << '"' + toQt(std::string(word)) + '"';
    refuse(value, tr("%1 must be one of %3, not %2."), choices.join(", "));
    return std::nullopt;
}

bool Reader::hasItems(const QJsonValue& value, qsizetype count)
{
    if (value.toArray().size() == count)
        return true;
    refuse(value, tr("%1 must be a list of %3, in [ ], not %2."), QString::number(count));
    return false;
}

bool Reader::hasAnItemPerAxis(const QJsonValue& value)
{
    // Where the kind itself is wrong, that one error says it all.
    return hasItems(value, m_kindKnown ? m_job.axes() : std::clamp<qsizetype>(value.toArray().size(), 1, 3));
}

bool Reader::isListOfAtMost(const QJsonValue& value, std::size_t most)
{
    const auto count = static_cast<std::size_t>(value.toArray().size());
    if (!value.isArray())
        refuse(value, tr("%1 must be a list, in [ ], not %2."));
    else if (count > most)
        report(tr("%1 has %2 entries, beyond the limit of %3.").arg(place()).arg(count).arg(most));
    return value.isArray() && count <= most;
}

bool Reader::acceptHeading(const QJsonObject& object, const char* format)
{
    const QJsonValue given = object.value("format");
    const QJsonValue version = object.value("version");
    if (!given.isUndefined() && given != format) {
        report(tr("This is not a \"%1\" file: its format is %2.").arg(format, excerptOf(given)));
    } else if (version.toDouble() > formatVersion) {
        report(tr("The file has version %1, so it needs a newer Kerfplan.").arg(excerptOf(version)));
    } else {
        if (!version.isUndefined() && version.toDouble() != formatVersion)
            report(
                tr("%1 must be one of %3, not %2.").arg("version", excerptOf(version), QString::number(formatVersion)));
        return true;
    }
    return false;
}

void Reader::refuseUnknown(const QJsonObject& object, const std::vector<QLatin1String>& known, bool onlyMisspelt)
{
    for (auto entry = object.begin(); entry != object.end(); ++entry) {
        const QString key = entry.key();
        if (std::ranges::find(known, key) != known.end())
            continue;
        const QByteArray name = key.toUtf8();
        m_path.push_back({.key = name.constData()});
        const auto meant = std::ranges::find_if(known, [&](QLatin1String field) { return looksLike(key, field); });
        if (meant != known.end())
            report(tr("%1 is not a known field. Did you mean \"%2\"?").arg(place(), *meant));
        else if (!onlyMisspelt)
            report(tr("%1 is not a known field.").arg(place()));
        m_path.pop_back();
    }
}

void Reader::refuse(const QJsonValue& value, const QString& sentence, const QString& detail)
{
    report(detail.isEmpty() ? sentence.arg(place(), excerptOf(value))
                            : sentence.arg(place(), excerptOf(value), detail));
}

void Reader::report(const QString& error)
{
    if (m_errors.size() < mostErrors)
        m_errors << error;
    else if (m_errors.size() == mostErrors)
        m_errors << tr("There are more mistakes than these.");
}

QString Reader::place() const
{
    QString path;
    for (const Step& step : m_path)
        path += step.key ? '.' + QString::fromUtf8(step.key) : '[' + QString::number(step.index) + ']';
    return path.mid(1) + (m_id.isString() ? " (" + excerptOf(m_id) + ')' : QString());
}

} // namespace kerfplan::json
