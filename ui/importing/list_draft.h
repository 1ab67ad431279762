#pragma once

#include "core/import/merge.h"

#include <QObject>

namespace kerfplan {

/// A list on its way into a job. Each correction reads it again.
class ListDraft final : public QObject {
    Q_OBJECT
public:
    /// The bytes are kept to be decoded in another way.
    ListDraft(Job job, QByteArray bytes, std::vector<lists::Table> tables, lists::Subject subject);

    /// The job without the list. A blank one has taken the list's kind and unit.
    const Job& job() const { return m_job; }
    bool jobIsBlank() const { return !isForRack() && m_job.parts.empty() && m_job.stock.empty(); }

    /// A list of offcuts joins no job: the job only gives the kind and the unit.
    bool isForRack() const { return m_mapping.subject == lists::Subject::Offcuts; }

    const std::vector<lists::Table>& tables() const { return m_tables; }
    std::size_t tableIndex() const { return m_table; }
    const lists::Table& table() const { return m_tables[m_table]; }
    const lists::Mapping& mapping() const { return m_mapping; }
    const lists::Reading& reading() const { return m_reading; }

    /// The header's number in the file, or 0 for none.
    int headerRow() const;

    void setSubject(lists::Subject subject);
    void setKind(Kind kind);
    void setTable(std::size_t index);
    void setHeaderRow(int number);
    void setEncoding(const QString& encoding);

    /// For every number that names no unit of its own, whatever its heading says.
    void setUnit(Unit unit);
    void setMark(DecimalMark mark);
    void setDateOrder(lists::DateOrder order);
    void setField(int column, lists::Field field);
    void setCell(int row, int column, const QString& text);

signals:
    /// Round a change after which the table or the guess at its columns is another.
    void aboutToStartOver();
    void startedOver();

    void wasRead();

private:
    void guess(std::optional<int> header = {});
    void startOver(const std::function<void()>& change, std::optional<int> header = {});
    void read();

    Job m_job;
    QByteArray m_bytes;
    std::vector<lists::Table> m_tables;
    std::size_t m_table;
    lists::Mapping m_mapping;
    lists::Reading m_reading;
};

} // namespace kerfplan
