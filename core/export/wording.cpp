#include "core/export/wording.h"

#include "core/drawing/drawing.h"
#include "core/model/banding.h"
#include "core/model/text.h"

#include <algorithm>
#include <map>

namespace kerfplan {

std::string listOf(std::span<const std::string> facts, const std::string& between)
{
    std::string list;
    const std::string* last = nullptr;
    for (const std::string& fact : facts) {
        if (fact.empty())
            continue;
        if (last)
            list += directionMarkAfter(QString::fromStdString(*last)).toStdString() + between;
        list += fact;
        last = &fact;
    }
    return list;
}

std::string listOf(std::initializer_list<std::string> facts, const std::string& between)
{
    return listOf(std::span(facts), between);
}

std::string percentText(double share)
{
    return formatNumber(100 * share, 1) + "\u00a0%";
}

std::string axisName(int axis)
{
    if (axis == 0)
        return translate("Output", "Length");
    return axis == 1 ? translate("Output", "Width") : translate("Output", "Height");
}

std::string bandingText(const Job& job, const Part& part)
{
    constexpr std::array edgeNames{"L1", "L2", "W1", "W2"};
    const auto& tapes = part.banding;
    std::vector<std::string> byTape;
    for (std::size_t edge = 0; edge < tapes.size() && job.kind == Kind::Sheet; ++edge) {
        if (tapes[edge].empty() || std::ranges::find(tapes, tapes[edge]) != tapes.begin() + edge)
            continue;
        std::string& text = byTape.emplace_back(tapes[edge] + ':');
        for (std::size_t other = edge; other < tapes.size(); ++other) {
            if (tapes[other] == tapes[edge])
                text += std::string(" ") + edgeNames[other];
        }
    }
    return listOf(byTape, "; ");
}

std::string finishedText(const Job& job, const Part& part)
{
    const Size finished = finishedSize(job, part);
    return finished == part.size ? "" : formatSize(finished, job.axes(), job.unit);
}

std::string notesText(const Part& part)
{
    std::vector<std::string> notes{part.note};
    for (const Extra& extra : part.extras) {
        if (!extra.text.empty())
            notes.push_back(extra.name + ": " + extra.text);
    }
    if (!part.due.empty())
        notes.push_back(translate("Output", "Due %1").with(part.due));
    return listOf(notes);
}

std::string machineText(const Job& job, const Layout& layout)
{
    return job.machines.empty() ? "" : translate("Output", "Machine: %1").with(job.machines[layout.machine].id);
}

std::string stockNumberText(const Job& job, const std::string& numbers)
{
    return (job.kind == Kind::Sheet ? translate("Output", "Sheet %1") : translate("Output", "Stock no. %1"))
        .with(numbers);
}

std::string layoutTitle(const Plan& plan, std::size_t layout)
{
    return translate("Output", "Layout %1 of %2").with(layout + 1, plan.layouts.size());
}

std::string stockText(const Job& job, const Stock& stock)
{
    return listOf({stock.id, stock.material == stock.id ? "" : stock.material,
                   formatSizeWithUnit(stock.size, job.axes(), job.unit)});
}

std::vector<std::string> cutResultTexts(const Job& job, const Layout& layout, std::span<const Cut> cuts)
{
    std::map<Size, int> offcutAt;
    for (int index = 0; index < std::ssize(layout.offcuts); ++index)
        offcutAt[layout.offcuts[index].at] = index;

    std::vector<std::string> results;
    for (const Cut& cut : cuts) {
        std::vector<std::string> keys;
        if (cut.role == Cut::Role::EdgeTrim)
            keys.push_back(translate("Output", "Trim"));
        for (const int piece : cut.frees)
            keys.push_back(partKey(layout.pieces[piece].part).toStdString());
        for (const Panel& side : sidesOf(job, cut)) {
            // A bar's last offcut still has the far end's edge trim on it.
            const auto found = offcutAt.find(side.at);
            if (cut.role == Cut::Role::Trim && found != offcutAt.end()
                && (job.kind == Kind::Linear || layout.offcuts[found->second].size == side.size))
                keys.push_back(offcutKey(found->second).toStdString());
        }
        results.push_back(listOf(keys, ", "));
    }
    return results;
}

} // namespace kerfplan
