#pragma once

#include "core/json/fields.h"
#include "core/json/words.h"

#include <QByteArray>

#include <span>

namespace kerfplan::json {

/// Writes fields in a fixed order with one record to a line, so that files are easy to read and to compare.
class Writer {
public:
    /// The job gives the unit, the axes and the ids.
    explicit Writer(const Job& job)
        : m_job(&job)
    {
    }

    /// For what is written from now on.
    void setJob(const Job& job) { m_job = &job; }

    void reserve(std::size_t moreBytes) { m_text.reserve(m_text.size() + moreBytes); }
    QByteArray text() const;

    enum class Spacing { OneLine, LineEach };
    void open(char bracket, Spacing spacing = Spacing::OneLine);
    void close(char bracket);

    /// Starts the next item of the open list.
    void next();

    template <typename Value>
    void field(const char* key, const Value& value)
    {
        startField(key);
        write(value);
    }

    void startField(const char* key);

    /// A list of objects, whose fields addFields(index) writes.
    void rows(const char* key, std::size_t count, const auto& addFields)
    {
        startField(key);
        open('[', Spacing::LineEach);
        for (std::size_t index = 0; index < count; ++index) {
            next();
            open('{');
            addFields(index);
            close('}');
        }
        close(']');
    }

    /// Adds the record's fields to the open object.
    template <typename Record>
    void writeFields(const Record& record)
    {
        RecordWriter<Record> fields{*this, record};
        describe(Of<Record>(), fields);
    }

private:
    template <typename Record>
    struct RecordWriter {
        Writer& writer;
        const Record& record;

        const Job& job() const { return *writer.m_job; }

        void allowOthers() { }

        void heading(const std::string& format)
        {
            writer.field("format", format);
            writer.field("version", formatVersion);
        }

        template <typename Value>
        void field(const char* key, Value Record::*member, Presence presence = Presence::Optional)
        {
            static const Record standard{};
            if (presence != Presence::Optional || record.*member != standard.*member)
                writer.field(key, record.*member);
        }

        void reference(const char* key, int Record::*member, Listed list)
        {
            writer.field(key, writer.idOf(list, record.*member));
        }
    };

    void write(const std::string& text) { writeText(text); }
    void write(bool flag) { m_text += flag ? "true" : "false"; }
    void write(double number);
    void write(std::integral auto number) { m_text += std::to_string(number); }
    void write(Length length) { write(length.in(m_job->unit)); }
    void write(const Size& size) { writeItems(std::span(size).first(m_job->axes())); }
    void write(const std::array<EdgeTrim, 3>& trim);
    void write(const EdgeTrim& trim) { writeItems(std::array{trim.low, trim.high}); }

    template <typename Enumeration>
        requires std::is_enum_v<Enumeration>
    void write(Enumeration choice)
    {
        writeText(wordsFor(choice)[static_cast<std::size_t>(choice)]);
    }

    template <typename Value>
    void write(const std::optional<Value>& optional)
    {
        if (optional)
            write(*optional);
        else
            m_text += "null";
    }

    template <typename Item, std::size_t count>
    void write(const std::array<Item, count>& items)
    {
        writeItems(items);
    }

    template <typename Item>
    void write(const std::vector<Item>& items)
    {
        constexpr bool rows = std::is_aggregate_v<Item> && !std::is_same_v<Item, Extra>;
        writeItems(items, rows ? Spacing::LineEach : Spacing::OneLine);
    }

    template <typename Record>
        requires std::is_class_v<Record>
    void write(const Record& record)
    {
        open('{');
        writeFields(record);
        close('}');
    }

    void writeItems(const auto& items, Spacing spacing = Spacing::OneLine)
    {
        open('[', spacing);
        for (const auto& item : items) {
            next();
            write(item);
        }
        close(']');
    }

    void writeText(std::string_view text);
    void newLine();
    const std::string& idOf(Listed list, int index) const;

    struct Level {
        Spacing spacing = Spacing::OneLine;
        bool empty = true;
    };

    const Job* m_job;
    std::string m_text;
    std::vector<Level> m_open;
};

} // namespace kerfplan::json
