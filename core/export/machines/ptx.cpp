#include "core/export/machines/machine_files.h"
#include "core/export/machines/machine_text.h"
#include "core/export/machines/ptx_pattern.h"
#include "core/export/wording.h"
#include "core/files/qt_text.h"
#include "core/model/banding.h"
#include "core/model/machine_time.h"
#include "core/model/naming.h"
#include "core/model/rules.h"
#include "core/model/text.h"

#include <QSet>

namespace kerfplan {
namespace {

constexpr Count mostOfAnything = 99'999;
constexpr qsizetype longestCode = 25;

QByteArray whole(Count number)
{
    return QByteArray::number(qint64(number));
}

/// Gives each name a code that a saw tells from all others, however it shortens them and folds their case.
class PtxCodes {
public:
    QByteArray of(const std::string& name, const std::string& fallback)
    {
        QByteArray& code = m_codes[name];
        if (!code.isEmpty())
            return code;
        QByteArray stem = machineSafe(name).toUpper().replace(' ', '_');
        stem = stem.isEmpty() ? machineSafe(fallback) : stem;
        code = stem.left(longestCode);
        for (int twin = 2; m_taken.contains(code); ++twin)
            code = stem.left(longestCode - 1 - whole(twin).size()) + '~' + whole(twin);
        m_taken.insert(code);
        return code;
    }

private:
    std::map<std::string, QByteArray> m_codes;
    QSet<QByteArray> m_taken;
};

/// Things numbered from 1 as they first come, each with a count.
template <typename Key>
struct PtxIndex {
    Count add(const Key& key, Count count)
    {
        const auto [entry, isNew] = places.try_emplace(key, rows.size());
        if (isNew)
            rows.emplace_back(key, 0);
        rows[entry->second].second += count;
        return static_cast<Count>(entry->second) + 1;
    }

    std::map<Key, std::size_t> places;
    std::vector<std::pair<Key, Count>> rows;
};

class PtxWriter {
public:
    PtxWriter(const Job& job, const Edition& edition)
        : m_job(job)
        , m_edition(edition)
        , m_unit(isImperial(job.unit) ? Unit::Inch : Unit::Millimetre)
    {
    }

    void addPattern(const Layout& layout, int number, const PtxPattern& pattern)
    {
        const Stock& stock = m_job.stock[layout.stock];
        const Count runs = m_edition.runsOf(layout);
        const Count stack = std::min(stackOf(m_job, stock, machinesOf(m_job)[layout.machine]), mostOfAnything);
        // Trims belong to a material, and a part to one material. So each set of trims has its own of both.
        const auto& [rip, cross] = pattern.trims;
        const Count material = m_materials.add({stock.material, {rip.low, rip.high, cross.low, cross.high}}, 0);
        m_books[material] = std::max(m_books[material], stack);
        const QByteArray index = whole(++m_patternCount);
        m_patterns +=
            record("PATTERNS",
                   {index, whole(m_boards.add({layout.stock, material}, runs)), pattern.ripAxis == 1 ? "0" : "1",
                    whole(runs), whole(cyclesOf(runs, stack)), whole(std::min(stack, runs))});
        Count row = 0;
        for (const PtxCut& cut : pattern.cuts) {
            const Count made = cut.part >= 0 || cut.offcut >= 0 ? cut.repeat * runs : 0;
            QByteArray item = cut.part >= 0 ? whole(m_parts.add({cut.part, material}, made)) : "0";
            if (cut.offcut >= 0) {
                const Size& size = layout.offcuts[cut.offcut].size;
                item = 'X' + whole(++m_offcutCount);
                m_offcuts +=
                    record("OFFCUTS",
                           {whole(m_offcutCount),
                            machineSafe(m_edition.planKey() + '-' + offcutName(layout, number, cut.offcut)),
                            whole(material), length(size[0]), length(size[1]), whole(runs), grainOf(stock.material)});
            }
            m_patterns += record(
                "CUTS",
                {index, whole(++row), "0", whole(cut.phase), length(cut.size), whole(cut.repeat), item, whole(made)});
        }
    }

    std::optional<std::string> whyTooLarge() const
    {
        const auto tooMany = [](const auto& row) { return row.second > mostOfAnything; };
        if (m_patternCount > 5000 || m_parts.rows.size() > 9999 || std::ranges::any_of(m_parts.rows, tooMany)
            || std::ranges::any_of(m_boards.rows, tooMany)) {
            return translate("Output",
                             "A PTX file holds at most 5000 layouts, 9999 parts and 99999 pieces of a part. "
                             "Split the job into smaller ones.");
        }
        return std::nullopt;
    }

    QByteArray file(QDate date)
    {
        const QByteArray title = machineSafe(m_job.name).left(longestCode).trimmed();
        const std::string revision = " rev " + std::to_string(m_edition.printout().revision);
        return "HEADER,1.14," + title + (m_unit == Unit::Inch ? ",1" : ",0") + ",0,1\r\n"
            + record("JOBS",
                     {machineSafe(m_edition.planKey()).left(8), machineSafe(title.toStdString() + revision),
                      date.toString("dd/MM/yyyy").toLatin1(), "", "", "1"})
            + partRecords() + boardRecords() + materialRecords() + m_offcuts + m_patterns;
    }

private:
    static QByteArray record(const char* name, QByteArrayList fields)
    {
        while (fields.back().isEmpty())
            fields.removeLast();
        return name + QByteArray(",1,") + fields.join(',') + "\r\n";
    }

    static QByteArray text(const std::string& words)
    {
        constexpr qsizetype longestText = 200;
        return machineSafe(words).left(longestText).trimmed();
    }

