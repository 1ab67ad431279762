#pragma once

#include "core/json/fields.h"
#include "core/json/words.h"

#include <QCoreApplication>
#include <QHash>
#include <QJsonArray>
#include <QJsonObject>

#include <functional>
#include <span>

namespace kerfplan::json {

/// Null stands for no value, no text or no list, but never for a number or a flag that has a default.
template <typename Value>
concept CanBeNone = requires(Value value) { value.reset(); } || requires(Value value) { value.clear(); }
    || std::same_as<Value, decltype(Part::banding)>;

/// Fills the model from JSON values, and goes on after a mistake so that all are reported at once.
class Reader {
    Q_DECLARE_TR_FUNCTIONS(Json)
public:
    /// The job gives the unit, the axes and the ids. It may be the job that is being read.
    explicit Reader(const Job& job);

    const QStringList& errors() const { return m_errors; }

    template <typename Record>
        requires std::is_class_v<Record>
    void read(const QJsonValue& value, Record& record)
    {
        if (!value.isObject())
            return refuse(value, tr("%1 must be an object, in { }, not %2."));
        RecordReader<Record> fields{.reader = *this, .object = value.toObject(), .record = record};
        const QJsonValue outerId = m_id;
        if (const QJsonValue id = fields.object.value(QLatin1String("id")); id.isString())
            m_id = id;
        describe(Of<Record>(), fields);
        if (!fields.foreign && fields.unread > 0)
            refuseUnknown(fields.object, fields.known, fields.othersAllowed);
        m_id = outerId;
    }

private:
    template <typename Record>
    struct RecordReader {
        Reader& reader;
        QJsonObject object;
        Record& record;
        qsizetype unread = object.size(); ///< once none are, no further key need be looked up
        std::vector<QLatin1String> known;
        bool foreign = false; ///< another format or a newer version, whose fields are not worth naming
        bool othersAllowed = false;

        const Job& job() const { return reader.m_job; }

        /// Unknown fields are passed over, unless one looks like a misspelt known one.
        void allowOthers() { othersAllowed = true; }

        void heading(const char* format)
        {
            known = {QLatin1String("format"), QLatin1String("version"), QLatin1String("$schema")};
            foreign = !reader.acceptHeading(object, format);
        }

        template <typename Value>
        void field(const char* key, Value Record::*member, Presence presence = Presence::Optional)
        {
            visit(key, presence, [&](const QJsonValue& value) {
                if (!value.isNull() || presence == Presence::Required || !CanBeNone<Value>)
                    reader.read(value, record.*member);
            });
        }

        void reference(const char* key, int Record::*member, Listed list)
        {
            visit(key, Presence::Required, [&](const QJsonValue& id) { reader.readId(id, record.*member, list); });
        }

        void visit(const char* key, Presence presence, const auto& take)
        {
            constexpr std::size_t usualFields = 40;
            if (foreign || (unread == 0 && presence != Presence::Required))
                return;
            known.reserve(usualFields);
            const QJsonValue value = object.value(known.emplace_back(key));
            unread -= value.isUndefined() ? 0 : 1;
            reader.m_path.push_back({.key = key});
            if (!value.isUndefined())
                take(value);
            else if (presence == Presence::Required)
                reader.report(tr("%1 is missing.").arg(reader.place()));
            reader.m_path.pop_back();
        }
    };

    void read(const QJsonValue& value, std::string& text);
    void read(const QJsonValue& value, bool& flag);
    void read(const QJsonValue& value, double& number);
    void read(const QJsonValue& value, Count& count);
    void read(const QJsonValue& value, int& count);
    void read(const QJsonValue& value, std::uint64_t& seed);
    void read(const QJsonValue& value, Length& length);
    void read(const QJsonValue& value, Size& size);
    void read(const QJsonValue& value, std::array<EdgeTrim, 3>& trim);
    void read(const QJsonValue& value, EdgeTrim& trim);

    template <typename Enumeration>
        requires std::is_enum_v<Enumeration>
    void read(const QJsonValue& value, Enumeration& choice)
    {
        const auto index = readWord(value, wordsFor(choice));
        if (index)
            choice = static_cast<Enumeration>(*index);
        if constexpr (std::is_same_v<Enumeration, Kind>)
            m_kindKnown = index.has_value();
    }

    template <typename Value>
    void read(const QJsonValue& value, std::optional<Value>& optional)
    {
        read(value, optional.emplace());
    }

    template <typename Item, std::size_t count>
    void read(const QJsonValue& value, std::array<Item, count>& items)
    {
        if (hasItems(value, count))
            readItems(value.toArray(), items);
    }

    template <typename Item>
    void read(const QJsonValue& value, std::vector<Item>& items)
    {
        if (!isListOfAtMost(value, mostItems<Item>))
            return;
        const QJsonArray array = value.toArray();
        items.resize(array.size());
        readSideBySide(items.size(), [&](Reader& reader, qsizetype first, qsizetype end) {
            reader.readItems(array, items, first, end);
        });
    }

    /// Gives each stretch of a long list a reader of its own, and reports their errors in the list's order.
    void readSideBySide(std::size_t count, const std::function<void(Reader&, qsizetype first, qsizetype end)>& work);

    void readItems(const QJsonArray& array, auto& items) { readItems(array, items, 0, array.size()); }

    void readItems(const QJsonArray& array, auto& items, qsizetype first, qsizetype end)
    {
        for (qsizetype index = first; index < end; ++index) {
            m_path.push_back({.index = index});
            read(array.at(index), items[index]);
            m_path.pop_back();
        }
    }

    void readId(const QJsonValue& value, int& index, Listed list);
    std::optional<std::size_t> readWord(const QJsonValue& value, std::span<const std::string_view> words);
    bool hasItems(const QJsonValue& value, qsizetype count);
    bool hasAnItemPerAxis(const QJsonValue& value);
    bool isListOfAtMost(const QJsonValue& value, std::size_t most);
    bool acceptHeading(const QJsonObject& object, const char* format);
    void refuseUnknown(const QJsonObject& object, const std::vector<QLatin1String>& known, bool onlyMisspelt);

    /// The sentence's %1 is the place, its %2 the value, and its %3, if it has one, the detail.
    void refuse(const QJsonValue& value, const QString& sentence, const QString& detail = {});
    void report(const QString& error);
    QString place() const;

    struct Step {
        const char* key = nullptr; ///< null: an index into a list
        qsizetype index = 0;
    };

    const Job& m_job;
    bool m_kindKnown;
    std::array<QHash<QString, int>, 3> m_indices; ///< by Listed
    std::vector<Step> m_path;
    QJsonValue m_id; ///< of the record that is being read
    QStringList m_errors;
};

} // namespace kerfplan::json
