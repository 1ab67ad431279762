#include "ui/importing/list_draft.h"

#include "core/import/list_file.h"
#include "core/import/remembered.h"
#include "core/model/banding.h"
#include "ui/document/job_edits.h"
#include "ui/importing/blank_job.h"

namespace kerfplan {

ListDraft::ListDraft(Job job, QByteArray bytes, std::vector<lists::Table> tables, lists::Subject subject,
                     Library library)
    : m_given(std::move(job))
    , m_library(std::move(library))
    , m_blank(false)
    , m_bytes(std::move(bytes))
    , m_tables(std::move(tables))
    , m_mapping{{}, subject, m_given.kind, m_given.unit}
{
    m_blank = joinsAJob() && isBlank(m_given, m_library);
    m_table = lists::likeliestTable(m_tables, subject, m_blank ? std::nullopt : std::optional(m_given.kind));
    if (m_blank)
        m_mapping.kind = lists::likeliestKind(table(), subject, m_given.kind);
    guess();
    m_mapping.unit = lists::usualUnitOf(table(), m_mapping);
    read();
}

std::vector<Tape> ListDraft::newTapes() const
{
    std::vector<Tape> tapes;
    std::ranges::copy_if(m_reading.tapes, std::back_inserter(tapes),
                         [this](const Tape& tape) { return !tapeWithId(m_job, tape.id); });
    return tapes;
}

int ListDraft::headerRow() const
{
    return m_mapping.firstRow > m_mapping.titleRows ? table().rows[m_mapping.titleRows].number : 0;
}

lists::Reading ListDraft::readingAfter(const lists::Answer& answer) const
{
    lists::Reading reading = answer.table ? readingOf(m_tables[*answer.table], guessFor(*answer.table, {}))
                                          : readingOf(table(), answer.mapping);
    if (answer.mapping.choices.cutSizes == false) {
        const Job taped{.kind = m_job.kind, .tapes = reading.tapes};
        for (Part& part : reading.parts)
            part.size = sizeToCut(taped, part, part.size);
    }
    return reading;
}

void ListDraft::forgetCorrections()
{
    lists::forget(m_mapping);
    startOver([this] {
        m_mapping.choices = {};
        m_mapping.unit = m_given.unit;
    });
}

void ListDraft::rememberCorrections() const
{
    if (m_corrected)
        lists::remember(m_mapping);
}

void ListDraft::setSubject(lists::Subject subject)
{
    startOver([&] { m_mapping.subject = subject; });
}

void ListDraft::setKind(Kind kind)
{
    startOver([&] { m_mapping.kind = kind; });
}

void ListDraft::setTable(std::size_t index)
{
    startOver([&] {
        m_table = index;
        m_mapping.choices.sheetIsSure = true;
        if (m_blank && table().axes > 0)
            m_mapping.kind = static_cast<Kind>(table().axes - 1);
    });
}

void ListDraft::setHeaderRow(int number)
{
    // Stepping up onto an empty row means the next one that is filled.
    const int header = number > headerRow() ? table().lastRowUpTo(number - 1) + 1 : table().lastRowUpTo(number);
    startOver([] {}, std::min(header, static_cast<int>(table().rows.size()) - 1));
}

QStringList ListDraft::setEncoding(const QString& encoding)
{
    auto tables = lists::readTables(m_bytes, encoding);
    startOver([&] {
        if (!tables.value || tables.value->size() != m_tables.size())
            return;
        m_tables = std::move(*tables.value);
        m_tables[m_table].guessedEncoding = encoding;
    });
    return tables.errors;
}

void ListDraft::setCell(int row, int column, const QString& text)
{
    std::vector<lists::Cell>& cells = m_tables[m_table].rows[row].cells;
    cells.resize(std::max<std::size_t>(cells.size(), column + 1));
    cells[column] = {.text = text.trimmed()};
    while (!cells.empty() && cells.back().text.isEmpty())
        cells.pop_back();
    read();
}

void ListDraft::correct(const std::function<void(lists::Mapping&)>& change)
{
    change(m_mapping);
    m_corrected = true;
    read();
}

void ListDraft::answer(const lists::Answer& given)
{
    if (given.table)
        setTable(*given.table);
    else
        correct([&](lists::Mapping& mapping) { mapping = given.mapping; });
}

void ListDraft::match(const std::string& listed, const std::optional<std::string>& known)
{
    if (known)
        m_matches[listed] = *known;
    else
        m_matches.erase(listed);
    read();
}

void ListDraft::setTapeThickness(const std::string& tape, Length thickness)
{
    m_tapeThicknesses[tape] = thickness;
    read();
}

void ListDraft::setNewStockSize(const Size& size)
{
    if (std::exchange(m_newStockSize, size) != size)
        read();
}

lists::Mapping ListDraft::guessFor(std::size_t table, std::optional<int> header) const
{
    lists::Mapping mapping =
        lists::guessMapping(m_tables[table], m_mapping.subject, m_mapping.kind, m_mapping.unit, header);
    mapping.choices.mark = m_mapping.choices.mark;
    mapping.choices.dates = m_mapping.choices.dates;
    mapping.choices.sheetIsSure = m_mapping.choices.sheetIsSure;
    return mapping;
}

void ListDraft::guess(std::optional<int> header)
{
    m_mapping = guessFor(m_table, header);
    m_recalled = lists::recall(m_mapping);
    m_corrected = false;
}

void ListDraft::startOver(const std::function<void()>& change, std::optional<int> header)
{
    emit aboutToStartOver();
    change();
    guess(header);
    m_reading = {};
    emit startedOver();
    read();
}

lists::Reading ListDraft::readingOf(const lists::Table& table, const lists::Mapping& mapping) const
{
    lists::Reading reading = lists::readList(table, mapping);
    for (Tape& tape : reading.tapes) {
        if (const auto typed = m_tapeThicknesses.find(tape.id); typed != m_tapeThicknesses.end())
            tape.thickness = typed->second;
    }
    return reading;
}

void ListDraft::read()
{
    m_reading = readingOf(table(), m_mapping);
    m_listedMaterials.clear();
    for (Part& part : m_reading.parts) {
        m_listedMaterials.push_back(part.material);
        if (const auto known = m_matches.find(part.material); known != m_matches.end())
            part.material = known->second;
    }
    m_job = m_blank ? blankJobFor(m_given, m_library, m_mapping, m_reading) : m_given;
    if (m_mapping.subject == lists::Subject::Parts)
        takeFromLibrary(m_library, m_job, m_reading.parts);
    std::erase_if(m_reading.tapes, [this](const Tape& tape) { return findTape(m_library, m_job, tape.id) != nullptr; });
    Job stocked{.kind = m_job.kind, .unit = m_job.unit, .tapes = m_job.tapes, .stock = m_job.stock};
    if (!lists::materialsWithoutStock(m_job, m_reading.parts).empty())
        stocked.stock.push_back({.size = m_newStockSize.value_or(usualStockSize(m_job))});
    m_questions = lists::questionsAbout(m_tables, m_table, m_mapping, m_reading, stocked);
    emit wasRead();
}

} // namespace kerfplan