    QByteArray length(Length value) const { return machineNumber(value.in(m_unit), m_unit == Unit::Inch ? 6 : 4); }
    QByteArray grainOf(const std::string& material) const { return hasGrain(m_job, material) ? "1" : "0"; }

    QByteArray partRecords() const
    {
        PtxCodes codes;
        QByteArray required;
        QByteArray labels;
        QByteArray fields;
        Count index = 0;
        for (const auto& [key, made] : m_parts.rows) {
            const Part& part = m_job.parts[key.first];
            const std::string letters = partLetters(m_job, key.first);
            const QByteArray number = whole(++index);
            const Size finished = finishedSize(m_job, part);
            required += record("PARTS_REQ",
                               {number, codes.of(part.id, letters), whole(key.second), length(part.size[0]),
                                length(part.size[1]), whole(made), "0", "0",
                                part.rotate && part.match.empty() ? "0" : "1", whole(made)});
            labels +=
                record("PARTS_INF",
                       {number, text(labelOf(part)), "1", length(finished[0]), length(finished[1]), text(part.order),
                        text(part.banding[0]), text(part.banding[1]), text(part.banding[2]), text(part.banding[3])});
            QByteArrayList own{number, text(letters), text(frontText(m_job, key.first)), text(part.note),
                               text(part.due)};
            constexpr qsizetype mostFields = 61;
            for (const Extra& extra : part.extras)
                own << text(extra.text.empty() ? "" : extra.name + ": " + extra.text);
            fields += record("PARTS_UDI", own.mid(0, mostFields));
        }
        return required + labels + fields;
    }

    QByteArray boardRecords() const
    {
        PtxCodes codes;
        QByteArray records;
        Count index = 0;
        for (const auto& [key, used] : m_boards.rows) {
            const Stock& stock = m_job.stock[key.first];
            records +=
                record("BOARDS",
                       {whole(++index), codes.of(stock.id, "BOARD"), whole(key.second), length(stock.size[0]),
                        length(stock.size[1]), whole(stock.quantity ? used : mostOfAnything), whole(used), "0", "0", "",
                        "", grainOf(stock.material), stock.rackId.empty() ? "0" : "1", text(stock.place)});
        }
        return records;
    }

    QByteArray materialRecords() const
    {
        PtxCodes codes;
        QByteArray records;
        Count index = 0;
        for (const auto& [key, unused] : m_materials.rows) {
            const auto& [id, trims] = key;
            const std::optional<Length> thickness = materialOf(m_job, id).thickness;
            ++index;
            // Head and recut trims are written as 0, or the saw would add its own.
            records +=
                record("MATERIALS",
                       {whole(index), codes.of(id, "MATERIAL"), text(id), thickness ? length(*thickness) : "",
                        whole(m_books.at(index)), length(m_job.kerf), length(m_job.kerf), length(trims[0]),
                        length(trims[1]), length(trims[2]), length(trims[3]), "0", "0", "0", "9", "0", "1", "0"});
        }
        return records;
    }

    const Job& m_job;
    const Edition& m_edition;
    Unit m_unit;
    PtxIndex<std::pair<std::string, std::array<Length, 4>>> m_materials;
    PtxIndex<std::pair<int, Count>> m_parts; ///< by the job's index and the file's material
    PtxIndex<std::pair<int, Count>> m_boards; ///< likewise
    std::map<Count, Count> m_books; ///< by the file's material
    QByteArray m_patterns;
    QByteArray m_offcuts;
    Count m_patternCount = 0;
    Count m_offcutCount = 0;
};

std::optional<std::string> whyNoBoard(const Job& job, const Stock& stock)
{
    const Length longest = isImperial(job.unit) ? Length::of(999.9, Unit::Inch) : 9999.9_mm;
    if (stock.byLength)
        return translate("Output", "A PTX file holds boards, and \"%1\" is a roll. Give it as sheets, not by length.")
            .with(stock.id);
    if (std::ranges::max(stock.size) > longest) {
        return translate("Output", "\"%1\" is longer than the %2 that a PTX file holds. Use shorter stock.")
            .with(stock.id, formatLengthWithUnit(longest, isImperial(job.unit) ? Unit::Inch : Unit::Millimetre));
    }
    return std::nullopt;
}

} // namespace

Result<QByteArray> ptxOf(const Job& job, const Plan& plan, const ExportOptions& options)
{
    if (job.kind != Kind::Sheet)
        return {.errors = {toQt(translate("Output", "A PTX file is for sheets on a beam saw."))}};
    if (job.cuts != Cuts::Guillotine) {
        return {.errors = {toQt(
                    translate("Output", "A beam saw cuts edge to edge. Choose guillotine cuts, and solve again."))}};
    }
    const Edition edition(job, plan, options, Printout::What::SawFile);
    const auto layouts = layoutsForMachine(job, plan, options, edition);
    if (!layouts.value)
        return {.errors = layouts.errors};

    PtxWriter writer(job, edition);
    for (const std::size_t index : *layouts.value) {
        const Layout& layout = plan.layouts[index];
        if (!options.watch.goesOn(index, plan.layouts.size()))
            return {};
        if (const auto refusal = whyNoBoard(job, job.stock[layout.stock]))
            return {.errors = {toQt(*refusal)}};
        const Result<PtxPattern> pattern = ptxPatternOf(job, layout, layoutNumber(layout, index));
        if (!pattern.value)
            return {.errors = pattern.errors};
        writer.addPattern(layout, layoutNumber(layout, index), *pattern.value);
    }
    if (const auto refusal = writer.whyTooLarge())
        return {.errors = {toQt(*refusal)}};
    return {.value = writer.file(options.date)};
}

} // namespace kerfplan
