#include "core/model/naming.h"

#include "core/model/label_id.h"
#include "core/model/rules.h"

#include <algorithm>
#include <map>
#include <unordered_set>

namespace kerfplan {
namespace {

template <typename Item>
int numberIn(const std::vector<Item>& items, std::size_t place)
{
    return items[place].number > 0 ? items[place].number : static_cast<int>(place) + 1;
}

template <typename Item>
void fixNumbersOf(std::vector<Item>& items, int& last)
{
    for (std::size_t place = 0; place < items.size(); ++place) {
        items[place].number = numberIn(items, place);
        last = std::max(last, items[place].number);
    }
}

std::string placeText(const Size& at, const Size& size)
{
    std::string text;
    for (std::size_t axis = 0; axis < at.size(); ++axis)
        text += ' ' + std::to_string(at[axis].nm) + ' ' + std::to_string(size[axis].nm);
    return text;
}

std::string pieceText(const Job& job, const Piece& piece)
{
    return job.parts[piece.part].id + placeText(piece.at, piece.size) + ' ' + std::to_string(piece.ends[0] + 0.0) + ' '
        + std::to_string(piece.ends[1] + 0.0) + '\n';
}

/// Gives `layout` the names of an earlier one that has the same pieces in the same places.
void takeNames(Layout& layout, Layout earlier, int number)
{
    fixNumbers(earlier);
    std::map<Size, int> pieceNumbers;
    for (const Piece& piece : earlier.pieces)
        pieceNumbers[piece.at] = piece.number;
    for (Piece& piece : layout.pieces)
        piece.number = pieceNumbers[piece.at];
    layout.number = number;
    layout.lastPiece = earlier.lastPiece;
    layout.lastOffcut = earlier.lastOffcut;
    for (Offcut& offcut : layout.offcuts) {
        const auto same = std::ranges::find_if(
            earlier.offcuts, [&](const Offcut& old) { return old.at == offcut.at && old.size == offcut.size; });
        offcut.number = same == earlier.offcuts.end() ? ++layout.lastOffcut : same->number;
    }
}

void nameAfresh(Layout& layout, int number)
{
    layout.number = number;
    layout.lastPiece = 0;
    layout.lastOffcut = 0;
    for (Piece& piece : layout.pieces)
        piece.number = ++layout.lastPiece;
    for (Offcut& offcut : layout.offcuts)
        offcut.number = ++layout.lastOffcut;
}

} // namespace

int keyOf(const Job& job, int part)
{
    return job.parts[part].key > 0 ? job.parts[part].key : part + 1;
}

std::string lettersOf(int key)
{
    constexpr std::string_view alphabet = "ABCDEFGHJKLMNPQRSTUVWXYZ"; // no I or O, which read as 1 and 0
    constexpr int base = alphabet.size();
    std::string letters;
    for (; key > 0; key = (key - 1) / base)
        letters.insert(letters.begin(), alphabet[(key - 1) % base]);
    return letters;
}

int layoutNumber(const Layout& layout, std::size_t place)
{
    return layout.number > 0 ? layout.number : static_cast<int>(place) + 1;
}

int pieceNumber(const Layout& layout, std::size_t piece)
{
    return numberIn(layout.pieces, piece);
}

int offcutNumber(const Layout& layout, std::size_t offcut)
{
    return numberIn(layout.offcuts, offcut);
}

int givePartKeys(std::vector<Part>& parts, int lastKey)
{
    for (const Part& part : parts)
        lastKey = std::max(lastKey, part.key);
    std::unordered_set<int> taken;
    for (Part& part : parts) {
        if (!part.parent && (part.key <= 0 || !taken.insert(part.key).second))
            part.key = ++lastKey;
    }
    return lastKey;
}

void fixNumbers(Layout& layout)
{
    fixNumbersOf(layout.pieces, layout.lastPiece);
    fixNumbersOf(layout.offcuts, layout.lastOffcut);
}

void fixNumbers(Plan& plan, std::string_view solutionUid)
{
    fixNumbersOf(plan.layouts, plan.lastLayout);
    for (Layout& layout : plan.layouts)
        fixNumbers(layout);
    if (plan.key.empty())
        plan.key = planKeyOf(solutionUid);
}

void nameLayouts(Solution& solution, const Solution* earlier, int lastLayout)
{
    Plan& plan = solution.plan;
    std::map<int, const Layout*> unclaimed; // by number
    if (earlier) {
        lastLayout = std::max(lastLayout, earlier->plan.lastLayout);
        for (std::size_t place = 0; place < earlier->plan.layouts.size(); ++place) {
            unclaimed[layoutNumber(earlier->plan.layouts[place], place)] = &earlier->plan.layouts[place];
            lastLayout = std::max(lastLayout, layoutNumber(earlier->plan.layouts[place], place));
        }
    }
    plan.key = earlier ? planKeyOf(*earlier) : planKeyOf(solution.uid);
    // Layouts that were carried over come with their number, and claim it before a twin of theirs can.
    std::vector<bool> named(plan.layouts.size());
    const auto inherit = [&](std::size_t place, decltype(unclaimed)::iterator old) {
        takeNames(plan.layouts[place], *old->second, old->first);
        unclaimed.erase(old);
        named[place] = true;
    };
    for (std::size_t place = 0; place < plan.layouts.size(); ++place) {
        if (const auto old = unclaimed.find(plan.layouts[place].number); old != unclaimed.end())
            inherit(place, old);
    }
    std::multimap<std::string, int> twins;
    for (const auto& [number, old] : unclaimed) {
        if (old->done == 0)
            twins.emplace(digestOf(*earlier->job, *old), number);
    }
    for (std::size_t place = 0; place < plan.layouts.size(); ++place) {
        const auto twin =
            named[place] || twins.empty() ? twins.end() : twins.find(digestOf(*solution.job, plan.layouts[place]));
        if (twin != twins.end())
            inherit(place, unclaimed.find(twins.extract(twin).mapped()));
        else if (!named[place])
            nameAfresh(plan.layouts[place], ++lastLayout);
    }
    plan.lastLayout = lastLayout;
}

std::string planKeyOf(const Solution& solution)
{
    return solution.plan.key.empty() ? planKeyOf(solution.uid) : solution.plan.key;
}

std::string digestOf(const Job& job, const Layout& layout)
{
    std::vector<std::string> pieces;
    pieces.reserve(layout.pieces.size());
    for (const Piece& piece : layout.pieces)
        pieces.push_back(pieceText(job, piece));
    std::ranges::sort(pieces);
    const Stock& stock = job.stock[layout.stock];
    std::string text = stock.id + placeText({}, stock.size) + '\n' + machinesOf(job)[layout.machine].id + '\n';
    for (const std::string& piece : pieces)
        text += piece;
    return planKeyOf(text) + planKeyOf('\n' + text);
}

Printout printoutOf(const Solution& solution, Printout::What what, std::span<const Printout> earlier, std::string now)
{
    Printout printout{.what = what, .printed = std::move(now), .planKey = planKeyOf(solution)};
    for (std::size_t place = 0; place < solution.plan.layouts.size(); ++place) {
        Layout layout = solution.plan.layouts[place];
        fixNumbers(layout);
        printout.layouts.push_back({layoutNumber(layout, place), layout.count, layout.done, layout.lastPiece,
                                    layout.lastOffcut, digestOf(*solution.job, layout)});
    }
    if (!earlier.empty()) {
        const Printout& last = earlier.back();
        printout.revision = last.revision + (last.planKey != printout.planKey || last.layouts != printout.layouts);
    }
    return printout;
}

} // namespace kerfplan
