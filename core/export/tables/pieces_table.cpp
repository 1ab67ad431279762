#include "core/drawing/drawing.h"
#include "core/export/tables/plan_tables.h"
#include "core/export/wording.h"
#include "core/model/naming.h"
#include "core/model/rules.h"
#include "core/model/text.h"

#include <map>

namespace kerfplan {
namespace {

class PiecesTable {
public:
    PiecesTable(const Job& job, bool forPrograms)
        : m_job(job)
        , m_forPrograms(forPrograms)
    {
        m_table.name = translate("Output", "Pieces");
        addTitle("type", translate("Output", "Type"));
        addTitle("layout", translate("Output", "Layout"));
        addTitle("count", translate("Output", "Count"));
        addTitle("machine", translate("Output", "Machine"));
        addTitle("stock", translate("Output", "Stock"));
        addTitle("material", translate("Output", "Material"));
        addTitle("key", translate("Output", "Key"));
        addTitle("part", translate("Output", "Id"));
        addTitle("name", translate("Output", "Part"));
        addTitle("order", translate("Output", "Order"));
        addTitle("unit", translate("Output", "Unit"));
        for (int axis = 0; axis < job.axes(); ++axis)
            addTitle(std::array{"length", "width", "height"}[axis], axisName(axis));
        for (int axis = 0; axis < job.axes(); ++axis)
            addTitle({"xyz"[axis]}, {"XYZ"[axis]});
        for (int axis = 0; axis < job.axes(); ++axis)
            addTitle({'d', "xyz"[axis]}, std::string("Δ") + "XYZ"[axis]);
        addTitle("banding", translate("Output", "Banding"));
        addTitle("note", translate("Output", "Note"));
        for (const Part& part : job.parts) {
            for (const Extra& extra : part.extras) {
                if (m_extraColumns.try_emplace(extra.name, m_table.titles.size()).second)
                    m_table.titles.push_back(extra.name);
            }
        }
        m_sharedColumns = m_table.titles.size();
        addTitle("done", translate("Output", "Already cut"));
        addTitle("number", translate("Output", "Number on the label"));
        if (job.kind == Kind::Sheet) {
            addTitle("match", translate("Output", "Front"));
            addTitle("match_place", translate("Output", "Place in the front"));
            for (const std::vector<int>& front : matchedRows(job)) {
                for (std::size_t place = 0; place < front.size(); ++place)
                    m_placesInFront[front[place]] = place + 1;
            }
        } else if (job.kind == Kind::Linear) {
            addTitle("end_low", translate("Output", "First angle"));
            addTitle("end_high", translate("Output", "Second angle"));
        }
    }

    void addLayout(const Layout& layout, int number)
    {
        const Stock& stock = m_job.stock[layout.stock];
        const auto start = [&](const std::string& type) {
            return DataRow{type, number, layout.count, machinesOf(m_job)[layout.machine].id, stock.id, stock.material};
        };
        const DataRow pieceStart = start(word("piece", translate("Output", "Piece")));
        const DataRow parentStart = start(word("parent", translate("Output", "Parent roll")));
        for (std::size_t index = 0; index < layout.pieces.size(); ++index) {
            const Piece& piece = layout.pieces[index];
            const Part& part = m_job.parts[piece.part];
            DataRow& row = addPart(part.parent ? parentStart : pieceStart, piece.part, &piece, part.note);
            row.insert(row.end(), {layout.done, pieceNumber(layout, index)});
            if (m_job.kind == Kind::Linear)
                row.insert(row.end(), {piece.ends[0], piece.ends[1]});
            else if (m_placesInFront.contains(piece.part))
                row.insert(row.end(), {part.match, m_placesInFront.at(piece.part)});
        }
        for (int index = 0; index < std::ssize(layout.offcuts); ++index) {
            const Offcut& offcut = layout.offcuts[index];
            DataRow& row = m_table.rows.emplace_back(start(word("offcut", translate("Output", "Offcut"))));
            row.insert(row.end(),
                       {offcutKey(layout, index).toStdString(), {}, {}, {}, std::string(symbolOf(m_job.unit))});
            for (const Size& size : {offcut.size, offcut.at, offcut.size})
                appendSize(row, m_job, size);
            row.resize(m_sharedColumns);
            row.insert(row.end(), {layout.done, offcutNumber(layout, index)});
        }
    }

    void addUncut(const Uncut& uncut)
    {
        addPart(
            {word("uncut", translate("Output", "Uncut")), {}, uncut.quantity, {}, {}, m_job.parts[uncut.part].material},
            uncut.part, nullptr, uncut.reason);
    }

    DataTable take()
    {
        for (DataRow& row : m_table.rows)
            row.resize(m_table.titles.size());
        return std::move(m_table);
    }

private:
    std::string word(const std::string& fixed, const std::string& translated) const
    {
        return m_forPrograms ? fixed : translated;
    }

    void addTitle(const std::string& fixed, const std::string& translated)
    {
        m_table.titles.push_back(word(fixed, translated));
    }

    DataRow& addPart(DataRow row, int index, const Piece* piece, const std::string& note)
    {
        const Part& part = m_job.parts[index];
        row.insert(row.end(),
                   {partLetters(m_job, index), part.id, labelOf(part), part.order, std::string(symbolOf(m_job.unit))});
        appendSize(row, m_job, part.size);
        if (piece) {
            appendSize(row, m_job, piece->at);
            appendSize(row, m_job, piece->size);
        } else {
            row.resize(row.size() + 2 * m_job.axes());
        }
        row.insert(row.end(), {bandingText(m_job, part), note});
        row.resize(m_sharedColumns);
        for (const Extra& extra : part.extras)
            row[m_extraColumns.at(extra.name)] = extra.text;
        return m_table.rows.emplace_back(std::move(row));
    }

    const Job& m_job;
    bool m_forPrograms;
    std::map<std::string, std::size_t> m_extraColumns;
    std::size_t m_sharedColumns = 0; ///< up to the last of the user's own
    std::map<int, std::size_t> m_placesInFront; ///< by part, from 1
    DataTable m_table;
};

} // namespace

void appendSize(DataRow& row, const Job& job, const Size& size)
{
    for (int axis = 0; axis < job.axes(); ++axis)
        row.emplace_back(size[axis].in(job.unit));
}

DataTable piecesTable(const Job& job, const Plan& plan, bool forPrograms)
{
    PiecesTable table(job, forPrograms);
    for (std::size_t index = 0; index < plan.layouts.size(); ++index)
        table.addLayout(plan.layouts[index], layoutNumber(plan.layouts[index], index));
    for (const Uncut& uncut : plan.uncut)
        table.addUncut(uncut);
    return table.take();
}

} // namespace kerfplan
