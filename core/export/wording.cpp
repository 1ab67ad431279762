#include "core/export/wording.h"

#include "core/drawing/drawing.h"
#include "core/model/amounts.h"
#include "core/model/banding.h"
#include "core/model/naming.h"
#include "core/model/rules.h"
#include "core/model/text.h"

#include <QLocale>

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

std::string priceText(double price)
{
    return QLocale().toString(price, 'f', 2).toStdString();
}

std::string momentText(Moment moment)
{
    std::string text = writeMoment(moment);
    std::ranges::replace(text, 'T', ' ');
    return text;
}

std::string kilogramsText(double kilograms)
{
    return formatNumber(kilograms, kilograms < 100 ? 1 : 0) + " kg";
}

Length readable(Length length, Unit unit)
{
    const std::int64_t step = isImperial(unit) ? nanometresIn(Unit::Inch) / 64 : nanometresIn(Unit::Millimetre) / 10;
    constexpr std::int64_t micrometre = 1000;
    return length.nm % micrometre == 0 ? length : Length{length.nm - length.nm % step};
}

std::string rangesText(std::vector<int> numbers)
{
    std::ranges::sort(numbers);
    std::vector<std::string> ranges;
    for (std::size_t first = 0, last = 0; first < numbers.size(); first = ++last) {
        while (last + 1 < numbers.size() && numbers[last + 1] == numbers[last] + 1)
            ++last;
        ranges.push_back(std::to_string(numbers[first]) + (last > first ? "–" + std::to_string(numbers[last]) : ""));
    }
    return listOf(ranges, ", ");
}

std::string partLetters(const Job& job, int part)
{
    return partKey(job, part).toStdString();
}

std::string offcutName(const Layout& layout, int layoutNumber, int offcut)
{
    return std::to_string(layoutNumber) + '-' + offcutKey(layout, offcut).toStdString();
}

void nameOffcuts(Drawing& drawing, const Layout& layout, int layoutNumber)
{
    for (Shape& shape : drawing.shapes) {
        if (shape.offcut >= 0 && !shape.caption.key.isEmpty())
            shape.caption.key = QString::fromStdString(offcutName(layout, layoutNumber, shape.offcut));
    }
}

std::string frontText(const Job& job, int part)
{
    const std::string& front = job.parts[part].match;
    return front.empty() ? "" : translate("Output", "Front %1 (%2)").with(frontPlaceOf(job, part).toStdString(), front);
}

std::string amountText(const Job& job, const Part& part)
{
    if (job.kind != Kind::Linear || part.parent)
        return {};
    const std::optional<double> kilograms = kilogramsOf(job, part, meanSizeOf(job, part)[0]);
    const std::optional<double> metres = rollMetresOf(job, part);
    return listOf({kilograms ? kilogramsText(*kilograms) : "", metres ? formatNumber(*metres, 0) + " m" : "",
                   part.diameter ? "Ø " + formatLength(*part.diameter, job.unit) : "",
                   part.core ? translate("Output", "Core %1").with(formatLength(*part.core, job.unit)) : ""});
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

std::vector<std::string> notesOf(const Part& part)
{
    std::vector<std::string> notes{part.note};
    for (const Extra& extra : part.extras) {
        if (!extra.text.empty())
            notes.push_back(extra.name + ": " + extra.text);
    }
    if (!part.due.empty())
        notes.push_back(translate("Output", "Due %1").with(part.due));
    return notes;
}

std::string notesText(const Part& part)
{
    return listOf(notesOf(part));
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
    const int number = layoutNumber(plan.layouts[layout], layout);
    const bool inSequence = std::ranges::all_of(plan.layouts, [&](const Layout& other) {
        return other.number == 0 || other.number == &other - plan.layouts.data() + 1;
    });
    return inSequence ? translate("Output", "Layout %1 of %2").with(number, plan.layouts.size())
                      : translate("Output", "Layout %1").with(number);
}

std::string originText(const Stock& stock)
{
    if (stock.leftBy)
        return listOf({translate("Output", "Left by layout %1").with(*stock.leftBy), stock.place});
    if (stock.rackId.empty())
        return stock.place;
    return stock.place.empty() ? translate("Output", "Rack") : translate("Output", "On the rack: %1").with(stock.place);
}

std::string stockGrainText(const Job& job, const Stock& stock)
{
    if (job.kind != Kind::Sheet || stock.rackId.empty() || !hasGrain(job, stock.material))
        return {};
    return translate("Output", "Grain along the %1").with(formatLengthWithUnit(stock.size[0], job.unit));
}

std::string defectsText(const Stock& stock)
{
    return stock.defects.empty() ? "" : translate("Output", "Defects: %1").with(stock.defects.size());
}

std::string stockText(const Job& job, const Stock& stock)
{
    std::string name = stock.id;
    if (stock.parent)
        name = translate("Output", "Parent roll %1").with(stock.id);
    else if (!stock.rackId.empty() && !stock.leftBy)
        name = translate("Output", "Rack offcut %1").with(stock.id);
    return listOf(
        {name, stock.material == stock.id ? "" : stock.material, formatSizeWithUnit(stock.size, job.axes(), job.unit)});
}

std::vector<std::string> cutResultTexts(const Job& job, const Layout& layout, std::span<const Cut> cuts,
                                        std::optional<int> layoutNumber)
{
    std::map<Size, int> offcutAt;
    for (int index = 0; index < std::ssize(layout.offcuts); ++index)
        offcutAt[layout.offcuts[index].at] = index;

    const Panel usable = usablePanel(job, layout);
    std::vector<std::string> results;
    for (const Cut& cut : cuts) {
        const bool trimsEdge = cut.role == Cut::Role::EdgeTrim;
        const bool isNear = cut.position <= usable.at[cut.axis] || job.kind == Kind::Linear;
        std::vector<std::string> keys;
        if (trimsEdge && isNear)
            keys.push_back(translate("Output", "Trim"));
        for (const int piece : cut.frees)
            keys.push_back(partLetters(job, layout.pieces[piece].part));
        for (const Panel& side : sidesOf(job, cut)) {
            const auto found = offcutAt.find(side.at);
            if (found != offcutAt.end() && layout.offcuts[found->second].size == side.size) {
                keys.push_back(layoutNumber ? offcutName(layout, *layoutNumber, found->second)
                                            : offcutKey(layout, found->second).toStdString());
            }
        }
        if (trimsEdge && keys.empty())
            keys.push_back(translate("Output", "Far trim"));
        results.push_back(listOf(keys, ", "));
    }
    return results;
}

} // namespace kerfplan
