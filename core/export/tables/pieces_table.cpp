#include "core/drawing/drawing.h"
#include "core/export/tables/plan_tables.h"
#include "core/export/wording.h"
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
    }

    void addLayout(const Layout& layout, std::size_t number)
    {
        const Stock& stock = m_job.stock[layout.stock];
        const auto start = [&](const std::string& type) {
            return DataRow{type, number, layout.count, machinesOf(m_job)[layout.machine].id, stock.id, stock.material};
        };
        const DataRow pieceStart = start(word("piece", translate("Output", "Piece")));
        for (const Piece& piece : layout.pieces)
            addPart(pieceStart, piece.part, &piece, m_job.parts[piece.part].note);
        for (int index = 0; index < std::ssize(layout.offcuts); ++index) {
            const Offcut& offcut = layout.offcuts[index];
            DataRow& row = m_table.rows.emplace_back(start(word("offcut", translate("Output", "Offcut"))));
            row.insert(row.end(), {offcutKey(index).toStdString(), {}, {}, {}, std::string(symbolOf(m_job.unit))});
            for (const Size& size : {offcut.size, offcut.at, offcut.size})
                appendSize(row, m_job, size);
            row.resize(m_table.titles.size());
        }
    }

    void addUncut(const Uncut& uncut)
    {
        addPart(
            {word("uncut", translate("Output", "Uncut")), {}, uncut.quantity, {}, {}, m_job.parts[uncut.part].material},
            uncut.part, nullptr, uncut.reason);
    }

    DataTable take() { return std::move(m_table); }

private:
    std::string word(const std::string& fixed, const std::string& translated) const
    {
        return m_forPrograms ? fixed : translated;
    }

    void addTitle(const std::string& fixed, const std::string& translated)
    {
        m_table.titles.push_back(word(fixed, translated));
    }

    void addPart(DataRow row, int index, const Piece* piece, const std::string& note)
    {
        const Part& part = m_job.parts[index];
        row.insert(
            row.end(),
            {partKey(index).toStdString(), part.id, labelOf(part), part.order, std::string(symbolOf(m_job.unit))});
        appendSize(row, m_job, part.size);
        if (piece) {
            appendSize(row, m_job, piece->at);
            appendSize(row, m_job, piece->size);
        } else {
            row.resize(row.size() + 2 * m_job.axes());
        }
        row.insert(row.end(), {bandingText(m_job, part), note});
        row.resize(m_table.titles.size());
        for (const Extra& extra : part.extras)
            row[m_extraColumns.at(extra.name)] = extra.text;
        m_table.rows.push_back(std::move(row));
    }

    const Job& m_job;
    bool m_forPrograms;
    std::map<std::string, std::size_t> m_extraColumns;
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
        table.addLayout(plan.layouts[index], index + 1);
    for (const Uncut& uncut : plan.uncut)
        table.addUncut(uncut);
    return table.take();
}

} // namespace kerfplan
