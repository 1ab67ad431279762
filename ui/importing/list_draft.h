#pragma once

#include "core/import/merge.h"
#include "core/import/questions.h"
#include "core/store/library/library.h"

#include <QObject>

namespace kerfplan {

/// A list on its way into a job. Each correction reads it again.
class ListDraft final : public QObject {
    Q_OBJECT
public:
    /// The bytes are kept to be decoded in another way.
    ListDraft(Job job, QByteArray bytes, std::vector<lists::Table> tables, lists::Subject subject,
              Library library = {});

    /// The job without the list, with what the library has for it. A blank one has taken the list's kind and unit.
    const Job& job() const { return m_job; }
    bool jobIsBlank() const { return m_blank; }
    const Library& library() const { return m_library; }

    /// Offcuts and prices join no job: the job only gives the kind and the unit.
    bool joinsAJob() const
    {
        return m_mapping.subject == lists::Subject::Parts || m_mapping.subject == lists::Subject::Stock;
    }

    const std::vector<lists::Table>& tables() const { return m_tables; }
    std::size_t tableIndex() const { return m_table; }
    const lists::Table& table() const { return m_tables[m_table]; }
    const lists::Mapping& mapping() const { return m_mapping; }

    /// With the job's and the library's names for materials and tapes.
    const lists::Reading& reading() const { return m_reading; }
    const std::vector<lists::Question>& questions() const { return m_questions; }

    /// The materials as the list names them, one for each part.
    const std::vector<std::string>& listedMaterials() const { return m_listedMaterials; }

    /// The known material that the user has chosen for one of the list's.
    const std::map<std::string, std::string>& matches() const { return m_matches; }

    /// The list's tapes that neither the job nor the library has.
    std::vector<Tape> newTapes() const;

    /// The header's number in the file, or 0 for none.
    int headerRow() const;

    /// How the list would be read after this answer, with the sizes to cut.
    lists::Reading readingAfter(const lists::Answer& answer) const;

    bool wasRecalled() const { return m_recalled; }
    void forgetCorrections();

    /// For the next list with these headings, if anything was corrected.
    void rememberCorrections() const;

    void setSubject(lists::Subject subject);
    void setKind(Kind kind);
    void setTable(std::size_t index);
    void setHeaderRow(int number);
    void setCell(int row, int column, const QString& text);
    void correct(const std::function<void(lists::Mapping&)>& change);
    void answer(const lists::Answer& given);

    /// Gives the errors, if the file cannot be read so. It then stays as it was read before.
    QStringList setEncoding(const QString& encoding);

    /// No `known` takes the match back.
    void match(const std::string& listed, const std::optional<std::string>& known);
    void setTapeThickness(const std::string& tape, Length thickness);

    /// What new materials are to be cut from, against which the sizes are checked.
    void setNewStockSize(const Size& size);

signals:
    /// Round a change after which the table or the guess at its columns is another.
    void aboutToStartOver();
    void startedOver();

    void wasRead();

private:
    lists::Mapping guessFor(std::size_t table, std::optional<int> header) const;
    void guess(std::optional<int> header = {});
    void startOver(const std::function<void()>& change, std::optional<int> header = {});
    lists::Reading readingOf(const lists::Table& table, const lists::Mapping& mapping) const;
    void read();

    Job m_given;
    Library m_library;
    bool m_blank;
    Job m_job;
    QByteArray m_bytes;
    std::vector<lists::Table> m_tables;
    std::size_t m_table = 0;
    lists::Mapping m_mapping;
    lists::Reading m_reading;
    std::vector<lists::Question> m_questions;
    std::vector<std::string> m_listedMaterials;
    std::map<std::string, std::string> m_matches;
    std::map<std::string, Length> m_tapeThicknesses;
    std::optional<Size> m_newStockSize;
    bool m_recalled = false;
    bool m_corrected = false;
};

} // namespace kerfplan
